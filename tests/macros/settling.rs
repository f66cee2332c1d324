//! Settling the type of bare literals must not get in the way of the code around them.
#![deny(warnings)]

use idiv::{idiv, irem, multiple};

#[test]
fn an_arrays_length_may_be_settled_in_a_generic_function() {
    const BITS: u32 = 3;
    fn lengths<T>(_: T) -> [usize; 3] {
        [
            [0u8; idiv!(ceiling, multiple!(ceiling, 100u32, 32), 8 => usize)].len(),
            [0u8; idiv!(floor, 1u64 << 42, match BITS { 0 => 1, _ => 1 << 40 } => usize)].len(),
            [0u8; irem!(round, 1 << BITS, 7) as usize].len(),
        ]
    }
    assert_eq!(lengths(()), [16, 4, 1]);
}

#[test]
fn a_path_or_a_negative_literal_gets_no_brackets_where_none_may_stand() {
    trait Bits<T> {
        const N: u32 = 3;
    }
    impl Bits<u8> for u8 {}
    const fn magnitude<const N: i32>() -> u32 {
        N.unsigned_abs()
    }
    macro_rules! each {
        ($trait:path, $some:path, $literal:literal, $expression:expr) => {[
            idiv!(floor, 1_000u32, 1 << <u8 as $trait>::N => u32),
            idiv!(floor, 1_000u32, if let $some(_) = Some(1) { 8 } else { 1 } => u32),
            idiv!(floor, 1_000u32, if let $literal..=5 = -2 { 8 } else { 1 } => u32),
            idiv!(floor, 1_000u32, if let -9..=$expression = -4 { 8 } else { 1 } => u32),
            idiv!(floor, 1_000u32, 1 << magnitude::<$literal>() => u32),
            idiv!(floor, 1_000u32, { let k = magnitude::<$expression>(); 1 << k } => u32),
            // Here they are needed.
            idiv!(floor, 1_000u32, 1 << $literal.abs() => u32),
            idiv!(floor, 1_000u32, 1 << -$expression => u32),
        ]};
    }
    assert_eq!(each!(Bits<u8>, Option::<u8>::Some, -3i32, -3i32), [125; 8]);
}

#[test]
#[expect(non_local_definitions, reason = "an impl shows whether its block is repeated")]
fn each_operand_of_a_signed_remainder_is_emitted_once() {
    trait Mine {
        const SEVEN: i32 = 7;
    }
    let k = std::hint::black_box(3);
    #[rustfmt::skip]
    let all = [
        irem!(ceiling, 1 << k, const { impl Mine for u8 {} 7 }),
        irem!(ceiling, 1 << k, &const { impl Mine for u16 {} 7 }),
        irem!(ceiling, 1 << k, { impl Mine for u32 {} 7 }),
        irem!(ceiling, const { impl Mine for u64 {} 8 }, 7),
    ];
    assert_eq!(all, [u8::SEVEN, u16::SEVEN, u32::SEVEN, u64::SEVEN].map(|d| 8 - 2 * d));
}

/// The README lists this among the limits.
#[test]
fn without_an_arrow_a_shifted_literal_has_the_other_operands_type() {
    assert_eq!(idiv::muldiv!(saturating round, 0x4000i16, 0x4000, 1 << 15), -0x2000);
    assert_eq!(idiv::muldiv!(saturating round, 0x4000i16, 0x4000, 1 << 15 => i16), 0x2000);
}

/// Generic code may guard such a shift with an `if`, so it has to compile.
#[test]
#[should_panic = "must stay between `i128::MIN` and `u128::MAX`"]
fn a_named_count_that_is_too_large_panics_under_every_policy() {
    const BITS: u32 = 128;
    let _ = idiv!(checked floor, 7u128, 1 << BITS => u128);
}

/// Each line needs its type or suffix, as the changelog and the guide say.
#[test]
fn a_suffix_or_a_declared_type_settles_what_spelling_cannot() {
    use idiv::Wide;
    use std::ops::Shl;

    fn larger<T: Into<i64> + Ord>(a: T, b: T) -> T {
        a.max(b)
    }
    fn square<T: Copy + std::ops::Mul<Output = T>>(x: T) -> T {
        x * x
    }
    macro_rules! sign_extend4 {
        ($e:expr) => {
            ($e << 28) >> 28
        };
    }
    let (k, last): (u32, Option<u32>) = (std::hint::black_box(40), None);
    for i in 1i32..3 {
        assert_eq!(irem!(euclidean, irem!(balanced, i, 7), 2usize => i32), i % 2);
    }
    assert_eq!(idiv!(floor, 100u64 << 40, 1u64.shl(k) => u32), 100);
    assert_eq!(idiv!(floor, 100u64, larger(4i32, 9) => u32), 11);
    assert_eq!(idiv!(floor, 100u64, last.unwrap_or(0) + 1 => u32), 100);
    assert_eq!(
        [idiv!(floor, sign_extend4!(15i32), 1 => i32), idiv!(floor, sign_extend4!(15), 1 => i32)],
        [-1, 15]
    );
    assert_eq!(idiv!(floor, Wide::product(1i64 << 31, 2), 1 => i64), 1 << 32);
    assert_eq!(idiv!(floor, Wide::from(1i64 << k), 1 => i64), 1 << 40);
    assert_eq!(idiv!(floor, square(100_000i64), 1 => i64), 10_000_000_000);
}
