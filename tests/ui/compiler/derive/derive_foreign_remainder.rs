use idiv::{Answer, IntegerDivision, Request};

#[derive(IntegerDivision)]
struct Length(Count);

struct Count(u8);

impl IntegerDivision for Count {
    type Quotient = Self;
    type Remainder = u8;
    type SignedRemainder = i8;

    fn divide(n: Self, d: Self, request: Request) -> Answer<Self, u8, i8> {
        u8::divide(n.0, d.0, request).map(Self, |r| r, |r| r)
    }
}

fn main() {}
