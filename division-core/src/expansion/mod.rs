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
pub use crate::arithmetic::prepared::inverse;
pub use crate::division::field::{AnyField, Field, FieldDivision, FieldProduct, require_number};
pub use crate::division::integer_division::operate;
pub use crate::division::mul_div::NewtypeMulDiv;
pub use crate::division::newtype::{Bare, FieldDivisor, FieldFactor, Newtype};
pub use crate::division::primitives::ConstDivision;
pub use crate::operand::layout::{Marker, Operand, Plain, Reader, Writer};
pub use crate::operand::primitive::Scalar;
pub use crate::rules::rounding::can_overshoot;
pub use crate::rules::rounding::name::{is_unrecognised, mode_names};
pub use crate::rules::rounding::set::{ANY_MODE, Modes, modes};
pub use crate::rules::rounding::spelling::nearest;
pub use crate::rules::want::{Quotient, Remainder};
pub use constant::{Probe, signed, widest};
pub use core::clone::Clone;
pub use core::marker::{Copy, PhantomData};
pub use core::mem::offset_of;
pub use core::ops;
pub use core::primitive::bool;

/// What most expansions name. One import and short names are quicker to compile than paths, and these
/// cannot clash with a name in an operand.
pub mod prelude {
    pub use super::constant::{Hinted as __Hinted, Ratio as __Ratio};
    pub use super::factors::{Factors as __Factors, ProductMismatch as _, ProductOnlyAtRunTime as _};
    pub use super::operands::{Mismatch as _, OnlyAtRunTime as _, Operands as __Operands};
    pub use crate::arithmetic::prepared::Fixed as __Fixed;
    pub use crate::rules::request::OnOverflow::{Fail as __Fail, Saturate as __Saturate, Wrap as __Wrap};
    pub use crate::rules::rounding::Rounding as __Rounding;
    pub use core::marker::PhantomData as __PhantomData;
}
