use idiv::{IntegerDivision, idiv};

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = idiv!(checked floor, Cents(7), const { Cents(0) });
}
