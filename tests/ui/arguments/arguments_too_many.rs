use idiv::multiple;

fn main() {
    let (n, d) = (7, 2);
    let q: i32 = multiple!(floor, n, d, 3);
    println!("{n} {d} {}", q.abs());
}
