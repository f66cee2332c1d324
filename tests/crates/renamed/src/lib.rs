//! On edition 2018, knows `idiv` by another name, and re-exports it.

pub use division as numbers;

/// Derives through `$crate`, as a library's own macros would.
#[macro_export]
macro_rules! quantity {
    ($name:ident) => {
        #[derive(Clone, Copy, $crate::numbers::IntegerDivision)]
        #[division(crate = $crate::numbers, ops = floor)]
        pub struct $name(pub i64);
    };
}

#[test]
fn works_under_another_name() {
    #[derive(Clone, Copy, division::IntegerDivision)]
    #[division(crate = division)]
    struct Cents(i64);

    const SHARE: Cents = division::idiv!(floor, Cents(-7), const { 1 + 1 });
    assert_eq!(SHARE.0, -4);
    assert_eq!(division::muldiv!(try floor, -7, 3, 2), Ok(-11));
}
