use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Count(std::num::NonZero<u32>);

fn main() {
    let _ = idiv!(floor, Count(std::num::NonZero::<u32>::MIN), 2);
}
