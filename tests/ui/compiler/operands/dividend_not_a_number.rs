use idiv::idiv;

fn main() {
    let _ = idiv!(floor, "seven", 2);
}
