//! The lines that a programmer might write for a cell. Which is quickest depends on the type, the divisor and the
//! processor, so all of them are raced.
//!
//! A line has the same operands and value as the cell's macro call. `T` is the cell's type.

use crate::cell::{Cell, Divisor, Operation};
use crate::{definition::can_fail, mode::Mode, textbook};

/// A name, and an expression.
pub type Line = (String, String);

/// A quotient of `n` by `d`.
struct Quotient {
    name: &'static str,
    /// What is added to `n` first, if anything. The sum may overflow.
    bias: Option<&'static str>,
    value: &'static str,
}

impl Quotient {
    fn new(name: &'static str, value: &'static str) -> Self {
        Self { name, bias: None, value }
    }

    fn biased(name: &'static str, bias: &'static str) -> Self {
        Self { name, bias: Some(bias), value: "n / d" }
    }

    fn unchecked(&self) -> String {
        format!("{{ let n = n + ({}); {} }}", self.bias.unwrap_or("0"), self.value)
    }
}

/// Quotients for every divisor of the type.
fn quotients_by_any(cell: &Cell) -> Vec<Quotient> {
    let (new, biased) = (Quotient::new, Quotient::biased);
    match (cell.mode, cell.integer.signed) {
        (Mode::Euclidean, true) => vec![new("div_euclid", "n.div_euclid(d)")],
        (Mode::Floor, true) => vec![new("adjust", "n / d - T::from((n % d != 0) & ((n ^ d) < 0))")],
        (Mode::Ceiling, true) => vec![new("adjust", "n / d + T::from((n % d != 0) & ((n ^ d) >= 0))")],
        (Mode::HalfAway, true) => vec![
            biased("add half", "if (n ^ d) < 0 { -(d / 2) } else { d / 2 }"),
            new(
                "sign mask",
                "{ let (q, sign) = (n / d, (n ^ d) >> (T::BITS - 1)); \
                 q + ((T::from(2 * (n % d).unsigned_abs() >= d.unsigned_abs()) ^ sign) - sign) }",
            ),
        ],
        (Mode::Round, true) => vec![new(
            "sign mask",
            "{ let (q, sign) = (n / d, (n ^ d) >> (T::BITS - 1)); \
             let steps = 2 * (n % d).unsigned_abs() + (q & 1).unsigned_abs() > d.unsigned_abs(); \
             q + ((T::from(steps) ^ sign) - sign) }",
        )],
        (Mode::Round, false) => {
            vec![new("compare", "{ let (q, r) = (n / d, n % d); q + T::from(r + (q & 1) > d - r) }")]
        }
        _ => quotients_by_small(cell),
    }
}

/// Quotients for a divisor that is positive, and far below the type's limit.
fn quotients_by_small(cell: &Cell) -> Vec<Quotient> {
    let (new, biased) = (Quotient::new, Quotient::biased);
    let mut lines = match (cell.mode, cell.integer.signed) {
        (Mode::Truncate, _) | (Mode::Floor, false) => vec![new("/", "n / d")],
        (Mode::Floor | Mode::Euclidean, _) => vec![
            new("div_euclid", "n.div_euclid(d)"),
            new("adjust", "n / d - T::from(n % d < 0)"),
            biased("bias", "if n < 0 { 1 - d } else { 0 }"),
        ],
        (Mode::Ceiling, false) => vec![new("div_ceil", "n.div_ceil(d)"), biased("bias", "d - 1")],
        (Mode::Ceiling, true) => {
            vec![new("adjust", "n / d + T::from(n % d > 0)"), biased("bias", "if n > 0 { d - 1 } else { 0 }")]
        }
        (Mode::HalfAway, false) => vec![biased("add half", "d / 2")],
        (Mode::HalfAway, true) => vec![biased("add half", "if n < 0 { -(d / 2) } else { d / 2 }")],
        (Mode::Round, _) => vec![new(
            "twice r",
            "{ let (q, r) = (n.div_euclid(d), n.rem_euclid(d)); q + T::from(2 * r + (q & 1) > d) }",
        )],
        _ => vec![],
    };
    if cell.mode == Mode::Round && cell.integer.signed {
        // By a variable, `div_euclid` branches on the amount's sign.
        lines.push(new(
            "sign mask",
            "{ let (q, sign) = (n / d, n >> (T::BITS - 1)); \
             q + (T::from(2 * (n % d).abs() + (q & 1) > d) ^ sign) - sign }",
        ));
    }
    if cell.divisor_kind == "power" {
        let bias = match cell.mode {
            Mode::Floor | Mode::Euclidean => None,
            Mode::Ceiling => Some("d - 1"),
            Mode::HalfAway => Some("d / 2 - T::from(n < 0)"),
            Mode::Round => Some("d / 2 - 1 + ((n >> d.ilog2()) & 1)"),
            _ => return lines,
        };
        lines.push(Quotient { name: "shift", bias, value: "n >> d.ilog2()" });
    }
    lines
}

/// What std or a mask gives with no quotient in between.
fn direct(cell: &Cell, checks: bool) -> Vec<(&'static str, &'static str)> {
    let positive = !checks || !by_signed_variable(cell);
    let euclidean = cell.mode == Mode::Euclidean || cell.mode == Mode::Floor && positive;
    let checks = checks && may_overflow(cell);
    let mut lines = match cell.operation {
        Operation::Remainder if euclidean => vec![("rem_euclid", "n.rem_euclid(d)")],
        Operation::Pair if euclidean => {
            vec![("div_euclid, rem_euclid", "(n.div_euclid(d), n.rem_euclid(d))")]
        }
        Operation::Multiple if euclidean => vec![(
            "rem_euclid",
            if checks { "n.checked_sub(n.rem_euclid(d)).unwrap()" } else { "n - n.rem_euclid(d)" },
        )],
        Operation::Multiple if cell.mode == Mode::Ceiling && !cell.integer.signed => vec![(
            "next_multiple_of",
            if checks { "n.checked_next_multiple_of(d).unwrap()" } else { "n.next_multiple_of(d)" },
        )],
        _ => vec![],
    };
    if euclidean && cell.operation == Operation::Remainder && cell.divisor_kind == "power" {
        lines.push(("mask", "n & (d - 1)"));
    }
    lines
}

fn by_signed_variable(cell: &Cell) -> bool {
    cell.integer.signed && cell.divisor == Divisor::Variable
}

/// Whether the result can overflow, other than by a divisor of −1. A check that cannot fail would weaken a peer.
fn may_overflow(cell: &Cell) -> bool {
    let toward_zero = cell.mode == Mode::Truncate || cell.mode == Mode::Floor && !cell.integer.signed;
    can_fail(cell, cell.result_type())
        && match cell.operation {
            Operation::Quotient => false,
            Operation::Remainder | Operation::Pair => cell.mode == Mode::Ceiling && !cell.integer.signed,
            Operation::Multiple => !toward_zero,
            Operation::Product => true,
        }
}

/// The cell's value from its quotient.
fn from_quotient(cell: &Cell, quotient: &str, checks: bool) -> String {
    let (checks, result) = (checks && may_overflow(cell), cell.result_type());
    let remainder = if checks {
        format!("0{result}.checked_sub_unsigned(q.wrapping_mul(d).wrapping_sub(n)).unwrap()")
    } else {
        format!("n.wrapping_sub(q.wrapping_mul(d)) as {result}")
    };
    let value = match cell.operation {
        Operation::Quotient | Operation::Product => "q".to_owned(),
        Operation::Remainder => remainder,
        Operation::Pair => format!("(q, {remainder})"),
        Operation::Multiple if checks => "q.checked_mul(d).unwrap()".to_owned(),
        Operation::Multiple => "q * d".to_owned(),
    };
    format!("{{ let q = {quotient}; {value} }}")
}

/// The textbook's quotient of `n` by `d`.
fn textbook_quotient(cell: &Cell) -> String {
    let quotient = Cell { operation: Operation::Quotient, divisor: Divisor::Variable, ..cell.clone() };
    format!("{{ let a = n; {} }}", textbook::formula(&quotient))
}

/// The lines of one who knows that nothing is near its type's limit, and that the divisor is positive.
pub fn unchecked(cell: &Cell) -> Vec<Line> {
    let quotients =
        quotients_by_small(cell).into_iter().map(|quotient| (quotient.name, quotient.unchecked()));
    let mut lines = Vec::from_iter(quotients.map(|(name, q)| (name, from_quotient(cell, &q, false))));
    lines.extend(direct(cell, false).into_iter().map(|(name, line)| (name, line.to_owned())));
    let is_product = cell.operation == Operation::Product;
    lines.push(("textbook", if is_product { textbook_quotient(cell) } else { textbook::formula(cell) }));
    let start = format!("{} let n = {};", cell.constants(), if is_product { "a * b" } else { "a" });
    lines
        .into_iter()
        .map(|(name, line)| (format!("unchecked {name}"), format!("{{ {start} {line} }}")))
        .collect()
}

/// The textbook, with the checks that it lacks to be fair.
pub fn careful(cell: &Cell) -> String {
    let line = match cell.operation {
        // The textbook's step is ±d, which is wrong for the least d.
        Operation::Multiple if by_signed_variable(cell) && may_overflow(cell) => {
            let remainder = Cell { operation: Operation::Remainder, ..cell.clone() };
            format!("n.checked_sub({}).unwrap()", textbook::formula(&remainder))
        }
        Operation::Remainder | Operation::Pair if may_overflow(cell) => {
            from_quotient(cell, &textbook_quotient(cell), true)
        }
        _ => textbook::formula(cell),
    };
    whole(cell, &line)
}

/// Gives a line its constants and `n`. `MIN / -1` panics, but its remainder and its multiple exist.
fn whole(cell: &Cell, line: &str) -> String {
    let by_minus_one = match cell.operation {
        Operation::Remainder if by_signed_variable(cell) => "if d == -1 { 0 } else",
        Operation::Multiple if by_signed_variable(cell) => "if d == -1 { a } else",
        _ => "",
    };
    format!("{{ {} let n = a; {by_minus_one} {{ {line} }} }}", cell.constants())
}

/// The quotient at twice the width, where neither a product nor a bias can overflow.
fn widened(cell: &Cell, quotient: &Quotient) -> String {
    let is_product = cell.operation == Operation::Product;
    let (wide, n) = (cell.integer.doubled(), if is_product { "a as T * b as T" } else { "a as T" });
    let q = format!("{{ type T = {wide}; let (n, d) = ({n}, d as T); {} }}", quotient.unchecked());
    let checks = if is_product { may_overflow(cell) } else { by_signed_variable(cell) };
    if checks { format!("T::try_from({q}).unwrap()") } else { format!("{q} as T") }
}

/// Lines that are right for every input of the type, and panic where ours does. `rare` names a cold function of
/// `a`, `b` and `d` that holds the [`careful`] line, for when a product or a bias overflows.
pub fn fair(cell: &Cell, rare: &str) -> Vec<Line> {
    let is_product = cell.operation == Operation::Product;
    let or_rare = |checked: &str, line: &str| {
        format!("match {checked} {{ Some(n) => {line}, None => break 'line {rare}(a, b, d) }}")
    };
    let mut lines = Vec::new();
    let mut narrow = |name: &str, q: &str| {
        let (name, q) = match is_product {
            true => (format!("checked_mul, {name}"), or_rare("a.checked_mul(b)", q)),
            false => (name.to_owned(), q.to_owned()),
        };
        lines.push((name, format!("'line: {{ {} }}", from_quotient(cell, &q, true))));
    };
    let quotients =
        if cell.divisor == Divisor::Variable { quotients_by_any(cell) } else { quotients_by_small(cell) };
    for quotient @ Quotient { name, bias, value } in &quotients {
        let q = match (bias, *name, cell.operation) {
            // A remainder by a power of two does not mind if the sum wraps.
            (None, ..) | (_, "shift", Operation::Remainder) => quotient.unchecked(),
            (Some(bias), ..) => or_rare(&format!("n.checked_add({bias})"), value),
        };
        narrow(name, &q);
    }
    if is_product {
        narrow("textbook", &textbook_quotient(cell));
    }
    for quotient in &quotients {
        // Beyond 64 bits a division is a call, for which the textbook stands.
        let is_cheap = cell.integer.bits == 32 || cell.integer.bits == 64 && quotient.name == "shift";
        if is_cheap && (is_product || quotient.bias.is_some()) {
            lines.push((
                format!("widened, {}", quotient.name),
                from_quotient(cell, &widened(cell, quotient), true),
            ));
        }
        // Here the sum overflows just when the multiple does.
        if let (Some(bias), "shift", Operation::Multiple) = (quotient.bias, quotient.name, cell.operation) {
            lines
                .push(("checked_add, mask".to_owned(), format!("n.checked_add({bias}).unwrap() & !(d - 1)")));
        }
    }
    lines.extend(direct(cell, true).into_iter().map(|(name, line)| (name.to_owned(), line.to_owned())));
    let mut lines = Vec::from_iter(lines.into_iter().map(|(name, line)| (name, whole(cell, &line))));
    lines.push(("textbook".to_owned(), careful(cell)));
    lines
}
