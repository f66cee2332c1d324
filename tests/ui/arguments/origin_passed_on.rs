fn main() {
    macro_rules! bucket {
        ($origin:expr) => {
            idiv::multiple!(floor, 7, 2, $origin)
        };
    }
    let _ = bucket!(origin = 1);
}
