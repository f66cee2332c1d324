use idiv::idiv;

fn main() {
    let n = 7i32;
    let _ = idiv!(floor, n, "two");
}
