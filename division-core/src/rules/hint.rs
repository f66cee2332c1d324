//! The macro's guess about a divisor, from how it is written.
//!
//! A hint only chooses between kernels that give the same values, so a wrong one costs speed and nothing else.

/// One of the constants here. It is a number so that it can be a const parameter. Their order matters, as
/// `hint >= CONSTANT` is the test for a constant divisor.
pub type Hint = u8;

/// Nothing is known.
pub const VARIABLE: Hint = 0;
/// It may well be a power of two: an alignment in `multiple!`, or a method's argument, which no macro has seen.
pub const ALIGNMENT: Hint = 1;
/// It is most likely a power of two, as `1 << k` is.
pub const SHIFT: Hint = 2;
/// The optimiser will know its value, and so works out at compile time whatever depends on it alone.
pub const CONSTANT: Hint = 3;
/// Both b and d of a·b ÷ d are such constants.
pub const RATIO: Hint = 4;
/// As `CONSTANT`, and it is a literal below 2³² that is no power of two. The code for other constants is then left out,
/// which matters most in an unoptimised build.
pub const ORDINARY: Hint = 5;
/// As `RATIO`, and d is such a literal.
pub const ORDINARY_RATIO: Hint = 6;
