use idiv::idiv;

fn main() {
    let share = |total, people| idiv!(floor, total, people);
    let _ = share(7i32, 2i64);
}
