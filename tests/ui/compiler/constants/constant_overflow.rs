use idiv::idiv;

fn main() {
    const Q: i8 = idiv!(floor, i8::MIN, -1);
    let _ = Q;
}
