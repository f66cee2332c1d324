use idiv::{IntegerDivision, idiv};

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);

#[derive(Clone, Copy, IntegerDivision)]
struct Metres(i64);

fn main() {
    let _ = idiv!(floor, Cents(7), Metres(2));
}
