//! What the macros' expansions call. None of it is for use by hand, and any release may change it.
//!
//! It may use `division` and the layers below it. Nothing in this crate uses it.

mod constant;
mod factors;
mod operands;
mod pending;

pub use crate::__newtype_writer as newtype_writer;
pub use crate::division::field::{AnyField, Field, FieldDivision, require_number};
pub use crate::division::mul_div::{Access, NewtypeMulDiv};
pub use crate::division::newtype::{Bare, FieldDivisor, FieldFactor, Newtype};
pub use crate::division::primitives::ConstDivision;
pub use crate::operand::layout::{Marker, Operand, Plain, Reader, Writer};
pub use crate::operand::primitive::Scalar;
pub use crate::rules::request::OnOverflow;
pub use crate::rules::rounding::can_overshoot;
pub use crate::rules::rounding::name::{is_unrecognised, mode_names};
pub use crate::rules::rounding::spelling::nearest;
pub use constant::{Hinted, Probe};
pub use core::clone::Clone;
pub use core::marker::{Copy, PhantomData};
pub use core::mem::offset_of;
pub use core::ops;
pub use core::primitive::bool;
pub use factors::muldiv;
pub use operands::{OnlyAtRunTime, Operands, signed};
