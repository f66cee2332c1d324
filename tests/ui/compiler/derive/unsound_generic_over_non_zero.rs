use idiv::{IntegerDivision, irem};

#[derive(IntegerDivision)]
#[derive(Clone, Copy)]
struct Wrapper<T>(T);

fn main() {
    let one = Wrapper(std::num::NonZero::<u8>::MIN);
    let _ = irem!(floor, one, one);
}
