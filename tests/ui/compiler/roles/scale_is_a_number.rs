fn main() {
    let b = 3u64;
    let _ = idiv::muldiv!(floor, 7u64, b);
}
