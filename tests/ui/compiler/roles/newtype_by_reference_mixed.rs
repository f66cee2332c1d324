#[derive(Clone, Copy, idiv::IntegerDivision)]
struct Cents(i64);

fn main() {
    let _ = [Cents(7)].iter_mut().map(|c| idiv::idiv!(floor, c, 2usize => Cents));
}
