#[derive(Clone, Copy, idiv::IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = idiv::idiv!(floor, 7, 1 => Cents);
}
