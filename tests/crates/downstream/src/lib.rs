//! On edition 2021, reaches `idiv` only through another crate.
#![cfg(test)]

use renamed::numbers::{idiv, IntegerDivision};

#[derive(Clone, Copy, IntegerDivision)]
#[division(crate = renamed::numbers, unit)]
struct Cents(i64);

renamed::quantity!(Metres);

#[test]
fn works_through_a_re_export() {
    assert_eq!((const { idiv!(floor, Cents(-7), Cents(2)) }), -4);
    assert_eq!((Metres(-7) / 2).0, -4);
}
