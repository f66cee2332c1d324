fn main() {
    let _ = idiv::idiv!(flor, 7, 2);
    let _ = idiv::irem!(r#floor, 7u32, 4);
}
