//! Takes away, or redefines, every name that generated code might rely on.
#![cfg(test)]
#![no_implicit_prelude]
#![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]

mod core {}
mod std {}
mod idiv {}
struct Option;
struct Result;
struct Some;
struct None;
struct Ok;
struct Err;
struct Copy;
struct Clone;
struct Sized;
struct Rounding;
struct PhantomData;
struct usize;
struct bool;
const n: u8 = 0;
const d: u8 = 0;
const divisor: u8 = 0;
const field: u8 = 0;
const request: u8 = 0;

macro_rules! offset_of {
    () => {};
}

/// Has methods with the names of those in the expansions.
trait Everything: ::core::marker::Sized {
    fn idiv(&self) {}
    fn imuldiv(&self) {}
    fn value(&self) {}
    fn examine(&self) {}
    fn clone(&self) {}
    fn quotient(&self) {}
}
impl<T> Everything for T {}

#[derive(::idiv::IntegerDivision)]
#[division(ops = r#floor)]
struct r#struct<D, T> {
    r#fn: T,
    marker: ::core::marker::PhantomData<D>,
}

#[::core::prelude::v1::test]
fn the_macros_need_no_name_in_scope() {
    let (__d, __hint) = (-7, 2);
    let mut number = r#struct::<(), i32> { r#fn: -14, marker: ::core::marker::PhantomData };
    number /= 2;
    let q = ::idiv::idiv!(checked r#floor, number, const { 1 + 1 }).unwrap();
    ::core::assert_eq!(
        [
            q.r#fn,
            ::idiv::idiv!(floor, __d, __hint),
            ::idiv::muldiv!(floor, __d, 1, 2),
            ::idiv::muldiv!(floor, __d, 1, 2 => i32)
        ],
        [-4; 4]
    );
}
