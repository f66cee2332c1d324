//! The oracle's results, fitted into a type under each policy.

use crate::support::int::Int;
use crate::support::oracle;
use idiv::{DivisionError, IntegerDivision, Rounding, idiv, idivrem, irem, multiple};
use num_bigint::BigInt;
use std::fmt::Debug;

/// One exact value, as each policy should give it.
#[derive(Clone, Copy, Debug)]
pub struct Fitted<T> {
    pub strict: Result<T, DivisionError>,
    pub wrapped: Result<T, DivisionError>,
    pub clamped: Result<T, DivisionError>,
}

impl<T: Int> Fitted<T> {
    fn new(exact: Result<&BigInt, &DivisionError>) -> Self {
        let exact = exact.map_err(|&error| error);
        let wrapped = exact.map(T::wrap_big);
        match (exact, wrapped) {
            (Ok(exact), Ok(low_bits)) if *exact != low_bits.big() => {
                let limit = if *exact < BigInt::ZERO { T::MIN } else { T::MAX };
                Self { strict: Err(DivisionError::Overflow), wrapped, clamped: Ok(limit) }
            }
            _ => Self { strict: wrapped, wrapped, clamped: wrapped },
        }
    }

    pub fn with<R: Copy>(self, other: Fitted<R>) -> Fitted<(T, R)> {
        let both = |a: Result<T, _>, b: Result<R, _>| Ok((a?, b?));
        Fitted {
            strict: both(self.strict, other.strict),
            wrapped: both(self.wrapped, other.wrapped),
            clamped: both(self.clamped, other.clamped),
        }
    }
}

pub struct Expected<T: Int> {
    pub quotient: Fitted<T>,
    pub remainder: Fitted<T>,
    pub signed_remainder: Fitted<T::Signed>,
    pub multiple: Fitted<T>,
}

pub fn exact_quotient(n: &BigInt, d: &BigInt, mode: Rounding) -> Result<BigInt, DivisionError> {
    if *d == BigInt::ZERO {
        return Err(DivisionError::DivisionByZero);
    }
    // Big integers take most of the tests' time. Nothing in the oracle exceeds |n| + 2·|d|.
    let quotient = match (n.try_into(), d.try_into()) {
        (Ok(small_n), Ok(small_d)) if n.bits().max(d.bits()) < 125 => {
            oracle::quotient::<i128>(&small_n, &small_d, mode).map(BigInt::from)
        }
        _ => oracle::quotient(n, d, mode),
    };
    quotient.ok_or(DivisionError::Inexact)
}

impl<T: Int> Expected<T> {
    pub fn new(n: &BigInt, d: T, mode: Rounding) -> Self {
        let q = exact_quotient(n, &d.big(), mode);
        let multiple = q.clone().map(|q| q * d.big());
        let r = multiple.clone().map(|multiple| n - multiple);
        Self {
            quotient: Fitted::new(q.as_ref()),
            remainder: Fitted::new(r.as_ref()),
            signed_remainder: Fitted::new(r.as_ref()),
            multiple: Fitted::new(multiple.as_ref()),
        }
    }
}

/// Checks all four results of n by d, in every mode and under each way to handle overflow. `exact`
/// holds the same operands for the oracle, and `unwrap` reads a result.
pub fn check_every_mode<T: Int, N, D, V, S>(
    n: N,
    d: D,
    exact: (&BigInt, T),
    unwrap: fn(V) -> T,
    unwrap_signed: fn(S) -> T::Signed,
) where
    N: IntegerDivision<D, Quotient = V, Remainder = V, SignedRemainder = S> + Copy + Debug,
    D: Copy + Debug,
{
    for &mode in Rounding::ALL {
        let right = Expected::new(exact.0, exact.1, mode);
        let case = (mode, n, d);
        let both = |(q, r)| (unwrap(q), unwrap(r));
        assert_eq!(n.try_quotient(d, mode).map(unwrap), right.quotient.strict, "{case:?}");
        assert_eq!(n.try_remainder(d, mode).map(unwrap), right.remainder.strict, "{case:?}");
        assert_eq!(
            n.try_quot_rem(d, mode).map(both),
            right.quotient.with(right.remainder).strict,
            "{case:?}"
        );
        assert_eq!(n.try_multiple(d, mode).map(unwrap), right.multiple.strict, "{case:?}");
        if right.quotient.wrapped.is_err() {
            continue;
        }
        assert_eq!(Ok(unwrap(idiv!(wrapping { mode }, n, d))), right.quotient.wrapped, "{case:?}");
        assert_eq!(
            Ok(both(idivrem!(wrapping { mode }, n, d))),
            right.quotient.with(right.remainder).wrapped,
            "{case:?}"
        );
        assert_eq!(
            Ok(both(idivrem!(saturating { mode }, n, d))),
            right.quotient.with(right.remainder).clamped,
            "{case:?}"
        );
        assert_eq!(Ok(unwrap(multiple!(wrapping { mode }, n, d))), right.multiple.wrapped, "{case:?}");
        assert_eq!(Ok(unwrap(multiple!(saturating { mode }, n, d))), right.multiple.clamped, "{case:?}");
        if mode == Rounding::Ceiling {
            assert_eq!(
                irem!(try ceiling, n, d).map(unwrap_signed),
                right.signed_remainder.strict,
                "{case:?}"
            );
            assert_eq!(
                Ok(unwrap_signed(irem!(wrapping ceiling, n, d))),
                right.signed_remainder.wrapped,
                "{case:?}"
            );
            assert_eq!(
                Ok(unwrap_signed(irem!(saturating ceiling, n, d))),
                right.signed_remainder.clamped,
                "{case:?}"
            );
        } else if mode == Rounding::Round {
            assert_eq!(irem!(try round, n, d).map(unwrap_signed), right.signed_remainder.strict, "{case:?}");
        }
    }
}

/// The same by `d` itself, and by `d` prepared.
pub fn check_plain_and_prepared<T: Int, N>(n: N, exact: &BigInt, d: T)
where
    N: IntegerDivision<T, Quotient = T, Remainder = T, SignedRemainder = T::Signed>
        + IntegerDivision<idiv::Divisor<T>, Quotient = T, Remainder = T, SignedRemainder = T::Signed>
        + Copy
        + Debug,
{
    check_every_mode(n, d, (exact, d), |x| x, |x| x);
    if let Ok(prepared) = idiv::Divisor::try_new(d) {
        check_every_mode(n, prepared, (exact, d), |x| x, |x| x);
    }
}
