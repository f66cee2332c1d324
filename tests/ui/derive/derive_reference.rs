use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Borrowed<'a>(&'a i64);

fn main() {}
