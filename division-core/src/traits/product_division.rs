use super::integer_division::Types;
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use core::marker::PhantomData;

/// Division of a product, `Self`·`B` ÷ `D`: what gives a type `muldiv!` and `muldivrem!`.
///
/// The derive implements it wherever the field does. A type that holds a number passes the request on. A
/// number type in its own right uses [`Request::by_product`], and says only how to multiply and divide its
/// magnitudes.
///
/// ```
/// use idiv::{Answer, ProductDivision, Request, muldiv, muldivrem};
///
/// #[derive(Debug, PartialEq)]
/// struct Metres(i64);
///
/// impl ProductDivision<i64, i64> for Metres {
///     type Output = Self;
///     type SignedOutput = Self;
///
///     fn divide_product(a: &Self, b: &i64, d: &i64, request: Request) -> Answer<Self, Self, Self> {
///         i64::divide_product(&a.0, b, d, request).map(Metres, Metres, Metres)
///     }
/// }
///
/// fn two_thirds<N: ProductDivision<i64, i64>>(a: N) -> N::Output {
///     muldiv!(floor, a, 2, 3)
/// }
/// assert_eq!(two_thirds(Metres(i64::MIN)), Metres(-6_148_914_691_236_517_206));
/// assert_eq!(muldivrem!(ceiling, Metres(5), 2, 3), (Metres(4), Metres(-2)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`muldiv!` cannot multiply `{Self}` by `{B}` and divide by `{D}`",
    label = "no double-width product of these types",
    note = "if each is a primitive integer, a derived newtype over one or a `Duration`, mix them by naming the result's type, as in `muldiv!(floor, a, b, d => u64)`",
    note = "if `{Self}` is a type parameter, add the bound `idiv::Primitive`; if it is a struct of yours, write `#[derive(IntegerDivision)]`; if it is another crate's number, turn on its feature of `idiv`"
)]
pub trait ProductDivision<B = Self, D = Self>: Sized {
    /// The type of the quotient and the remainder.
    type Output;
    /// The type of the remainder in a named mode that can round up, and so leave a negative one. For `u32` it is
    /// `i32`. For a signed type it is the same as `Output`.
    type SignedOutput;

    /// Does the division that `request` describes, with a·b held exactly.
    ///
    /// [`ProductDivision`] has an example. A product has no multiple, so ours panic at the request of `multiple!`.
    fn divide_product(
        a: &Self,
        b: &B,
        d: &D,
        request: Request,
    ) -> Answer<Self::Output, Self::Output, Self::SignedOutput>;

    /// What the macros pass for a product, where a division has `__TYPES`. Not for use by hand.
    #[doc(hidden)]
    const __FACTORS: ProductTypes<(Self, B, D), Self::Output, Self::SignedOutput> = PhantomData;
}

/// Some operands, and the types of their quotient and signed remainder.
pub type ProductTypes<Operands, Q, S> = Types<Operands, Q, Q, S>;
