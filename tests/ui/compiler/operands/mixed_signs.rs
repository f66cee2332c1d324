use idiv::irem;

fn main() {
    let _ = irem!(ceiling, 7u64, 2i64);
}
