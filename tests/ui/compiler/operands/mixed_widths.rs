use idiv::idiv;

fn main() {
    let (n, d) = (7i32, 2i64);
    let _ = idiv!(floor, n, d);
}
