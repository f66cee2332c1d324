fn main() {
    let _ = idiv::multiple!(floor, 7, 2, origin = 1);
    let _ = idiv::irem!(try floor, 7, 2, origin = 1 => u8);
}
