use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
enum Coin {
    Penny,
}

fn main() {
    let _ = idiv!(floor, Coin::Penny, 2);
}
