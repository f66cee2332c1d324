//! The hidden traits are safe to implement, but the proof of one type serves no other.

use idiv::__private::{Operand, Reader};

struct Pointer(&'static u64);

impl Operand for Pointer {
    type Scalar = usize;
    const READER: Reader<Self, usize> = usize::READER;
}

fn main() {}
