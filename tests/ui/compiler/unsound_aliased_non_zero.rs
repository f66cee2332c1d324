use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Count(Raw);

type Raw = std::num::NonZero<u8>;

fn main() {}
