//! The results that a method on slices writes, as types, so that each loop is compiled for its own.

use crate::rules::request::{QuotientForm, SecondResult, Wanted};

pub trait Outputs {
    const WANTED: Wanted;
    const QUOTIENT: bool = !matches!(Self::WANTED.0, QuotientForm::Unwanted);
    const MULTIPLE: bool = matches!(Self::WANTED.1, SecondResult::Multiple);
    const REMAINDER: bool = matches!(Self::WANTED.1, SecondResult::Remainder);
}

pub struct Quotient;
pub struct Remainder;
pub struct QuotRem;
pub struct Multiple;

impl Outputs for Quotient {
    const WANTED: Wanted = Wanted::QUOTIENT;
}

impl Outputs for Remainder {
    const WANTED: Wanted = Wanted::REMAINDER;
}

impl Outputs for QuotRem {
    const WANTED: Wanted = Wanted::PAIR;
}

impl Outputs for Multiple {
    const WANTED: Wanted = Wanted::MULTIPLE;
}
