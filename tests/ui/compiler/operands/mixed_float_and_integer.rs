use idiv::idiv;

fn main() {
    let _ = idiv!(floor, 7.0f64, 2);
}
