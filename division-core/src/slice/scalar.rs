//! One element at a time: for a few elements, for 128 bits, and for newtypes that are padded, packed or `Drop`.

use super::Element;
use super::columns::{Columns, has_second_result};
use super::outputs::Outputs;
use crate::arithmetic::prepared::Preparation;
use crate::operand::built_in::build;
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::Request;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::{Modes, by_mode};

pub fn divide<T: Primitive, E: Element<T>, W: Outputs, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    by_mode!(rounding, MODE => sweep::<MODE, T, E, W, IN_PLACE>(*divisor, columns))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sweep<const MODES: Modes, T: Primitive, E: Element<T>, W: Outputs, const IN_PLACE: bool>(
    divisor: Divisor<T>,
    columns: Columns<'_, E, W, IN_PLACE>,
) -> Result<(), DivisionError> {
    let rounding = const { Rounding::first_of(MODES) };
    let request = Request::new(rounding, W::WANTED, OnOverflow::Fail);
    if divisor.hazards::<W>(rounding).any() {
        for n in columns.source() {
            dispatch::divide::<MODES, _, _>((n, &divisor), &Preparation::Nothing, request)?;
        }
    }
    for index in 0..columns.source().len() {
        let (q, r) = dispatch::divide::<MODES, _, _>(
            (&columns.source()[index], &divisor),
            &Preparation::Nothing,
            request,
        )?;
        if W::QUOTIENT {
            columns.quotients[index] = build(q);
        }
        if has_second_result::<W>() {
            columns.second_results[index] = build(r);
        }
    }
    Ok(())
}
