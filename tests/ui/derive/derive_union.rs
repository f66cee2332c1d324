use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
union Bits {
    whole: u32,
}

fn main() {
    let _ = idiv!(floor, Bits { whole: 7 }, 2);
}
