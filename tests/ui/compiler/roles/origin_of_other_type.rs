fn main() {
    let _ = idiv::multiple!(floor, 7i64, 2, origin = 1u32);
}
