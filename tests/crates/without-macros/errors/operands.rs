fn main() {
    let _ = idiv::idiv!(floor, 7 2);
    let _ = idiv::irem!(floor, 7, 3, 2);
    let _ = idiv::muldiv!(floor, 7);
}
