//! Big integers and floats.

use crate::race::{LENGTH, each, generate};
use crate::report::Report;
use idiv::{Rounding, idiv, idivrem};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use std::hint::black_box;

fn big(bits: usize, random: &mut fastrand::Rng) -> BigInt {
    let sign = if random.bool() { Sign::Plus } else { Sign::Minus };
    BigInt::new(sign, (0..bits / 32).map(|_| random.u32(1..)).collect())
}

pub fn run(report: &mut Report) {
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
