//! What the macros' expansions call. None of it is for use by hand, and any release may change it.
//!
//! It may use `division` and the layers below it. Nothing in this crate uses it.

mod constant;
mod factors;
pub mod mixed;
mod operands;
mod pending;
mod roles;

pub use crate::__newtype_writer as newtype_writer;
pub use crate::arithmetic::prepared::{Fixed, inverse};
pub use crate::division::field::{AnyField, Field, FieldDivision, FieldProduct, require_number};
pub use crate::division::integer_division::operate;
pub use crate::division::mul_div::NewtypeMulDiv;
pub use crate::division::newtype::{Bare, FieldDivisor, FieldFactor, Newtype};
pub use crate::division::primitives::ConstDivision;
pub use crate::operand::layout::{Marker, Operand, Plain, Reader, Writer};
pub use crate::operand::primitive::Scalar;
pub use crate::rules::request::OnOverflow;
pub use crate::rules::rounding::can_overshoot;
pub use crate::rules::rounding::name::{is_unrecognised, mode_names};
pub use crate::rules::rounding::set::{ANY_MODE, Modes, modes};
pub use crate::rules::rounding::spelling::nearest;
pub use crate::rules::want::{Quotient, Remainder};
pub use constant::{Hinted, Probe, Ratio, signed, widest};
pub use core::clone::Clone;
pub use core::marker::{Copy, PhantomData};
pub use core::mem::offset_of;
pub use core::ops;
pub use core::primitive::bool;
pub use factors::Factors;
pub use operands::Operands;

/// The traits that an expansion needs in scope.
pub mod lookup {
    pub use super::factors::{ProductMismatch as _, ProductOnlyAtRunTime as _};
    pub use super::operands::{Mismatch as _, OnlyAtRunTime as _};
}
