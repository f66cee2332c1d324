//! Random operands, of both signs, on which a cell does not panic.

use fastrand::Rng;
use std::fmt::Display;

pub const LENGTH: usize = 2_048;

pub trait Integer: Copy + Default + PartialEq + Display {
    const MAX: u128;
    const SIGNED: bool;
    fn wrapping_from(bits: u128) -> Self;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {
            const MAX: u128 = $integer::MAX as u128;
            const SIGNED: bool = $integer::MIN != 0;
            fn wrapping_from(bits: u128) -> Self {
                bits as Self
            }
        }
    )*};
}
integers!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);

// A part of the grid may not have them all.
#[allow(dead_code)]
#[derive(Clone, Copy)]
pub enum Divisors {
    /// Of this magnitude.
    Constant(u128),
    /// Positive, as most are.
    Invariant,
    Variable,
}

#[allow(dead_code)]
#[derive(Clone, Copy, PartialEq)]
pub enum Results {
    QuotientsFit,
    MultiplesFit,
    SomeOverflow,
}

/// The columns a, b and d.
pub fn operands<T: Integer>(divisors: Divisors, results: Results) -> [Vec<T>; 3] {
    let mut random = Rng::with_seed(141);
    let mut columns = [(); 3].map(|()| Vec::with_capacity(LENGTH));
    let invariant = (T::MAX / 12).min(1_000);
    for _ in 0..LENGTH {
        let d = match divisors {
            Divisors::Constant(d) => d,
            Divisors::Invariant => invariant,
            // Of every length up to half of the maximum, so that a negative remainder fits too.
            Divisors::Variable => (random.u128(..=T::MAX) >> random.u32(1..T::MAX.ilog2())).max(2),
        };
        let a = random.u128(..=if results == Results::MultiplesFit { T::MAX - d } else { T::MAX });
        let b =
            random.u128(..if results == Results::SomeOverflow { d.saturating_mul(2).min(T::MAX) } else { d });
        for (column, magnitude) in columns.iter_mut().zip([a, b, d]) {
            let negative = T::SIGNED && random.bool();
            column.push(T::wrapping_from(if negative { magnitude.wrapping_neg() } else { magnitude }));
        }
    }
    if matches!(divisors, Divisors::Invariant) {
        columns[2].fill(T::wrapping_from(invariant));
    }
    columns
}
