use idiv::irem;

fn main() {
    let (n, d) = (7, 2);
    let q: i32 = irem!(floor, n, d, 3);
    println!("{n} {d} {}", q.abs());
}
