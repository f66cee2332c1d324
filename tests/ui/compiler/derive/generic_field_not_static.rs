use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct New<T>(T);

fn share<T: IntegerDivision<Remainder = T, SignedRemainder = T>>(n: New<T>, d: New<T>) -> New<T> {
    idiv!(floor, n, d)
}

fn main() {}
