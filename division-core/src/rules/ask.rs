//! All that a macro knows of a use, as one type.
//!
//! A *use* is one macro call. `idiv!(checked floor, n, 60)` asks for `Use<FLOOR, ORDINARY, JustQuotient, Checked>`.
//! Every function from there to the divide is generic in that type, as `K`, and so is compiled for just that use.
//!
//! The code tests the constants of [`Ask`] alone, as in `if K::IS_CHOSEN`. Even an unoptimised build then leaves out
//! the arm that is not taken, which it does not do for `if K::HINT == RATIO` or for a `match` on an enum.

use crate::rules::error::DivisionError;
use crate::rules::hint::{ALIGNMENT, CONSTANT, Hint, ORDINARY_RATIO, RATIO, SHIFT};
use crate::rules::policy::{OnOverflow, Policy, Requested, Substitute};
use crate::rules::rounding::{Rounding, Signs};
use crate::rules::wanted::{SecondResult, Wanted};
use core::marker::PhantomData;

/// A mode as a const parameter: [`named`], or [`CHOSEN`].
pub type Mode = u8;

/// The mode is in braces, and so is known only at run time.
pub const CHOSEN: Mode = Mode::MAX;

/// The mode's place in [`Rounding::ALL`].
pub const fn named(rounding: Rounding) -> Mode {
    let mut place = 0;
    while Rounding::ALL[place as usize] as u8 != rounding as u8 {
        place += 1;
    }
    place
}

/// One kind of use.
pub struct Use<const MODE: Mode, const HINT: Hint, W, P>(PhantomData<(W, P)>);

/// What a use asks for.
///
/// # Safety
/// The constants that have defaults keep them, as the output is built by what they say. [`Use`] is its only type.
#[expect(missing_docs, reason = "the names say it")]
pub unsafe trait Ask {
    type Wanted: Wanted;
    type Policy: Policy;
    /// This use as one stage of a larger one. It gives a `Result`, and wraps or clamps only if the `Run` says so.
    type Inner: Ask<Wanted = Self::Wanted, Policy = <Self::Policy as Policy>::Inner>;

    /// `None` if it is chosen at run time.
    const MODE: Option<Rounding>;
    const HINT: Hint;

    const IS_CHOSEN: bool = Self::MODE.is_none();
    /// If the mode is chosen at run time, this is `Truncate`, so that the six constants after it are false.
    const NAMED: Rounding = if let Some(mode) = Self::MODE { mode } else { Rounding::Truncate };
    const NEAREST: bool = Self::NAMED.is_nearest();
    /// Whether it steps from an even quotient of positive operands: on a tie if `NEAREST`, and else on any remainder.
    const LEANS: bool = Self::NAMED.leans_away(Signs::POSITIVE, false);
    /// Whether a negative dividend reverses `LEANS`. The next two say so of a negative divisor and of an odd quotient.
    const BY_DIVIDEND: bool =
        Self::NAMED.leans_away(Signs { dividend: true, divisor: false }, false) != Self::LEANS;
    const BY_DIVISOR: bool =
        Self::NAMED.leans_away(Signs { dividend: false, divisor: true }, false) != Self::LEANS;
    const BY_PARITY: bool = Self::NAMED.depends_on_parity();
    const GOES_BY_SIGNS: bool = Self::BY_DIVIDEND || Self::BY_DIVISOR;
    const IS_FLOOR: bool = matches!(Self::MODE, Some(Rounding::Floor));
    const IS_CEILING: bool = matches!(Self::MODE, Some(Rounding::Ceiling));
    /// Whether it rounds down for a positive divisor.
    const ROUNDS_DOWN: bool = matches!(Self::MODE, Some(Rounding::Floor | Rounding::Euclidean));
    const TRUNCATES: bool = matches!(Self::MODE, Some(Rounding::Truncate | Rounding::Exact));
    /// Whether the quotient of positive operands may step, and so leave a negative remainder.
    const MAY_OVERSHOOT: bool = !Self::ROUNDS_DOWN && !Self::TRUNCATES;
    const MAY_BE_EXACT: bool = matches!(Self::MODE, None | Some(Rounding::Exact));

    /// Whether the divisor is worth testing for a power of two.
    const MAY_SHIFT: bool = matches!(Self::HINT, ALIGNMENT | SHIFT | CONSTANT | RATIO);
    const BY_CONSTANT: bool = Self::HINT >= CONSTANT;
    const BY_RATIO: bool = matches!(Self::HINT, RATIO | ORDINARY_RATIO);

    /// Meaningless if the policy is read at run time.
    const ON_OVERFLOW: OnOverflow =
        if let Some(policy) = <Self::Policy>::ON_OVERFLOW { policy } else { OnOverflow::Fail };
    const QUOTIENT: bool = <Self::Wanted>::QUOTIENT;
    const HAS_SECOND: bool = <Self::Wanted>::HAS_SECOND;
    const SIGNED_REMAINDER: bool = matches!(<Self::Wanted>::SECOND, SecondResult::SignedRemainder);
    const MULTIPLE: bool = <Self::Wanted>::MULTIPLE;
    /// Whether a kernel must work out the remainder.
    const NEEDS_REMAINDER: bool = Self::HAS_SECOND || Self::MAY_BE_EXACT;
}

// SAFETY: it overrides no constant that has a default.
unsafe impl<const MODE: Mode, const HINT: Hint, W: Wanted, P: Policy> Ask for Use<MODE, HINT, W, P> {
    type Wanted = W;
    type Policy = P;
    type Inner = Use<MODE, HINT, W, P::Inner>;

    const MODE: Option<Rounding> = if MODE == CHOSEN { None } else { Some(Rounding::ALL[MODE as usize]) };
    const HINT: Hint = HINT;
}

/// A use whose mode and policy come from a [`Request`](crate::Request).
pub type ByRequest<const HINT: Hint, W> = Use<CHOSEN, HINT, W, Requested>;

/// The one result or the pair that `K` wants, of a quotient `Q`, a remainder or multiple `R`, and a signed remainder `S`.
pub type Picked<K, Q, R, S> = <<K as Ask>::Wanted as Wanted>::Picked<Q, R, S>;
/// The same as the user gets it: bare, or in an `Option` or a `Result`.
pub type Output<K, Q, R, S> = <<K as Ask>::Policy as Policy>::Output<Picked<K, Q, R, S>>;

/// What a use has only at run time.
pub struct Run {
    /// Read only if the mode is [`CHOSEN`].
    pub rounding: Rounding,
    /// Read only if the policy is [`Requested`].
    pub on_overflow: OnOverflow,
    /// Once this is set, the results are meaningless. If it were returned with them, rustc would pack them all into
    /// one integer, and the optimiser does not always undo that.
    pub error: Option<DivisionError>,
}

/// The [`Run`] at the start of a use.
macro_rules! start_run {
    ($rounding:expr) => {
        $crate::rules::ask::start!($rounding, $crate::rules::policy::OnOverflow::Fail)
    };
    ($rounding:expr, $on_overflow:expr) => {
        &mut $crate::rules::ask::Run { rounding: $rounding, on_overflow: $on_overflow, error: None }
    };
}
// Rust 1.85 has an attribute `start`, which would make `use start` ambiguous.
pub(crate) use start_run as start;

/// Returns from a division with this error, and two meaningless results.
macro_rules! fail {
    ($run:ident, $error:ident) => {{
        $run.error = Some($crate::rules::error::DivisionError::$error);
        return Pair(0 as _, 0 as _);
    }};
}
pub(crate) use fail;

/// The mode of `K`: a constant, or else the one that was chosen.
macro_rules! mode {
    ($chosen:expr) => {
        if K::IS_CHOSEN { $chosen } else { K::NAMED }
    };
}
pub(crate) use mode;

impl Run {
    /// What to do on overflow.
    #[inline(always)]
    pub const fn policy<K: Ask>(&self) -> OnOverflow {
        if const { <K::Policy>::ON_OVERFLOW.is_none() } { self.on_overflow } else { K::ON_OVERFLOW }
    }

    /// The one place where a policy is applied to a number: what stands in for a result that does not fit.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn overflow<K: Ask, T: Copy>(&mut self, wrapped: T, limit: T, type_wraps: bool) -> T {
        match self.policy::<K>().substitute(type_wraps) {
            Ok(Substitute::Limit) => return limit,
            Err(overflow) if self.error.is_none() => self.error = Some(overflow),
            _ => {}
        }
        wrapped
    }
}
