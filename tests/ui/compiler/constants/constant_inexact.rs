use idiv::idiv;

fn main() {
    const Q: u32 = idiv!(exact, 7, 2);
    let _ = Q;
}
