//! The hidden macro, called by hand for a struct that holds a reference.

use idiv::__private::{Layout, newtype_layout};

struct Pointer(&'static u64);

impl Pointer {
    const LAYOUT: Layout<Self, usize> = newtype_layout!(0);
}

fn main() {
    let _ = Pointer::LAYOUT;
}
