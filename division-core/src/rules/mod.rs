//! What a division means: the modes, the errors, the request and its answer.
//!
//! It uses no other layer.

pub(crate) mod answer;
pub(crate) mod error;
pub(crate) mod request;
pub(crate) mod rounding;
pub mod want;
