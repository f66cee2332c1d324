fn main() {
    let _ = idiv::idiv!(checked floor, std::time::Duration::MAX, const { std::time::Duration::ZERO });
}
