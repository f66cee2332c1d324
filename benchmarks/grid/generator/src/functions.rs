//! The source of each use by constants as a function of its own. The first word of its name tells
//! `tools/check-assembly` what its code may contain.

use crate::cell::{Cell, Operation};
use crate::{definition::can_fail, integer::Integer, mode::Mode};
use race::Filter;

const LARGEST_TABLE: u32 = 1 << 30;

/// One way to write a cell.
struct Form {
    /// The last word of its name.
    name: &'static str,
    /// Any parameter after the operands.
    parameter: String,
    result_type: String,
    body: String,
    can_fail: bool,
}

fn plain(cell: &Cell) -> Form {
    let result = cell.result_type();
    Form {
        name: "plain",
        parameter: String::new(),
        result_type: result.to_string(),
        body: cell.ours(),
        can_fail: can_fail(cell, result),
    }
}

/// With `=> Type`.
fn typed(name: &'static str, cell: &Cell, result: Integer) -> Form {
    Form {
        name,
        parameter: String::new(),
        result_type: result.to_string(),
        body: cell.call(cell.operation.macro_name(), &format!(" => {result}")),
        can_fail: can_fail(cell, result),
    }
}

/// The remainder into the narrowest type that always holds it, alone and beside the quotient. An unsigned type is
/// preferred, since that needs its sign to be known as well as its size.
fn narrowed(cell: &Cell) -> Option<[Form; 2]> {
    let mut candidates: Vec<_> = Integer::all().filter(|&result| !can_fail(cell, result)).collect();
    candidates.sort_by_key(|result| (result.signed, result.bits));
    let result = *candidates.first()?;
    let both = format!("({}, {result})", cell.integer);
    let pair = Form {
        name: "pair",
        parameter: String::new(),
        body: cell.call("idivrem", &format!(" => {both}")),
        result_type: both,
        can_fail: can_fail(&Cell { operation: Operation::Quotient, ..cell.clone() }, cell.integer),
    };
    Some([typed("narrow", cell, result), pair])
}

/// The remainder as an index into a table with an entry for each of its values.
fn indexing(cell: &Cell) -> Option<[Form; 2]> {
    let size = u32::try_from(cell.divisor.constant()?).ok().filter(|&size| size <= LARGEST_TABLE)?;
    let form = |name, index| Form {
        name,
        parameter: format!("table: &[u8; {size}]"),
        result_type: "u8".to_owned(),
        body: format!("table[{index}]"),
        can_fail: false,
    };
    let forms =
        [form("cast_index", cell.ours() + " as usize"), form("index", cell.call("irem", " => usize"))];
    matches!(cell.mode, Mode::Floor | Mode::Euclidean).then_some(forms)
}

fn forms(cell: &Cell) -> Vec<Form> {
    let mut forms = vec![plain(cell), typed("typed", cell, cell.integer)];
    if cell.operation == Operation::Remainder {
        forms.extend([narrowed(cell), indexing(cell)].into_iter().flatten().flatten());
    }
    forms
}

fn function(cell: &Cell, form: &Form, filter: &Filter) -> Option<String> {
    let kind = if form.can_fail { "panicking" } else { "infallible" };
    let name = format!("{kind} {} {}", cell.name(), form.name);
    let (symbol, integer) = (name.replace(' ', "_"), cell.integer);
    let Form { parameter, result_type, body, .. } = form;
    let signature = format!("fn {symbol}(a: {integer}, b: {integer}, {parameter}) -> {result_type}");
    filter.accepts(&name).then(|| format!("#[unsafe(no_mangle)]\n{signature} {{ {body} }}\n"))
}

/// The name and source of a crate for each type, so that they can be compiled side by side.
pub fn crates(cells: &[Cell], filter: &Filter) -> Vec<(String, String)> {
    let source = |cells: &[Cell]| {
        let mut functions = String::new();
        for cell in cells.iter().filter(|cell| cell.divisor.constant().is_some()) {
            functions.extend(forms(cell).iter().filter_map(|form| function(cell, form, filter)));
        }
        let name = format!("uses_of_{}", cells[0].integer);
        (!functions.is_empty()).then(|| (name, format!("#![no_std]\n#![allow(unused)]\n{functions}")))
    };
    cells.chunk_by(|a, b| a.integer == b.integer).filter_map(source).collect()
}
