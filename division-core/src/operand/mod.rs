//! The types that a `const fn` can read as numbers, and the way from them to the arithmetic. All of the
//! crate's `unsafe` code is in `layout`.
//!
//! It may use `arithmetic` and `rules`.

pub(crate) mod bits;
pub(crate) mod dispatch;
pub(crate) mod divisor;
pub(crate) mod layout;
pub(crate) mod primitive;
pub(crate) mod scale;
pub(crate) mod wide;
