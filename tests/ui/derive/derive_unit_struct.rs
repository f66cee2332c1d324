use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Nothing;

fn main() {
    let _ = idiv!(floor, Nothing, 2);
}
