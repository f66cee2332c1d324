//! The source of a grid's timed programs, with our loop and its peers' for each cell.

use crate::cell::{self, Cell, Divisor, Operation, Policy};
use crate::{by_hand, everyday, mode::Mode, textbook};
use race::Filter;

#[derive(Clone, Copy, PartialEq)]
pub enum Grid {
    Everyday,
    /// The everyday cells without their unchecked lines, to be compiled with no vector code.
    Scalar,
    /// The everyday cells by a signed variable, with divisors of random sign.
    Signs,
    FullRange,
}

impl Grid {
    fn cells(self) -> Vec<Cell> {
        let by_signed_variable = |cell: &Cell| cell.integer.signed && cell.divisor == Divisor::Variable;
        match self {
            Self::Everyday | Self::Scalar => everyday::cells(),
            Self::Signs => everyday::cells().into_iter().filter(by_signed_variable).collect(),
            Self::FullRange => cell::cells(),
        }
    }

    /// The least speed that we aim for.
    fn floor(self, cell: &Cell) -> Option<f64> {
        let (integer, is_product) = (cell.integer, cell.operation == Operation::Product);
        let by_variable = cell.divisor == Divisor::Variable;
        let nearest = matches!(cell.mode, Mode::Round | Mode::HalfAway);
        match self {
            Self::Everyday
                if integer.signed && integer.bits <= 64 && by_variable && (nearest || is_product) =>
            {
                Some(0.9)
            }
            Self::Signs if matches!(cell.mode, Mode::Floor | Mode::Euclidean) => Some(0.9),
            Self::FullRange if integer.signed && integer.bits <= 16 && is_product && !by_variable => {
                Some(0.8)
            }
            _ => None,
        }
    }

    fn operands(self, cell: &Cell) -> String {
        if self != Self::FullRange {
            let (bits, signed) = (everyday::amount_bits(cell.integer), self == Self::Signs);
            return format!("Everyday {{ amount_bits: {bits}, signed_divisors: {signed} }}");
        }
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
        format!("FullRange(Divisors::{divisors}, Results::{results})")
    }

    /// The cell's loops, and the expression that describes it to the harness.
    fn source(self, cell: &Cell) -> (String, String) {
        let (mut functions, mut symbols) = (String::new(), Vec::new());
        let peers = if self == Self::FullRange {
            vec![("textbook".to_owned(), textbook::formula(cell))]
        } else {
            let (rare, result) = (format!("rare_{}", cell.name().replace(' ', "_")), cell.result_type());
            let result =
                if cell.operation == Operation::Pair { format!("(T, {result})") } else { result.to_string() };
            let careful = by_hand::careful(cell);
            functions +=
                &format!("#[cold] #[inline(never)] fn {rare}(a: T, b: T, d: T) -> {result} {careful}\n");
            by_hand::fair(cell, &rare)
        };
        let unchecked = if self == Self::Everyday { by_hand::unchecked(cell) } else { Vec::new() };
        let lines = [&[("ours".to_owned(), cell.ours())], &peers[..], &unchecked].concat();
        for (side, value) in &lines {
            // `tools/benchmark --assembly` finds a loop by this name.
            let name = format!("loop {} {side}", cell.name()).replace('/', "divide");
            let symbol = name.replace(|letter: char| !letter.is_alphanumeric(), "_");
            functions += &function(&symbol, cell, value);
            symbols.push(symbol);
        }
        let (name, operands, loops) = (cell.name(), self.operands(cell), symbols.join(", "));
        let (peers, floor) = (Vec::from_iter(lines[1..].iter().map(|line| &line.0)), self.floor(cell));
        let fields = format!(
            "name: {name:?}, floor: {floor:?}, operands: Operands::{operands}, loops: &[{loops}], \
             peers: &{peers:?}, unchecked: {}",
            unchecked.len()
        );
        (functions, format!("Cell {{ {fields} }},\n"))
    }

    /// Each mode has a module, as the compiler shares out modules among its threads.
    fn program(self, cells: &[Cell]) -> String {
        let mut source = format!("#![allow(warnings)]\nuse grid::*;\ntype T = {};\n", cells[0].integer);
        let mut main = "let report = Report::from_arguments();\n".to_owned();
        for cells in cells.chunk_by(|a, b| a.mode == b.mode) {
            let module = cells[0].mode.name();
            let (functions, list): (String, String) = cells.iter().map(|cell| self.source(cell)).unzip();
            source += &format!("mod {module} {{\nuse super::*;\n{functions}");
            source += &format!("pub const CELLS: &[Cell<T>] = &[\n{list}];\n}}\n");
            main += &format!("for cell in {module}::CELLS {{ cell.race(&report); }}\n");
        }
        source + &format!("fn main() {{\n{main}}}\n")
    }

    /// A program for each type, so that they can be compiled side by side.
    pub fn programs(self, filter: &Filter) -> Vec<String> {
        let cells = Vec::from_iter(self.cells().into_iter().filter(|cell| filter.accepts(&cell.name())));
        cells.chunk_by(|a, b| a.integer == b.integer).map(|cells| self.program(cells)).collect()
    }
}

/// An index is used because thousands of iterator chains take much longer to compile, to the same loops.
fn function(symbol: &str, cell: &Cell, value: &str) -> String {
    let divisor_at = if cell.divisor == Divisor::Invariant { "0" } else { "at" };
    let result = cell.result_type();
    let store = match cell.operation {
        Operation::Pair => format!("let (q, r): (T, {result}) = {value}; out[at] = q ^ r as T;"),
        _ => format!("let value: {result} = {value}; out[at] = value as T;"),
    };
    format!(
        "#[unsafe(no_mangle)]
fn {symbol}(out: &mut [T], a: &[T], b: &[T], d: &[T]) {{
    if a.len() != out.len() || b.len() != out.len() || d.len() != out.len() {{ return; }}
    let mut at = 0;
    while at < out.len() {{
        let (a, b, d) = (a[at], b[at], d[{divisor_at}]);
        {store}
        at += 1;
    }}
}}
"
    )
}
