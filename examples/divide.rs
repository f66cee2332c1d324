//! Prints the quotient and remainder in every mode: `cargo run --example divide -- -7 2`

use idiv::{DivisionError, Rounding, idiv, irem};
use std::io::Write;
use std::num::IntErrorKind;
use std::process::ExitCode;

fn parse(text: &str) -> Result<i128, String> {
    text.trim().replace('−', "-").parse().map_err(|error: std::num::ParseIntError| match error.kind() {
        IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => {
            format!("{text:?} is too large for 128 bits")
        }
        _ => format!("{text:?} is not a whole number in plain digits"),
    })
}

fn table(arguments: &[String]) -> Result<String, String> {
    let [n, d] = arguments else {
        return Err("expected a dividend and a divisor, as in `divide -7 2`".to_owned());
    };
    let (n, d) = (parse(n)?, parse(d)?);
    let cell = |result: Result<i128, DivisionError>| match result {
        Ok(value) => Ok(value.to_string()),
        Err(DivisionError::Inexact) => Ok("inexact".to_owned()),
        Err(DivisionError::Overflow) => Ok("overflow".to_owned()),
        Err(error) => Err(error.to_string()),
    };
    let width = n.to_string().len().max(d.to_string().len()).max(8) + 1;
    let mut table = format!("{:13} {:>width$} {:>width$}\n", "mode", "quotient", "remainder");
    for &mode in Rounding::ALL {
        let (q, r) = (cell(idiv!(try { mode }, n, d))?, cell(irem!(try { mode }, n, d))?);
        table += &format!("{mode:13} {q:>width$} {r:>width$}\n");
    }
    Ok(table)
}

fn main() -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
    let print =
        |table: String| std::io::stdout().write_all(table.as_bytes()).map_err(|error| error.to_string());
    match table(&arguments).and_then(print) {
        Ok(()) => ExitCode::SUCCESS,
        Err(reason) => {
            eprintln!("error: {reason}");
            ExitCode::FAILURE
        }
    }
}
