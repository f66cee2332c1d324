use idiv::idiv;

fn main() {
    let _ = idiv!(floor, true, false);
}
