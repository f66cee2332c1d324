use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Cents(i64);

const HALF: Cents = idiv!(floor, Cents(7), 2);

fn main() {
    let _ = HALF;
}
