//! A request, with the types of its operands and results.

use super::integer::Integer;
use super::range::Range;
use crate::rules::request::Request;

/// A request, and the types that its results must fit.
#[derive(Clone, Copy)]
pub struct TypedRequest {
    pub request: Request,
    /// The type of n, or of the first factor of a product.
    pub first: Range,
    /// The second factor of a product, or else 1.
    pub factor: Integer,
    /// The values that the types allow the whole dividend.
    pub dividend: Range,
    pub quotient: Range,
    pub second: Range,
}
