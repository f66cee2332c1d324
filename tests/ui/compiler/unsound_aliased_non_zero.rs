use idiv::{Divisor, IntegerDivision, idiv, irem};

#[derive(Clone, Copy, IntegerDivision)]
struct Count(Raw);

type Raw = std::num::NonZero<u8>;

const HALF: Count = idiv!(floor, Count(Raw::MIN), 2);

fn main() {
    let _: [Count; 2] = [irem!(floor, HALF, Raw::MIN), idiv!(floor, HALF, Divisor::new(3u8))];
}
