fn main() {
    let _ = idiv::muldiv!(floor, 7, 3, 2 => (u8, u8));
}
