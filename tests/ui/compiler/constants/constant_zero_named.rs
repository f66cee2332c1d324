use idiv::idiv;

fn main() {
    const NONE: i32 = 0;
    const Q: i32 = idiv!(floor, 7, NONE);
    let _ = Q;
}
