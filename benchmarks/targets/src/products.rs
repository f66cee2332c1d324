//! Quotients of a product. The hand-written line also panics if the result does not fit. Full width is the
//! most for which both lines give a value.

use idiv::{muldiv, muldivrem};

const MICROS_PER_SECOND: u64 = 1_000_000;

rows! {
    "u32 * b / 100", "in u64", USUAL, |a: u32 = positive(32, 32), b: u32 = positive(6, 6)|
        muldiv!(floor, a, b, 100), u32::try_from(u64::from(a) * u64::from(b) / 100).unwrap();
    "u32 * 3,300 / 4,095", "in u64", USUAL, |a: u32 = positive(32, 32)|
        muldiv!(floor, a, 3_300, 4_095), (u64::from(a) * 3_300 / 4_095) as u32;
    "u32 * b / d", "in u64", USUAL,
        |a: u32 = positive(32, 32), b: u32 = positive(8, 31), d: u32 = positive(9, 32)|
        muldiv!(floor, a, b, d), u32::try_from(u64::from(a) * u64::from(b) / u64::from(d)).unwrap();
    "i32 * b / 65,536", "in i64, >>", USUAL, |a: i32 = signed(32, 32), b: i32 = signed(16, 16)|
        muldiv!(floor, a, b, 65_536), i32::try_from((i64::from(a) * i64::from(b)) >> 16).unwrap();
    "i32 * b / 1,000 truncate", "in i64", USUAL, |a: i32 = signed(32, 32), b: i32 = signed(10, 10)|
        muldiv!(truncate, a, b, 1_000), i32::try_from(i64::from(a) * i64::from(b) / 1_000).unwrap();

    "u64 * 32,768 / 1,000 ceiling", "checked_mul", USUAL, |a: u64 = positive(40, 49)|
        muldiv!(ceiling, a, 32_768, 1_000), a.checked_mul(32_768).unwrap().div_ceil(1_000);
    "u64 * 1,000 / 32,768", "checked_mul", USUAL, |a: u64 = positive(40, 54)|
        muldiv!(floor, a, 1_000, 32_768), a.checked_mul(1_000).unwrap() / 32_768;
    "u64 * 10^9 / 19,200,000", "checked_mul(625)", USUAL, |a: u64 = positive(40, 54)|
        muldiv!(floor, a, 1_000_000_000, 19_200_000), a.checked_mul(625).unwrap() / 12;
    "u64 * 1,000 / 10^6", "/ 1_000", USUAL, |a: u64 = positive(40, 64)|
        muldiv!(floor, a, 1_000, 1_000_000), a / 1_000;
    "u64 * 10^6 / 1,000", "checked_mul(1_000)", USUAL, |a: u64 = positive(40, 54)|
        muldiv!(floor, a, 1_000_000, 1_000), a.checked_mul(1_000).unwrap();
    "u64 * const { NAME } / 1,000", "checked_mul(1_000)", USUAL, |a: u64 = positive(40, 54)|
        muldiv!(floor, a, const { MICROS_PER_SECOND }, 1_000), a.checked_mul(1_000).unwrap();
    "u64 * NAME / 1,000", "checked_mul(1_000)", WHOLE_RATIO_BY_NAME, |a: u64 = positive(40, 54)|
        muldiv!(floor, a, MICROS_PER_SECOND, 1_000), a.checked_mul(1_000).unwrap();
    "u64 * 997 / 1,000", "in u128", USUAL, |a: u64 = positive(40, 64)|
        muldiv!(floor, a, 997, 1_000), (u128::from(a) * 997 / 1_000) as u64;
    "i64 * 825 / 10,000", "checked_mul", USUAL, |a: i64 = signed(40, 54)|
        muldiv!(floor, a, 825, 10_000), a.checked_mul(825).unwrap().div_euclid(10_000);
    "i64 * 10^6 / 1,000", "checked_mul(1_000)", USUAL, |a: i64 = signed(40, 54)|
        muldiv!(floor, a, 1_000_000, 1_000), a.checked_mul(1_000).unwrap();

    "u64 * b / 10,000", "in u128", U64_PRODUCT_BY_LITERAL,
        |a: u64 = positive(40, 64), b: u64 = positive(13, 13)|
        muldiv!(floor, a, b, 10_000), u64::try_from(u128::from(a) * u128::from(b) / 10_000).unwrap();
    "i64 * b / 10,000", "in i128", USUAL, |a: i64 = signed(40, 64), b: i64 = signed(14, 14)|
        muldiv!(floor, a, b, 10_000),
        i64::try_from((i128::from(a) * i128::from(b)).div_euclid(10_000)).unwrap();
    "u64 * b / d", "in u128", U64_PRODUCT_BY_VARIABLE,
        |a: u64 = positive(40, 64), b: u64 = positive(20, 63), d: u64 = positive(20, 64)|
        muldiv!(floor, a, b, d), u64::try_from(u128::from(a) * u128::from(b) / u128::from(d)).unwrap();
    "u64 * b / d ceiling", "in u128", U64_PRODUCT_BY_VARIABLE,
        |a: u64 = positive(40, 64), b: u64 = positive(20, 63), d: u64 = positive(20, 64)|
        muldiv!(ceiling, a, b, d),
        u64::try_from((u128::from(a) * u128::from(b)).div_ceil(d.into())).unwrap();
    "u64 * b / d, both", "in u128", USUAL,
        |a: u64 = positive(40, 64), b: u64 = positive(20, 63), d: u64 = positive(20, 64)|
        muldivrem!(floor, a, b, d),
        {
            let (n, d) = (u128::from(a) * u128::from(b), u128::from(d));
            (u64::try_from(n / d).unwrap(), (n % d) as u64)
        };
    "i64 * b / d truncate", "in i128", USUAL,
        |a: i64 = signed(40, 64), b: i64 = signed(20, 63), d: i64 = signed(20, 64)|
        muldiv!(truncate, a, b, d), i64::try_from(i128::from(a) * i128::from(b) / i128::from(d)).unwrap();
}
