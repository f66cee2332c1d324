fn main() {
    let _ = idiv::muldiv!(floor, ethnum::U256::ONE, 3, 4);
}
