//! One element at a time: for 128 bits, and for newtypes that are padded, packed or `Drop`.

use super::Element;
use super::columns::{Columns, has_rest};
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::{Modes, modes};
use crate::rules::want::{self, Want};

pub fn divide<T: Primitive, E: Element<T>, W: Want, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    columns: Columns<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    macro_rules! a_loop_for_each {
        ($($mode:ident)*) => {
            match rounding { $(Rounding::$mode => sweep::<{ modes(&[Rounding::$mode]) }, T, E, W, IN_PLACE>(*divisor, columns, Rounding::$mode),)* }
        };
    }
    a_loop_for_each!(Floor Ceiling Truncate Round Euclidean Balanced Away HalfAway HalfTruncate HalfFloor HalfCeiling HalfOdd Exact)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sweep<const MODES: Modes, T: Primitive, E: Element<T>, W: Want, const IN_PLACE: bool>(
    divisor: Divisor<T>,
    columns: Columns<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    let request = want::request::<W>(rounding, OnOverflow::Fail);
    if divisor.hazards::<W>(rounding).any() {
        for n in columns.source() {
            dispatch::divide::<MODES, _, _>(n, &divisor, 0, request)?;
        }
    }
    for index in 0..columns.source().len() {
        let (q, r) = dispatch::divide::<MODES, _, _>(&columns.source()[index], &divisor, 0, request)?;
        if W::QUOTIENT {
            columns.quotients[index] = cast(q);
        }
        if has_rest::<W>() {
            columns.rests[index] = cast(r);
        }
    }
    Ok(())
}
