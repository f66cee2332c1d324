//! The call behind `muldiv!`.

use super::constant::Hinted;
use super::pending::Pending;
use crate::division::mul_div::Access;
use crate::operand::dispatch;
use crate::operand::primitive::Scalar;
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::want::{self, Quotient};
use core::mem::ManuallyDrop;

/// a·b ÷ d. It borrows the operands, so that it need not drop them. It takes an `Access` rather than
/// bounds, so that a mismatch is reported against the public trait alone.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn muldiv<A, B, D, Q, T: Scalar>(
    (rounding, a, b, d): &(Rounding, A, B, Hinted<D>),
    Access(read_a, read_b, read_d, write): Access<A, B, D, Q, T>,
    on_overflow: OnOverflow,
) -> Pending<Q> {
    let request = want::request::<Quotient>(*rounding, on_overflow);
    Pending(
        match dispatch::divide_product((read_a.view(a), read_b.view(b)), read_d.view(&d.0), d.1, request) {
            Ok(quotient) => Ok(ManuallyDrop::new(write.build(quotient))),
            Err(error) => Err(error),
        },
    )
}
