fn main() {
    let _ = idiv::irem!(euclidean, 7i64, "3".parse().unwrap());
}
