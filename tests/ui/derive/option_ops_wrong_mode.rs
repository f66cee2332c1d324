use idiv::IntegerDivision;

#[derive(IntegerDivision)]
#[division(ops = ceil)]
struct Cents(i64);

fn main() {
    let _ = Cents(7) / 2;
}
