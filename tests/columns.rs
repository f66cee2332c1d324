//! `idiv::columns` as users call it, held to the macros. The core's own tests force each instruction set.

use idiv::DivisionError::{self, DivisionByZero, LengthMismatch};
use idiv::columns::{self, RowError};
use idiv::{Primitive, Rounding, idiv, irem, muldiv, multiple};

type Plain<'a, T> = &'a dyn Fn(&mut [T]) -> Result<(), RowError>;
type Checked<'a, T> = &'a dyn Fn(&mut [T], &mut [u8]) -> Result<usize, DivisionError>;

fn bit(bitmap: &[u8], row: usize) -> bool {
    bitmap[row / 8] >> (row % 8) & 1 == 1
}

#[track_caller]
fn check<T: Primitive + Default>(
    mode: Rounding,
    expected: &[Result<T, DivisionError>],
    plain: Plain<'_, T>,
    checked: Checked<'_, T>,
) {
    let mut out = vec![T::default(); expected.len()];
    let failure = plain(&mut out).err().map(|failure| (failure.row, failure.error));
    let first = expected.iter().enumerate().find_map(|(row, result)| Some((row, result.err()?)));
    assert_eq!(failure, first, "{mode}");
    for row in 0..first.map_or(expected.len(), |(row, _)| row) {
        assert_eq!(Ok(out[row]), expected[row], "{mode}, row {row}");
    }

    // Some blocks are all null, and the bitmap has two bytes to spare.
    let mut random = fastrand::Rng::with_seed(expected.len() as u64);
    let byte = |at| if at / 8 % 5 == 3 { 0 } else { random.u8(..) | random.u8(..) };
    let before = Vec::from_iter((0..expected.len().div_ceil(8) + 2).map(byte));
    let (mut out, mut valid, mut failures) = (vec![T::default(); expected.len()], before.clone(), 0);
    let cleared = checked(&mut out, &mut valid);
    for row in 0..8 * valid.len() {
        match expected.get(row).zip(out.get(row)).filter(|_| bit(&before, row)) {
            Some((result, &out)) => {
                assert_eq!(bit(&valid, row).then_some(out), result.ok(), "{mode}, row {row}");
                failures += usize::from(result.is_err());
            }
            None => assert_eq!(bit(&valid, row), bit(&before, row), "{mode}, row {row}"),
        }
    }
    assert_eq!(cleared, Ok(failures), "{mode}");
}

/// Checks a function and its checked form on these operands.
macro_rules! check {
    ($mode:ident, $plain:ident, $checked:ident($($operand:expr),*), $rows:expr, |$row:ident| $expected:expr) => {
        check(
            $mode,
            &Vec::from_iter((0..$rows).map(|$row| $expected)),
            &|out| columns::$plain($($operand,)* out, $mode),
            &|out, valid| columns::$checked($($operand,)* out, valid, $mode),
        )
    };
}

fn check_every_function<T: Primitive + Default>([n, b, d]: &[Vec<T>; 3], [x, y]: [T; 2], mode: Rounding) {
    let rows = n.len();
    check!(mode, quotients, checked_quotients(n, d), rows, |i| idiv!(try { mode }, n[i], d[i]));
    check!(mode, quotients, checked_quotients(n, y), rows, |i| idiv!(try { mode }, n[i], y));
    check!(mode, quotients, checked_quotients(x, d), rows, |i| idiv!(try { mode }, x, d[i]));
    check!(mode, remainders, checked_remainders(n, d), rows, |i| irem!(try { mode }, n[i], d[i]));
    check!(mode, remainders, checked_remainders(n, y), rows, |i| irem!(try { mode }, n[i], y));
    check!(mode, mul_divs, checked_mul_divs(n, b, d), rows, |i| muldiv!(try { mode }, n[i], b[i], d[i]));
    check!(mode, mul_divs, checked_mul_divs(n, x, y), rows, |i| muldiv!(try { mode }, n[i], x, y));
    check!(mode, multiples, checked_multiples(n, y, x), rows, |i| multiple!(
        try { mode },
        n[i],
        y,
        origin = x
    ));
}

macro_rules! for_types {
    ($($integer:ident)*) => {$(
        #[test]
        fn $integer() {
            let mut random = fastrand::Rng::with_seed(43);
            let mut any = || match random.u8(..32) {
                0 => [0, 1, !0, $integer::MIN, $integer::MAX][random.usize(..5)],
                _ => random.$integer(..) >> random.u32(..$integer::BITS),
            };
            for &mode in Rounding::ALL {
                for rows in [5, 200] {
                    let columns = [(); 3].map(|()| (0..rows).map(|_| any()).collect());
                    check_every_function(&columns, [any(), any()], mode);
                }
                // No divisor here is zero, so the plain forms mostly reach the end.
                let columns = [0, 1, 1].map(|last| (0..130).map(|_| any() >> 1 | last).collect());
                check_every_function(&columns, [3, 10], mode);
            }
        }
    )*};
}
for_types!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);

/// Rows are taken 64 at a time, in batches of 1,024.
#[test]
fn every_length_around_a_block_or_a_batch() {
    let mut random = fastrand::Rng::with_seed(8);
    for rows in (0..=130).chain(1_020..=1_033).chain([3_000]) {
        let columns = [40, 10, 5].map(|bits| (0..rows).map(|_| random.i64(-1 << bits..1 << bits)).collect());
        check_every_function(&columns, [825, 60], Rounding::ALL[rows % Rounding::ALL.len()]);
    }
}

#[test]
fn runs_of_large_and_small_values() {
    let mut random = fastrand::Rng::with_seed(51);
    let mut value = |row: usize| random.i64(..) >> [0, 40][row / 300 % 2];
    let columns = [(); 3].map(|()| (0..3_000).map(&mut value).collect());
    check_every_function(&columns, [i64::MAX, 1 << 51], Rounding::HalfAway);
}

#[test]
fn the_first_failure_is_named_whichever_route_finds_it() {
    for row in [0, 63, 64, 1_023, 1_024, 2_050] {
        // Vectors find a small dividend's zero divisor, and leave a large one's to the scalar loop.
        for dividends in [[7, i64::MAX], [i64::MAX, 7]] {
            let (mut n, mut d, mut out) = (vec![7; 2_052], vec![2; 2_052], vec![0; 2_052]);
            n[row..row + 2].copy_from_slice(&dividends);
            d[row..row + 2].fill(0);
            let failure = columns::quotients(&n, &d, &mut out, Rounding::Ceiling).unwrap_err();
            assert_eq!((failure.row, failure.error, &out[..row]), (row, DivisionByZero, &vec![4; row][..]));
        }
    }
}

#[test]
fn unequal_lengths_come_first_and_write_nothing() {
    let (zeros, mode, mut out, mut valid) = ([0; 12], Rounding::Floor, [5; 9], [0xFF; 2]);
    let (short, right, long) = (&zeros[..4], &zeros[..9], &zeros[..]);
    for (a, b, d, shortest) in [(short, right, right, 4), (right, long, right, 9), (long, right, short, 4)] {
        let failure = columns::mul_divs(a, b, d, &mut out, mode).unwrap_err();
        assert_eq!((failure.row, failure.error), (shortest, LengthMismatch));
        assert_eq!(columns::checked_mul_divs(a, b, d, &mut out, &mut valid, mode), Err(LengthMismatch));
    }
    assert_eq!(columns::checked_quotients(right, 0, &mut out, &mut valid[..1], mode), Err(LengthMismatch));
    assert_eq!((out, valid), ([5; 9], [0xFF; 2]));
}

#[test]
fn operands_work_as_written() -> Result<(), RowError> {
    let (vector, array, mut out, mode) = (vec![7, -7], [2, 4], [0i16; 2], Rounding::Floor);
    columns::quotients(&vector, array, &mut out, mode)?;
    assert_eq!(out, [3, -2]);
    columns::remainders(9, &array[..], &mut out, mode)?;
    assert_eq!(out, [1, 1]);
    columns::mul_divs(30_000, 3, 4, &mut out, mode)?;
    assert_eq!(out, [22_500; 2]);
    // No row is divided by this zero.
    columns::multiples(7, 0, 1, &mut out[..0], mode)
}
