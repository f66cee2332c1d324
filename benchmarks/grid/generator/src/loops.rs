//! The source of the timed loops: ours and the textbook's for each cell, and a list of the pairs.

use crate::cell::{Cell, Divisor, Operation, Policy};
use crate::textbook;

fn symbol(side: &str, cell: &Cell) -> String {
    format!("{side}_{}", cell.name().replace(' ', "_"))
}

/// An index is used because thousands of iterator chains take much longer to compile, to the same loops.
fn function(side: &str, cell: &Cell, value: &str) -> String {
    let (symbol, integer) = (symbol(side, cell), cell.integer);
    let divisor_at = if cell.divisor == Divisor::Invariant { "0" } else { "at" };
    format!(
        "#[unsafe(no_mangle)]
fn {symbol}(out: &mut [{integer}], a: &[{integer}], b: &[{integer}], d: &[{integer}]) {{
    if a.len() != out.len() || b.len() != out.len() || d.len() != out.len() {{ return; }}
    let mut at = 0;
    while at < out.len() {{
        let (a, b, d) = (a[at], b[at], d[{divisor_at}]);
        let value: {} = {value};
        out[at] = value as {integer};
        at += 1;
    }}
}}
",
        cell.result_type()
    )
}

fn pair(cell: &Cell) -> String {
    let shown = match &cell.divisor {
        Divisor::Literal(d) | Divisor::Named(d) => d.to_string(),
        Divisor::Ratio(b, d) => format!("{b}/{d}"),
        Divisor::Variable | Divisor::Invariant => String::new(),
    };
    let divisors = match cell.divisor.constant() {
        Some(d) => format!("Constant({})", d.magnitude()),
        None if cell.divisor == Divisor::Invariant => "Invariant".to_owned(),
        None => "Variable".to_owned(),
    };
    let results = match (cell.operation, cell.policy) {
        (Operation::Multiple, _) => "MultiplesFit",
        (_, Policy::Panicking) => "QuotientsFit",
        _ => "SomeOverflow",
    };
    format!(
        "&Pair {{ name: {:?}, constants: {shown:?}, divisors: Divisors::{divisors}, results: Results::{results}, \
         loops: [{}, {}] }},\n",
        cell.name(),
        symbol("ours", cell),
        symbol("textbook", cell)
    )
}

/// Each type and mode has a module, as the compiler shares out modules among its threads.
pub fn source(cells: &[Cell]) -> String {
    let (mut source, mut lists) = (String::new(), String::new());
    for cells in cells.chunk_by(|a, b| (a.integer, a.mode) == (b.integer, b.mode)) {
        let module = format!("{}_{}", cells[0].integer, cells[0].mode.name());
        source += &format!("mod {module} {{\nuse super::*;\n");
        for cell in cells {
            source += &function("ours", cell, &cell.ours());
            source += &function("textbook", cell, &textbook::formula(cell));
        }
        let pairs: String = cells.iter().map(pair).collect();
        source += &format!("pub const PAIRS: &[&dyn Race] = &[\n{pairs}];\n}}\n");
        lists += &format!("{module}::PAIRS, ");
    }
    source + &format!("pub const PAIRS: &[&[&dyn Race]] = &[{lists}];\n")
}
