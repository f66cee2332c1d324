fn main() {
    let _ = idiv::idivrem!(floor, 7, 2 => (u8, String));
}
