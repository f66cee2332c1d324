use idiv::IntegerDivision;

#[derive(IntegerDivision)]
#[division(ops = floor)]
struct Name(String);

fn main() {
    let mut name = Name(String::new()) / 2;
    name %= 2;
}
