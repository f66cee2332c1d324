fn main() {
    let _ = idiv::muldiv!(floor, 7, 3, 2, origin = 1);
}
