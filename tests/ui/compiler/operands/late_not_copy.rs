use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Cents(i64);

fn main() {
    let half = |total| idiv!(floor, total, 2);
    let _ = half(Cents(7));
}
