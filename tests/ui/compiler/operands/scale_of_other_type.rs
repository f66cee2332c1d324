fn main() {
    let scale = idiv::Scale::new(3u32, 2);
    let _ = idiv::muldiv!(floor, 7u64, scale);
}
