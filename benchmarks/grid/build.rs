//! Writes the loops of the cells that `GRID` picks, with the divisors that `GRID_SEED` picks.

use grid_generator::{Filter, cells, loops};
use std::{env, fs, path::Path};

/// Every formula at the three kinds of width, which is enough for lints and quick to check.
const SAMPLE: &str = "i8,u64,i128 floor,round even,invariant,ratio";

fn main() {
    println!("cargo::rerun-if-env-changed=GRID");
    println!("cargo::rerun-if-env-changed=GRID_SEED");
    let optimised = env::var("PROFILE").unwrap() == "release";
    let filter = Filter::from_environment_or(if optimised { "" } else { SAMPLE });
    let cells: Vec<_> = cells().into_iter().filter(|cell| filter.accepts(&cell.name())).collect();
    assert!(!cells.is_empty(), "no cell has all the words in GRID");
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("loops.rs"), loops::source(&cells)).unwrap();
}
