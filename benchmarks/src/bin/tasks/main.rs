//! Each use that the README, the guide's common tasks and the recipes teach, beside the lines that it replaces.

mod guide;
mod readme;
mod recipes;

use idiv::IntegerDivision;

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);

fn main() {
    let report = &race::Report::from_arguments();
    readme::race(report);
    guide::race(report);
    recipes::race(report);
}
