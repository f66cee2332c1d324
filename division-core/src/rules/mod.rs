//! What a division means: the modes, the policies, the errors, and how a division is asked for and answered.
//!
//! It uses no other layer.

pub(crate) mod answer;
pub(crate) mod ask;
pub(crate) mod error;
pub mod hint;
pub(crate) mod policy;
pub(crate) mod request;
pub(crate) mod rounding;
pub(crate) mod wanted;
