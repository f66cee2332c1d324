//! What is worked out in each row, from its three operands: n, b and d.

/// One of the constants here. It is a number so that it can be a const parameter.
pub type Operation = u8;

/// The quotient of n ÷ d. It ignores b.
pub const QUOTIENT: Operation = 0;
/// The remainder of n ÷ d. It ignores b.
pub const REMAINDER: Operation = 1;
/// The quotient of n·b ÷ d.
pub const PRODUCT: Operation = 2;
/// n rounded to a multiple of d, counted from the origin b.
pub const MULTIPLE: Operation = 3;
