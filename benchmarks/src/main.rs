//! Prints our speed-up over the best peer for each kind of work. Arguments filter the rows by name.

#[cfg(libdivide)]
mod libdivide;
mod race;
mod report;
mod rows {
    pub mod arrow;
    pub mod double_width;
    pub mod hand_written;
    pub mod mixed;
    pub mod other_numbers;
    pub mod plain;
    pub mod prepared;
    pub mod scales;
    pub mod slices;
}

use report::{PASSES, Report};

fn main() {
    #[cfg(not(libdivide))]
    println!("skipping the rows against libdivide: install libdivide-dev and a C compiler, on x86-64");
    let mut report = Report::new(std::env::args().skip(1).collect());
    for pass in 1..=PASSES {
        eprintln!("pass {pass} of {PASSES}");
        rows::hand_written::run(&mut report);
        rows::mixed::run(&mut report);
        rows::scales::run(&mut report);
        rows::plain::run(&mut report);
        rows::double_width::run(&mut report);
        rows::prepared::run(&mut report);
        rows::slices::run(&mut report);
        rows::arrow::run(&mut report);
        rows::other_numbers::run(&mut report);
    }
    report.print();
}
