#[derive(Clone, Copy, idiv::IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = idiv::multiple!(floor, 7, 2, origin = Cents(1) => i64);
}
