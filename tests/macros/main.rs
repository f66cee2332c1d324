//! The macros as language: what they accept, what they infer, and where they work.
// `uses_nest_deeply` nests 30 calls, and without the procedural macro each takes several steps.
#![cfg_attr(not(feature = "macros"), recursion_limit = "256")]

#[cfg(feature = "macros")]
mod bare_literals;
mod constants;
#[cfg(feature = "macros")]
mod derive;
mod expressions;
mod generic_code;
mod late_types;
#[cfg(feature = "macros")]
mod operators;
mod order;
#[cfg(feature = "macros")]
mod origins;
mod own_impls;
mod panics;
#[cfg(feature = "macros")]
mod references;
mod requests;
#[cfg(feature = "macros")]
mod result_types;
#[cfg(feature = "macros")]
mod settling;
#[cfg(feature = "macros")]
mod soundness;
#[cfg(feature = "macros")]
mod units;
#[cfg(feature = "macros")]
mod via;
