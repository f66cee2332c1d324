//! What stands behind the six macros without the feature `macros`.
//!
//! It writes the same call into the core as `division-macros` does, but with coarser hints. Each step turns some of the
//! user's words into the core's names, and passes the rest on. For `irem!(checked ceiling, n, 60)`:
//!
//! | step | reads | adds |
//! |---|---|---|
//! | `__idiv_policy!` | `checked` | `__Checked` |
//! | `__idiv_mode!` | `ceiling` | `Ceiling`, and that its remainder is `signed` |
//! | `__idiv_operands!` | `n, 60` | the receiver that holds them, and the hint `CONSTANT` |
//! | `__idiv_call!` | `irem`, `signed` | `__SignedRemainder`, and then it writes the call |

/// The input is `$crate`, the macro's name, whether its arguments matched as expressions, and the arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! __idiv_policy {
    ($_:tt $name:ident matched $mode:tt, $($rest:tt)*) => { $crate::__idiv_mode!($mode __Panic $name $($rest)*) };
    ($_:tt $name:ident matched checked $mode:tt, $($rest:tt)*) => { $crate::__idiv_mode!($mode __Checked $name $($rest)*) };
    ($_:tt $name:ident matched try $mode:tt, $($rest:tt)*) => { $crate::__idiv_mode!($mode __Try $name $($rest)*) };
    ($_:tt $name:ident matched wrapping $mode:tt, $($rest:tt)*) => { $crate::__idiv_mode!($mode __Wrapping $name $($rest)*) };
    ($_:tt $name:ident matched saturating $mode:tt, $($rest:tt)*) => { $crate::__idiv_mode!($mode __Saturating $name $($rest)*) };
    ($_:tt $name:ident matched $policy:tt $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "unknown policy `", ::core::stringify!($policy),
            "`: before the mode, write `checked`, `try`, `wrapping` or `saturating`, or none to panic"
        ))
    };
    ($($unmatched:tt)*) => { $crate::__idiv_operands!(unmatched) };
}

/// A mode is `signed` if it can leave unsigned operands a negative remainder.
#[doc(hidden)]
#[macro_export]
macro_rules! __idiv_mode {
    (floor $($rest:tt)*) => { $crate::__idiv_operands!([Floor plain] $($rest)*) };
    (truncate $($rest:tt)*) => { $crate::__idiv_operands!([Truncate plain] $($rest)*) };
    (euclidean $($rest:tt)*) => { $crate::__idiv_operands!([Euclidean plain] $($rest)*) };
    (exact $($rest:tt)*) => { $crate::__idiv_operands!([Exact plain] $($rest)*) };
    (ceiling $($rest:tt)*) => { $crate::__idiv_operands!([Ceiling signed] $($rest)*) };
    (round $($rest:tt)*) => { $crate::__idiv_operands!([Round signed] $($rest)*) };
    (half_even $($rest:tt)*) => { $crate::__idiv_operands!([Round signed] $($rest)*) };
    (balanced $($rest:tt)*) => { $crate::__idiv_operands!([Balanced signed] $($rest)*) };
    (away $($rest:tt)*) => { $crate::__idiv_operands!([Away signed] $($rest)*) };
    (half_away $($rest:tt)*) => { $crate::__idiv_operands!([HalfAway signed] $($rest)*) };
    (half_truncate $($rest:tt)*) => { $crate::__idiv_operands!([HalfTruncate signed] $($rest)*) };
    (half_floor $($rest:tt)*) => { $crate::__idiv_operands!([HalfFloor signed] $($rest)*) };
    (half_ceiling $($rest:tt)*) => { $crate::__idiv_operands!([HalfCeiling signed] $($rest)*) };
    (half_odd $($rest:tt)*) => { $crate::__idiv_operands!([HalfOdd signed] $($rest)*) };
    ($chosen:block $($rest:tt)*) => { $crate::__idiv_operands!([$chosen plain] $($rest)*) };
    ($unknown:tt $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "unknown rounding mode `", ::core::stringify!($unknown),
            "`: write `floor`, `ceiling`, `truncate`, `round`, `half_even`, `euclidean`, `balanced`, `away`, \
             `half_away`, `half_truncate`, `half_floor`, `half_ceiling`, `half_odd` or `exact`, \
             or a `Rounding` in braces"
        ))
    };
}

/// Chooses the hint, and builds the receiver and first argument of `idiv_call`: see the core's `expansion/call.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __idiv_operands {
    (@hint $_:ident $b:literal, $d:literal) => { $crate::__private::hint::RATIO };
    (@hint $_:ident $b:expr, $d:literal) => { $crate::__private::hint::CONSTANT };
    (@hint $_:ident $d:literal) => { $crate::__private::hint::CONSTANT };
    (@hint multiple $d:expr) => { $crate::__private::hint::ALIGNMENT };
    (@hint $($_:tt)*) => { $crate::__private::hint::VARIABLE };

    (@ratio $b:expr, $d:expr) => { __Ratio($b, $d, 1, 0u8) };
    (@ratio $scale:expr) => { $crate::__private::of_scale($scale) };

    (@product $mode:tt $policy:ident $name:ident $a:expr, $b:expr $(, $d:expr)?) => {
        $crate::__idiv_call!(
            $mode $policy $name,
            hint: $crate::__idiv_operands!(@hint $name $b $(, $d)?),
            receiver: __Call(&($a, $crate::__idiv_operands!(@ratio $b $(, $d)?)), (), __PhantomData),
            types: <_ as $crate::ProductDivision<_, _>>::__FACTORS
        )
    };
    ($mode:tt $policy:ident muldiv $($operand:expr),+) => {
        $crate::__idiv_operands!(@product $mode $policy muldiv $($operand),+)
    };
    ($mode:tt $policy:ident muldivrem $($operand:expr),+) => {
        $crate::__idiv_operands!(@product $mode $policy muldivrem $($operand),+)
    };
    ($mode:tt $policy:ident $name:ident $n:expr, $d:expr) => {
        $crate::__idiv_call!(
            $mode $policy $name,
            hint: $crate::__idiv_operands!(@hint $name $d),
            receiver: __Call(__Some($n), $d, __PhantomData),
            types: <_ as $crate::IntegerDivision<_>>::__TYPES
        )
    };

    ($mode:tt $policy:ident $name:ident $n:expr, $d:expr, origin = $($_:tt)*) => {
        ::core::compile_error!("an origin needs a procedural macro: turn on the feature `macros` of `idiv`")
    };
    ($mode:tt $policy:ident $name:ident $($operand:expr),+ => $($_:tt)*) => {
        ::core::compile_error!("`=>` needs a procedural macro: turn on the feature `macros` of `idiv`")
    };
    ($($_:tt)*) => {
        ::core::compile_error!(
            "expected a mode and its operands with commas between, as in `idiv!(floor, n, d)`, or with a `Rounding` in \
             braces, as in `muldiv!({ mode }, a, b, d)`"
        )
    };
}

/// Writes the call. A mode in braces is evaluated first, in a statement of its own, which also drops its temporaries.
#[doc(hidden)]
#[macro_export]
macro_rules! __idiv_call {
    (@wanted irem plain) => { __Remainder };
    (@wanted irem signed) => { __SignedRemainder };
    (@wanted idiv $_:ident) => { __Quotient };
    (@wanted muldiv $_:ident) => { __Quotient };
    (@wanted multiple $_:ident) => { __Multiple };
    (@wanted $pair:ident plain) => { __Pair };
    (@wanted $pair:ident signed) => { __SignedPair };

    ([$mode:ident $sign:ident] $policy:ident $name:ident, hint: $hint:expr, receiver: $receiver:expr, types: $types:expr) => {
        $crate::__private::must_use::$name({
            use $crate::__private::prelude::*;
            $receiver.idiv_call::<__Use<
                { $crate::__private::named(__Rounding::$mode) }, { $hint }, $crate::__idiv_call!(@wanted $name $sign), $policy
            >>($types, __Rounding::$mode)
        })
    };
    ([$mode:block $sign:ident] $policy:ident $name:ident, hint: $hint:expr, receiver: $receiver:expr, types: $types:expr) => {
        $crate::__private::must_use::$name({
            use $crate::__private::prelude::*;
            // Outside a tuple, the user's braces would be linted as needless.
            let (__mode,): (__Rounding,) = ($mode,);
            $receiver.idiv_call::<__Use<
                { $crate::__private::CHOSEN }, { $hint }, $crate::__idiv_call!(@wanted $name $sign), $policy
            >>($types, __mode)
        })
    };
}
