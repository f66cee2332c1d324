use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Flag(bool);

fn main() {}
