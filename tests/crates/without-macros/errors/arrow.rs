fn main() {
    let _ = idiv::idiv!(floor, 7, 2u8 => i64);
    let _ = idiv::muldivrem!(checked floor, 7, 3, 2 => (i64, u8));
}
