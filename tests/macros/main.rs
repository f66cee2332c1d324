//! The macros as language: what they accept, what they infer, and where they work.

mod bare_literals;
mod constants;
mod derive;
mod expressions;
mod generic_code;
mod late_types;
mod operators;
mod order;
mod origins;
mod own_impls;
mod panics;
mod references;
mod requests;
mod result_types;
mod settling;
mod soundness;
mod units;
mod via;
