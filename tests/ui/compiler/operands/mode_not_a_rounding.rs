use idiv::idiv;

fn main() {
    let _ = idiv!({ "floor" }, 7, 2);
}
