//! The table of formulas in the recipes. Some rows need overflow checks.
#![cfg(debug_assertions)]
#![allow(clippy::manual_div_ceil, clippy::manual_rem_euclid, reason = "those are the formulas under test")]

use idiv::{idiv, irem, muldiv, multiple};
use std::hint::black_box;
use std::panic::catch_unwind;

/// Each row as the table should have it.
macro_rules! rows {
    ($([$formula:expr] [$($name:ident = $value:expr),*] $ours:expr;)*) => {[$({
        $(let $name = black_box($value);)*
        let theirs = catch_unwind(|| $formula).map_or("an overflow".to_owned(), |value| value.to_string());
        let ours = $ours.to_string();
        assert_ne!(theirs, ours);
        let input = stringify!($($name = $value),*);
        format!("|`{}`|`{input}`|{theirs}|`{}`|{ours}|", stringify!($formula), stringify!($ours))
    }),*]};
}

#[test]
fn each_formula_fails_where_the_table_says() {
    let rows = rows! {
        [n / d] [n = -1, d = 60] idiv!(floor, n, d);
        [(n + d - 1) / d] [n = 200u8, d = 64] idiv!(ceiling, n, d);
        [(n - 1) / d + 1] [n = 0, d = 10] idiv!(ceiling, n, d);
        [(n + d / 2) / d] [n = -7, d = 4] idiv!(half_away, n, d);
        [(n as f32 / d as f32).round()] [n = 50_331_651, d = 3] idiv!(half_away, n, d);
        [n % d] [n = -1, d = 7] irem!(euclidean, n, d);
        [(n % d + d) % d] [n = 100i8, d = 120] irem!(euclidean, n, d);
        [n as usize % d] [n = -1, d = 10usize] irem!(euclidean, n, d => usize);
        [n - n % d] [n = -1, d = 60] multiple!(floor, n, d);
        [(n + d - 1) & !(d - 1)] [n = 10, d = 6] multiple!(ceiling, n, d);
        [(n - o) / d * d + o] [n = 20u32, d = 15, o = 1_000] multiple!(floor, n, d, origin = o);
        [a * b / d] [a = 5_000_000u32, b = 1_000, d = 32_768] muldiv!(floor, a, b, d);
        [a / d * b] [a = 99, b = 15, d = 100] muldiv!(floor, a, b, d);
    };
    let squeeze = |row: &str| row.split_whitespace().collect::<String>();
    let table = include_str!("../src/recipes.md").lines().filter(|line| line.starts_with("| `"));
    assert_eq!(Vec::from_iter(table.map(squeeze)), rows.map(|row| squeeze(&row)));
}
