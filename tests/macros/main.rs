//! The macros as language: what they accept, what they infer, and where they work.

mod bare_literals;
mod constants;
mod derive;
mod expressions;
mod operators;
mod own_impls;
mod panics;
mod references;
mod result_types;
mod soundness;
