use idiv::muldiv;

fn main() {
    let (n, d) = (7, 2);
    let q: i32 = muldiv!(floor, n, 3);
    println!("{n} {d} {}", q.abs());
}
