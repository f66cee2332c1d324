//! A panic names its cause, and the caller's line.

use idiv::{Divisor, IntegerDivision, Rounding, idiv, idivrem, irem, muldiv, multiple};
use std::cell::RefCell;
use std::hint::black_box;
use std::panic;

#[cfg(feature = "macros")]
#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = floor)]
struct Small(i8);

#[cfg(feature = "macros")]
#[derive(IntegerDivision)]
struct Owned(i8);

thread_local!(static LAST: RefCell<Option<(String, String, u32)>> = const { RefCell::new(None) });

#[test]
fn panics_point_at_the_caller() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let (message, place) = (info.payload().downcast_ref::<String>().cloned(), info.location().unwrap());
        LAST.set(Some((message.unwrap_or_default(), place.file().to_owned(), place.line())));
        report(info);
    }));
    #[track_caller]
    fn check<T>(cause: &str, fail: fn(i8) -> T) {
        assert!(panic::catch_unwind(|| fail(black_box(0))).is_err());
        let (message, file, line) = LAST.take().unwrap();
        assert!(message.contains(cause), "{message}");
        assert_eq!((file.as_str(), line), (file!(), panic::Location::caller().line()));
    }
    check("by zero", |zero| idiv!(floor, 1, zero));
    check("by zero", |zero| irem!(wrapping floor, 1, zero));
    #[cfg(feature = "macros")]
    check("by zero", |zero| idiv!(floor, Owned(1), zero));
    check("by zero", |zero| muldiv!(saturating floor, 1, 1, zero));
    check("by zero", |zero| Divisor::new(zero).get());
    check("by zero", |zero| 1.floor_quotient(zero));
    #[cfg(feature = "macros")]
    check("by zero", |zero| Small(1) % zero);
    #[cfg(feature = "macros")]
    check("by zero", |zero| *Box::new(Small(1)) /= zero);
    check("overflow", |zero| idivrem!(floor, i8::MIN, zero - 1));
    check("overflow", |zero| multiple!(ceiling, i8::MAX, zero + 2));
    #[cfg(feature = "macros")]
    check("overflow", |zero| idiv!(floor, 128, zero + 1 => i8));
    #[cfg(feature = "macros")]
    check("overflow", |zero| multiple!(ceiling, i8::MAX, 4, origin = zero));
    check("inexact", |zero| 1.quotient(zero + 2, Rounding::Exact));
    check("whole number", |zero| idiv!(floor, 0.5, f32::from(zero)));
}
