use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Pair([u8; 2]);

fn main() {}
