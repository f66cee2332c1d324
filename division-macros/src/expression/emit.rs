//! From a [`Call`] to one call into the core.
//!
//! Tokens in the context of `$crate` have our edition and hygiene, and escape the user's lints.

use super::constant::is_untyped;
use super::{By, Call, Kind, Mode, Operand, Operation, Policy};
use crate::tokens::ends;
use division_core::__private::{ANY_MODE, can_overshoot, inverse, modes};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn call(call: &Call) -> TokenStream {
    let (krate, name, span) = (&call.krate, &call.name, call.krate.span());
    let (on_overflow, finish) = match call.policy {
        Policy::Panic => ("__Fail", "value"),
        Policy::Checked => ("__Fail", "option"),
        Policy::Try => ("__Fail", "result"),
        Policy::Wrapping => ("__Wrap", "value"),
        Policy::Saturating => ("__Saturate", "value"),
    };
    let [on_overflow, finish] = [on_overflow, finish].map(|name| Ident::new(name, span));
    let pending = if call.result_types.is_empty() && call.origin.is_none() {
        by_method(call, &on_overflow)
    } else {
        by_function(call, &on_overflow)
    };
    // Without the block, a result of the wrong type would be blamed on the function around it.
    quote_spanned!(span=> #krate::__private::must_use::#name({ use #krate::__private::prelude::*; #pending.#finish() }))
}

/// The plain form, where method lookup finds out whether the operands can be divided in `const`.
fn by_method(call: &Call, on_overflow: &Ident) -> TokenStream {
    let (krate, span) = (&call.krate, call.krate.span());
    let signed = matches!(call.mode, Mode::Named(mode) if can_overshoot(mode));
    let mut first = call.first.clone();
    let method = match call.operation {
        // A signed remainder's type does not tell the operands', unless they are signed too.
        Operation::Remainder if signed && is_untyped(&first) && is_untyped(last(call)) => {
            first = quote_spanned!(span=> #krate::__private::signed(#first));
            "irem"
        }
        Operation::Quotient => "idiv",
        Operation::Remainder if signed => "irem_signed",
        Operation::Remainder => "irem",
        Operation::QuotRem if signed => "idivrem_signed",
        Operation::QuotRem => "idivrem",
        Operation::Multiple => "imultiple",
        Operation::MulDiv => "imuldiv",
        Operation::MulDivRem if signed => "imuldivrem_signed",
        Operation::MulDivRem => "imuldivrem",
    };
    // A type error is reported on the trait's constant, at the divisor. With the method at the very same
    // place, the compiler does not repeat it there.
    let (there, at, _) = located(call, last(call));
    let (holder, types) = if call.operation.is_product() {
        ("__Factors", quote_spanned!(at=> <_ as #there::ProductDivision<_, _>>::__FACTORS))
    } else {
        ("__Operands", quote_spanned!(at=> <_ as #there::IntegerDivision<_>>::__TYPES))
    };
    let (holder, method) = (Ident::new(holder, span), Ident::new(method, at));
    let ((modes, mode), by) = (rounding(call), by(call, &there));
    quote_spanned! {span=>
        #holder(#mode, #first, #by, __PhantomData).#method::<#modes>(#types, #on_overflow)
    }
}

/// The forms with `=>` or an origin, which are always `const`.
fn by_function(call: &Call, on_overflow: &Ident) -> TokenStream {
    let Call { first, origin, result_types, .. } = call;
    let (function, inferred) = match origin {
        None => (call.name.to_string(), 1),
        Some(_) if result_types.is_empty() => ("own_multiple_from".to_owned(), 5),
        Some(_) => ("multiple_from".to_owned(), 2),
    };
    // A type error is reported on the argument at fault, so each is stretched over what the user wrote.
    let argument = |written: &TokenStream, value: TokenStream| {
        let (_, start, end) = located(call, written);
        let value = quote_spanned!(end=> (#value));
        quote_spanned!(start=> &#value)
    };
    let alone = |operand| argument(operand, quote!(#operand,));
    let written = match &call.by {
        By::Ratio(b, d) => [&b.tokens, &d.tokens].into_iter().cloned().collect(),
        _ => last(call).clone(),
    };
    let by = argument(&written, by(call, &located(call, last(call)).0));
    let (first, origin, (modes, mode)) = (alone(first), origin.iter().map(alone), rounding(call));
    // Any other is reported on the function.
    let (krate, span, _) =
        located(call, call.origin.as_ref().filter(|_| result_types.is_empty()).unwrap_or(&call.after_arrow));
    let (function, inferred) = (Ident::new(&function, span), vec![quote_spanned!(span=> _); inferred]);
    quote_spanned! {span=>
        #krate::__private::mixed::#function::<#modes, #(#result_types,)* #(#inferred),*>(#mode, #first, #by, #(#origin,)* #on_overflow)
    }
}

/// The set of the modes that the call may have, and the one that it has.
fn rounding(call: &Call) -> (u16, TokenStream) {
    let span = call.krate.span();
    match &call.mode {
        Mode::Named(mode) => {
            let variant = Ident::new(&format!("{mode:?}"), span);
            (modes(&[*mode]), quote_spanned!(span=> __Rounding::#variant))
        }
        // The user's own braces would be linted as needless.
        Mode::Braced(block) => {
            let contents = block.stream();
            (ANY_MODE, quote_spanned!(span=> { #contents }))
        }
    }
}

/// The operands after the first, with all that can be prepared for them at compile time. `krate` is
/// [`located`] at the divisor.
fn by(call: &Call, krate: &Ident) -> TokenStream {
    let span = krate.span();
    let probe = |name| {
        let name = Ident::new(name, span);
        quote_spanned!(span=> #krate::__private::Probe(&#name, __PhantomData))
    };
    let hinted = |Operand { tokens, kind }: &Operand| match *kind {
        Kind::Variable => quote_spanned!(span=> __Hinted(#tokens, 0)),
        Kind::Literal(magnitude) => {
            let hint = inverse(magnitude);
            quote_spanned!(span=> __Hinted(#tokens, #hint))
        }
        Kind::ConstBlock => {
            let probe = probe("__d");
            quote_spanned!(span=> const {
                let __d = #tokens;
                let __hint = #probe.examine();
                __Hinted(__d, __hint)
            })
        }
    };
    match &call.by {
        By::Divisor(d) => hinted(d),
        By::Scale(scale) => quote_spanned!(span=> __Ratio::of(#scale)),
        By::Ratio(b, d) if b.kind == Kind::Variable || d.kind == Kind::Variable => {
            let (b, d) = (&b.tokens, hinted(d));
            quote_spanned!(span=> __Ratio(#b, #d, __Fixed::No))
        }
        By::Ratio(Operand { tokens: b, .. }, Operand { tokens: d, .. }) => {
            let (probe_b, probe_d) = (probe("__b"), probe("__d"));
            quote_spanned!(span=> const {
                let __b = #b;
                let __d = #d;
                let __hint = #probe_d.examine();
                let __fixed = __Fixed::constant(#probe_b.value(), #probe_d.value());
                __Ratio(__b, __Hinted(__d, __hint), __fixed)
            })
        }
    }
}

/// The divisor, or the `Scale` that holds it.
fn last(call: &Call) -> &TokenStream {
    match &call.by {
        By::Divisor(d) | By::Ratio(_, d) => &d.tokens,
        By::Scale(scale) => scale,
    }
}

/// `$crate` and the two ends of some tokens: in our context, but shown at those tokens.
fn located(call: &Call, tokens: &TokenStream) -> (Ident, Span, Span) {
    let ours = call.krate.span();
    let (start, end) = ends(tokens.clone()).unwrap_or((ours, ours));
    let mut krate = call.krate.clone();
    krate.set_span(ours.located_at(start));
    (krate, ours.located_at(start), ours.located_at(end))
}
