//! Random operands on which a cell does not panic.

use fastrand::Rng;
use std::fmt::{Debug, Display};

/// The columns a, b and d.
pub type Columns<T> = [Vec<T>; 3];

pub trait Integer: Copy + PartialEq + Debug + Display {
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

#[derive(Clone, Copy)]
pub enum Operands {
    /// Amounts of both signs, far below the type's limit, with factors and divisors of at most 1,024.
    Everyday { amount_bits: u32, signed_divisors: bool },
    /// Of both signs, and as large as the type and the result allow.
    FullRange(Divisors, Results),
}

#[derive(Clone, Copy)]
pub enum Divisors {
    /// Of this magnitude.
    Constant(u128),
    /// Positive, as most are.
    Invariant,
    Variable,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Results {
    QuotientsFit,
    MultiplesFit,
    SomeOverflow,
}

impl Operands {
    pub(crate) fn draw<T: Integer>(self, [a, b, d]: &mut Columns<T>, random: &mut Rng) {
        for ((a, b), d) in a.iter_mut().zip(b).zip(d) {
            [*a, *b, *d] = match self {
                Self::Everyday { amount_bits, signed_divisors } => {
                    everyday(amount_bits, signed_divisors, random)
                }
                Self::FullRange(divisors, results) => full_range(divisors, results, random),
            };
        }
    }
}

fn with_any_sign<T: Integer>(magnitude: u128, random: &mut Rng) -> T {
    let mask = u128::from(T::SIGNED && random.bool()).wrapping_neg();
    T::wrapping_from((magnitude ^ mask).wrapping_sub(mask))
}

fn everyday<T: Integer>(amount_bits: u32, signed_divisors: bool, random: &mut Rng) -> [T; 3] {
    let a = with_any_sign(random.u128(..) >> (128 - amount_bits), random);
    let b = T::wrapping_from(random.u32(1..=1_000).into());
    // Each length is about as likely, as programs divide by 3 more often than by 703.
    let d = u128::from(1 + (random.u32(..1_024) >> random.u32(..8)));
    [a, b, if signed_divisors { with_any_sign(d, random) } else { T::wrapping_from(d) }]
}

fn full_range<T: Integer>(divisors: Divisors, results: Results, random: &mut Rng) -> [T; 3] {
    let d = match divisors {
        Divisors::Constant(d) => d,
        Divisors::Invariant => (T::MAX / 12).min(1_000),
        // Of every length up to half of the maximum, so that a negative remainder fits too.
        Divisors::Variable => ((random.u128(..) & T::MAX) >> random.u32(1..T::MAX.ilog2())).max(2),
    };
    let a = random.u128(..=if results == Results::MultiplesFit { T::MAX - d } else { T::MAX });
    let b = random.u128(..if results == Results::SomeOverflow { d.saturating_mul(2).min(T::MAX) } else { d });
    let d =
        if matches!(divisors, Divisors::Invariant) { T::wrapping_from(d) } else { with_any_sign(d, random) };
    [with_any_sign(a, random), with_any_sign(b, random), d]
}
