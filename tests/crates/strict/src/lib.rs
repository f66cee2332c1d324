//! Forbids every warning, and much else. That it passes `cargo clippy` is half of the test.
#![forbid(
    warnings,
    unsafe_code,
    missing_docs,
    future_incompatible,
    nonstandard_style,
    rust_2018_idioms,
    unused
)]
#![forbid(deprecated, non_local_definitions, private_bounds, private_interfaces, single_use_lifetimes)]
#![forbid(trivial_casts, unreachable_pub, unused_lifetimes, unused_qualifications, unused_results)]
#![forbid(clippy::all, clippy::pedantic, clippy::arithmetic_side_effects, clippy::integer_division)]
#![forbid(clippy::as_conversions, clippy::panic, clippy::undocumented_unsafe_blocks, clippy::unwrap_used)]

use idiv::{Rounding, Scale, idiv, idivrem, irem, muldiv, muldivrem, multiple};

/// Has every option.
#[cfg(feature = "macros")]
#[derive(Clone, Copy, idiv::IntegerDivision)]
#[division(unit, ops = floor, crate = idiv)]
pub struct Cents(pub i64);

/// Has every kind of field and parameter.
#[cfg(feature = "macros")]
#[derive(idiv::IntegerDivision)]
#[division(ops = ceiling)]
pub struct Tagged<'a, T, const N: usize> {
    /// The number.
    pub number: T,
    _tag: core::marker::PhantomData<&'a ()>,
}

/// Uses every macro, and every kind of mode and divisor.
#[cfg(feature = "macros")]
#[must_use]
pub const fn all(n: Cents, d: i64, mode: Rounding) -> [i64; 9] {
    [
        idiv!(floor, n, Cents(d)),
        irem!(wrapping { mode }, n, 7).0,
        idivrem!(saturating round, n.0, const { 3 + 4 }).0,
        multiple!(away, n, -7).0,
        muldiv!(ceiling, n, d, 7).0,
        idiv!(floor, n.0, 3 => i64),
        multiple!(floor, n, d, origin = Cents(2)).0,
        muldivrem!(floor, 2 * 4, 3, 7 => (i64, u8)).0,
        muldiv!(floor, n, Scale::new(d, 7)).0,
    ]
}

/// Uses what needs no feature, with brackets that would be needless in a function's call.
#[must_use]
pub const fn plain(n: i64, d: i64, mode: Rounding) -> [i64; 7] {
    [
        idiv!(floor, (n), (d)),
        irem!(wrapping { mode }, { n }, 7),
        idivrem!(saturating round, n, const { 3 + 4 }).0,
        multiple!(away, n, -7),
        muldiv!(ceiling, (n), (d), { 7 }),
        muldivrem!({ Rounding::Floor }, n, 3, 7).0,
        muldiv!(floor, n, (Scale::new(d, 7))),
    ]
}

#[test]
fn gives_the_right_values() {
    assert_eq!(plain(10, 3, Rounding::Floor), [3, 3, 1, 14, 5, 4, 4]);
    #[cfg(feature = "macros")]
    assert_eq!(all(Cents(10), 3, Rounding::Floor), [3, 3, 1, 14, 5, 3, 8, 3, 4]);
}
