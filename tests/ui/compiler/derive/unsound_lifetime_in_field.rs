//! Taking this field's quotient for the field's own type would swap two lifetimes.

use idiv::{Answer, IntegerDivision, Request, idiv};

trait Out {
    type T: Copy;
}

struct Pair<A: Out, B: Out>(A::T, B::T);

impl<A: Out, B: Out> IntegerDivision for Pair<A, B> {
    type Quotient = Pair<B, A>;
    type Remainder = Self;
    type SignedRemainder = Self;

    fn divide(n: Self, _: Self, request: Request) -> Answer<Pair<B, A>, Self, Self> {
        i32::divide(1, 1, request).map(|_| Pair(n.1, n.0), |_| Pair(n.0, n.1), |_| Pair(n.0, n.1))
    }
}

#[derive(IntegerDivision)]
struct New<T>(T);

fn launder<A: Out + 'static, B: Out>(a: A::T, b: B::T) -> A::T {
    idiv!(floor, New(Pair::<A, B>(a, b)), New(Pair::<A, B>(a, b))).0.0
}

fn main() {}
