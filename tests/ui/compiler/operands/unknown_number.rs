fn main() {
    let _ = idiv::idiv!(floor, ethnum::U256::ONE, ethnum::U256::ONE);
}
