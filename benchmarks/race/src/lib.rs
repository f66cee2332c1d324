//! The harness of every timed benchmark on this machine. `tools/benchmark` runs the programs that use it.

mod fairness;
mod filter;
mod inputs;
mod loops;
mod report;
mod rounds;

pub use fairness::{assert_fair, edge};
pub use filter::Filter;
pub use inputs::{LENGTH, Random, generate, values};
pub use loops::{Work, chained, each, times};
pub use report::Report;
pub use rounds::race;
