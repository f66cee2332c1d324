//! One element at a time: for a few elements, for 128 bits, and for newtypes that are padded, packed or `Drop`.

use super::Element;
use super::buffers::{Buffers, has_second_result};
use super::outputs::Outputs;
use crate::entry::own_type;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Plain, cast};
use crate::operand::primitive::Primitive;
use crate::operand::results::Results;
use crate::rules::error::DivisionError;
use crate::rules::hint::VARIABLE;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::Request;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::family::{self, Family, by_mode};

pub fn divide_each<T: Primitive, E: Element<T>, W: Outputs, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    buffers: Buffers<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    by_mode!(rounding, MODE => sweep::<{ family::of(MODE) }, T, E, W, IN_PLACE>(*divisor, buffers, MODE))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sweep<const FAMILY: Family, T: Primitive, E: Element<T>, W: Outputs, const IN_PLACE: bool>(
    divisor: Divisor<T>,
    buffers: Buffers<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    let request = Request::new(rounding, W::WANTED, OnOverflow::Fail);
    if divisor.hazards::<W>(rounding).any() {
        for n in buffers.source() {
            divide_one::<FAMILY, T, E>(n, &divisor, request)?;
        }
    }
    for index in 0..buffers.source().len() {
        let (q, r) = divide_one::<FAMILY, T, E>(&buffers.source()[index], &divisor, request)?;
        if W::QUOTIENT {
            buffers.quotients[index] = cast(q);
        }
        if has_second_result::<W>() {
            buffers.second_results[index] = cast(r);
        }
    }
    Ok(())
}

/// The quotient and the second result, as bare numbers.
#[inline(always)]
pub fn divide_one<const FAMILY: Family, T: Primitive, E: Plain>(
    n: &E,
    divisor: &Divisor<T>,
    request: Request,
) -> Result<(T, T), DivisionError> {
    Results::<T, T, T>::new(&own_type::divide::<FAMILY, VARIABLE, _, _>(n, divisor, &request)).__try_pair()
}
