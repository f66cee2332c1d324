//! One element at a time: for 128 bits, and for newtypes that are padded or packed.

use super::columns::Columns;
use super::{Element, Hazards};
use crate::layout::cast;
use crate::request::{OnOverflow, Request, Rest};
use crate::{DivisionError, Divisor, Primitive, Rounding, dispatch};

pub fn divide<T: Primitive, E: Element<T>, const Q: bool, const R: bool, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, E, Q, R, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    let rest = if R { Rest::Remainder } else { Rest::Unwanted };
    let divide =
        |n: &E| dispatch::divide(n, divisor, None, Request::new(rounding, OnOverflow::Fail, Q, rest));
    let Hazards { inexact, negative_remainder, negated_minimum } = divisor.hazards(rounding, Q, R);
    if inexact || negative_remainder || negated_minimum {
        columns.source().iter().try_for_each(|n| divide(n).map(drop))?;
    }
    for index in 0..columns.source().len() {
        let (q, r) = divide(&columns.source()[index])?;
        if Q {
            columns.quotients[index] = cast(q);
        }
        if R {
            columns.remainders[index] = cast(r);
        }
    }
    Ok(())
}
