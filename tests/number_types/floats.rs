//! Whole floats, against exact arithmetic on big integers.

use crate::support::expected::exact_quotient;
use crate::support::int::near_boundary;
use idiv::DivisionError::{self, *};
use idiv::{Rounding, idiv, idivrem, irem, multiple};
use num_bigint::BigInt;

macro_rules! floats {
    ($float:ident) => {
        mod $float {
            use super::*;
            const DIGITS: u32 = $float::MANTISSA_DIGITS;
            const LONGEST: u32 = $float::MAX_EXP as u32;

            // Rust prints floats exactly and parses them correctly rounded.
            fn exact(x: $float) -> BigInt {
                format!("{x:.0}").parse().unwrap()
            }

            fn nearest(x: &BigInt) -> $float {
                x.to_string().parse().unwrap()
            }

            /// The float so many places above a positive one.
            fn step(x: $float, places: i8) -> $float {
                $float::from_bits(x.to_bits().wrapping_add_signed(places.into()))
            }

            fn check(n: $float, d: $float) {
                let bits = |x: Result<$float, DivisionError>| x.map($float::to_bits);
                let (big_n, big_d) = (exact(n), exact(d));
                for &mode in Rounding::ALL {
                    let case = format!("{mode} {n:e} by {d:e}");
                    let q = exact_quotient(&big_n, &big_d, mode);
                    let multiple = q.clone().map(|q| nearest(&(q * &big_d)));
                    let r = q.clone().map(|q| nearest(&(&big_n - q * &big_d)));
                    let r = r.map(|r| if r.abs() == d.abs() { step(d.abs(), -1).copysign(r) } else { r });
                    let q = q.map(|q| nearest(&q));
                    assert_eq!(bits(idiv!(try { mode }, n, d)), bits(q), "{case}");
                    assert_eq!(bits(irem!(try { mode }, n, d)), bits(r), "{case}");
                    let pair = idivrem!(checked { mode }, n, d).map(|(q, r)| (q.to_bits(), r.to_bits()));
                    assert_eq!(pair, bits(q).ok().zip(bits(r).ok()), "{case}");
                    let finite = multiple.and_then(|x| if x.is_finite() { Ok(x) } else { Err(Overflow) });
                    assert_eq!(bits(multiple!(try { mode }, n, d)), bits(finite), "{case}");
                    if let Ok(multiple) = multiple {
                        let clamped = multiple.clamp($float::MIN, $float::MAX);
                        assert_eq!(multiple!(saturating { mode }, n, d).to_bits(), clamped.to_bits(), "{case}");
                    }
                }
            }

            /// A whole float of exactly this many bits.
            fn whole(length: u32, random: &mut fastrand::Rng) -> $float {
                let kept = random.u32(1..=DIGITS);
                let significand = BigInt::from(random.u64(1 << (kept - 1)..1 << kept));
                nearest(&((significand << length) >> kept)) * if random.bool() { 1.0 } else { -1.0 }
            }

            #[test]
            fn every_exponent() {
                let mut random = fastrand::Rng::with_seed(754);
                for length in 1..=LONGEST {
                    let near = length.saturating_sub(random.u32(0..3 * DIGITS)).max(1);
                    for other in [random.u32(1..=LONGEST), near] {
                        let (a, b) = (whole(length, &mut random), whole(other, &mut random));
                        check(a, b);
                        check(b, a);
                    }
                }
            }

            #[test]
            fn edges() {
                let powers = [24, 53, 62, 63, 64, 127].map(|exponent| nearest(&(BigInt::from(1) << exponent)));
                let around = powers.into_iter().flat_map(|x| [step(x, -1).floor(), x, step(x, 1).ceil()]);
                let edges: Vec<_> = around.chain([0.0, 1.0, 2.0, 3.0, $float::MAX / 2.0, $float::MAX]).collect();
                for (n, d) in edges.iter().flat_map(|&n| edges.iter().map(move |&d| (n, d))) {
                    check(n, d);
                    check(-n, d);
                    check(-n, -d);
                }
            }

            /// The exact remainder is one short of d, which rounds to d itself unless that is small.
            #[test]
            fn a_remainder_stays_below_its_divisor() {
                for exponent in 1..LONGEST {
                    let d = nearest(&(BigInt::from(1) << exponent));
                    check(-1.0, d);
                    check(1.0, -d);
                    let named = [irem!(floor, -1.0, d), irem!(euclidean, -1.0, -d), -irem!(ceiling, 1.0, d)];
                    assert!(named.iter().all(|r| r.to_bits() < d.to_bits()), "{d:e}");
                }
            }

            #[test]
            fn ties_between_integers() {
                let mut random = fastrand::Rng::with_seed(2);
                for _ in 0..300 {
                    let scale = random.u32(0..LONGEST - DIGITS);
                    let (q, d) = (BigInt::from(random.i16(-1_000..1_000)), BigInt::from(random.i16(-1_000..1_000)));
                    check(nearest(&(near_boundary(&q, &d, &mut random) << scale)), nearest(&(d << scale)));
                }
            }

            /// Solves n·2^e = tie·d ± 1 for a significand n, so that one neighbour of the true quotient
            /// lies exactly between two floats, and the mode decides which is the result.
            #[test]
            fn quotients_on_a_tie_between_floats() {
                let mut random = fastrand::Rng::with_seed(53);
                let mut ties = 0;
                for _ in 0..1_500 {
                    let d = BigInt::from(random.u64(1 << (DIGITS - 1)..1 << DIGITS) | 1);
                    let unit_bits = random.u32(0..DIGITS - 1);
                    let exponent = DIGITS + unit_bits;
                    let rest = BigInt::from(if random.bool() { 1 } else { -1 }) << unit_bits;
                    let inverse = (BigInt::from(1) << exponent).modinv(&d).unwrap();
                    let n = ((&rest * inverse) % &d + &d) % &d;
                    for n in [&n + &d, n].into_iter().filter(|n| n.bits() == u64::from(DIGITS)) {
                        let q: BigInt = ((&n << exponent) - &rest) / &d;
                        ties += u32::from(q.bits() - q.trailing_zeros().unwrap() == u64::from(DIGITS) + 1);
                        check(nearest(&(n << exponent)), nearest(&d));
                    }
                }
                assert!(ties > 100, "only {ties} ties were built");
            }

            #[test]
            fn only_finite_whole_numbers_divide() {
                let last_fraction = step(nearest(&(BigInt::from(1) << (DIGITS - 1))), -1);
                for bad in [0.5, -1.5, last_fraction, $float::MIN_POSITIVE, $float::INFINITY, $float::NEG_INFINITY, $float::NAN] {
                    for good in [0.0, 3.0, $float::MAX] {
                        assert_eq!(idiv!(try floor, bad, good), Err(NotAnInteger));
                        assert_eq!(irem!(try exact, good, bad), Err(NotAnInteger));
                    }
                }
            }

            #[test]
            #[should_panic = "overflow"]
            fn nothing_wraps() {
                let _ = multiple!(wrapping ceiling, $float::MAX, step($float::MAX, -1));
            }
        }
    };
}
floats!(f32);
floats!(f64);
