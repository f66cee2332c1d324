//! `Wide` as an accumulator.

use crate::support::int::{Int, any, edges};
use crate::wide::{value, wrap};
use idiv::{Wide, idiv};
use num_bigint::BigInt;

fn against_big_integers<T: Int>() {
    let mut random = fastrand::Rng::with_seed(24);
    let some: Vec<T> = (0..20).map(|_| any(&mut random)).chain(edges()).collect();
    let lows = [0, 1, u128::MAX >> (129 - T::BITS), u128::MAX].map(Int::wrap);
    let wides = Vec::from_iter(
        some.iter().flat_map(|&high| lows.map(|low| Wide::new(high, low))).map(|x| (x, value(x))),
    );
    let fitted = |exact: BigInt| Some(wrap::<T>(&exact)).filter(|&x| value(x) == exact);
    for (a, exact_a) in &wides {
        for (b, exact_b) in wides.iter().skip(random.usize(..3)).step_by(3) {
            assert_eq!(
                [a.checked_add(*b), a.checked_sub(*b)],
                [exact_a + exact_b, exact_a - exact_b].map(fitted)
            );
            assert_eq!((a.cmp(b), a < b), (exact_a.cmp(exact_b), exact_a < exact_b), "{a:?} and {b:?}");
        }
    }
}
for_primitives!(against_big_integers);

/// The partners are those that take a sum or a difference to each limit, to zero, or across the low half.
fn every_16_bit_wide_with_its_critical_partners<T: Int>() {
    let (min, max) = (256 * T::MIN.bits() as i32, 256 * T::MAX.bits() as i32 + 255);
    let wide =
        |x: i32| (min..=max).contains(&x).then(|| Wide::new(T::wrap((x >> 8) as u128), Int::wrap(x as u128)));
    for x in min..=max {
        let centres = [min - x, max - x, x - min, x - max, x, -x, 0, x & 255, 256 - (x & 255)];
        for y in centres.into_iter().flat_map(|y| y - 1..=y + 1) {
            let (Some(a), Some(b)) = (wide(x), wide(y)) else { continue };
            assert_eq!(
                (a.checked_add(b), a.checked_sub(b), a.cmp(&b)),
                (wide(x + y), wide(x - y), x.cmp(&y))
            );
        }
    }
}
for_primitives!(every_16_bit_wide_with_its_critical_partners: i8 u8);

#[test]
#[expect(clippy::op_ref, reason = "each impl is under test")]
fn the_operators_by_value_and_by_reference() {
    let [zero, two, five, seven] = [0, 2, 5, 7i32].map(Wide::from);
    assert_eq!([two + five, two + &five, &two + five, &two + &five], [seven; 4]);
    assert_eq!([seven - five, seven - &five, &seven - five, &seven - &five], [two; 4]);
    assert_eq!([[two, five].iter().sum::<Wide<_>>(), [two, five].into_iter().sum()], [seven; 2]);
    let mut sum = Wide::default();
    assert_eq!(sum, zero);
    sum += seven;
    sum += &seven;
    sum -= two;
    sum -= &five;
    assert_eq!((sum, const { Wide::from(1u8).checked_sub(Wide::from(2)) }), (seven, None));
}

#[test]
#[should_panic = "the sum is beyond the range of `Wide`"]
fn a_sum_never_wraps() {
    let _: Wide<u128> = [Wide::product(u128::MAX, u128::MAX); 2].iter().sum();
}

#[test]
#[should_panic = "the difference is beyond the range of `Wide`"]
fn nor_does_a_difference() {
    let _ = Wide::new(i64::MIN, 0) - Wide::from(1);
}

#[test]
fn two_terms_are_rounded_once() {
    assert_eq!(idiv!(half_away, Wide::product(100u8, 128) + Wide::product(1, 127), 255), 51);
}
