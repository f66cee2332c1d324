//! Forth's division words, as in Forth 2012 and Gforth, for cells of any width.
//!
//! Arguments and results are in stack order, so **the remainder comes first**. A double cell is a
//! [`Wide`]. Each function is `const`, and has its word as a search alias.
//!
//! | floored (the default) | symmetric | floored | unsigned |
//! |---|---|---|---|
//! | `/` [`slash`] | `/s` [`slash_s`] | `/f` [`slash_f`] | `u/` [`u_slash`] |
//! | `mod` [`modulo`] | `mods` [`mod_s`] | `modf` [`mod_f`] | `umod` [`u_mod`] |
//! | `/mod` [`slash_mod`] | `/mods` [`slash_mod_s`] | `/modf` [`slash_mod_f`] | `u/mod` [`u_slash_mod`] |
//! | `*/` [`star_slash`] | `*/s` [`star_slash_s`] | `*/f` [`star_slash_f`] | `u*/` [`u_star_slash`] |
//! | `*/mod` [`star_slash_mod`] | `*/mods` [`star_slash_mod_s`] | `*/modf` [`star_slash_mod_f`] | `u*/mod` [`u_star_slash_mod`] |
//! | | `sm/rem` [`sm_slash_rem`] | `fm/mod` [`fm_slash_mod`] | `um/mod` [`um_slash_mod`] |
//!
//! And three with wider results: `du/mod` [`du_slash_mod`], `ud/mod` [`ud_slash_mod`] and `m*/`
//! [`m_star_slash`]. The signed words take only signed types, which is what their bound `Neg` says.
//! The unsigned words read any type's bits as unsigned, as Forth does: `u_slash(-2i8, 2)` is 127.
//!
//! A word fails only if a result that it gives does not fit. So `MIN -1 mod` is the exact 0, where Gforth
//! throws −11.
//!
//! If a word takes both a signed and an unsigned cell, two bare literals do not tell it their types. Give one a
//! suffix: `du_slash_mod(Wide::from(-7i64), 2)`.
//!
//! ```
//! use idiv::{Wide, forth};
//!
//! assert_eq!(forth::sm_slash_rem(Wide::from(-7), 3), Ok((-1, -2)));
//! assert_eq!(forth::slash(1, 0).map_err(forth::throw_code), Err(-10));
//! ```

// This folder may use `entry` and the layers below it. Nothing uses it.

mod by_unsigned;

pub use by_unsigned::{du_slash_mod, m_star_slash};

use crate::entry::own_type;
use crate::operand::layout::{Operand, cast};
use crate::operand::output::Operands;
use crate::operand::primitive::Primitive;
use crate::operand::wide::Wide;
use crate::rules::ask::{Mode, Use, named, start};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::hint::ALIGNMENT;
use crate::rules::policy::Try;
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{JustQuotient, JustRemainder, QuotRem, Wanted};
use core::marker::PhantomData;
use core::ops::Neg;

/// The answer to the environment query `FLOORED`: `/`, `mod` and their kin round toward −∞.
///
/// ```
/// assert_eq!(idiv::forth::slash(-1, 2) == Ok(-1), idiv::forth::FLOORED);
/// ```
pub const FLOORED: bool = true;

/// The code that Forth would `THROW`: −10 for a zero divisor and −11 for a result out of range.
/// The errors that no word gives are −24, an invalid numeric argument.
///
/// ```
/// assert_eq!(idiv::forth::throw_code(idiv::DivisionError::Overflow), -11);
/// ```
#[must_use]
pub const fn throw_code(error: DivisionError) -> i32 {
    match error {
        DivisionError::DivisionByZero => -10,
        DivisionError::Overflow => -11,
        DivisionError::Inexact | DivisionError::NotAnInteger | DivisionError::LengthMismatch => -24,
    }
}

/// A column of the table: how it rounds, and the type that it reads a cell `T` as.
struct Column<const MODE: Mode, Cell, T>(PhantomData<(Cell, T)>);

type Floored<T> = Column<{ named(Rounding::Floor) }, T, T>;
type Symmetric<T> = Column<{ named(Rounding::Truncate) }, T, T>;
type AllUnsigned<T> = Column<{ named(Rounding::Floor) }, <T as Primitive>::Unsigned, T>;

impl<const MODE: Mode, Cell: Primitive, T: Primitive> Column<MODE, Cell, T> {
    /// The results of n, which is one cell or two, by d.
    #[inline(always)]
    const fn results<W: Wanted, N: Operand + Copy>(n: N, d: T) -> Result<W::Picked<T, T, T>, DivisionError> {
        let run = start!(Rounding::ALL[MODE as usize]);
        own_type::division::<Use<MODE, ALIGNMENT, W, Try>, Operands<N, N, Cell, T, T, T>>(&n, &cast(d), run)
    }

    #[inline(always)]
    const fn single<W: Wanted>(n: T, d: T) -> Result<W::Picked<T, T, T>, DivisionError> {
        Self::results::<W, Cell>(cast(n), d)
    }

    #[inline(always)]
    const fn double(n: Wide<T>, d: T) -> Result<(T, T), DivisionError> {
        Self::results::<QuotRem, Wide<Cell>>(Wide { high: cast(n.high), low: cast(n.low) }, d)
    }

    #[inline(always)]
    const fn product(a: T, b: T, d: T) -> Result<(T, T), DivisionError> {
        Self::results::<QuotRem, Wide<Cell>>(Wide::product(cast(a), cast(b)), d)
    }
}

/// A quotient and a remainder, in Forth's order.
#[inline(always)]
const fn stacked<T: Primitive>((q, r): (T, T)) -> (T, T) {
    (r, q)
}

/// Defines the words of one row of the table, which share their arguments and their body.
macro_rules! row {
    (
        $effect:literal $parameters:tt -> $output:ty, $arguments:literal, |$column:ident| $body:expr;
        $($name:ident $word:literal $(| $alias:literal)? $kind:ident $(+ $bound:ident)? => $example:literal,)*
    ) => {$(
        #[doc = concat!("`", $word, "` `( ", $effect, " )`, ", row!($kind), ".")]
        ///
        /// # Errors
        /// A zero divisor, or a result that does not fit a cell.
        ///
        /// ```
        /// # use idiv::{Wide, forth};
        #[doc = concat!("assert_eq!(forth::", stringify!($name), $arguments, ", Ok(", $example, "));")]
        /// ```
        #[doc(alias = $word)]
        $(#[doc(alias = $alias)])?
        #[inline]
        pub const fn $name<T: Primitive $(+ $bound)?> $parameters -> Result<$output, DivisionError> {
            type $column<T> = $kind<T>;
            Ok($body)
        }
    )*};
    (Floored) => { "floored" };
    (Symmetric) => { "symmetric" };
    (AllUnsigned) => { "unsigned" };
}

row! {
    "n d -- q" (n: T, d: T) -> T, "(-7i8, 3)", |C| propagate!(C::<T>::single::<JustQuotient>(n, d));
    slash "/" Floored + Neg => "-3",
    slash_s "/s" | "/-" Symmetric + Neg => "-2",
    slash_f "/f" Floored + Neg => "-3",
    u_slash "u/" AllUnsigned => "83",
}

row! {
    "n d -- r" (n: T, d: T) -> T, "(-7i8, 3)", |C| propagate!(C::<T>::single::<JustRemainder>(n, d));
    modulo "mod" Floored + Neg => "2",
    mod_s "mods" | "-rem" Symmetric + Neg => "-1",
    mod_f "modf" Floored + Neg => "2",
    u_mod "umod" AllUnsigned => "0",
}

row! {
    "n d -- r q" (n: T, d: T) -> (T, T), "(-7i8, 3)", |C| stacked(propagate!(C::<T>::single::<QuotRem>(n, d)));
    slash_mod "/mod" Floored + Neg => "(2, -3)",
    slash_mod_s "/mods" | "/-rem" Symmetric + Neg => "(-1, -2)",
    slash_mod_f "/modf" Floored + Neg => "(2, -3)",
    u_slash_mod "u/mod" AllUnsigned => "(0, 83)",
}

row! {
    "a b d -- q" (a: T, b: T, d: T) -> T, "(-100i8, 2, 3)",
    |C| propagate!(C::<T>::product(a, b, d)).0;
    star_slash "*/" Floored + Neg => "-67",
    star_slash_s "*/s" | "*/-" Symmetric + Neg => "-66",
    star_slash_f "*/f" Floored + Neg => "-67",
    u_star_slash "u*/" AllUnsigned => "104",
}

row! {
    "a b d -- r q" (a: T, b: T, d: T) -> (T, T), "(-100i8, 2, 3)",
    |C| stacked(propagate!(C::<T>::product(a, b, d)));
    star_slash_mod "*/mod" Floored + Neg => "(1, -67)",
    star_slash_mod_s "*/mods" | "*/-rem" Symmetric + Neg => "(-2, -66)",
    star_slash_mod_f "*/modf" Floored + Neg => "(1, -67)",
    u_star_slash_mod "u*/mod" AllUnsigned => "(0, 104)",
}

row! {
    "double d -- r q" (n: Wide<T>, d: T) -> (T, T), "(Wide::new(1i8, 0), -5)", |C| stacked(propagate!(C::<T>::double(n, d)));
    sm_slash_rem "sm/rem" Symmetric + Neg => "(1, -51)",
    fm_slash_mod "fm/mod" Floored + Neg => "(-4, -52)",
    um_slash_mod "um/mod" AllUnsigned => "(5, 1)",
}

/// `ud/mod` `( double u -- ur double )`: unsigned, with a double cell as quotient.
///
/// # Errors
/// A zero divisor.
///
/// ```
/// # use idiv::{Wide, forth};
/// assert_eq!(forth::ud_slash_mod(Wide::new(7u8, 1), 2), Ok((1, Wide::new(3, 128))));
/// ```
#[doc(alias = "ud/mod")]
#[inline]
pub const fn ud_slash_mod<T: Primitive>(n: Wide<T>, d: T) -> Result<(T, Wide<T>), DivisionError> {
    let (r, high) = propagate!(u_slash_mod(n.high, d));
    let (r, low) = propagate!(um_slash_mod(Wide { high: r, low: n.low }, d));
    Ok((r, Wide { high, low }))
}
