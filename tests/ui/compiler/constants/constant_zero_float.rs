use idiv::idiv;

fn main() {
    let _ = idiv!(checked floor, 7.0, const { -1.0 * 0.0 });
}
