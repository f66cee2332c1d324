use idiv::idiv;

fn main() {
    let (n, d) = (7, 2);
    let q: i32 = idiv!(trunc, n, d);
    println!("{n} {d} {}", q.abs());
}
