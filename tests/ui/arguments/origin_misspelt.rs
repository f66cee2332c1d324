fn main() {
    let _ = idiv::multiple!(floor, 7, 2, orign = 1);
}
