//! Quotients and remainders of one dividend.

use idiv::{idiv, idivrem, irem, multiple};

const MILLI: u64 = 1_000;
const DAY: i64 = 86_400;

rows! {
    "u32 floor by 1,000", "/", USUAL, |n: u32 = positive(32, 32)|
        idiv!(floor, n, 1_000), n / 1_000;
    "u32 ceiling by 100", "div_ceil", USUAL, |n: u32 = positive(32, 32)|
        idiv!(ceiling, n, 100), n.div_ceil(100);
    "u32 ceiling multiple of 64", "std, checked", USUAL, |n: u32 = positive(31, 31)|
        multiple!(ceiling, n, 64), n.checked_next_multiple_of(64).unwrap();
    "i32 truncate by 100", "/", USUAL, |n: i32 = signed(32, 32)|
        idiv!(truncate, n, 100), n / 100;
    "i32 floor by 60", "div_euclid", USUAL, |n: i32 = signed(32, 32)|
        idiv!(floor, n, 60), n.div_euclid(60);
    "i32 euclidean remainder by 360", "rem_euclid", USUAL, |n: i32 = signed(32, 32)|
        irem!(euclidean, n, 360), n.rem_euclid(360);

    "u64 floor by 1,000", "/", USUAL, |n: u64 = positive(40, 64)|
        idiv!(floor, n, 1_000), n / 1_000;
    "u64 ceiling by 1,000", "div_ceil", USUAL, |n: u64 = positive(40, 64)|
        idiv!(ceiling, n, 1_000), n.div_ceil(1_000);
    "u64 half_away by 1,000", "/ and %", USUAL, |n: u64 = positive(40, 64)|
        idiv!(half_away, n, 1_000), n / 1_000 + u64::from(n % 1_000 >= 500);
    "u64 floor remainder by 1,000", "%", USUAL, |n: u64 = positive(40, 64)|
        irem!(floor, n, 1_000), n % 1_000;
    "u64 floor, both, by 10^9", "/ and %", USUAL, |n: u64 = positive(40, 64)|
        idivrem!(floor, n, 1_000_000_000), (n / 1_000_000_000, n % 1_000_000_000);
    "i64 truncate by 1,000", "/", USUAL, |n: i64 = signed(40, 64)|
        idiv!(truncate, n, 1_000), n / 1_000;
    "i64 floor by 86,400", "div_euclid", USUAL, |n: i64 = signed(40, 64)|
        idiv!(floor, n, 86_400), n.div_euclid(86_400);
    "i64 floor remainder by 86,400", "rem_euclid", USUAL, |n: i64 = signed(40, 64)|
        irem!(floor, n, 86_400), n.rem_euclid(86_400);
    "u64 floor by NAME", "/", USUAL, |n: u64 = positive(40, 64)|
        idiv!(floor, n, MILLI), n / MILLI;
    "u64 ceiling by NAME", "checked_add, /", USUAL, |n: u64 = positive(40, 63)|
        idiv!(ceiling, n, MILLI), n.checked_add(999).map_or_else(|| n.div_ceil(MILLI), |n| n / MILLI);
    "u64 ceiling by NAME, unchecked", "add, /", UNCHECKED, |n: u64 = positive(40, 63)|
        idiv!(ceiling, n, MILLI), (n + 999) / MILLI;
    "u64 half_away by NAME", "checked_add, /", USUAL, |n: u64 = positive(40, 63)|
        idiv!(half_away, n, MILLI),
        n.checked_add(500).map_or_else(|| n / MILLI + u64::from(n % MILLI >= 500), |n| n / MILLI);
    "u64 half_away by NAME, unchecked", "add half, /", UNCHECKED, |n: u64 = positive(40, 63)|
        idiv!(half_away, n, MILLI), (n + 500) / MILLI;
    "i64 truncate by NAME", "/", USUAL, |n: i64 = signed(40, 64)|
        idiv!(truncate, n, DAY), n / DAY;
    "i64 floor by NAME", "/, % and >>", USUAL, |n: i64 = signed(40, 64)|
        idiv!(floor, n, DAY), n / DAY + ((n % DAY) >> 63);
    "i64 ceiling by NAME", "/ and %", USUAL, |n: i64 = signed(40, 64)|
        idiv!(ceiling, n, DAY), n / DAY + i64::from(n % DAY > 0);
    "i64 half_away by NAME", "checked_add, /", USUAL, |n: i64 = signed(40, 63)|
        idiv!(half_away, n, DAY),
        n.checked_add(if n < 0 { -DAY / 2 } else { DAY / 2 })
            .map_or_else(|| n / DAY + n % DAY / (DAY / 2), |n| n / DAY);
    "i64 half_away by NAME, unchecked", "add half, /", UNCHECKED, |n: i64 = signed(40, 63)|
        idiv!(half_away, n, DAY), (n + if n < 0 { -DAY / 2 } else { DAY / 2 }) / DAY;
    "i64 floor remainder by NAME", "rem_euclid", USUAL, |n: i64 = signed(40, 64)|
        irem!(floor, n, DAY), n.rem_euclid(DAY);
    "u128 floor by 10^9", "/", USUAL, |n: u128 = positive(40, 128)|
        idiv!(floor, n, 1_000_000_000), n / 1_000_000_000;
    // Here the quotient has 40 bits, as a dividend of 40 would be less than the divisor.
    "u128 floor by 10^18", "/", USUAL, |n: u128 = positive(100, 128)|
        idiv!(floor, n, 1_000_000_000_000_000_000), n / 1_000_000_000_000_000_000;

    "u32 floor by d", "/", USUAL, |n: u32 = positive(32, 32), d: u32 = positive(16, 16)|
        idiv!(floor, n, d), n / d;
    "u32 ceiling by d", "div_ceil", USUAL, |n: u32 = positive(32, 32), d: u32 = positive(16, 16)|
        idiv!(ceiling, n, d), n.div_ceil(d);
    "i32 floor by d", "/, % and >>", USUAL, |n: i32 = signed(32, 32), d: i32 = positive(15, 15)|
        idiv!(floor, n, d), n / d + ((n % d) >> 31);
    "i32 floor by d beside std", "div_euclid", USUAL, |n: i32 = signed(32, 32), d: i32 = positive(15, 15)|
        idiv!(floor, n, d), n.div_euclid(d);
    "i32 euclidean remainder by d", "rem_euclid", EUCLIDEAN_REMAINDER,
        |n: i32 = signed(32, 32), d: i32 = signed(16, 16)|
        irem!(euclidean, n, d), n.rem_euclid(d);
    "u64 floor by d", "/", USUAL, |n: u64 = positive(40, 64), d: u64 = positive(20, 40)|
        idiv!(floor, n, d), n / d;
    "u64 ceiling by d", "div_ceil", USUAL, |n: u64 = positive(40, 64), d: u64 = positive(20, 40)|
        idiv!(ceiling, n, d), n.div_ceil(d);
    "u64 floor remainder by d", "%", USUAL, |n: u64 = positive(40, 64), d: u64 = positive(20, 40)|
        irem!(floor, n, d), n % d;
    "i64 euclidean by d", "div_euclid", USUAL, |n: i64 = signed(40, 64), d: i64 = signed(20, 40)|
        idiv!(euclidean, n, d), n.div_euclid(d);
    "u128 floor by d", "/", USUAL, |n: u128 = positive(40, 128), d: u128 = positive(20, 80)|
        idiv!(floor, n, d), n / d;
}
