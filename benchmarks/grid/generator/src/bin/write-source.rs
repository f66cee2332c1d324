//! Prints source code for `tools/benchmark` to compile.
//!
//! - `everyday WORDS`, and so for `scalar`, `signs` and `full`: that grid's programs, each ended by a form feed.
//! - `uses FORM COUNT SIDE`: a crate with that many uses, where the side is `ours` or `hand`.

use grid_generator::loops::Grid;
use grid_generator::uses::{self, Form};
use race::Filter;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let print =
        |grid: Grid, words| grid.programs(&Filter::new(words)).iter().for_each(|text| print!("{text}\x0c"));
    match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        ["everyday", words] => print(Grid::Everyday, words),
        ["scalar", words] => print(Grid::Scalar, words),
        ["signs", words] => print(Grid::Signs, words),
        ["full", words] => print(Grid::FullRange, words),
        ["uses", form, count, side @ ("ours" | "hand")] => {
            let forms: &[_] = match form {
                "idiv variable" => &[Form::ByVariable],
                "idiv literal" => &[Form::ByLiteral],
                "idivrem typed" => &[Form::TypedPair],
                "muldiv variable" => &[Form::ProductByVariable],
                "muldiv ratio" => &[Form::ProductByRatio],
                "mixed" => &Form::ALL,
                _ => return Err(format!("there is no form {form:?}").into()),
            };
            print!("{}", uses::source(forms, count.parse()?, side == "hand"));
        }
        _ => return Err("name a grid and its words, or `uses` with a form, a count and a side".into()),
    }
    Ok(())
}
