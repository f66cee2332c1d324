//! What the macros' expansions call. None of it is for use by hand, and any release may change it.

pub(crate) mod constant;
pub(crate) mod field;
pub(crate) mod mul_div;
pub(crate) mod newtype;
pub(crate) mod operands;
pub mod want;

pub use crate::__plain_newtype as plain_newtype;
pub use crate::layout::{Form, Marker, Operand, Plain, newtype_form};
pub use crate::primitive::Scalar;
pub use crate::request::OnOverflow;
pub use crate::rounding::can_overshoot;
pub use crate::rounding::name::{is_unrecognised, mode_names};
pub use crate::rounding::spelling::nearest;
pub use constant::{Hinted, Probe};
pub use core::clone::Clone;
pub use core::marker::{Copy, PhantomData};
pub use core::mem::offset_of;
pub use core::ops;
pub use core::primitive::bool;
pub use field::{AnyField, Field, FieldDivision, require_number};
pub use mul_div::{Access, NewtypeMulDiv, muldiv};
pub use newtype::{Bare, FieldDivisor, FieldFactor, Newtype};
pub use operands::{ConstDivision, OnlyAtRunTime, Operands};
