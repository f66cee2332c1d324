//! Prints our speed-up over the best peer for each kind of work. Arguments filter the rows by name.

#[cfg(libdivide)]
mod libdivide;
mod race;
mod rows {
    pub mod double_width;
    pub mod other_numbers;
    pub mod plain;
    pub mod prepared;
    pub mod slices;
}

fn main() {
    let mut report = race::Report { filter: std::env::args().skip(1).collect(), short: 0 };
    println!("{:<46} {:>13} {:>7} {:<16} floor", "work", "per element", "ratio", "best peer");
    rows::plain::run(&mut report);
    rows::double_width::run(&mut report);
    rows::prepared::run(&mut report);
    rows::slices::run(&mut report);
    rows::other_numbers::run(&mut report);
    println!("{} rows are below their floor", report.short);
}
