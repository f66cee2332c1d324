use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Flag(u8);

#[allow(non_camel_case_types)]
type u8 = bool;

fn main() {}
