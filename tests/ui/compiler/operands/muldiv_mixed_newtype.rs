use idiv::{IntegerDivision, muldiv};

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = muldiv!(floor, Cents(7), Cents(3), 2);
}
