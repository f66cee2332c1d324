//! What the macros' expansions call. None of it is for use by hand, and any release may change it.
//!
//! It may use `traits` and the layers below it. Nothing in this crate uses it.

mod call;
mod constant;
pub mod mixed;
mod mixed_roles;
pub mod settle;
pub mod untyped;

pub use crate::__newtype_layout as newtype_layout;
pub use crate::kernel::target;
pub use crate::operand::layout::{Layout, Operand, Plain, Scalar};
pub use crate::operand::newtype::Marker;
pub use crate::operand::output::Operands;
pub use crate::rules::ask::{Ask, CHOSEN, named};
pub use crate::rules::hint;
pub use crate::traits::field::{Field, FieldDefaults, FieldDivision, FieldProduct, Unknown, require_number};
pub use crate::traits::integer_division::by_trait;
pub use crate::traits::roles::{Bare, ConstDivision, DivisorOfField, FactorOfField, Newtype, Plays};
pub use constant::{Probe, common_factor, of_scale};
pub use core::clone::Clone;
pub use core::marker::{Copy, PhantomData};
pub use core::mem::offset_of;
pub use core::ops;
pub use core::primitive::{bool, u8};

/// The modes by the names that the macros take, for an editor to offer.
pub mod modes {
    pub use crate::rules::rounding::Rounding::{
        Away as away, Balanced as balanced, Ceiling as ceiling, Euclidean as euclidean, Exact as exact,
        Floor as floor, HalfAway as half_away, HalfCeiling as half_ceiling, HalfFloor as half_floor,
        HalfOdd as half_odd, HalfTruncate as half_truncate, Round as round, Round as half_even,
        Truncate as truncate,
    };
}

/// What most expansions name. One import and short names are quicker to compile than paths, and these
/// cannot clash with a name in an operand.
pub mod prelude {
    pub use super::call::{Call as __Call, Mismatch as _, OnlyAtRunTime as _};
    pub use super::constant::Ratio as __Ratio;
    pub use crate::operand::layout::Literal as __Literal;
    pub use crate::rules::ask::Use as __Use;
    pub use crate::rules::policy::{
        Checked as __Checked, Panic as __Panic, Saturating as __Saturating, Try as __Try,
        Wrapping as __Wrapping,
    };
    pub use crate::rules::rounding::Rounding as __Rounding;
    pub use crate::rules::wanted::{
        JustMultiple as __Multiple, JustQuotient as __Quotient, JustRemainder as __Remainder,
        JustSignedRemainder as __SignedRemainder, QuotRem as __Pair, QuotSignedRem as __SignedPair,
    };
    pub use core::marker::PhantomData as __PhantomData;
    pub use core::option::Option::Some as __Some;
}
