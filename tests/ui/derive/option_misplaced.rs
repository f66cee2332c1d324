use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Cents(#[division(ops = floor)] i64);

fn main() {
    let _ = Cents(7) / 2;
}
