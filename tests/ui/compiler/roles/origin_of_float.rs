fn main() {
    let _ = idiv::multiple!(floor, 7f64, 2.0, origin = 1.0);
}
