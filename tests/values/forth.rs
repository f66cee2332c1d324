//! Every word, against the definition and against the values in the standard and in Gforth's manual.

use crate::support::expected::{Expected, exact_quotient};
use crate::support::int::{Int, any, edges};
use crate::wide::{value, wrap};
use idiv::Rounding::{Floor, Truncate};
use idiv::forth::*;
use idiv::{DivisionError, Rounding, Wide};
use num_bigint::BigInt;
use std::ops::Neg;

type Word<T, Output> = fn(T, T) -> Result<Output, DivisionError>;
type Scaling<T, Output> = fn(T, T, T) -> Result<Output, DivisionError>;
type Double<T> = fn(Wide<T>, T) -> Result<(T, T), DivisionError>;
type Column<T> = (Word<T, T>, Word<T, T>, Word<T, (T, T)>, Scaling<T, T>, Scaling<T, (T, T)>, Double<T>);

fn triples<T: Int>() -> impl Iterator<Item = [T; 3]> {
    let (mut random, edges) = (fastrand::Rng::with_seed(1970), edges::<T>());
    let mut cell = move || if random.bool() { any(&mut random) } else { edges[random.usize(..edges.len())] };
    (0..3_000).map(move |_| [cell(), cell(), cell()])
}

fn check_column<T: Int>(
    mode: Rounding,
    (slash, modulo, slash_mod, star_slash, star_slash_mod, double): Column<T>,
) {
    for [a, b, d] in triples::<T>() {
        let right = Expected::new(&a.big(), d, mode);
        assert_eq!(slash(a, d), right.quotient.strict);
        assert_eq!(modulo(a, d), right.remainder.strict);
        assert_eq!(slash_mod(a, d), right.remainder.with(right.quotient).strict);
        let right = Expected::new(&(a.big() * b.big()), d, mode);
        assert_eq!(star_slash(a, b, d), right.quotient.strict);
        assert_eq!(star_slash_mod(a, b, d), right.remainder.with(right.quotient).strict);
        assert_eq!(double(Wide::product(a, b), d), right.remainder.with(right.quotient).strict);
    }
}

fn fits<T: Int>(q: BigInt) -> Result<Wide<T>, DivisionError> {
    Some(wrap(&q)).filter(|&wide| value(wide) == q).ok_or(DivisionError::Overflow)
}

fn signed_words<T: Int + Neg>() {
    check_column::<T>(Floor, (slash, modulo, slash_mod, star_slash, star_slash_mod, fm_slash_mod));
    check_column::<T>(Floor, (slash_f, mod_f, slash_mod_f, star_slash_f, star_slash_mod_f, fm_slash_mod));
    check_column::<T>(Truncate, (slash_s, mod_s, slash_mod_s, star_slash_s, star_slash_mod_s, sm_slash_rem));
    for [a, b, d] in triples::<T>() {
        let d = T::Unsigned::wrap(d.bits());
        for n in [
            Wide::new(a, Int::wrap(b.bits())),
            Wide::product(a, b),
            wrap(&(a.big() * d.big())),
            Wide::from(a),
        ] {
            let right = exact_quotient(&value(n), &d.big(), Floor).and_then(|q| {
                let cell =
                    Some(T::wrap_big(&q)).filter(|cell| cell.big() == q).ok_or(DivisionError::Overflow)?;
                Ok((Int::wrap_big(&(value(n) - q * d.big())), cell))
            });
            assert_eq!(du_slash_mod(n, d), right, "{n:?} {d:?} du/mod");
            let right = exact_quotient(&(value(n) * b.big()), &d.big(), Floor).and_then(fits);
            assert_eq!(m_star_slash(n, b, d), right, "{n:?} {b:?} {d:?} m*/");
        }
    }
}
for_primitives!(signed_words: i8 i16 i32 i64 i128 isize);

fn unsigned_words<T: Int>() {
    check_column::<T>(Floor, (u_slash, u_mod, u_slash_mod, u_star_slash, u_star_slash_mod, um_slash_mod));
    for [high, low, d] in triples::<T>() {
        let n = Wide::new(high, Int::wrap(low.bits()));
        let right = exact_quotient(&value(n), &d.big(), Floor)
            .map(|q| (T::wrap_big(&(value(n) % d.big())), wrap(&q)));
        assert_eq!(ud_slash_mod(n, d), right);
    }
}
for_primitives!(unsigned_words: u8 u16 u32 u64 u128 usize);

fn published_values<T: Int + Neg>() {
    let cell = |n: i128| T::wrap(n as u128);
    let both = |r, q| Ok((cell(r), cell(q)));
    let symmetric = |n, d| sm_slash_rem(Wide::from(n), d);
    for (n, d, floored, truncated) in [
        (10, 7, (3, 1), (3, 1)),
        (-10, 7, (4, -2), (-3, -1)),
        (10, -7, (-4, -2), (3, -1)),
        (-10, -7, (-3, 1), (-3, 1)),
        (7, 3, (1, 2), (1, 2)),
        (-7, 3, (2, -3), (-1, -2)),
        (7, -3, (-2, -3), (1, -2)),
        (-7, -3, (-1, 2), (-1, 2)),
    ] {
        assert_eq!(fm_slash_mod(Wide::from(cell(n)), cell(d)), both(floored.0, floored.1));
        assert_eq!(symmetric(cell(n), cell(d)), both(truncated.0, truncated.1));
    }
    for (n, d) in (-2..=2).flat_map(|n| [(n, 1), (n, -1), (2 * n, 2), (2 * n, -2)]) {
        assert_eq!(symmetric(cell(n), cell(d)), both(0, n / d));
    }
    let factors = [cell(1), cell(2), cell(4), T::MIN, T::MAX];
    for (a, b) in factors.into_iter().flat_map(|a| factors.map(|b| (a, b))) {
        assert_eq!(sm_slash_rem(Wide::product(a, b), a), Ok((cell(0), b)));
    }
    assert_eq!(sm_slash_rem(Wide::new(cell(1), Int::MAX), cell(4)), Ok((cell(3), T::MAX)));
}
for_primitives!(published_values: i8 i16 i32 i64 i128);

#[test]
fn unsigned_words_read_signed_cells_as_unsigned() {
    assert_eq!(u_slash(-2i8, 2), Ok(127));
    assert_eq!(u_star_slash_mod(-1i8, -1, -1), Ok((0, -1)));
}

#[test]
fn throw_codes() {
    const CODES: [i32; 3] = [
        throw_code(DivisionError::DivisionByZero),
        throw_code(DivisionError::Overflow),
        throw_code(DivisionError::Inexact),
    ];
    assert_eq!(CODES, [-10, -11, -24]);
    assert_eq!((const { slash(-7, 2) }) == Ok(-4), FLOORED);
}
