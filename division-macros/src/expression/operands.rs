//! Giving each operand its role.

use super::arguments::{Argument, Usage};
use super::unfinished::{as_if_matched, breaks_off, is_from_compiler};
use super::{By, Invocation, Kind, Operation, literals};
use crate::tokens::{is_punct, visible};
use proc_macro2::{Ident, Spacing, TokenStream, TokenTree};
use syn::{Error, Result};

/// The first operand, what it is divided by, and any origin.
pub fn read(
    head: &Argument,
    operands: &[Argument],
    matched: bool,
    usage: &Usage,
    krate: &Ident,
) -> Result<(TokenStream, By, Option<TokenStream>)> {
    let is_expressions = matched || operands.iter().any(|operand| breaks_off(operand.tokens.clone()));
    let (operands, origin) = take_origin(operands, is_expressions, usage)?;
    check_each(operands, is_expressions, usage)?;
    let missing = match (first_missing(head, operands, usage), operands) {
        // Only an editor needs the other operands. The compiler would repeat any error of syntax in them.
        (Some(error), [first, ..]) if is_from_compiler(&first.tokens) => return Err(error),
        (missing, _) => missing,
    };
    let whole = |tokens: &TokenStream| if matched { tokens.clone() } else { as_if_matched(tokens, krate) };
    // The compiler shows the error once, however many operands it stands for.
    let operand = |at: usize| match operands.get(at) {
        Some(operand) if !operand.tokens.is_empty() => whole(&operand.tokens),
        _ => missing.as_ref().map(Error::to_compile_error).unwrap_or_default(),
    };
    let by = match (usage.operation.is_product(), takes_scale(operands, usage)) {
        (false, _) => By::Divisor(literals::divisor(&operand(1))?),
        (true, false) => By::Ratio(literals::factor(&operand(1)), literals::divisor(&operand(2))?),
        (true, true) => By::Scale(operand(1)),
    };
    Ok((operand(0), by, origin.as_ref().map(whole)))
}

/// Whether the call ends at its second operand, which may be a `Scale`.
fn takes_scale(operands: &[Argument], usage: &Usage) -> bool {
    usage.operation.is_product()
        && match operands {
            [_, second] => !matches!(literals::factor(&second.tokens).kind, Kind::Literal(_)),
            operands => operands.len() < 2,
        }
}

fn first_missing(head: &Argument, operands: &[Argument], usage: &Usage) -> Option<Error> {
    let roles = if takes_scale(operands, usage) { &usage.roles[..2] } else { usage.roles };
    let at = operands.iter().position(|operand| operand.tokens.is_empty()).unwrap_or(operands.len());
    let message = usage.missing(roles.get(at)?);
    Some(Error::new(operands.get(at).or(operands.last()).unwrap_or(head).end, message))
}

/// The name in an argument of the form `name = value`.
fn name_of(argument: &Argument) -> Option<Ident> {
    match visible(argument.tokens.clone()).as_slice() {
        [TokenTree::Ident(_), TokenTree::Punct(first), second, ..]
            if first.spacing() == Spacing::Joint && is_punct(second, '=') =>
        {
            None
        }
        [TokenTree::Ident(name), sign, ..] if is_punct(sign, '=') => Some(name.clone()),
        _ => None,
    }
}

fn take_origin<'a>(
    operands: &'a [Argument],
    is_expressions: bool,
    usage: &Usage,
) -> Result<(&'a [Argument], Option<TokenStream>)> {
    let is_multiple = usage.operation == Operation::Multiple;
    // Searching every call for `origin =` would slow the build, so we search only a `multiple!` or a call with an extra
    // argument. In any other, `origin = x` is an ordinary expression, and may be the divisor.
    if !is_multiple && operands.len() <= usage.roles.len() {
        return Ok((operands, None));
    }
    let takes_origin = !usage.operation.is_product();
    let example = format!("as in `{}, origin = o)`", usage.unclosed);
    let Some((at, name)) =
        operands.iter().enumerate().find_map(|(at, operand)| Some((at, name_of(operand)?)))
    else {
        return match operands {
            [_, _, bare] if takes_origin && !bare.tokens.is_empty() => Err(bare.error(format!(
                "too many arguments: if this is an origin, name it, {example}; otherwise remove this one"
            ))),
            _ => Ok((operands, None)),
        };
    };
    // In a well-formed call, the `macro_rules!` has matched the value, and passed `origin`, `=` and it as three tokens.
    let pieces: Vec<_> = operands[at].tokens.clone().into_iter().collect();
    let message = match (operands.split_at(at), pieces.as_slice()) {
        _ if name != "origin" && takes_origin => format!("unknown name `{name}`: write `origin`, {example}"),
        _ if name != "origin" => format!("operands have no names: write them as in {}", usage.example),
        _ if !takes_origin => format!("a product takes no origin: remove it, to leave {}", usage.example),
        ((operands @ [_, _], [_]), [_, _, value @ ..]) if value.len() == 1 || is_expressions && !value.is_empty() => {
            return Ok((operands, Some(value.iter().cloned().collect())));
        }
        (([_, _], [_]), [_]) => "another macro has passed on `origin = …` as one expression: let it take only the value, and write `origin = $value` itself".to_owned(),
        ((operands @ [_, _], [_]), _) => {
            let error = Error::new(name.span(), format!("expected an expression after `origin =`, {example}"));
            return Ok((operands, Some(error.into_compile_error())));
        }
        _ => format!("the origin comes once, after the divisor, {example}"),
    };
    Err(Error::new(name.span(), message))
}

fn check_each(operands: &[Argument], is_expressions: bool, usage: &Usage) -> Result<()> {
    if let Some(extra) = operands.get(usage.roles.len()) {
        return Err(extra.error(format!("too many arguments: remove this one, to leave {}", usage.example)));
    }
    if is_expressions || operands.iter().any(|operand| operand.tokens.is_empty()) {
        return Ok(());
    }
    // The compiler does not say which operand it could not match. We blame the last that has more than one token.
    let culprit = operands.iter().rfind(|operand| operand.tokens.clone().into_iter().count() > 1);
    match culprit.or(operands.last()) {
        Some(operand) => {
            Err(operand.error(format!("expected expressions with commas between, as in {}", usage.example)))
        }
        None => Ok(()),
    }
}

/// After `=>` no operand takes its type from another, so each bare literal is given one.
pub fn type_literals(call: &mut Invocation) -> Result<()> {
    let give_type = |operand: &mut TokenStream| {
        *operand = literals::typed(operand, &call.krate)?;
        Ok(())
    };
    give_type(&mut call.first)?;
    match &mut call.by {
        By::Divisor(d) => give_type(&mut d.tokens)?,
        By::Ratio(b, d) => give_type(&mut b.tokens).and(give_type(&mut d.tokens))?,
        By::Scale(scale) => give_type(scale)?,
    }
    call.origin.as_mut().map_or(Ok(()), give_type)
}
