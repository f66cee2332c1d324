use idiv::IntegerDivision;

#[derive(IntegerDivision)]
struct Price {
    currency: String,
    cents: i64,
}

fn main() {}
