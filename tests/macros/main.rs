//! The macros as language: what they accept, what they infer, and where they work.

mod constants;
mod derive;
mod expressions;
mod operators;
mod panics;
mod result_types;
mod soundness;
