fn main() {
    let _ = idiv::idiv!(clamping floor, 7, 2);
}
