//! The expression macros. Each lets the compiler parse its operands, then hands over to `division-macros`, or without
//! the feature `macros` to `declarative.rs`. Those also explain any call that does not match.

macro_rules! must_use {
    ($($name:ident)*) => {$(
        /// The macro's last step, so that the warning for an unused result has the macro's name.
        #[must_use = "a division has no effect but its result"]
        #[inline(always)]
        pub const fn $name<T>(result: T) -> T {
            result
        }
    )*};
}
must_use!(idiv irem idivrem multiple muldiv muldivrem);

/// The quotient of n ÷ d, rounded by a mode.
///
/// With an [origin](crate#origins), it is that of (n − o) ÷ d.
///
/// See the [modes](crate#modes), [policies](crate#policies), [operands](crate#operands) and
/// [`=> Type`](crate#mixed-types).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// use idiv::{Rounding, idiv};
///
/// const PAGES: usize = idiv!(ceiling, 10_000, 4096);
/// assert_eq!(PAGES, 3);
/// assert_eq!(idiv!(floor, -1, 86_400), -1);
/// assert_eq!(idiv!({ Rounding::HalfAway }, 5, 2), 3);
/// assert_eq!(idiv!(saturating floor, i8::MIN, -1), 127);
/// # #[cfg(feature = "macros")]
/// assert_eq!(idiv!(floor, 100i8, 10, origin = -100), 20);
/// ```
#[doc(
    alias = "div_floor",
    alias = "div_ceil",
    alias = "div_euclid",
    alias = "div_round",
    alias = "div_trunc",
    alias = "floor_div"
)]
#[macro_export]
macro_rules! idiv {
    ($mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idiv matched $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idiv matched $policy $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idiv matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idiv matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate idiv unmatched $($mistake)*)
    };
}

/// The remainder n − d·q, where a mode picks q.
///
/// With an [origin](crate#origins), it is that of (n − o) ÷ d.
///
/// See the [modes](crate#modes), [policies](crate#policies), [operands](crate#operands) and
/// [`=> Type`](crate#mixed-types).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// use idiv::irem;
///
/// assert_eq!(irem!(euclidean, -1, 7), 6);
/// assert_eq!(irem!(balanced, 350, 360), -10);
/// assert_eq!(irem!(floor, i32::MIN, -1), 0);
/// # #[cfg(feature = "macros")]
/// assert_eq!(irem!(floor, 0u8, 12, origin = 1), 11);
/// ```
///
/// For a·b mod d, take the remainder of a [`Wide`](crate::Wide) product:
///
/// ```
/// # use idiv::{Wide, irem};
/// let a = 3_000_000_000u32;
/// assert_eq!(irem!(floor, Wide::product(a, a), 1_000_000_007), 441);
/// ```
#[doc(alias = "mod_floor", alias = "rem_euclid", alias = "modulo", alias = "mul_mod")]
#[macro_export]
macro_rules! irem {
    ($mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate irem matched $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate irem matched $policy $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate irem matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate irem matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate irem unmatched $($mistake)*)
    };
}

/// The quotient and the remainder, as a pair, from one division.
///
/// With an [origin](crate#origins), they are those of (n − o) ÷ d.
///
/// See the [modes](crate#modes), [policies](crate#policies), [operands](crate#operands) and
/// [`=> Type`](crate#mixed-types).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// let (days, seconds) = idiv::idivrem!(floor, -1, 86_400);
/// assert_eq!((days, seconds), (-1, 86_399));
/// # #[cfg(feature = "macros")]
/// assert_eq!(idiv::idivrem!(floor, 100, 60, origin = 15), (1, 25));
/// ```
///
/// A mode in braces cannot make the remainder of an unsigned type [signed](crate#unsigned-remainders). So
/// `idivrem!({ mode }, 11u64, 4)` panics whenever the mode rounds up. Name a signed type for the remainder:
///
/// ```
/// let mode = idiv::Rounding::Ceiling;
/// # #[cfg(feature = "macros")]
/// assert_eq!(idiv::idivrem!({ mode }, 11u64, 4 => (u64, i64)), (3, -1));
/// assert_eq!(idiv::idivrem!(checked { mode }, 11u64, 4), None);
/// ```
#[doc(alias = "divmod", alias = "div_rem", alias = "div_mod_floor")]
#[macro_export]
macro_rules! idivrem {
    ($mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idivrem matched $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idivrem matched $policy $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idivrem matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate idivrem matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate idivrem unmatched $($mistake)*)
    };
}

/// n rounded to a multiple of d: d·q, where a mode picks q.
///
/// With an [origin](crate#origins), the multiples are counted from o: the result is o + d·q, where q is (n − o) ÷ d.
///
/// `saturating` clamps to the type's limit, which may not be a multiple. For the last multiple that
/// fits, fall back on `truncate`, as the last example does.
///
/// See the [modes](crate#modes), [policies](crate#policies), [operands](crate#operands) and
/// [`=> Type`](crate#mixed-types).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// use idiv::multiple;
///
/// assert_eq!(multiple!(ceiling, 100, 64), 128);
/// # #[cfg(feature = "macros")]
/// assert_eq!(multiple!(floor, 20u32, 15, origin = 1_000), 10);
/// assert_eq!(multiple!(checked ceiling, 250u8, 64), None);
/// assert_eq!(multiple!(saturating ceiling, 250u8, 64), 255);
/// assert_eq!(multiple!(checked ceiling, 250u8, 64).unwrap_or(multiple!(truncate, 250, 64)), 192);
/// ```
#[doc(alias = "next_multiple_of", alias = "prev_multiple_of", alias = "align_up", alias = "round_to")]
#[macro_export]
macro_rules! multiple {
    ($mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate multiple matched $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $n:expr, $d:expr $(, origin = $origin:expr)? $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate multiple matched $policy $mode, $n, $d $(, origin = $origin)? $(=> $($type)*)?)
    };
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate multiple matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate multiple matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate multiple unmatched $($mistake)*)
    };
}

/// The quotient of (a·b) ÷ d, with the product held at double width.
///
/// Without `=>`, the result has `a`'s type. If the ratio b/d is known only at run time and is used often, pass a
/// [`Scale`](crate::Scale) in place of `b` and `d`. A ratio of [constants](crate#constant-divisors) needs none.
///
/// | `a` | `b` and `d` |
/// |---|---|
/// | a primitive integer, or a [big number](crate#big-numbers) | types that `a` [divides by](crate#operands). Only `d` may be a `NonZero` or a `Divisor` |
/// | `Duration` | both `u32`, or both `Duration` |
/// | a derived newtype | both that newtype, or what its field takes |
/// | any other [`ProductDivision<B, D>`](crate::ProductDivision) | `B` and `D` |
///
/// See the [modes](crate#modes), [policies](crate#policies), [operands](crate#operands) and
/// [`=> Type`](crate#mixed-types).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// let nanoseconds = idiv::muldiv!(floor, u64::MAX, 1_000_000_000, 3_000_000_000);
/// assert_eq!(nanoseconds, u64::MAX / 3);
/// ```
#[doc(
    alias = "mul_div",
    alias = "mul_div_floor",
    alias = "mul_div_round",
    alias = "mul_div_ceil",
    alias = "scale"
)]
#[macro_export]
macro_rules! muldiv {
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate muldiv matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate muldiv matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate muldiv unmatched $($mistake)*)
    };
}

/// The quotient and the remainder of (a·b) ÷ d, as a pair, from one division.
///
/// It takes the same operands as [`muldiv!`](crate::muldiv). The remainder of an unsigned type
/// [may be signed](crate#unsigned-remainders).
///
/// It fails if either result does not fit. For a·b mod d alone, see the [recipe](crate::recipes#multiply-modulo-m).
///
/// # Panics
/// On a [`DivisionError`](crate::DivisionError) that the policy does not handle.
///
/// ```
/// use idiv::muldivrem;
///
/// assert_eq!(muldivrem!(floor, 100, 2, 3), (66, 2));
/// assert_eq!(muldivrem!(ceiling, u64::MAX, 2, 4), (1 << 63, -2i64));
/// # #[cfg(feature = "macros")]
/// assert_eq!(muldivrem!(floor, -100i64, 2u8, 3usize => (i8, u8)), (-67, 1));
/// ```
///
/// A mode in braces cannot make the remainder of an unsigned type [signed](crate#unsigned-remainders). So
/// `muldivrem!({ mode }, 5u64, 3, 4)` panics whenever the mode rounds up. Name a signed type for the remainder:
///
/// ```
/// let mode = idiv::Rounding::Ceiling;
/// # #[cfg(feature = "macros")]
/// assert_eq!(idiv::muldivrem!({ mode }, 5u64, 3, 4 => (u64, i64)), (4, -1));
/// assert_eq!(idiv::muldivrem!(checked { mode }, 5u64, 3, 4), None);
/// ```
#[doc(alias = "mul_div_rem")]
#[macro_export]
macro_rules! muldivrem {
    ($mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate muldivrem matched $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($policy:tt $mode:tt, $($operand:expr),+ $(,)? $(=> $($type:tt)*)?) => {
        $crate::__private::expression!($crate muldivrem matched $policy $mode, $($operand),+ $(=> $($type)*)?)
    };
    ($($mistake:tt)*) => {
        $crate::__private::expression!($crate muldivrem unmatched $($mistake)*)
    };
}
