//! The longer recipes, as the manual spells them, against code by hand that gives the same for every input.

use idiv::{Answer, IntegerDivision, Request, Wide, idiv, idivrem, irem, muldiv, muldivrem};
use race::{LENGTH, Report, each, generate};
use ruint::aliases::U256;
use std::hint::black_box;

/// Rounding by hand, for a positive d.
macro_rules! half_even {
    ($n:expr, $d:expr) => {{
        let (n, d) = ($n, $d);
        let (q, r) = (n.div_euclid(d), n.rem_euclid(d));
        if r + (q & 1) > d - r { q + 1 } else { q }
    }};
}

/// The same, with ties away from zero.
fn half_away(n: i128, d: i128) -> i128 {
    let magnitude = ((n.unsigned_abs() + d as u128 / 2) / d as u128) as i128;
    if n < 0 { magnitude.wrapping_neg() } else { magnitude }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct V([i32; 3]);

impl IntegerDivision<i32> for V {
    type Quotient = V;
    type Remainder = V;
    type SignedRemainder = V;

    #[inline]
    fn divide(V([x, y, z]): V, d: i32, request: Request) -> Answer<V, V, V> {
        let lane = |n| i32::divide(n, d, request);
        let join = |((x, y), z)| V([x, y, z]);
        lane(x).zip(lane(y)).zip(lane(z)).map(join, join, join)
    }
}

/// `due` is given the weights so far, and all of them.
#[inline(always)]
fn shares(weights: [u32; 8], due: impl Fn(i64, i64) -> i64) -> [i64; 8] {
    let all = weights.into_iter().map(i64::from).sum();
    let (mut so_far, mut given) = (0, 0);
    weights.map(|weight| {
        so_far += i64::from(weight);
        let due = due(so_far, all);
        due - std::mem::replace(&mut given, due)
    })
}

fn main() {
    let report = &Report::from_arguments();
    macro_rules! row {
        ($name:literal, $input:expr, |$operands:tt: $type:ty| $ours:expr, $theirs:expr) => {
            let input = generate(LENGTH, $input);
            let (ours, theirs) = (move |&$operands: &$type| $ours, move |&$operands: &$type| $theirs);
            assert!(input.iter().all(|operands| ours(operands) == theirs(operands)), "{} differs", $name);
            report.race(
                concat!("recipe ", $name),
                Some(0.95),
                &input,
                &each(ours),
                &[("by hand", &each(theirs))],
            );
        };
    }
    let amount = |random: &mut fastrand::Rng| random.i64(-1_000_000_000..1_000_000_000);

    let steps = black_box(1_000i64);
    assert!(steps > 0);
    row!(
        "lerp i64",
        |random| (amount(random), amount(random), random.i64(0..=steps)),
        |(a, b, t): (i64, i64, i64)| idiv!(round, Wide::product(a, steps - t) + Wide::product(b, t), steps),
        {
            let sum = i128::from(a) * i128::from(steps - t) + i128::from(b) * i128::from(t);
            i64::try_from(half_even!(sum, i128::from(steps))).unwrap()
        }
    );
    let frames = black_box(60u8);
    row!(
        "lerp u8",
        |random| (random.u8(..), random.u8(..), random.u8(..=frames)),
        |(a, b, t): (u8, u8, u8)| idiv!(round, Wide::product(a, frames - t) + Wide::product(b, t), frames),
        {
            let sum = u32::from(a) * u32::from(frames - t) + u32::from(b) * u32::from(t);
            u8::try_from(half_even!(sum, u32::from(frames))).unwrap()
        }
    );
    let blended = |top: u8, bottom: u8, alpha: u8| {
        u16::from(top) * u16::from(alpha) + u16::from(bottom) * u16::from(255 - alpha)
    };
    row!(
        "blend colours",
        |random| (random.u8(..), random.u8(..), random.u8(..)),
        |(top, bottom, alpha): (u8, u8, u8)| idiv!(wrapping half_away, blended(top, bottom, alpha), 255 => u8),
        ((blended(top, bottom, alpha) + 127) / 255) as u8
    );
    row!(
        "chunk of an array",
        |random| [(); 3].map(|()| random.i32(..)),
        |block: [i32; 3]| (block.map(|x| idiv!(floor, x, 16)), block.map(|x| irem!(floor, x, 16 => usize))),
        (block.map(|x| x >> 4), block.map(|x| (x & 15) as usize))
    );
    row!(
        "chunk of a vector",
        |random| V([(); 3].map(|()| random.i32(..))),
        |block: V| idivrem!(floor, block, 16),
        (V(block.0.map(|x| x >> 4)), V(block.0.map(|x| x & 15)))
    );
    row!(
        "share by weights",
        |random| (amount(random), [(); 8].map(|()| random.u32(1..1_000))),
        |(total, weights): (i64, [u32; 8])| shares(weights, |so_far, all| muldiv!(
            half_away, total, so_far, all
        )),
        shares(weights, |so_far, all| half_away(i128::from(total) * i128::from(so_far), all.into()) as i64)
    );
    row!(
        "rescale a decimal down",
        |random| (i128::from(amount(random)) * 1_000_000, random.u32(1..10)),
        |(n, digits): (i128, u32)| match 10i128.checked_pow(digits) {
            Some(power) => idiv!(half_away, n, power),
            None => idiv!(half_away, n.signum(), 10),
        },
        10i128.checked_pow(digits).map_or(0, |power| half_away(n, power))
    );
    let rate = black_box(1_084_300i64);
    assert!(rate > 0);
    row!(
        "convert a currency",
        amount,
        |cents: i64| muldiv!(half_even, cents, rate, 1_000_000),
        i64::try_from(half_even!(i128::from(cents) * i128::from(rate), 1_000_000)).unwrap()
    );
    row!(
        "convert a currency back",
        amount,
        |cents: i64| muldiv!(half_even, cents, 1_000_000, rate),
        i64::try_from(half_even!(i128::from(cents) * 1_000_000, i128::from(rate))).unwrap()
    );
    row!(
        "u64 multiply modulo",
        |random| (random.u64(..), random.u64(..), random.u64(1..)),
        |(a, b, m): (u64, u64, u64)| irem!(floor, Wide::product(a, b), m),
        (u128::from(a) * u128::from(b) % u128::from(m)) as u64
    );
    row!(
        "U256 multiply modulo",
        |random| [(); 3].map(|()| U256::from_limbs([(); 4].map(|()| random.u64(1..)))),
        |[a, b, m]: [U256; 3]| muldivrem!(wrapping floor, a, b, m).1,
        {
            assert!(!m.is_zero());
            a.mul_mod(b, m)
        }
    );
    row!(
        "scale of 2^128",
        |random| (random.u128(..1 << 80), random.u128(1 << 80..1 << 100)),
        |(n, d): (u128, u128)| idiv!(checked floor, Wide::new(n, 0), d),
        (n < d).then(|| (ethnum::U256::from_words(n, 0) / d).as_u128())
    );
}
