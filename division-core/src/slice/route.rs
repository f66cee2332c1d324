//! Choosing between the vector loops and the scalar one.

use super::buffers::Buffers;
use super::{Element, WIDEST_VECTOR, scalar, vector};
use crate::operand::bits::from_bits;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::operand::slices::same_layout;
use crate::rules::ask::named;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use crate::rules::wanted::Wanted;
use fearless_simd::Level;

/// With fewer elements, choosing a vector loop takes longer than it saves.
const FEW: usize = 12;

impl<T: Primitive> Divisor<T> {
    #[inline(always)]
    pub(super) fn divide_by_best<E: Element<T>, W: Wanted, const IN_PLACE: bool>(
        &self,
        mut buffers: Buffers<'_, E, W, IN_PLACE>,
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        // Only the commonest case has a loop here, which keeps this small enough to inline.
        let floors = matches!(rounding, Rounding::Floor | Rounding::Euclidean)
            || !T::SIGNED && rounding == Rounding::Truncate;
        if buffers.source().len() < FEW && floors && self.value > from_bits(0) {
            return scalar::sweep::<{ named(Rounding::Floor) }, T, E, W, IN_PLACE>(
                *self,
                buffers,
                Rounding::Floor,
            );
        }
        self.divide_many(&mut buffers, rounding)
    }

    #[inline(never)]
    fn divide_many<E: Element<T>, W: Wanted, const IN_PLACE: bool>(
        &self,
        buffers: &mut Buffers<'_, E, W, IN_PLACE>,
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        // Padding a wide vector is slow, so a slice too short for the widest one takes the baseline's.
        let wide = Level::try_detect().filter(|_| size_of_val(buffers.source()) >= WIDEST_VECTOR);
        self.divide_all(buffers.reborrow(), rounding, wide.unwrap_or(Level::baseline()))
    }

    #[inline]
    pub(super) fn divide_all<E: Element<T>, W: Wanted, const IN_PLACE: bool>(
        &self,
        mut buffers: Buffers<'_, E, W, IN_PLACE>,
        rounding: Rounding,
        level: Level,
    ) -> Result<(), DivisionError> {
        macro_rules! in_lanes {
            ($($lane:ty),*) => {
                // The conditions are constants, so that even an unoptimised build compiles only one branch.
                $(if const { same_layout::<E, $lane>() } {
                    vector::divide_in_vectors(self, buffers.as_scalars::<$lane>(), rounding, level)
                } else)* {
                    scalar::divide_each(self, buffers, rounding)
                }
            };
        }
        in_lanes!(u8, u16, u32, u64)
    }
}
