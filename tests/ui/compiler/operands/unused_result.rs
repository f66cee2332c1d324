use idiv::{idiv, muldiv};

fn main() {
    #![deny(unused_must_use)]
    idiv!(floor, 7, 2);
    muldiv!(checked floor, 7, 1, 2);
}
