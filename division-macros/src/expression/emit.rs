//! From a [`Call`] to one call into the core.

use super::constant::is_untyped;
use super::{Call, DivisorKind, Mode, Operation, Policy};
use crate::mode;
use crate::tokens::ends;
use division_core::__private::can_overshoot;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

pub fn call(call: &Call) -> TokenStream {
    let (krate, name, result) = (&call.krate, &call.name, result(call));
    // Without the block, a result of the wrong type would be blamed on the function around it.
    quote_spanned!(krate.span()=> #krate::__private::must_use::#name({ #result }))
}

fn result(call: &Call) -> TokenStream {
    // Tokens in the context of `$crate` have our edition and hygiene, and escape the user's lints.
    let (krate, span) = (&call.krate, call.krate.span());
    let (mode, divisor) = (rounding(call), divisor(call));
    let (on_overflow, finish) = match call.policy {
        Policy::Panic => ("Fail", "value"),
        Policy::Checked => ("Fail", "option"),
        Policy::Try => ("Fail", "result"),
        Policy::Wrapping => ("Wrap", "value"),
        Policy::Saturating => ("Saturate", "value"),
    };
    let [on_overflow, finish] = [on_overflow, finish].map(|name| Ident::new(name, span));
    let on_overflow = quote_spanned!(span=> #krate::__private::OnOverflow::#on_overflow);
    let signed = matches!(call.mode, Mode::Named(mode) if can_overshoot(mode));
    let mut dividend = call.dividend.clone();
    let untyped = dividend.iter().chain([&call.divisor]).all(is_untyped);
    let method = match call.operation {
        // A signed remainder's type does not tell the operands', unless they are signed too.
        Operation::Remainder if signed && untyped => {
            dividend = vec![quote_spanned!(span=> #krate::__private::signed(#(#dividend)*))];
            "irem"
        }
        Operation::Quotient => "idiv",
        Operation::Remainder if signed => "irem_signed",
        Operation::Remainder => "irem",
        Operation::QuotRem if signed => "idivrem_signed",
        Operation::QuotRem => "idivrem",
        Operation::Multiple => "imultiple",
        Operation::MulDiv => {
            return quote_spanned! {span=>
                #krate::__private::muldiv(&(#mode, #(#dividend,)* #divisor), <_ as #krate::MulDiv<_, _>>::ACCESS, #on_overflow).#finish()
            };
        }
    };
    let (method, divide) = (Ident::new(method, span), divide(call));
    quote_spanned! {span=>
        use #krate::__private::OnlyAtRunTime as _;
        #krate::__private::Operands(#mode, #(#dividend,)* #divisor, #divide).#method(#on_overflow).#finish()
    }
}

fn rounding(call: &Call) -> TokenStream {
    let (krate, span) = (&call.krate, call.krate.span());
    match &call.mode {
        Mode::Named(mode) => {
            let variant = mode::variant(*mode, span);
            quote_spanned!(span=> #krate::Rounding::#variant)
        }
        // The user's own braces would be linted as needless.
        Mode::Braced(block) => {
            let contents = block.stream();
            quote_spanned!(span=> { #contents })
        }
    }
}

fn divisor(call: &Call) -> TokenStream {
    let ((krate, span, _), divisor) = (at_divisor(call), &call.divisor);
    match call.divisor_kind {
        DivisorKind::Variable => quote_spanned!(span=> #krate::__private::Hinted::variable(#divisor)),
        DivisorKind::Literal => quote_spanned!(span=> const { #krate::__private::Hinted::literal(#divisor) }),
        DivisorKind::ConstBlock => quote_spanned! {span=> const {
            let __divisor = #divisor;
            let __hint = #krate::__private::Probe(&__divisor, #krate::__private::PhantomData).examine();
            #krate::__private::Hinted(__divisor, __hint)
        }},
    }
}

/// The path that a type error is reported on, stretched over the divisor.
fn divide(call: &Call) -> TokenStream {
    let (krate, start, end) = at_divisor(call);
    let function = Ident::new("divide", end);
    quote_spanned!(start=> #krate::IntegerDivision::#function)
}

/// `$crate` and the divisor's two ends: in our context, but shown at the divisor.
fn at_divisor(call: &Call) -> (Ident, Span, Span) {
    let ours = call.krate.span();
    let (start, end) = ends(call.divisor.clone()).unwrap_or((ours, ours));
    let mut krate = call.krate.clone();
    krate.set_span(ours.located_at(start));
    (krate, ours.located_at(start), ours.located_at(end))
}
