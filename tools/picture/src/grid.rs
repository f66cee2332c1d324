//! The everyday grid as a heat map: a row for each use, a block for each type, and in it a column for each mode.
//!
//! The SVG is written directly, as one path for each shade is a tenth the size of a rectangle for each cell.

use crate::{BLUE_INK, INK, ORANGE_INK, Outcome};
use plotters::style::RGBColor;
use std::fmt::{self, Write};

/// The least speed of each shade, its colour and its opacity. Both ends are strong on a light or a dark page.
const SHADES: [(f64, RGBColor, f64); 7] = [
    (0.0, RGBColor(229, 37, 52), 1.0),
    (0.65, ORANGE_INK, 0.9),
    (0.8, ORANGE_INK, 0.4),
    (0.9, INK, 0.2),
    (1.1, BLUE_INK, 0.35),
    (1.5, BLUE_INK, 0.65),
    (2.0, BLUE_INK, 1.0),
];

const LABELS_WIDTH: usize = 220;
const TOP: usize = 26;
const CELL_WIDTH: usize = 17;
const ROW_HEIGHT: usize = 17;
const GAP: usize = 6;

struct Cell<'a> {
    integer: &'a str,
    mode: &'a str,
    operation: String,
    divisor: &'a str,
    speed: f64,
}

fn parse(line: &str) -> Option<Cell<'_>> {
    let [integer, mode, name, divisor, speed] = Vec::from_iter(line.split(' '))[..] else { return None };
    Some(Cell { integer, mode, operation: format!("{name}!"), divisor, speed: speed.parse().ok()? })
}

/// In the order of their first appearance.
fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut found = Vec::new();
    for item in items {
        if !found.contains(&item) {
            found.push(item);
        }
    }
    found
}

fn place<T: PartialEq>(items: &[T], wanted: T) -> usize {
    items.iter().take_while(|&item| *item != wanted).count()
}

fn hex(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn text(svg: &mut String, (x, y): (usize, usize), anchor: &str, words: &str) -> fmt::Result {
    writeln!(svg, r#"<text x="{x}" y="{}" text-anchor="{anchor}">{words}</text>"#, y + 5)
}

/// Draws cells as thick lines, each given by the middle of its left edge. Neighbours share a line.
fn paint(svg: &mut String, shade: usize, mut cells: Vec<(usize, usize)>) -> fmt::Result {
    cells.sort_by_key(|&(x, y)| (y, x));
    let runs = cells.chunk_by(|a, b| (a.0 + CELL_WIDTH, a.1) == *b);
    let path: String =
        runs.map(|run| format!("M{} {}h{}", run[0].0, run[0].1, run.len() * CELL_WIDTH)).collect();
    let (colour, opacity, width) = (hex(SHADES[shade].1), SHADES[shade].2, ROW_HEIGHT - 1);
    writeln!(svg, r#"<path stroke="{colour}" stroke-opacity="{opacity}" stroke-width="{width}" d="{path}"/>"#)
}

fn key(svg: &mut String, y: usize, modes: &[&str]) -> fmt::Result {
    text(svg, (4, y), "start", "speed, beside a fair line")?;
    for (shade, (least, ..)) in SHADES.iter().enumerate() {
        let x = LABELS_WIDTH + 94 * shade;
        paint(svg, shade, vec![(x, y)])?;
        let range = match SHADES.get(shade + 1) {
            Some((next, ..)) => format!("{least}–{next}"),
            None => format!("{least}+"),
        };
        text(svg, (x + CELL_WIDTH + GAP, y), "start", &range)?;
    }
    text(svg, (4, y + 28), "start", "each block, from left to right")?;
    text(svg, (LABELS_WIDTH, y + 28), "start", &modes.join(" · "))
}

pub fn draw(svg: &mut String, table: &str) -> Outcome {
    let cells: Vec<_> =
        table.lines().map(parse).collect::<Option<_>>().ok_or("a line is not one of the grid's")?;
    let integers = distinct(cells.iter().map(|cell| cell.integer));
    let modes = distinct(cells.iter().map(|cell| cell.mode));
    let operations = distinct(cells.iter().map(|cell| cell.operation.as_str()));
    let rows = distinct(cells.iter().map(|cell| (cell.operation.as_str(), cell.divisor)));

    let block_width = modes.len() * CELL_WIDTH;
    let block_x = |integer| LABELS_WIDTH + place(&integers, integer) * (block_width + GAP);
    let row_y = |row| TOP + ROW_HEIGHT / 2 + place(&rows, row) * ROW_HEIGHT + place(&operations, row.0) * GAP;
    let key_y = row_y(*rows.last().ok_or("the grid has no cells")?) + 2 * ROW_HEIGHT;

    let size = format!(r#"width="880" height="{0}" viewBox="0 0 880 {0}""#, key_y + 44);
    let style = format!(r#"font-family="sans-serif" font-size="14" fill="{}""#, hex(INK));
    writeln!(svg, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>"#)?;
    for &integer in &integers {
        text(svg, (block_x(integer) + block_width / 2, TOP / 2), "middle", integer)?;
    }
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        text(svg, (4, row_y(group[0])), "start", group[0].0)?;
        for &row in group {
            text(svg, (LABELS_WIDTH - GAP, row_y(row)), "end", row.1)?;
        }
    }
    let shade_of = |cell: &Cell| SHADES.iter().rposition(|shade| cell.speed >= shade.0);
    for shade in 0..SHADES.len() {
        let places = cells.iter().filter(|cell| shade_of(cell) == Some(shade)).map(|cell| {
            let x = block_x(cell.integer) + place(&modes, cell.mode) * CELL_WIDTH;
            (x, row_y((cell.operation.as_str(), cell.divisor)))
        });
        paint(svg, shade, places.collect())?;
    }
    key(svg, key_y, &modes)?;
    Ok(writeln!(svg, "</svg>")?)
}
