//! Collecting each row's races, and printing the middle one.

use crate::race::{Work, times};

/// A busy neighbour can slow a whole race, so each row is raced this often, seconds apart.
pub const PASSES: usize = 5;

/// The rows whose names hold every word of the filter.
pub struct Report {
    filter: Vec<String>,
    rows: Vec<Row>,
}

struct Row {
    name: String,
    floor: Option<f64>,
    results: Vec<Outcome>,
}

struct Outcome {
    figure: f64,
    remark: String,
}

impl Report {
    pub fn new(filter: Vec<String>) -> Self {
        Self { filter, rows: Vec::new() }
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filter.iter().all(|word| name.contains(word))
    }

    /// Gives our time, if the row is wanted.
    pub fn race<I, O: Clone + Default>(
        &mut self,
        name: &str,
        floor: Option<f64>,
        input: &[I],
        ours: Work<'_, I, O>,
        peers: &[(&str, Work<'_, I, O>)],
    ) -> Option<f64> {
        if !self.wants(name) {
            return None;
        }
        let contenders: Vec<_> = [ours].into_iter().chain(peers.iter().map(|peer| peer.1)).collect();
        let times = times(input, &contenders);
        let (time, (peer, _)) =
            times[1..].iter().zip(peers).min_by(|a, b| a.0.total_cmp(b.0)).expect("a peer");
        self.record(name, floor, time / times[0], format!("{:>10.3} ns {peer}", times[0]));
        Some(times[0])
    }

    pub fn record(&mut self, name: &str, floor: Option<f64>, figure: f64, remark: String) {
        let outcome = Outcome { figure, remark };
        match self.rows.iter_mut().find(|row| row.name == name) {
            Some(row) => row.results.push(outcome),
            None => self.rows.push(Row { name: name.to_owned(), floor, results: vec![outcome] }),
        }
    }

    pub fn print(self) {
        println!(
            "{:<58} {:>6} {:^13} {:>13} {:<16} floor",
            "work", "ratio", "range", "per element", "best peer"
        );
        let mut short = 0;
        for Row { name, floor, mut results } in self.rows {
            results.sort_by(|a, b| a.figure.total_cmp(&b.figure));
            let Outcome { figure, remark } = &results[results.len() / 2];
            let (least, most) = (results[0].figure, results[results.len() - 1].figure);
            let verdict = match floor {
                Some(floor) if *figure < floor => {
                    short += 1;
                    format!("BELOW {floor}")
                }
                Some(floor) => format!("meets {floor}"),
                None => String::new(),
            };
            println!("{name:<58} {figure:>6.2} {least:>6.2}-{most:<6.2} {remark:<30} {verdict}");
        }
        println!("{short} rows are below their floor");
    }
}
