fn main() {
    let _ = idiv::idiv!(floor, 7u8, 1 << 128 => u8);
}
