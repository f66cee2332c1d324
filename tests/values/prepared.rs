//! Prepared and constant divisors, where an error in the multiplier would first show.

use crate::support::expected::{Expected, check_plain_and_prepared};
use crate::support::int::{Int, any, edges};
use idiv::{DivisionError, Divisor, Rounding, Wide, idiv, idivrem, irem, muldiv};
use std::hash::{BuildHasher, RandomState};

fn next_to_the_outermost_multiples_and_ties<T: Int>() {
    let mut random = fastrand::Rng::with_seed(1994);
    let some = (0..40).map(|_| any::<T>(&mut random));
    for d in some.chain(edges()).filter(|d| d.bits() != 0) {
        for end in [T::MIN, T::MAX] {
            let multiple = end.big() / d.big() * d.big();
            for centre in [&multiple - d.big() / 2, &multiple + d.big() / 2, multiple] {
                for n in [-1, 0, 1].map(|step| T::wrap_big(&(&centre + step))) {
                    check_plain_and_prepared(n, &n.big(), d);
                }
            }
        }
    }
}
for_primitives!(next_to_the_outermost_multiples_and_ties: i32 i64 i128 isize u32 u64 u128 usize);

/// Small 128-bit values are divided in 64 bits, by half of the multiplier. Its error is greatest where that route ends.
fn where_half_the_width_no_longer_serves<T: Int>() {
    let mut random = fastrand::Rng::with_seed(60);
    let ends = [58, 59, 60, 61, 62, 63].map(|log| 1i128 << log);
    let beside_ends = ends.into_iter().flat_map(|end| [end - 1, end, end + 1]);
    let some = (2..60).map(|log| random.i128(1 << log..2 << log));
    for m in some.chain(beside_ends).chain([1, 2, 3, 1 << 20]) {
        for end in ends {
            let multiple = end / m * m;
            for x in [multiple - m / 2, multiple, end].into_iter().flat_map(|x| [x - 1, x, x + 1]) {
                for [n, d] in
                    [[x, m], [-x, m], [x, -m], [-x, -m]].map(|pair| pair.map(|x| T::wrap(x as u128)))
                {
                    check_plain_and_prepared(n, &n.big(), d);
                }
            }
        }
    }
}
for_primitives!(where_half_the_width_no_longer_serves: i128 u128);

/// A mode that is named gets a kernel of its own, which a mode in braces never reaches.
fn named_modes<T: Int>() {
    check!(floor: idivrem!(n: T, d: T; n, Divisor::try_new(d)?) -> (T, T));
    check!(euclidean: idivrem!(n: T, d: T; n, Divisor::try_new(d)?) -> (T, T));
    check!(truncate: idivrem!(n: T, d: T; n, Divisor::try_new(d)?) -> (T, T));
    check!(ceiling: idiv!(n: T, d: T; n, Divisor::try_new(d)?) -> (T));
    check!(half_away: idiv!(n: T, d: T; n, Divisor::try_new(d)?) -> (T));
}
for_primitives!(named_modes: i8 i32 i64 i128 u32 u64);

#[test]
fn a_divisor_is_its_value() {
    let hasher = RandomState::new();
    let [seven, again, eight] = [-7i16, -7, 8].map(Divisor::new);
    assert_eq!((seven.get(), format!("{seven:?}")), (-7, "Divisor(-7)".to_owned()));
    assert!(seven == again && seven != eight);
    assert_eq!(hasher.hash_one(seven), hasher.hash_one(again));
    assert_ne!(hasher.hash_one(seven), hasher.hash_one(eight));
    assert_eq!(Divisor::try_new(0u128), Err(DivisionError::DivisionByZero));
}

#[test]
#[should_panic = "division by zero"]
fn preparing_zero_panics() {
    let _ = Divisor::new(0);
}

/// Constant divisors take a path of their own, prepared at compile time.
macro_rules! constants {
    ($integer:ident: $($d:expr),*) => {
        #[test]
        fn $integer() {
            let mut random = fastrand::Rng::with_seed(7);
            for n in edges::<$integer>() {
                let b = any::<$integer>(&mut random);
                for &mode in Rounding::ALL {$(
                    let right = Expected::<$integer>::new(&n.big(), $d, mode);
                    assert_eq!(idiv!(try { mode }, n, $d), right.quotient.strict, "{mode} {n} by {}", $d as $integer);
                    assert_eq!(idivrem!(try { mode }, n, const { $d }), right.quotient.with(right.remainder).strict);
                    let right = Expected::<$integer>::new(&(n.big() * b), $d, mode);
                    assert_eq!(muldiv!(try { mode }, n, b, $d), right.quotient.strict, "{mode} {n} * {b}");
                    assert_eq!(irem!(try { mode }, Wide::product(n, b), $d), right.remainder.strict);
                )*}
            }
        }
    };
}

mod constant_divisors {
    use super::*;

    constants!(i32: 7, -1);
    constants!(u32: 7);
    constants!(i64: 1, -1, 7, -86_400, const { i64::MIN });
    constants!(u64: 1, 7, 1_000, const { u64::MAX });
    constants!(i128: 1, -1, 7, -1_000, 1_000_000_000_000_000_000_000, const { i128::MIN });
    constants!(u128: 1, 7, 1_024, 1_000, const { u128::MAX });
}
