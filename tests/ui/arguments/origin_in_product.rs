fn main() {
    let _ = idiv::idiv!(floor, 7, 2, origin = 1);
}
