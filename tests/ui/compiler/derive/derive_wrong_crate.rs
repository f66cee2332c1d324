use idiv::IntegerDivision;

#[derive(IntegerDivision)]
#[division(crate = nowhere)]
struct Cents(i64);

fn main() {}
