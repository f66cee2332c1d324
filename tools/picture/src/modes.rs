//! Every mode, from the library's own results.

use crate::{BLUE_INK as QUOTIENT, INK, ORANGE_INK as REMAINDER, Outcome, font};
use idiv::{Rounding, idivrem};
use plotters::coord::Shift;
use plotters::prelude::*;

const DIVISOR: i32 = 4;
const REACH: i32 = 10;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// Plots one result against n. Points are joined while they share a quotient.
fn plot(area: &Area, mode: Rounding, colour: RGBColor, pick: fn((i32, i32)) -> i32) -> Outcome {
    let mut chart = ChartBuilder::on(area)
        .margin(4)
        .margin_right(14)
        .x_label_area_size(16)
        .y_label_area_size(22)
        .build_cartesian_2d(
            (-REACH - 1..REACH + 1).with_key_points(vec![-8, -4, 0, 4, 8]),
            (-4..4).with_key_points(vec![-2, 0, 2]),
        )?;
    let faint = INK.mix(0.25);
    chart
        .configure_mesh()
        .bold_line_style(faint)
        .light_line_style(TRANSPARENT)
        .axis_style(TRANSPARENT)
        .label_style(font(13, &INK))
        .draw()?;
    let results: Vec<_> =
        (-REACH..=REACH).filter_map(|n| Some((n, idivrem!(checked { mode }, n, DIVISOR)?))).collect();
    for run in results.chunk_by(|a, b| a.1.0 == b.1.0) {
        let points = run.iter().map(|&(n, both)| (n, pick(both)));
        chart.draw_series(LineSeries::new(points, colour.filled().stroke_width(2)).point_size(2))?;
    }
    Ok(())
}

pub fn draw(svg: &mut String) -> Outcome {
    let root = SVGBackend::with_string(svg, (920, 1000)).into_drawing_area();
    let cells = root.split_evenly((4, 4));
    for (cell, &mode) in cells.iter().zip(Rounding::ALL) {
        let cell = cell.margin(10, 0, 0, 0).titled(&mode.to_string(), font(20, &INK))?;
        let halves = cell.split_evenly((2, 1));
        plot(&halves[0], mode, QUOTIENT, |(q, _)| q)?;
        plot(&halves[1], mode, REMAINDER, |(_, r)| r)?;
    }
    let heading = format!("n ÷ {DIVISOR}, for n from −{REACH} to {REACH}");
    let key =
        [(heading.as_str(), &INK), ("above: the quotient", &QUOTIENT), ("below: the remainder", &REMAINDER)];
    for ((text, colour), line) in key.into_iter().zip(0..) {
        root.draw_text(text, &font(20, colour), (300, 840 + 30 * line))?;
    }
    Ok(root.present()?)
}
