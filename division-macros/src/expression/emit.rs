//! From a [`Call`] to one call into the core.
//!
//! Tokens in the context of `$crate` have our edition and hygiene, and escape the user's lints. An operand
//! stands only as a field, of a tuple or a struct: as an argument, brackets around it would be linted as needless.

use super::hint::Hint;
use super::syntax::Syntax;
use super::{By, Call, Kind, Mode, Operand, Operation, Policy};
use crate::mode::NamedMode;
use crate::tokens::{ends, has_attribute};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

pub fn call(call: &Call) -> TokenStream {
    let (krate, name, span) = (&call.krate, &call.name, call.krate.span());
    let (on_overflow, prefix) = match call.policy {
        Policy::Panic => ("__Fail", "__"),
        Policy::Checked => ("__Fail", "__checked_"),
        Policy::Try => ("__Fail", "__try_"),
        Policy::Wrapping => ("__Wrap", "__"),
        Policy::Saturating => ("__Saturate", "__"),
    };
    let is_one_type = call.result_types.is_empty() && call.origin.is_none();
    let overshoots = is_one_type && matches!(call.mode, Mode::Named(mode, _) if mode.can_overshoot());
    // A signed remainder's type does not tell bare literals theirs, unless they are kept to the signed types.
    let keeps_signed = overshoots
        && call.operation == Operation::Remainder
        && Syntax::of(&call.first).is_untyped()
        && Syntax::of(last(call)).is_untyped();
    let (wanted, pick) = match (call.operation, overshoots && !keeps_signed) {
        (Operation::Quotient | Operation::MulDiv, _) => ("QUOTIENT", "quotient"),
        (Operation::Multiple, _) => ("MULTIPLE", "second"),
        (Operation::Remainder, false) => ("REMAINDER", "second"),
        (Operation::Remainder, true) => ("SIGNED_REMAINDER", "signed"),
        (Operation::QuotRem | Operation::MulDivRem, false) => ("PAIR", "pair"),
        (Operation::QuotRem | Operation::MulDivRem, true) => ("SIGNED_PAIR", "signed_pair"),
    };
    let (wanted, on_overflow) = (Ident::new(wanted, span), Ident::new(on_overflow, span));
    let pick = Ident::new(&format!("{prefix}{pick}"), span);
    let (mode_first, mode) = rounding(call);
    let ask = quote_spanned!(span=> #mode, __Wanted::#wanted, #on_overflow);
    let answer = if !is_one_type {
        by_function(call, &mode, &on_overflow)
    } else if keeps_signed {
        let first = &call.first;
        by_method(call, &quote_spanned!(span=> #krate::__private::untyped::signed((#first,).0)), &ask)
    } else {
        by_method(call, &call.first, &ask)
    };
    // Without the block, a result of the wrong type would be blamed on the function around it.
    quote_spanned!(span=> #krate::__private::must_use::#name({ use #krate::__private::prelude::*; #mode_first #answer.#pick() }))
}

/// The form without `=>` or an origin, where method lookup finds out whether the operands can be divided in `const`.
fn by_method(call: &Call, first: &TokenStream, ask: &TokenStream) -> TokenStream {
    let span = call.krate.span();
    // A type error is reported on the trait's constant, at the divisor. With the method at the very same
    // place, the compiler does not repeat it there.
    let (there, at, _) = located(call, last(call));
    let (route, by, method) = (route(call), by(call, &there), Ident::new("idiv_call", at));
    if call.operation.is_product() {
        let types = quote_spanned!(at=> <_ as #there::ProductDivision<_, _>>::__FACTORS);
        quote_spanned!(span=> __Call(&(#first, #by), (), __PhantomData).#method::<#route>(#types, #ask))
    } else {
        let types = quote_spanned!(at=> <_ as #there::IntegerDivision<_>>::__TYPES);
        let first = as_field(first, span);
        quote_spanned!(span=> __Call { 0: __Some { 0: #first }, 1: #by, 2: __PhantomData }.#method::<#route>(#types, #ask))
    }
}

/// The forms with `=>` or an origin, which are always `const`.
fn by_function(call: &Call, mode: &TokenStream, on_overflow: &Ident) -> TokenStream {
    let Call { first, origin, result_types, .. } = call;
    // Each with the number of its type parameters that follow the results', and are inferred.
    let (function, inferred) = match (call.operation, origin) {
        (Operation::QuotRem, _) => ("pair", 2),
        (Operation::MulDiv, _) => ("quotient_of_product", 2),
        (Operation::MulDivRem, _) => ("pair_of_product", 2),
        (Operation::Quotient, _) => ("quotient", 2),
        (Operation::Remainder, _) => ("remainder", 2),
        (_, None) => ("multiple", 2),
        _ if result_types.is_empty() => ("from_own_origin", 5),
        _ => ("from_origin", 3),
    };
    // A type error is reported on the argument at fault, so each is stretched over what the user wrote.
    let argument = |written: &TokenStream, value: TokenStream| {
        let (_, start, end) = located(call, written);
        let value = quote_spanned!(end=> (#value));
        quote_spanned!(start=> &#value)
    };
    let alone = |operand| argument(operand, quote!(#operand,));
    let written = match &call.by {
        By::Ratio(Operand { tokens: b, .. }, Operand { tokens: d, .. }) => quote!(#b #d),
        _ => last(call).clone(),
    };
    let by = by(call, &located(call, last(call)).0);
    let by = argument(&written, if call.operation.is_product() { by } else { quote!(#by,) });
    let (first, origin, route) = (alone(first), origin.iter().map(alone), route(call));
    // Any other is reported on the function.
    let (krate, span, _) =
        located(call, call.origin.as_ref().filter(|_| result_types.is_empty()).unwrap_or(&call.after_arrow));
    let (function, inferred) = (Ident::new(function, span), vec![quote_spanned!(span=> _); inferred]);
    quote_spanned! {span=>
        #krate::__private::mixed::#function::<#route, #(#result_types,)* #(#inferred),*>(#mode, #first, #by, #(#origin,)* #on_overflow)
    }
}

/// The const arguments that choose the kernels: the mode's family, and the hint.
fn route(call: &Call) -> TokenStream {
    let family = if let Mode::Named(mode, _) = call.mode { mode.family() } else { NamedMode::ANY_FAMILY };
    let hint = match &call.by {
        // Alignments are powers of two, and those who write them by hand use a mask.
        By::Divisor(d) if d.hint == Hint::Variable && call.operation == Operation::Multiple => {
            Hint::Alignment
        }
        By::Ratio(b, d) if b.hint == Hint::Constant && d.hint == Hint::Constant => Hint::Ratio,
        By::Divisor(d) | By::Ratio(_, d) => d.hint,
        By::Scale(_) => Hint::Variable,
    } as u8;
    quote!(#family, #hint)
}

/// Any statement that evaluates the mode, which comes before the operands, and then the mode.
fn rounding(call: &Call) -> (Option<TokenStream>, TokenStream) {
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
pub fn by(call: &Call, krate: &Ident) -> TokenStream {
    let span = krate.span();
    let probe =
        |place: TokenStream| quote_spanned!(span=> #krate::__private::Probe(&__by.#place, __PhantomData));
    // A literal zero has been refused already.
    let divisor = |Operand { tokens, kind, .. }: &Operand| {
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
    // A remainder would show it if the ratio were reduced.
    let reduces = !call.operation.gives_pair();
    let ratio = |d: TokenStream, common: u64| {
        let b = as_field(&b.tokens, span);
        quote_spanned!(span=> __Ratio { 0: #b, 1: #d, 2: #common })
    };
    match (b.kind, d.kind) {
        (Kind::Literal(Some(x)), Kind::Literal(Some(m))) if reduces => ratio(divisor(d), common_factor(x, m)),
        (Kind::Variable, _) | (_, Kind::Variable) | (Kind::Literal(_), Kind::Literal(_)) => {
            ratio(divisor(d), 1)
        }
        _ => {
            let (ratio, b, d) = (ratio(as_field(&d.tokens, span), 1), probe(quote!(0)), probe(quote!(1)));
            quote_spanned!(span=> const {
                let mut __by = #ratio;
                #d.__refuse_zero();
                __by.2 = if #reduces { #krate::__private::common_factor(#b.__value(), #d.__value()) } else { 1 };
                __by
            })
        }
    }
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
fn last(call: &Call) -> &TokenStream {
    match &call.by {
        By::Divisor(d) | By::Ratio(_, d) => &d.tokens,
        By::Scale(scale) => scale,
    }
}

/// `$crate` and the two ends of some tokens: in our context, but shown at those tokens. That is for the sake of
/// errors. An editor would only add the docs of our own items to a hover there.
fn located(call: &Call, tokens: &TokenStream) -> (Ident, Span, Span) {
    let ours = call.krate.span();
    let (start, end) = ends(tokens.clone()).filter(|_| call.is_compiled).unwrap_or((ours, ours));
    let mut krate = call.krate.clone();
    krate.set_span(ours.located_at(start));
    (krate, ours.located_at(start), ours.located_at(end))
}
