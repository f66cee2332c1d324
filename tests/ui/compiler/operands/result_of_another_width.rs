use idiv::muldiv;

fn main() {
    let total = 7i64;
    let _: i32 = muldiv!(floor, total, 2, 3);
}
