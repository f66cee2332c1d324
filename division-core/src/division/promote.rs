//! The operands that go with another crate's number.

use core::borrow::Borrow;

/// What stands for the big number `B`: itself, a small integer, or a reference to one of them.
pub trait Promote<B> {
    /// The same value as a `B`.
    fn promote(&self) -> impl Borrow<B>;
}
