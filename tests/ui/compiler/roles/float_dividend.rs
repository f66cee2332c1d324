fn main() {
    let _ = idiv::idiv!(floor, 7.0f64, 2 => i64);
}
