//! The hidden traits are safe to implement, but the proof of one type serves no other.

use idiv::__private::{Operand, Layout};

struct Pointer(&'static u64);

impl Operand for Pointer {
    type Scalar = usize;
    const __LAYOUT: Layout<Self, usize> = usize::__LAYOUT;
}

fn main() {}
