#![doc = include_str!("guide.md")]
#![cfg_attr(
    not(feature = "macros"),
    allow(rustdoc::broken_intra_doc_links, reason = "the derive and the recipes need it")
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(not(feature = "macros"))]
mod declarative;
mod macros;

#[doc(inline)]
pub use division_core::{
    Answer, DivisionError, Divisor, IntegerDivision, MulDiv, ParseRoundingError, Primitive, ProductDivision,
    Request, Rounding, Scale, SignMagnitude, Wide, forth,
};

#[cfg(feature = "simd")]
#[doc(inline)]
pub use division_core::columns;

#[cfg(feature = "macros")]
#[doc = include_str!("derive.md")]
pub use division_macros::IntegerDivision;

#[cfg(all(any(doc, doctest), feature = "macros"))]
#[doc = include_str!("recipes.md")]
#[doc(alias = "lerp", alias = "interpolate")]
pub mod recipes {}

/// What the macros' expansions call. None of it is for use by hand, and any release may change it.
#[doc(hidden)]
pub mod __private {
    #[cfg(not(feature = "macros"))]
    pub use crate::__idiv_policy as expression;
    pub use division_core::__private::*;
    #[cfg(feature = "macros")]
    pub use division_macros::expression;

    pub mod must_use {
        pub use crate::macros::*;
    }
}

#[cfg(all(doctest, feature = "macros"))]
#[doc = include_str!("../README.md")]
struct Readme;
