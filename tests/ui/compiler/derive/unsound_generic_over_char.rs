use idiv::{IntegerDivision, idiv};

#[derive(IntegerDivision)]
struct Wrapper<T>(T);

fn main() {
    let _ = idiv!(floor, Wrapper('b'), Wrapper('a'));
}
