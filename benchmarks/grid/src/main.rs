//! Times every type, mode, macro and kind of divisor against the textbook formula. From `benchmarks`:
//!
//! ```sh
//! cargo run --release -p grid                               # every cell
//! GRID='i32,u8 round muldiv' cargo run --release -p grid    # builds only the cells with these words
//! GRID_SEED=1 cargo run --release -p grid                   # with other constants
//! cargo run --release -p grid i32,u8 round                  # times only some of those that are built
//! cargo run --release -p grid -- --median 1.txt 2.txt 3.txt # each cell's middle line from earlier runs
//! ```

mod operands;
mod race;
mod report;

// The same text serves every cell, so some of it is needless in each.
#[allow(unused, clippy::all)]
mod loops {
    use crate::operands::{Divisors, Results};
    use crate::race::{Pair, Race};

    include!(concat!(env!("OUT_DIR"), "/loops.rs"));
}

use grid_generator::Filter;
use report::Line;
use std::error::Error;

/// A busy neighbour can slow a whole race, so each pair is raced this often, seconds apart.
const PASSES: usize = 5;

fn measure(filter: &Filter) -> Vec<Line> {
    let mut pairs = loops::PAIRS.concat();
    pairs.retain(|pair| filter.accepts(pair.name()));
    pairs.iter().for_each(|pair| pair.assert_same_values());
    let mut best = vec![[f64::INFINITY; 2]; pairs.len()];
    for _ in 0..PASSES {
        pairs.iter().zip(&mut best).for_each(|(pair, best)| pair.improve(best));
    }
    pairs.iter().zip(best).map(|(pair, times)| Line::new(pair.name(), times, pair.constants())).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let lines = match arguments.split_first() {
        Some((option, paths)) if option == "--median" => {
            report::medians(&paths.iter().map(std::fs::read_to_string).collect::<Result<String, _>>()?)
        }
        _ => measure(&Filter::new(&arguments.join(" "))),
    };
    if lines.is_empty() {
        return Err("no cell was picked".into());
    }
    report::print(lines);
    Ok(())
}
