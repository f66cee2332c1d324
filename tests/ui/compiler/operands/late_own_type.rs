fn main() {
    let half = |total| idiv::idiv!(floor, total, 2);
    half(Capped(7));
}

struct Capped(i32);

impl idiv::IntegerDivision<i32> for Capped {
    type Quotient = i32;
    type Remainder = i32;
    type SignedRemainder = i32;

    fn divide(n: Self, d: i32, request: idiv::Request) -> idiv::Answer<i32, i32, i32> {
        i32::divide(n.0, d, request)
    }
}
