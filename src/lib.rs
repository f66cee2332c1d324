#![cfg_attr(feature = "macros", doc = include_str!("guide.md"))]
#![cfg_attr(not(feature = "macros"), doc = include_str!("without_macros.md"))]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "macros")]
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
    pub use division_core::__private::*;
    #[cfg(feature = "macros")]
    pub use division_macros::expression;

    #[cfg(feature = "macros")]
    pub mod must_use {
        pub use crate::macros::*;
    }
}

#[cfg(all(doctest, feature = "macros"))]
#[doc = include_str!("../README.md")]
struct Readme;
