use idiv::idiv;

fn main() {
    const SIZE: usize = 4;
    let _ = idiv!(checked floor, 7, const { SIZE - 4 });
}
