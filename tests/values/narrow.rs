//! Single-width dividends.

use crate::support::expected::{Expected, check_plain_and_prepared};
use crate::support::int::{Int, any, edges, near_boundary};
use idiv::{IntegerDivision, Rounding};

fn all_pairs_of_edges<T: Int>() {
    for n in edges::<T>() {
        for d in edges::<T>() {
            check_plain_and_prepared(n, &n.big(), d);
        }
    }
}
for_primitives!(all_pairs_of_edges);

fn near_ties_and_multiples<T: Int>() {
    let mut random = fastrand::Rng::with_seed(141);
    for _ in 0..1_000 {
        let d = any::<T>(&mut random);
        let q = any::<T>(&mut random).big() / d.big().max(-d.big()).max(1.into());
        let n = T::wrap_big(&near_boundary(&q, &d.big(), &mut random));
        check_plain_and_prepared(n, &n.big(), d);
    }
}
for_primitives!(near_ties_and_multiples);

fn srfi_procedures<T: Int>() {
    macro_rules! family {
        ($n:ident, $d:ident, $mode:ident, $rest:ident: $quotient:ident, $remainder:ident, $both:ident) => {
            let right = Expected::new(&$n.big(), $d, Rounding::$mode);
            if let Ok((q, r)) = right.quotient.with(right.$rest).strict {
                assert_eq!(($n.$quotient($d), $n.$remainder($d), $n.$both($d)), (q, r, (q, r)));
            }
        };
    }
    for (n, d) in [(7, 2), (5, 2), (7, 3), (8, 3), (6, 3), (1, 5), (0, 5)] {
        for (n, d) in [(n, d), (-n, d), (n, -d), (-n, -d)] {
            let (n, d) = (T::wrap(n as u128), T::wrap(d as u128));
            family!(n, d, Floor, remainder: floor_quotient, floor_remainder, floor_quot_rem);
            family!(n, d, Truncate, remainder: truncate_quotient, truncate_remainder, truncate_quot_rem);
            family!(n, d, Euclidean, remainder: euclidean_quotient, euclidean_remainder, euclidean_quot_rem);
            family!(n, d, Ceiling, signed_remainder: ceiling_quotient, ceiling_remainder, ceiling_quot_rem);
            family!(n, d, Round, signed_remainder: round_quotient, round_remainder, round_quot_rem);
            family!(n, d, Balanced, signed_remainder: balanced_quotient, balanced_remainder, balanced_quot_rem);
        }
    }
}
for_primitives!(srfi_procedures);

#[test]
fn srfi_141_remarks_hold() {
    for n in -1..=1 {
        assert_eq!((n.truncate_quotient(3), n.round_quotient(-3)), (0, 0));
    }
    for n in -1_000..1_000 {
        assert!((0..7).contains(&n.euclidean_remainder(-7)), "a valid index");
        assert_eq!(n.balanced_remainder(256), i32::from(n as i8), "two's complement");
    }
}

fn methods_of_the_mode<T: Int>() {
    let mut random = fastrand::Rng::with_seed(185);
    for (n, d) in edges::<T>().into_iter().flat_map(|n| edges::<T>().into_iter().map(move |d| (n, d))) {
        let (mode, b) = (Rounding::ALL[random.usize(..Rounding::ALL.len())], any::<T>(&mut random));
        let right = Expected::new(&n.big(), d, mode);
        let (both, product) =
            (right.quotient.with(right.remainder), Expected::new(&(n.big() * b.big()), d, mode));
        assert_eq!(
            (mode.try_quotient(n, d), mode.try_remainder(n, d), mode.try_multiple(n, d)),
            (right.quotient.strict, right.remainder.strict, right.multiple.strict)
        );
        assert_eq!(
            (mode.try_quot_rem(n, d), mode.try_mul_div(n, b, d)),
            (both.strict, product.quotient.strict)
        );
    }
}
for_primitives!(methods_of_the_mode: i8 u32 i64 u128);
