use idiv::{idiv, idivrem, irem, muldiv, multiple};

fn main() {
    let _ = idiv!(floor, 1, 0);
    let _ = idiv!(checked floor, 1, 0x0_0);
    let _ = irem!(try floor, 1, 0b0u8);
    let _ = idivrem!(wrapping floor, 1, -0);
    let _ = multiple!(saturating floor, 1, (0o0));
    let _ = muldiv!(floor, 1, 1, &0);
    let _ = idiv!(floor, 1.0, -0.0e5);
    let _ = idiv!(floor, 1.0, 0f32);
    let _ = idiv!(floor, 1, b'\0');
    let _ = idiv!(floor, 1, const { 0 });
}
