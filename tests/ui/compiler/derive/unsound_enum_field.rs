use idiv::{IntegerDivision, idiv};

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = floor)]
struct Choice(std::cmp::Ordering);

fn main() {
    let mut choice = Choice(std::cmp::Ordering::Less);
    choice %= choice;
    let _ = (idiv!(floor, choice, 2).0, choice.ceiling_remainder(choice));
}
