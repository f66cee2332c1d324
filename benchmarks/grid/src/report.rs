//! A line for each cell, and a summary. Every line that is not a cell's begins with `#`.

use std::collections::HashMap;

const NAME_WIDTH: usize = 46;
const WORST_SHOWN: usize = 20;

#[derive(Clone)]
pub struct Line {
    /// The textbook's time divided by ours.
    speed: f64,
    text: String,
}

impl Line {
    pub fn new(name: &str, [ours, textbook]: [f64; 2], constants: &str) -> Self {
        // As it is printed, so that the summary agrees with the lines.
        let speed = (textbook / ours * 1e3).round() / 1e3;
        let text = format!("{name:<NAME_WIDTH$}{speed:>7.3} {ours:>7.3} {textbook:>8.3} {constants}");
        Self { speed, text: text.trim_end().to_owned() }
    }

    fn parse(text: &str) -> Option<Self> {
        let speed = text.get(NAME_WIDTH..)?.split_whitespace().next()?.parse().ok()?;
        Some(Self { speed, text: text.to_owned() })
    }

    fn name(&self) -> &str {
        &self.text[..NAME_WIDTH]
    }
}

/// Each cell's middle line, from the output of several runs.
pub fn medians(runs: &str) -> Vec<Line> {
    let lines: Vec<_> = runs.lines().filter(|text| !text.starts_with('#')).filter_map(Line::parse).collect();
    let mut by_name = HashMap::<_, Vec<_>>::new();
    lines.iter().for_each(|line| by_name.entry(line.name()).or_default().push(line));
    let middle = |mut lines: Vec<&Line>| {
        lines.sort_by(|a, b| a.speed.total_cmp(&b.speed));
        lines[lines.len() / 2].clone()
    };
    lines.iter().filter_map(|line| by_name.remove(line.name())).map(middle).collect()
}

pub fn print(mut lines: Vec<Line>) {
    println!(
        "{:<NAME_WIDTH$}{:>7} {:>7} {:>8} constants",
        "# cell; times in ns per element", "speed", "ours", "textbook"
    );
    lines.iter().for_each(|line| println!("{}", line.text));

    let mean = (lines.iter().map(|line| line.speed.ln()).sum::<f64>() / lines.len() as f64).exp();
    let below = |bound| lines.iter().filter(|line| line.speed < bound).count();
    println!(
        "# {} cells, geometric mean {mean:.3}, {} below 0.75, {} below 0.5",
        lines.len(),
        below(0.75),
        below(0.5)
    );
    lines.sort_by(|a, b| a.speed.total_cmp(&b.speed));
    println!("# the worst:");
    lines.iter().take(WORST_SHOWN).for_each(|line| println!("# {}", line.text));
}
