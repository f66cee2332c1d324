use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Point {
    x: i32,
    y: i32,
}

fn main() {
    let _ = const { idiv!(floor, Point { x: 1, y: 2 }, 2) };
}
