fn main() {
    let _ = idiv::idiv!(floor, &std::time::Duration::MAX, 3);
}
