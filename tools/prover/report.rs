//! Hands a use's outcome to functions that have no body, where the prover reads it.

use idiv::DivisionError;

pub trait Report {
    fn report(self);
}

unsafe extern "Rust" {
    safe fn report_division_by_zero();
    safe fn report_inexact();
    safe fn report_overflow();
    safe fn report_another_error();
    safe fn report_none();
}

macro_rules! report_integers {
    ($($T:ident by $function:ident),*) => {$(
        unsafe extern "Rust" {
            safe fn $function(value: $T);
        }

        impl Report for $T {
            #[inline(always)]
            fn report(self) {
                $function(self)
            }
        }
    )*};
}
report_integers!(u8 by report_u8, u32 by report_u32, u64 by report_u64, u128 by report_u128);
report_integers!(i16 by report_i16, i32 by report_i32, i64 by report_i64, i128 by report_i128);

macro_rules! report_as {
    ($($T:ident as $Fixed:ident),*) => {$(
        impl Report for $T {
            #[inline(always)]
            fn report(self) {
                (self as $Fixed).report()
            }
        }
    )*};
}
#[cfg(target_pointer_width = "32")]
report_as!(usize as u32, isize as i32);
#[cfg(target_pointer_width = "64")]
report_as!(usize as u64, isize as i64);

impl Report for DivisionError {
    #[inline(always)]
    fn report(self) {
        match self {
            Self::DivisionByZero => report_division_by_zero(),
            Self::Inexact => report_inexact(),
            Self::Overflow => report_overflow(),
            _ => report_another_error(),
        }
    }
}

impl<Q: Report, R: Report> Report for (Q, R) {
    #[inline(always)]
    fn report(self) {
        self.0.report();
        self.1.report();
    }
}

impl<T: Report> Report for Option<T> {
    #[inline(always)]
    fn report(self) {
        match self {
            Some(value) => value.report(),
            None => report_none(),
        }
    }
}

impl<T: Report> Report for Result<T, DivisionError> {
    #[inline(always)]
    fn report(self) {
        match self {
            Ok(value) => value.report(),
            Err(error) => error.report(),
        }
    }
}
