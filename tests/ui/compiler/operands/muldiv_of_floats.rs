use idiv::muldiv;

fn main() {
    let _ = muldiv!(floor, 7.0f64, 3.0, 2.0);
}
