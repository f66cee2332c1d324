fn main() {
    let _ = idiv::multiple!(floor, 7, origin = 1, 2);
}
