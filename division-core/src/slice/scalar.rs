//! One element at a time: for a few elements, for 128 bits, and for newtypes that are padded, packed or `Drop`.

use super::Element;
use super::buffers::Buffers;
use crate::entry::own_type;
use crate::operand::divisor::Divisor;
use crate::operand::layout::{Plain, cast};
use crate::operand::output::Operands;
use crate::operand::primitive::Primitive;
use crate::rules::answer::Answer;
use crate::rules::ask::{Mode, Use, named, start};
use crate::rules::error::DivisionError;
use crate::rules::hint::VARIABLE;
use crate::rules::policy::Try;
use crate::rules::rounding::{Rounding, by_mode};
use crate::rules::wanted::Wanted;

pub fn divide_each<T: Primitive, E: Element<T>, W: Wanted, const IN_PLACE: bool>(
    divisor: &Divisor<T>,
    buffers: Buffers<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    by_mode!(rounding, MODE => sweep::<{ named(MODE) }, T, E, W, IN_PLACE>(*divisor, buffers, MODE))
}

/// Divides every element. If any could fail, a first pass only looks for that, so that an error writes nothing.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sweep<const MODE: Mode, T: Primitive, E: Element<T>, W: Wanted, const IN_PLACE: bool>(
    divisor: Divisor<T>,
    buffers: Buffers<'_, E, W, IN_PLACE>,
    rounding: Rounding,
) -> Result<(), DivisionError> {
    if divisor.hazards::<W>(rounding).any() {
        for n in buffers.source() {
            divide_one::<MODE, W, T, E>(n, &divisor, rounding)?;
        }
    }
    for index in 0..buffers.source().len() {
        let results = divide_one::<MODE, W, T, E>(&buffers.source()[index], &divisor, rounding)?;
        let Answer { quotient, remainder_or_multiple, .. } = W::answer(results);
        if let Some(quotient) = quotient {
            buffers.quotients[index] = cast(quotient);
        }
        if let Some(second) = remainder_or_multiple {
            buffers.second_results[index] = cast(second);
        }
    }
    Ok(())
}

/// The results as bare numbers.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn divide_one<const MODE: Mode, W: Wanted, T: Primitive, E: Plain>(
    n: &E,
    divisor: &Divisor<T>,
    rounding: Rounding,
) -> Result<W::Picked<T, T, T>, DivisionError> {
    own_type::division::<Use<MODE, VARIABLE, W, Try>, Operands<E, E, Divisor<T>, T, T, T>>(
        n,
        divisor,
        start!(rounding),
    )
}
