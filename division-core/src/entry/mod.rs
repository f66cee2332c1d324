//! From operands of any types to the adaptors of one primitive, and back.
//!
//! It may use `operand` and the layers below it. Each choice is made in a `const` block, so a use holds only its own
//! lines, optimised or not.

pub(crate) mod any_types;
mod durations;
pub(crate) mod own_type;
mod plan;
#[cfg(test)]
mod tests;
