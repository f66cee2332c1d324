//! The small pieces of arithmetic that the kernels share.
//!
//! They are macros because rustc stops a constant after two million calls, and an unoptimised build pays for each one.
//! They use the names of the file that they stand in: `K`, `T`, `U`, `S`, `Pair` and `width`.

/// The quotient, and n − d·q if the use needs it. The other way, `if r < 0 { r + d }`, compiles to a branch that
/// cannot be predicted.
macro_rules! with_remainder {
    ($quotient:ident, $n:ident, $d:ident) => {
        Pair($quotient, if K::NEEDS_REMAINDER { $n.wrapping_sub($quotient.wrapping_mul($d)) } else { 0 })
    };
}

/// The truncated quotient of two magnitudes, or with `%` its remainder.
macro_rules! truncate {
    ($x:expr, $m:ident) => {
        if width::SLASH_WILL_DO { $x / $m } else { width::truncate_for::<K>($x, $m).0 }
    };
    (let $q:ident, $r:ident = $x:ident, $m:ident) => {
        let ($q, $r);
        if width::SLASH_WILL_DO {
            $q = $x / $m;
            $r = $x % $m;
        } else {
            ($q, $r) = width::truncate_for::<K>($x, $m);
        }
    };
}

/// `Rounding::leans_away` for the mode that `K` names and an even quotient. Each argument says "is negative".
macro_rules! leans_away {
    ($dividend:expr, $divisor:expr) => {
        if K::GOES_BY_SIGNS {
            K::LEANS ^ (K::BY_DIVIDEND & $dividend) ^ (K::BY_DIVISOR & $divisor)
        } else {
            K::LEANS
        }
    };
}

/// A mode's *bias*: what to add to a magnitude so that truncating it rounds in that mode. For positive operands and
/// m = 10, it is 0 for `floor`, 4 for `half_truncate`, 5 for `half_away` and 9 for `ceiling`.
macro_rules! bias {
    ($is_nearest:expr, $leans_away:expr, $m:ident) => {
        if $is_nearest { ($m - !$leans_away as U) >> 1 } else { ($m - 1) & -($leans_away as S) as U }
    };
}

/// The rounded quotient of the magnitudes x and m, where x plus a bias cannot overflow. `$dividend` and `$divisor`
/// are read only for their signs.
///
/// A quotient's parity is not known until it is worked out. So in the modes that go by it, a tie first steps, which
/// leaves no remainder, and is then taken back if the mode says so. Only an even m has ties.
macro_rules! biased_quotient {
    ($x:expr, $m:ident, $chosen:ident, $dividend:expr, $divisor:expr) => {
        if K::IS_CHOSEN {
            width::chosen::biased_quotient::<K>($x, $m, ($dividend, $divisor), $chosen)
        } else if K::BY_PARITY {
            let sum = $x + $m / 2;
            truncate!(let q, r = sum, $m);
            q - ((r | $m & 1 == 0) & ((q & 1 == 1) != K::LEANS)) as U
        } else {
            truncate!(($x + bias!(K::NEAREST, leans_away!($dividend < 0, $divisor < 0), $m)), $m)
        }
    };
}
