fn main() {
    let _ = idiv::muldiv!(floor, 7, 1.5, 2 => i64);
}
