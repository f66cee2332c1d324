use idiv::idiv;

fn main() {
    let _ = idiv!(floor, 7u8, 256);
}
