//! The hidden macro, called by hand for a struct that holds a reference.

use idiv::__private::{Writer, newtype_writer};

struct Pointer(&'static u64);

impl Pointer {
    const WRITER: Writer<Self, usize> = newtype_writer!(0);
}

fn main() {
    let _ = Pointer::WRITER;
}
