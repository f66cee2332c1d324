//! Big integers, floats, `Duration` and `U256`.

use alloy_primitives::I256;
use idiv::{Rounding, idiv, idivrem, muldiv};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use race::{LENGTH, Report, each, generate};
use ruint::aliases::{U256, U512};
use std::hint::black_box;
use std::time::Duration;

fn big(bits: usize, random: &mut fastrand::Rng) -> BigInt {
    let sign = if random.bool() { Sign::Plus } else { Sign::Minus };
    BigInt::new(sign, (0..bits / 32).map(|_| random.u32(1..)).collect())
}

fn durations(report: &Report) {
    let up_to = |seconds, random: &mut fastrand::Rng| {
        Duration::new(random.u64(..seconds), random.u32(1..1_000_000_000))
    };
    for (size, seconds) in [("short", 1 << 30), ("long", u64::MAX)] {
        let input = generate(LENGTH, |random| (up_to(seconds, random), up_to(1_000, random)));
        let ours = each(|&(n, d): &(Duration, Duration)| idiv!(floor, n, d));
        let peer = each(|(n, d): &(Duration, Duration)| n.as_nanos() / d.as_nanos());
        report.race(
            &format!("{size} Duration floor by Duration"),
            Some(1.0),
            &input,
            &ours,
            &[("as_nanos", &peer)],
        );
        let ours = each(|&(n, d): &(Duration, Duration)| idiv!(ceiling, n, d));
        let peer = each(|(n, d): &(Duration, Duration)| n.as_nanos().div_ceil(d.as_nanos()));
        report.race(
            &format!("{size} Duration ceiling by Duration"),
            Some(1.0),
            &input,
            &ours,
            &[("as_nanos", &peer)],
        );

        let input = generate(LENGTH, |random| (up_to(seconds, random), random.u32(1..)));
        let peer = each(|&(n, d): &(Duration, u32)| n / d);
        let ours = each(|&(n, d): &(Duration, u32)| idiv!(floor, n, d));
        report.race(&format!("{size} Duration floor by u32"), Some(0.9), &input, &ours, &[("/", &peer)]);
        let ours = each(|&(n, d): &(Duration, u32)| idiv!(round, n, d));
        report.race(&format!("{size} Duration round by u32"), Some(0.9), &input, &ours, &[("/", &peer)]);
    }
}

fn u256(report: &Report) {
    for bits in [100, 250] {
        let input = generate(256, |random| {
            let mut number = |bits: usize| {
                (U256::from_limbs([(); 4].map(|()| random.u64(..))) | U256::ONE << 255) >> (256 - bits)
            };
            (number(bits + 5), number(bits - 1), number(bits))
        });
        let peer = each(|&(a, b, d): &(U256, U256, U256)| {
            let product: U512 = a.widening_mul(b);
            (product / U512::from(d)).to::<U256>()
        });
        macro_rules! modes {
            ($($mode:ident)*) => {$(
                let ours = each(|&(a, b, d): &(U256, U256, U256)| muldiv!($mode, a, b, d));
                let name = format!("muldiv U256 {} by {bits} bits", stringify!($mode));
                report.race(&name, Some(0.9), &input, &ours, &[("ruint", &peer)]);
            )*};
        }
        modes!(floor ceiling truncate round euclidean balanced away half_away half_truncate half_floor half_ceiling half_odd);
    }
}

fn small_operands_and_signs(report: &Report) {
    let number = |bits: usize, random: &mut fastrand::Rng| {
        (U256::from_limbs([(); 4].map(|()| random.u64(..))) | U256::ONE << 255) >> (256 - bits)
    };
    for bits in [100, 250] {
        let (b, d) = (U256::from(30), U256::from(10_000));
        report.race(
            &format!("U256 of {bits} bits by a u64 ratio"),
            Some(1.0),
            &generate(256, |random| number(bits, random)),
            &each(|a: &U256| muldiv!(floor, a, 30, 10_000)),
            &[("U256 operands", &each(|a: &U256| muldiv!(floor, a, b, d)))],
        );
        let input = generate(256, |random| {
            [bits, bits / 2]
                .map(|bits| I256::from_raw(number(bits, random)))
                .map(|x| if random.bool() { x } else { -x })
        });
        let peer = each(|&[n, d]: &[I256; 2]| n / d);
        macro_rules! modes {
            ($($mode:ident)*) => {$(
                let name = format!("I256 {} of {bits} bits", stringify!($mode));
                report.race(&name, Some(0.9), &input, &each(|&[n, d]: &[I256; 2]| idiv!($mode, n, d)), &[("alloy", &peer)]);
            )*};
        }
        modes!(truncate floor round);
    }
}

/// ethnum has no wider product, so its peer is the plain one, on factors that do not overflow it.
fn ethnum(report: &Report) {
    use ethnum::{I256, U256};
    let number = |bits: u32, random: &mut fastrand::Rng| {
        U256::from_words(random.u128(1 << 127..), random.u128(..)) >> (256 - bits)
    };
    macro_rules! row {
        ($name:literal, $bits:ident, $input:ident, |$operands:tt: $type:ty| $ours:expr, $theirs:expr) => {
            let (ours, theirs) = (each(|&$operands: &$type| $ours), each(|&$operands: &$type| $theirs));
            report.race(
                &format!("ethnum {} of {} bits", $name, $bits),
                Some(0.9),
                &$input,
                &ours,
                &[("ethnum", &theirs)],
            );
        };
    }
    for bits in [100, 250] {
        let input = generate(256, |random| [bits, bits / 2].map(|bits| number(bits, random)));
        row!("U256 floor", bits, input, |[n, d]: [U256; 2]| idiv!(floor, n, d), n / d);
        row!("U256 ceiling", bits, input, |[n, d]: [U256; 2]| idiv!(ceiling, n, d), {
            let (q, r) = n.div_rem(d);
            q + u128::from(r != 0)
        });
        let input = generate(256, |random| {
            [bits, bits / 2]
                .map(|bits| number(bits, random).as_i256())
                .map(|x| if random.bool() { x } else { -x })
        });
        row!("I256 truncate", bits, input, |[n, d]: [I256; 2]| idiv!(truncate, n, d), n / d);
        row!("I256 euclidean", bits, input, |[n, d]: [I256; 2]| idiv!(euclidean, n, d), n.div_euclid(d));
        let input = generate(256, |random| [(); 3].map(|()| number(bits / 2, random)));
        row!(
            "U256 muldiv floor",
            bits,
            input,
            |[a, b, d]: [U256; 3]| muldiv!(floor, a, b, d),
            a.checked_mul(b).unwrap() / d
        );
    }
}

fn main() {
    let report = &Report::from_arguments();
    durations(report);
    u256(report);
    small_operands_and_signs(report);
    ethnum(report);
    for bits in [256, 4_096, 40_960] {
        let input =
            generate(if bits == 256 { 256 } else { 16 }, |random| (big(bits, random), big(bits / 2, random)));
        let peer = each(|(n, d): &(BigInt, BigInt)| n.div_mod_floor(d));
        for &mode in Rounding::ALL {
            let mut input = input.clone();
            if mode == Rounding::Exact {
                input.iter_mut().for_each(|(n, d)| *n -= &*n % &*d);
            }
            let ours = each(|(n, d): &(BigInt, BigInt)| idivrem!({ black_box(mode) }, n, d));
            report.race(
                &format!("BigInt {mode} of {bits} bits"),
                Some(0.9),
                &input,
                &ours,
                &[("div_mod_floor", &peer)],
            );
        }
    }

    macro_rules! floats {
        ($float:ident: $($mode:ident)*) => {
            let limit = 1i64 << $float::MANTISSA_DIGITS;
            let input = generate(LENGTH, |random| {
                let d = (random.i64(-limit..limit) >> random.u32(0..$float::MANTISSA_DIGITS)) | 1;
                (random.i64(-limit..limit) as $float, d as $float)
            });
            let peer = each(|&(n, d): &($float, $float)| n.div_euclid(d));
            $(report.race(
                concat!(stringify!($float), " ", stringify!($mode)),
                Some(0.8),
                &input,
                &each(|&(n, d): &($float, $float)| idiv!($mode, n, d)),
                &[("div_euclid", &peer)],
            );)*
        };
    }
    floats!(f32: floor euclidean round);
    floats!(f64: floor euclidean round);
}
