fn main() {
    let one = ethnum::U256::ONE;
    let _ = idiv::muldiv!(floor, one, one, one);
}
