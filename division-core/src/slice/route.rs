//! Choosing between the vector loops and the scalar one.

use super::columns::Columns;
use super::{Element, WIDEST_VECTOR, scalar, vector};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use crate::rules::want::Want;
use fearless_simd::Level;

impl<T: Primitive> Divisor<T> {
    #[inline]
    pub(super) fn divide_all<E: Element<T>, W: Want, const IN_PLACE: bool>(
        &self,
        mut columns: Columns<'_, E, W, IN_PLACE>,
        rounding: Rounding,
        level: Level,
    ) -> Result<(), DivisionError> {
        let by_vectors = match const { size_of::<T>() } {
            1 => columns.as_scalars::<u8>().map(|lanes| vector::divide(self, lanes, rounding, level)),
            2 => columns.as_scalars::<u16>().map(|lanes| vector::divide(self, lanes, rounding, level)),
            4 => columns.as_scalars::<u32>().map(|lanes| vector::divide(self, lanes, rounding, level)),
            8 => columns.as_scalars::<u64>().map(|lanes| vector::divide(self, lanes, rounding, level)),
            _ => None,
        };
        by_vectors.unwrap_or_else(|| scalar::divide(self, columns, rounding))
    }
}

/// A slice that may not fill one of the widest vectors is faster in narrow ones than padded.
#[inline]
pub fn best_level<E>(values: &[E]) -> Level {
    Level::try_detect().filter(|_| size_of_val(values) >= WIDEST_VECTOR).unwrap_or(Level::baseline())
}
