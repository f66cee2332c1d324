//! The shortcuts themselves. Throughout, m is the divisor's magnitude.

use super::super::outcome::Outcome;
use super::super::single::Division;
use super::super::{S, TOP_BIT, U, bias, largest_kept, magnitude, mask, negate_if, reciprocal, shift_down};
use crate::arithmetic::{StaticFacts, cold_path};
use crate::rules::rounding::Rounding::*;
use crate::rules::rounding::Signs;
use crate::rules::rounding::set::{mode_in, modes};

#[inline(always)]
const fn truncate_natively<K: StaticFacts>(n: U, d: U) -> U {
    if !K::SIGNED {
        n / d
    } else if d != U::MAX {
        (n as S / d as S) as U
    } else {
        // Unlike `wrapping_div`, this shares its one test with the check for overflow.
        cold_path();
        n.wrapping_neg()
    }
}

/// A mode that truncates is `/`, whose multiple is no further from zero than n.
#[inline(always)]
pub const fn native<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    if division.prepared.is_some() {
        return None;
    }
    Some(Outcome {
        multiple_overflows: false,
        ..division.with_quotient::<K>(truncate_natively::<K>(division.n, division.d))
    })
}

/// For d = 2ᵏ the floor is n >> k, and the low bits decide whether to go one higher.
///
/// The test is plain code. It folds away for a constant however that is spelt, and for a variable it
/// hides behind the divide.
#[inline(always)]
pub const fn shifted<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { n, d, rounding, .. } = division;
    let signs = Signs { divisor: false, ..division.signs };
    let low_bits = d.wrapping_sub(1);
    if division.prepared.is_some() || d & low_bits != 0 {
        return None;
    }
    // The sign comes second, as for most variables a branch on it would be a coin toss.
    cold_path();
    if division.signs.divisor {
        return None;
    }
    let places = d.trailing_zeros();
    let floor = shift_down(n, places, K::SIGNED);
    // For a negative n, up is toward zero, and the truncated quotient is the one above the floor.
    let upward = rounding.leans_away(signs, (floor & 1 == 1) != signs.dividend) != signs.dividend;
    let bias = bias(rounding, upward, d);
    let (sum, multiple_overflows) = add::<K>(n, bias);
    let multiple = sum & !low_bits;
    let stepped = n & low_bits > largest_kept(rounding, upward, d);
    let ties_go_up = mode_in!(rounding, K::MODES, {
        modes(&[HalfCeiling, Balanced]) | if K::SIGNED { 0 } else { modes(&[HalfAway]) }
    });
    let quotient = if K::HAS_HEADROOM {
        shift_down(sum, places, K::SIGNED)
    } else if ties_go_up && d > 2 {
        // The number of halves, halved and rounded up.
        let halves = shift_down(n, places.wrapping_sub(1), K::SIGNED);
        shift_down(halves.wrapping_add(1), 1, K::SIGNED)
    } else {
        floor.wrapping_add(stepped as U)
    };
    Some(Outcome {
        quotient,
        quotient_overflows: false,
        remainder: n.wrapping_sub(multiple),
        overshot: stepped & !K::SIGNED,
        multiple,
        multiple_overflows,
    })
}

#[inline(always)]
const fn add<K: StaticFacts>(a: U, b: U) -> (U, bool) {
    if K::HAS_HEADROOM {
        (a.wrapping_add(b), false)
    } else if K::SIGNED {
        let (sum, overflows) = (a as S).overflowing_add(b as S);
        (sum as U, overflows)
    } else {
        a.overflowing_add(b)
    }
}

/// For a prepared divisor. n + ½ has the same floor as n, and is never a multiple, so one multiply rounds
/// it down whatever its sign. The ceiling of n ÷ d is −floor(−n ÷ d).
#[inline(always)]
pub const fn centred<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let Some(prepared) = division.prepared else { return None };
    let mirrored = !mode_in!(division.rounding, K::MODES, modes(&[Floor]))
        && matches!(division.rounding, Ceiling) | division.signs.divisor;
    let quotient = negate_if(
        mirrored,
        reciprocal::signed_floor(division.n, mirrored != division.signs.divisor, prepared),
    );
    Some(division.with_quotient::<K>(quotient))
}

/// With s = −1 for a negative n, else 0, floor(n ÷ m) = s ^ ((n ^ s) ÷ m). The folded dividend has a spare
/// top bit, so a constant m needs one multiply and one shift. For a negative d, `euclidean` negates that,
/// and `floor` is !floor((n − 1) ÷ m).
#[inline(always)]
pub const fn folded<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { n, d, signs, .. } = division;
    let floor = mode_in!(division.rounding, K::MODES, modes(&[Floor]));
    let lowers = if floor { d & TOP_BIT } else { 0 };
    let lowered = n.wrapping_add(shift_down(lowers, U::BITS - 1, true));
    let fold = shift_down(lowered | n & lowers, U::BITS - 1, true);
    // The compiler sees the spare bit only if it is cleared by hand. A lowered `MIN` needs it.
    let kept = !TOP_BIT | lowers;
    let q = fold ^ division.truncate((lowered & kept) ^ (fold & kept)) ^ mask(signs.divisor);
    Some(division.with_quotient::<K>(q.wrapping_add((signs.divisor & !floor) as U)))
}

/// The formula that people write: move n away from zero by the mode's bias, and truncate. It holds
/// unless that sum overflows.
#[inline(always)]
pub const fn biased<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    if division.prepared.is_some() {
        return None;
    }
    let bias = bias(division.rounding, division.rounding.leans_away(division.signs, false), division.m);
    let (sum, overflows) =
        add::<K>(division.n, if division.signs.dividend { bias.wrapping_neg() } else { bias });
    if overflows {
        cold_path();
        return None;
    }
    Some(division.with_quotient::<K>(truncate_natively::<K>(sum, division.d)))
}

/// A positive quotient that always steps is that of a dividend one nearer to zero, plus one.
#[inline(always)]
pub const fn nudged<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let step = ((division.n != 0) & !division.signs.differ()) as U;
    let nearer = division.n.wrapping_sub(negate_if(division.signs.divisor, step));
    let truncated =
        if K::SIGNED { truncate_natively::<K>(nearer, division.d) } else { division.truncate(nearer) };
    Some(division.with_quotient::<K>(truncated.wrapping_add(step)))
}

/// To the nearest without a sum that could overflow. By an even m, count the halves of m and halve that,
/// rounding up; ties go down if n is lowered by one first. By an odd m, take the first step off n.
#[inline(always)]
pub const fn halved<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { n, m, .. } = division;
    if division.prepared.is_some() || m <= 2 {
        return None;
    }
    // Without a branch, which would be a coin toss for a variable m.
    let even = m & 1 == 0;
    let lowered = if even { !division.rounding.leans_away(division.signs, false) as U } else { m / 2 + 1 };
    let count = (n.wrapping_sub(lowered) / (m >> even as u32)).wrapping_add(1);
    Some(division.with_quotient::<K>((count >> even as u32) & mask(n >= lowered)))
}

/// A signed number's magnitude has room for any bias. Where parity settles ties, they first go away from
/// zero, which leaves no remainder, and are then taken back as the mode says.
#[inline(always)]
pub const fn by_magnitude<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { m, signs, rounding, .. } = division;
    if division.prepared.is_some() {
        return None;
    }
    let by_parity = rounding.depends_on_parity();
    let sum = magnitude(division.n, true).wrapping_add(bias(
        rounding,
        rounding.leans_away(signs, false) | by_parity,
        m,
    ));
    let (q, tied) = (sum / m, by_parity & ((sum % m) | (m & 1) == 0));
    let taken_back = tied & !rounding.leans_away(signs, q & 1 == 0);
    Some(division.with_quotient::<K>(negate_if(signs.differ(), q.wrapping_sub(taken_back as U))))
}
