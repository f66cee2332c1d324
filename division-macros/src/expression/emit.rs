//! From an [`Invocation`] to one call into the core.
//!
//! Our tokens take the span of `$crate`, which gives them our edition and hygiene, and hides them from the user's
//! lints. An operand is always written as a field, as in `(n,).0` or `__Some { 0: n }`. If it were a function's
//! argument, any brackets that the user put around it would be linted as needless.

use super::hint::Hint;
use super::syntax::Syntax;
use super::{By, Hinted, Invocation, Kind, Mode, Operation, Policy};
use crate::mode::NamedMode;
use crate::tokens::{ends, has_attribute};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn call(call: &Invocation) -> TokenStream {
    let (krate, name, span) = (&call.krate, &call.name, call.krate.span());
    // If `irem!(ceiling, 5, 7)` gives an `i64`, the literals could be `i64` or `u64`, so the compiler cannot infer
    // them. We keep them signed and ask for the plain remainder, which has their own type.
    let keeps_signed = call.operation == Operation::Remainder
        && call.result_types.is_empty()
        && matches!(call.mode, Mode::Named(mode, _) if mode.can_overshoot())
        && [&call.first, last(call)]
            .into_iter()
            .chain(&call.origin)
            .all(|operand| Syntax::of(operand).is_untyped());
    let first = &call.first;
    let first = if keeps_signed {
        &quote_spanned!(span=> #krate::__private::untyped::signed((#first,).0))
    } else {
        first
    };
    let ((mode_first, mode), ask) = (rounding(call), ask(call, keeps_signed));
    let output = if call.result_types.is_empty() && call.origin.is_none() {
        by_method(call, first, &ask, &mode)
    } else {
        by_function(call, first, &ask, &mode)
    };
    // Without the block, a result of the wrong type would be blamed on the function around it.
    quote_spanned!(span=> #krate::__private::must_use::#name({ use #krate::__private::prelude::*; #mode_first #output }))
}

/// The type that tells the core the mode, the hint, the results wanted and the policy.
fn ask(call: &Invocation, keeps_signed: bool) -> TokenStream {
    let span = call.krate.span();
    let (mode, may_be_negative) = match call.mode {
        Mode::Named(mode, _) => (mode.number(), mode.can_overshoot() && !keeps_signed),
        // A mode in braces may round up, but it leaves the remainder's type alone. Only `=>` can make that signed.
        Mode::Braced(_) => (NamedMode::CHOSEN, !call.result_types.is_empty()),
    };
    let hint = match &call.by {
        // The divisor of `multiple!` is often an alignment, which is a power of two and needs only a mask.
        By::Divisor(d) if d.hint == Hint::Variable && call.operation == Operation::Multiple => {
            Hint::Alignment
        }
        By::Ratio(Hinted { hint: Hint::Constant | Hint::Ordinary, .. }, d) => match d.hint {
            Hint::Constant => Hint::Ratio,
            Hint::Ordinary => Hint::OrdinaryRatio,
            hint => hint,
        },
        By::Divisor(d) | By::Ratio(_, d) => d.hint,
        By::Scale(_) => Hint::Variable,
    } as u8;
    let wanted = match (call.operation, may_be_negative) {
        (Operation::Quotient | Operation::MulDiv, _) => "__Quotient",
        (Operation::Multiple, _) => "__Multiple",
        (Operation::Remainder, false) => "__Remainder",
        (Operation::Remainder, true) => "__SignedRemainder",
        (Operation::QuotRem | Operation::MulDivRem, false) => "__Pair",
        (Operation::QuotRem | Operation::MulDivRem, true) => "__SignedPair",
    };
    let policy = match call.policy {
        Policy::Panic => "__Panic",
        Policy::Checked => "__Checked",
        Policy::Try => "__Try",
        Policy::Wrapping => "__Wrapping",
        Policy::Saturating => "__Saturating",
    };
    let (wanted, policy) = (Ident::new(wanted, span), Ident::new(policy, span));
    quote_spanned!(span=> __Use<#mode, #hint, #wanted, #policy>)
}

/// The form without `=>` or an origin, where method lookup finds out whether the operands can be divided in `const`.
fn by_method(call: &Invocation, first: &TokenStream, ask: &TokenStream, mode: &TokenStream) -> TokenStream {
    let span = call.krate.span();
    // A type error can arise on both the trait's constant and the method. Both get the divisor's span, so that the
    // compiler reports it once, at the divisor.
    let (there, at, _) = located(call, last(call));
    let (by, method) = (by(call, &there), Ident::new("idiv_call", at));
    if call.operation.is_product() {
        let types = quote_spanned!(at=> <_ as #there::ProductDivision<_, _>>::__FACTORS);
        quote_spanned!(span=> __Call(&(#first, #by), (), __PhantomData).#method::<#ask>(#types, #mode))
    } else {
        let types = quote_spanned!(at=> <_ as #there::IntegerDivision<_>>::__TYPES);
        let first = as_field(first, span);
        quote_spanned!(span=> __Call { 0: __Some { 0: #first }, 1: #by, 2: __PhantomData }.#method::<#ask>(#types, #mode))
    }
}

/// The forms with `=>` or an origin, which are always `const`.
fn by_function(call: &Invocation, first: &TokenStream, ask: &TokenStream, mode: &TokenStream) -> TokenStream {
    let Invocation { origin, result_types, .. } = call;
    // The number is how many `_`s to write. It must match the function's type parameters in `expansion/mixed.rs`.
    let (function, inferred) = match origin {
        Some(_) if result_types.is_empty() => ("from_own_origin", 4),
        Some(_) => ("from_origin", 6),
        None if call.operation.is_product() => ("product", 5),
        None => ("division", 4),
    };
    // A type error is reported on the argument at fault, so each gets the span of the operand that the user wrote.
    let argument = |written: &TokenStream, value: TokenStream| {
        let (_, start, end) = located(call, written);
        let value = quote_spanned!(end=> (#value));
        quote_spanned!(start=> &#value)
    };
    let alone = |operand| argument(operand, quote!(#operand,));
    let written = match &call.by {
        By::Ratio(Hinted { tokens: b, .. }, Hinted { tokens: d, .. }) => quote!(#b #d),
        _ => last(call).clone(),
    };
    let by = by(call, &located(call, last(call)).0);
    let by = argument(&written, if call.operation.is_product() { by } else { quote!(#by,) });
    let (first, origin) = (alone(first), origin.iter().map(alone));
    // Other errors are reported on the function, so it is shown at the types after `=>`, or else at the origin.
    let (krate, span, _) =
        located(call, call.origin.as_ref().filter(|_| result_types.is_empty()).unwrap_or(&call.after_arrow));
    let (function, inferred) = (Ident::new(function, span), vec![quote_spanned!(span=> _); inferred]);
    let unwanted = quote_spanned!(span=> #krate::__private::u8);
    let types = match (&result_types[..], call.operation) {
        ([q], Operation::Quotient | Operation::MulDiv) => quote!(#q, #unwanted,),
        ([r], _) => quote!(#unwanted, #r,),
        (types, _) => quote!(#(#types,)*),
    };
    let output = (!result_types.is_empty()).then(|| quote_spanned!(call.krate.span()=> .__output()));
    quote_spanned! {span=>
        #krate::__private::mixed::#function::<#ask, #types #(#inferred),*>(#mode, #first, #by, #(#origin,)*) #output
    }
}

/// A statement that evaluates a mode in braces before the operands, and the expression that then gives the mode.
fn rounding(call: &Invocation) -> (Option<TokenStream>, TokenStream) {
    let span = call.krate.span();
    match &call.mode {
        Mode::Named(mode, name) => {
            // A hover on the name shows the variant's docs.
            let variant = Ident::new(&mode.variant(), span.located_at(*name));
            (None, quote_spanned!(span=> __Rounding::#variant))
        }
        // The user's own braces would be linted as needless.
        Mode::Braced(block) => {
            let contents = block.stream();
            (
                Some(quote_spanned!(span=> let __mode: __Rounding = { #contents };)),
                quote_spanned!(span=> __mode),
            )
        }
    }
}

/// The divisor, or the `Ratio` of a product. `krate` is [`located`] at the divisor.
pub fn by(call: &Invocation, krate: &Ident) -> TokenStream {
    let span = krate.span();
    let probe =
        |place: TokenStream| quote_spanned!(span=> #krate::__private::Probe(&__by.#place, __PhantomData));
    // A literal zero has been refused already.
    let divisor = |Hinted { tokens, kind, .. }: &Hinted| {
        if *kind != Kind::ConstBlock {
            return as_field(tokens, span);
        }
        let d = probe(quote!(0));
        quote_spanned!(span=> const { let __by = (#tokens,); #d.__refuse_zero(); __by }.0)
    };
    let (b, d) = match &call.by {
        By::Divisor(d) => return divisor(d),
        By::Scale(scale) => return quote_spanned!(span=> #krate::__private::of_scale((#scale,).0)),
        By::Ratio(b, d) => (b, d),
    };
    let ratio = |d: TokenStream, common: u64| {
        let b = as_field(&b.tokens, span);
        quote_spanned!(span=> __Ratio { 0: #b, 1: #d, 2: #common, 3: 0u8 })
    };
    match (b.kind, d.kind) {
        (Kind::Literal(Some(x)), Kind::Literal(Some(m))) => ratio(divisor(d), common_factor(x, m)),
        (Kind::Variable, _) | (_, Kind::Variable) | (Kind::Literal(_), Kind::Literal(_)) => {
            ratio(divisor(d), 1)
        }
        _ => {
            let (ratio, b, d) = (ratio(as_field(&d.tokens, span), 1), probe(quote!(0)), probe(quote!(1)));
            quote_spanned!(span=> const {
                let mut __by = #ratio;
                #d.__refuse_zero();
                __by.2 = #krate::__private::common_factor(#b.__value(), #d.__value());
                __by
            })
        }
    }
}

/// A bare literal after `=>`, in the narrowest type that holds it, if one does. Its length lets the core pick a width.
pub fn literal(magnitude: u128, negative: bool, written: Span, krate: &Ident) -> Option<TokenStream> {
    let (sign, letter) = if negative { (quote!(-), 'i') } else { (quote!(), 'u') };
    let largest = |bits: &u32| if negative { 1 << (bits - 1) } else { u128::MAX >> (128 - bits) };
    let bits = [8, 16, 32, 64, 128].into_iter().find(|bits| magnitude <= largest(bits))?;
    let there = krate.span().located_at(written);
    let literal = syn::LitInt::new(&format!("{magnitude}{letter}{bits}"), there);
    let length = 128 - magnitude.saturating_sub(negative.into()).leading_zeros();
    let wrapped = quote_spanned!(krate.span()=> __Literal::<#length, #negative, _>(#sign #literal));
    // The brackets keep errors at the literal. If the wrapper's name were there, a hover would show its docs.
    Some(quote_spanned!(there=> (#wrapped)))
}

/// Arithmetic on literals alone, worked out in a constant. If that fails, the error shows the name `OPERAND`.
pub fn constant(exact: &TokenStream, krate: &Ident) -> TokenStream {
    quote_spanned!(krate.span()=> {
        use #krate::__private::untyped as __untyped;
        const OPERAND: __untyped::Integer = #exact;
        __Literal::<{ __untyped::length(OPERAND) }, { __untyped::is_negative(OPERAND) }, _>(OPERAND)
    })
}

/// As the core's function of this name. Working it out here is far quicker than in a `const` block at each use.
fn common_factor(b: u128, d: u128) -> u64 {
    if d == 0 { u64::try_from(b).unwrap_or(1) } else { common_factor(d, b % d) }
}

/// The operand as the value of a struct's field. Stable Rust allows no attribute there, but does in a tuple.
fn as_field(operand: &TokenStream, span: Span) -> TokenStream {
    if has_attribute(operand) { quote_spanned!(span=> (#operand,).0) } else { operand.clone() }
}

/// The divisor, or the `Scale` that holds it.
fn last(call: &Invocation) -> &TokenStream {
    match &call.by {
        By::Divisor(d) | By::Ratio(_, d) => &d.tokens,
        By::Scale(scale) => scale,
    }
}

/// `$crate`, and spans for the start and end of some tokens. All keep our hygiene but point at those tokens, so that
/// errors show there. In an editor they are not moved, as a hover on the tokens would then show our items' docs too.
fn located(call: &Invocation, tokens: &TokenStream) -> (Ident, Span, Span) {
    let ours = call.krate.span();
    let (start, end) = ends(tokens.clone()).filter(|_| call.is_compiled).unwrap_or((ours, ours));
    let mut krate = call.krate.clone();
    krate.set_span(ours.located_at(start));
    (krate, ours.located_at(start), ours.located_at(end))
}
