#[derive(Clone, Copy, idiv::IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = idiv::muldiv!(floor, 7, Cents(2), 3 => i64);
}
