//! The shortcuts themselves. Throughout, m is the divisor's magnitude.

use super::super::outcome::Outcome;
use super::super::single::Division;
use super::super::{
    S, TOP_BIT, U, bias, is_negative, largest_kept, magnitude, mask, negate_if, reciprocal, shift_down, steps,
};
use crate::arithmetic::{StaticFacts, cold_path};
use crate::rules::request::SecondResult;
use crate::rules::rounding::Rounding::*;
use crate::rules::rounding::Signs;
use crate::rules::rounding::set::{BY_DIVISOR, mode_in, modes};

/// The quotient and remainder of `/` and `%`, but wrapped for the minimum by −1.
#[inline(always)]
const fn truncate_natively<K: StaticFacts>(n: U, d: U) -> (U, U) {
    if !K::SIGNED {
        (n / d, n % d)
    } else if U::BITS == 16 {
        // On x86 a 16-bit divide waits for the one before it.
        let (n, d) = (n as S as i32, d as S as i32);
        ((n / d) as U, (n % d) as U)
    } else if d != U::MAX {
        ((n as S / d as S) as U, (n as S % d as S) as U)
    } else {
        // Unlike `wrapping_div`, this shares its one test with the check for overflow.
        cold_path();
        (n.wrapping_neg(), 0)
    }
}

/// The textbook's way: `/` and `%`, and then the step. Nothing comes before the divide, so a loop's divides
/// overlap best. Where the mode never steps, this is just those two operators.
#[inline(always)]
pub const fn adjusted<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { n, d, m, signs, rounding, .. } = division;
    if division.prepared.is_some() {
        return None;
    }
    let (q, r) = truncate_natively::<K>(n, d);
    // Only a remainder that is not zero steps, and it has n's sign. The optimiser can follow its range from there.
    let signs = Signs { dividend: is_negative(r, K::SIGNED), ..signs };
    let relative = Signs { dividend: is_negative(r ^ d, K::SIGNED), divisor: false };
    let stepped = steps(
        (q, magnitude(r, K::SIGNED)),
        m,
        if rounding.is_in(BY_DIVISOR) { relative } else { signs },
        rounding,
    );
    let away = if signs.dividend { m.wrapping_neg() } else { m };
    let step = if stepped { away } else { 0 };
    let (multiple, mut multiple_overflows) = add::<K>(n.wrapping_sub(r), step);
    if K::SIGNED && d == TOP_BIT {
        // A step up by the minimum's magnitude looks like one down.
        cold_path();
        multiple_overflows = stepped & !signs.dividend;
    }
    let unit = if relative.dividend { U::MAX } else { 1 };
    let quotient = if stepped { q.wrapping_add(unit) } else { q };
    Some(Outcome {
        multiple,
        multiple_overflows,
        ..division.outcome::<K>(quotient, r.wrapping_sub(step), stepped)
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
    let &Division { n, d, m, signs, .. } = division;
    let floor = mode_in!(division.rounding, K::MODES, modes(&[Floor]));
    let lowers = if floor { d & TOP_BIT } else { 0 };
    let lowered = n.wrapping_add(shift_down(lowers, U::BITS - 1, true));
    let fold = shift_down(lowered | n & lowers, U::BITS - 1, true);
    // The compiler sees the spare bit only if it is cleared by hand. A lowered `MIN` needs it.
    let kept = !TOP_BIT | lowers;
    let x = (lowered & kept) ^ (fold & kept);
    let q = fold ^ division.truncate(x) ^ mask(signs.divisor);
    let quotient = q.wrapping_add((signs.divisor & !floor) as U);
    if matches!(division.second, SecondResult::Unwanted | SecondResult::Multiple) {
        return Some(division.with_quotient::<K>(quotient));
    }
    // Written so, the optimiser knows the remainder's range, and drops the bounds check of a table.
    let r = division.remainder(x);
    let r = if fold != 0 { m.wrapping_sub(1).wrapping_sub(r) } else { r };
    let remainder = if lowers != 0 { r.wrapping_add(1).wrapping_sub(m) } else { r };
    Some(division.outcome::<K>(quotient, remainder, false))
}

/// The formula that people write: move n away from zero by the mode's bias, and truncate. It holds
/// unless that sum overflows.
#[inline(always)]
pub const fn biased<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    if division.prepared.is_some() {
        return None;
    }
    let bias = bias(division.rounding, division.leans_away::<K>(false), division.m);
    let (sum, overflows) =
        add::<K>(division.n, if division.signs.dividend { bias.wrapping_neg() } else { bias });
    if overflows {
        cold_path();
        return None;
    }
    Some(division.with_quotient::<K>(truncate_natively::<K>(sum, division.d).0))
}

/// A positive quotient that always steps is that of a dividend one nearer to zero, plus one.
#[inline(always)]
pub const fn nudged<K: StaticFacts>(division: &Division<'_>) -> Option<Outcome> {
    let &Division { n, d, .. } = division;
    // By shifts, as on x86 a comparison may leave its flag in a register that waits for the last divide.
    let upward = mask(!division.signs.divisor);
    let keeps = if K::SIGNED {
        shift_down((n.wrapping_add(upward) | n) ^ d, U::BITS - 1, true)
    } else {
        mask(n == 0)
    };
    let step = keeps.wrapping_add(1);
    let nearer = n.wrapping_sub(negate_if(division.signs.divisor, step));
    let truncated = if K::SIGNED { truncate_natively::<K>(nearer, d).0 } else { division.truncate(nearer) };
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
        division.leans_away::<K>(false) | by_parity,
        m,
    ));
    let (q, tied) = (sum / m, by_parity & ((sum % m) | (m & 1) == 0));
    let taken_back = tied & !rounding.leans_away(signs, q & 1 == 0);
    Some(division.with_quotient::<K>(negate_if(signs.differ(), q.wrapping_sub(taken_back as U))))
}
