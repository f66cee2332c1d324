use idiv::{IntegerDivision, muldiv};

#[derive(IntegerDivision)]
struct Amount<T>(T);

fn scale<T: IntegerDivision>(amount: Amount<T>, times: T, over: T) -> Amount<T> {
    muldiv!(floor, amount, times, over)
}

fn main() {
    let _ = scale(Amount(7), 2, 3);
}
