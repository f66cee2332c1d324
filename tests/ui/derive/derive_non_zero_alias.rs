use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Count(NonZeroUsize);

use std::num::NonZeroUsize;

fn main() {}
