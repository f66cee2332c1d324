//! Draws a picture for the docs, as SVG on standard output: `modes`, or `speed` or `grid` from that
//! benchmark's output on standard input.

mod grid;
mod modes;
mod speed;

use plotters::prelude::*;
use std::error::Error;

// Mid tones on a transparent ground, so that it reads on light and dark pages.
const INK: RGBColor = RGBColor(125, 133, 144);
const BLUE_INK: RGBColor = RGBColor(47, 129, 247);
const ORANGE_INK: RGBColor = RGBColor(219, 109, 40);

type Outcome = Result<(), Box<dyn Error>>;

fn font(size: u32, colour: &RGBColor) -> TextStyle<'_> {
    ("sans-serif", size).into_font().color(colour)
}

fn main() -> Outcome {
    let mut svg = String::new();
    match std::env::args().nth(1).as_deref() {
        Some("modes") => modes::draw(&mut svg)?,
        Some("speed") => speed::draw(&mut svg, &std::io::read_to_string(std::io::stdin())?)?,
        Some("grid") => grid::draw(&mut svg, &std::io::read_to_string(std::io::stdin())?)?,
        _ => return Err("name the picture: modes, speed or grid".into()),
    }
    print!("{svg}");
    Ok(())
}
