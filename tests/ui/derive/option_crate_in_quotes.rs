use idiv::{IntegerDivision, idiv, muldiv};

#[derive(IntegerDivision)]
#[division(crate = "idiv")]
struct Cents(i64);

fn main() {
    const Q: Cents = idiv!(floor, Cents(7), 2);
    let _ = (Q.0, muldiv!(floor, Cents(7), 1, 2));
}
