//! One use of each form that has an expansion of its own.
#![allow(unused_imports, reason = "the rivals are there to get in the way")]

use crate::rivals::*;

mod core {}
mod std {}
mod idiv {}

#[cfg(feature = "macros")]
mod generic {
    use crate::rivals::*;

    #[derive(::idiv::IntegerDivision)]
    #[division(ops = r#floor)]
    pub struct r#struct<D, T> {
        pub r#fn: T,
        pub marker: ::core::marker::PhantomData<D>,
    }
}

#[cfg(feature = "macros")]
mod concrete {
    use crate::rivals::*;

    #[derive(::core::clone::Clone, ::core::marker::Copy, ::idiv::IntegerDivision)]
    #[division(unit, ops = ceiling)]
    #[repr(C, packed)]
    pub struct Packed(pub i32);
}

#[::core::prelude::v1::test]
fn the_macros_need_no_name_in_scope() {
    let (__n, __by, __value) = (-7i32, 2i32, 1u8);
    let (__mode, __scale) = (::idiv::Rounding::Floor, ::idiv::Scale::new(1, 2));
    let __all = [
        ::idiv::idiv!(floor, __n, __by),
        ::idiv::idiv!(try { __mode }, __n, 2).unwrap(),
        ::idiv::idiv!(wrapping floor, -28, 7),
        ::idiv::idiv!(saturating floor, __n, const { 2 }),
        ::idiv::irem!(ceiling, 1, 5),
        ::idiv::irem!(ceiling, 4, 4 << __value),
        ::idiv::idivrem!(round, __n, __by).0,
        ::idiv::multiple!(floor, -3, __by),
        ::idiv::muldiv!(floor, __n, 1, 2),
        ::idiv::muldiv!(floor, __n, 1, __by),
        ::idiv::muldiv!(floor, __n, __scale),
        ::idiv::muldivrem!(floor, __n, 1, 2).0,
    ];
    ::core::assert_eq!(__all, [-4; 12]);
}

#[cfg(feature = "macros")]
#[::core::prelude::v1::test]
fn nor_does_what_needs_the_feature() {
    let (__n, __by, __value) = (-7i32, 2i32, 1u8);
    let mut __number = generic::r#struct::<(), i32> { r#fn: -14, marker: ::core::marker::PhantomData };
    __number /= 2;
    let __all = [
        ::idiv::idiv!(checked r#floor, __number, const { 1 + 1 }).unwrap().r#fn,
        concrete::Packed(-9) / concrete::Packed(2),
        ::idiv::multiple!(floor, -3, __by, origin = 2),
        ::idiv::irem!(ceiling, 2, 5, origin = 1),
        ::idiv::idiv!(floor, -(3 + 4), 1 << __value => i32),
        ::idiv::idiv!(floor, __n, match __value { 0 => 1, _ => 1 << __value } => i32),
        ::idiv::idivrem!(floor, __n, __by => (i32, u16)).0,
        ::idiv::multiple!(floor, -3, __by, origin = 2 => i32),
        ::idiv::muldiv!(floor, __n, 1, 2 => i32),
        ::idiv::muldivrem!(floor, __n, __by, 4 => (i32, u16)).0,
    ];
    ::core::assert_eq!(__all, [-4; 10]);
}
