//! Our speed-up for each kind of work, as the range of the benchmark's rows of that kind.

use crate::{BLUE_INK, INK, ORANGE_INK, Outcome, font};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// A label, and what picks its rows: all of the parts between `&`, each of which may offer several between `|`.
/// A heading picks none.
const KINDS: &[(&str, &str)] = &[
    ("Against the line that you would write", ""),
    ("shifts, masks and alignment", " by 64| of 64|named 64|1 << K"),
    ("fixed-point and colour products", "muldiv&1 << |by 255|by 65535"),
    ("signed floor by a literal, to 128 bits", "i32 |i64 |i128 &floor by literal"),
    ("ceiling by a literal", "ceiling by literal"),
    ("to the nearest, against adding half", "half_away by 1,000|half_away by 7|half_ceiling by 256"),
    ("a mode chosen at run time, against /", "chosen at run time"),
    ("mixed types, and origins", "mixed "),
    ("u64 a·b ÷ d by literal b and d", "u64 muldiv floor"),
    ("64-bit a·b ÷ d by a Scale", "scale u64 half_away|scale i64 floor"),
    ("a dot product in a Wide", "dot product"),
    ("Duration", "Duration"),
    ("f32 and f64, against div_euclid", "f32 |f64 "),
    ("i64 multiples of a slice", "slice i64 floor multiples"),
    ("Against other libraries", ""),
    ("64-bit a·b ÷ d: muldiv", "muldiv i64 half_away|muldiv u64 floor  "),
    ("u128 a·b ÷ d: ruint, ethnum", "muldiv u128"),
    ("U256 a·b ÷ d: ruint", "muldiv U256"),
    ("I256: alloy", "I256"),
    ("BigInt: num-integer", "BigInt"),
    ("a Divisor: quickdiv, strength_reduce", "prepared "),
    ("the same, each result feeding the next", "prepared &latency"),
    ("slices of 2,048: libdivide", "slice i|slice u&against C"),
    ("slices of 100: libdivide", "slice of 100 &against C"),
    ("slices of 8: libdivide", "slice of 8 &against C"),
    ("columns of millions: arrow-arith", "column of"),
    ("In other profiles, against div_euclid", ""),
    ("debug assertions, or opt-level 1", "asserting:|light:&macro|method|operator|=>"),
    ("unoptimised", "dev:&macro|method|operator|=>"),
];

/// The width of a row's name in the benchmark's output.
const NAME: usize = 58;
const LINE: i32 = 22;

/// The least and the greatest speed-up. Rows for latency or another profile count only if asked for.
fn range(table: &str, pattern: &str) -> Option<(f64, f64)> {
    let picked = |name: &str| {
        ["latency", ":"].iter().all(|special| pattern.contains(special) || !name.contains(special))
            && pattern.split('&').all(|part| part.split('|').any(|word| name.contains(word)))
    };
    let rows = table.lines().filter_map(|line| line.split_at_checked(NAME)).filter(|(name, _)| picked(name));
    let figures = rows.filter_map(|(_, rest)| rest.split_whitespace().next()?.parse::<f64>().ok());
    figures.map(|figure| (figure, figure)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

pub fn draw(svg: &mut String, table: &str) -> Outcome {
    let height = LINE * (KINDS.len() as i32 + 3);
    let root = SVGBackend::with_string(svg, (880, height as u32)).into_drawing_area();
    let across = |speed_up: f64| 650 + (speed_up.log2() * 72.0) as i32;
    let text = |words: &str, colour, side, at| {
        root.draw_text(words, &font(17, colour).pos(Pos::new(side, VPos::Center)), at)
    };
    for (speed_up, label) in
        [(0.0625, "1/16"), (0.125, "⅛"), (0.25, "¼"), (0.5, "½"), (1.0, "equal"), (2.0, "2×"), (4.0, "4×")]
    {
        let (x, shade) = (across(speed_up), INK.mix(if speed_up == 1.0 { 0.9 } else { 0.25 }));
        root.draw(&PathElement::new([(x, 2 * LINE), (x, height - LINE / 2)], shade))?;
        text(label, &INK, HPos::Center, (x, 3 * LINE / 2))?;
    }
    text("idiv is slower", &ORANGE_INK, HPos::Right, (across(0.85), LINE / 2))?;
    text("idiv is faster", &BLUE_INK, HPos::Left, (across(1.18), LINE / 2))?;
    for (&(label, pattern), y) in KINDS.iter().zip((0..).map(|line| 5 * LINE / 2 + line * LINE)) {
        if pattern.is_empty() {
            let bold = ("sans-serif", 17, FontStyle::Bold).into_font().color(&INK);
            root.draw_text(label, &bold.pos(Pos::new(HPos::Left, VPos::Center)), (4, y))?;
            continue;
        }
        let (least, most) = range(table, pattern).ok_or(format!("the benchmark has no row for {label:?}"))?;
        text(label, &INK, HPos::Left, (18, y))?;
        for (from, to, colour) in [(least, most.min(1.0), ORANGE_INK), (least.max(1.0), most, BLUE_INK)] {
            if from <= to && (from < 1.0 || colour == BLUE_INK) {
                root.draw(&Rectangle::new(
                    [(across(from) - 1, y - 6), (across(to) + 1, y + 6)],
                    colour.filled(),
                ))?;
            }
        }
        let figures = if least == most { format!("{least:.2}") } else { format!("{least:.2}–{most:.2}") };
        text(&figures, &INK, HPos::Left, (across(most.max(1.0)) + 8, y))?;
    }
    Ok(root.present()?)
}
