//! Every 8-bit input of the forms with `=>`, an origin or a `Scale`.

#[macro_use]
mod support;

use idiv::{DivisionError, Rounding, Scale, idiv, idivrem, irem, muldivrem, multiple};
use support::int::Int;
use support::oracle;

/// Each value, with the same as an `i32`.
fn bytes<T: Int>() -> impl Iterator<Item = (T, i32)> {
    (0..256).map(T::wrap).map(|value| (value, value.bits() as i32))
}

fn quotient(n: i32, d: i32, mode: Rounding) -> Result<i32, DivisionError> {
    if d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    oracle::quotient(&n, &d, mode).ok_or(DivisionError::Inexact)
}

fn strict<T: TryFrom<i32>>(exact: Result<i32, DivisionError>) -> Result<T, DivisionError> {
    oracle::fit(Some(exact?))
}

fn wrapped<T: Int>(exact: i32) -> T {
    T::wrap(exact as u128)
}

fn clamped<T: Int>(exact: i32) -> T {
    wrapped(exact.clamp(T::MIN.bits() as i32, T::MAX.bits() as i32))
}

fn every_pair<N: Int, D: Int, R: Int + TryFrom<i32>>() {
    for &mode in Rounding::ALL {
        for ((n, exact_n), (d, exact_d)) in bytes::<N>().flat_map(|n| bytes::<D>().map(move |d| (n, d))) {
            let q = quotient(exact_n, exact_d, mode);
            let r = q.map(|q| exact_n - q * exact_d);
            macro_rules! every_policy {
                ($macro:ident => $result:tt, $strict:expr, $fit:ident => $fitted:expr) => {
                    assert_eq!($macro!(try { mode }, n, d => $result), $strict, "{mode} {n:?} by {d:?}");
                    assert_eq!($macro!(checked { mode }, n, d => $result), $strict.ok());
                    if let Ok(right) = $strict {
                        assert_eq!($macro!({ mode }, n, d => $result), right);
                    }
                    if q.is_ok() {
                        let $fit = |exact: Result<_, _>| wrapped::<R>(exact.unwrap());
                        assert_eq!($macro!(wrapping { mode }, n, d => $result), $fitted, "{mode} {n:?} by {d:?}");
                        let $fit = |exact: Result<_, _>| clamped::<R>(exact.unwrap());
                        assert_eq!($macro!(saturating { mode }, n, d => $result), $fitted, "{mode} {n:?} by {d:?}");
                    }
                };
            }
            let (product, both) =
                (q.map(|q| q * exact_d), strict::<R>(q).and_then(|q| Ok((q, strict::<R>(r)?))));
            every_policy!(idiv => R, strict::<R>(q), fit => fit(q));
            every_policy!(irem => R, strict::<R>(r), fit => fit(r));
            every_policy!(idivrem => (R, R), both, fit => (fit(q), fit(r)));
            every_policy!(multiple => R, strict::<R>(product), fit => fit(product));
        }
    }
}

fn every_pair_into<R: Int + TryFrom<i32>>() {
    every_pair::<i8, i8, R>();
    every_pair::<i8, u8, R>();
    every_pair::<u8, i8, R>();
    every_pair::<u8, u8, R>();
}
for_primitives!(every_pair_into: i8 u8 i16 u16);

macro_rules! every_triple {
    ($($integer:ident)*) => {$(
        mod $integer {
            use super::*;

            #[test]
            fn every_origin() {
                for (&mode, (d, exact_d)) in Rounding::ALL.iter().flat_map(|mode| bytes::<$integer>().map(move |d| (mode, d))) {
                    let quotients = Vec::from_iter((-255..=255).map(|distance| quotient(distance, exact_d, mode)));
                    for (n, exact_n) in bytes::<$integer>() {
                        for (o, exact_o) in bytes::<$integer>() {
                            let right = quotients[(exact_n - exact_o + 255) as usize].map(|q| exact_o + q * exact_d);
                            assert_eq!(multiple!(try { mode }, n, d, origin = o), strict(right), "{mode} {n} by {d} from {o}");
                        }
                    }
                }
            }

            #[test]
            fn every_scale() {
                for ((b, exact_b), (d, exact_d)) in bytes::<$integer>().flat_map(|b| bytes::<$integer>().skip(1).map(move |d| (b, d))) {
                    let scale = Scale::new(b, d);
                    for &mode in Rounding::ALL {
                        for (a, exact_a) in bytes::<$integer>() {
                            let q = quotient(exact_a * exact_b, exact_d, mode);
                            let right = q.map(|q| (q, exact_a * exact_b - q * exact_d));
                            assert_eq!(muldivrem!(try { mode }, a, scale => (i32, i32)), right, "{mode} {a} by {scale:?}");
                        }
                    }
                }
            }
        }
    )*};
}

mod every_triple {
    use super::*;

    every_triple!(i8 u8);
}
