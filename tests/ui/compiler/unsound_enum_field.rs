use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Choice(std::cmp::Ordering);

fn main() {}
