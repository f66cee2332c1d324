use idiv::{Divisor, IntegerDivision, idiv, irem, muldiv};

#[derive(Clone, Copy, IntegerDivision)]
struct Count(Raw);

type Raw = std::num::NonZero<u8>;

const HALF: Count = idiv!(floor, Count(Raw::MIN), 2);
const THIRD: Count = muldiv!(floor, HALF, 2, 3);

fn main() {
    let _: [Count; 2] = [irem!(floor, HALF, Raw::MIN), idiv!(floor, HALF, Divisor::new(3u8))];
    let _: Count = muldiv!(floor, HALF, HALF, THIRD);
}
