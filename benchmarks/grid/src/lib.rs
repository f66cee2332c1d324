//! What the programs that `generator` writes need to race their cells.

mod operands;

pub use ethnum;
pub use operands::{Divisors, Operands, Results};
pub use race::Report;

use fastrand::Rng;
use operands::{Columns, Integer};
use race::{LENGTH, assert_fair, edge, race};
use std::hint::black_box;

const EDGE_CASES: usize = 4_096;

/// Fills its first argument from the columns a, b and d.
type Loop<T> = fn(&mut [T], &[T], &[T], &[T]);

pub struct Cell<T: 'static> {
    pub name: &'static str,
    pub floor: Option<f64>,
    pub operands: Operands,
    /// Ours, and then one for each peer.
    pub loops: &'static [Loop<T>],
    pub peers: &'static [&'static str],
    /// How many of the peers, at their end, skip a check. They count only in a second row.
    pub unchecked: usize,
}

impl<T: Integer> Cell<T> {
    /// Panics if a peer's values are not ours.
    pub fn race(&self, report: &Report) {
        let mut random = Rng::with_seed(141);
        let mut renew = |columns: &mut Columns<T>| self.operands.draw(columns, &mut random);
        let mut columns = [(); 3].map(|()| vec![T::wrapping_from(0); LENGTH]);
        renew(&mut columns);
        self.assert_same_values(&columns);
        let checked = &self.peers[..self.peers.len() - self.unchecked];
        if let Operands::Everyday { .. } = self.operands {
            self.assert_fair(checked);
        }

        let mut out = columns[0].clone();
        let call = |at: usize, [a, b, d]: &Columns<T>| black_box(self.loops[at])(&mut out, a, b, d);
        let times = race(&mut columns, renew, self.loops.len(), call);
        let times = Vec::from_iter(times.iter().map(|time| time / LENGTH as f64));
        report.result(self.name, self.floor, &times[..=checked.len()], checked);
        if self.unchecked > 0 {
            report.result(&format!("{} unchecked", self.name), None, &times, self.peers);
        }
    }

    fn assert_fair(&self, peers: &[&str]) {
        let mut random = Rng::with_seed(141);
        let mut operand = || T::wrapping_from(edge(8 * size_of::<T>() as u32, &mut random));
        let cases = (0..EDGE_CASES).map(|_| [operand(), operand(), operand()]);
        assert_fair(self.name, peers, cases, |at, &[a, b, d]| {
            let mut out = [a];
            self.loops[at](&mut out, &[a], &[b], &[d]);
            out[0]
        });
    }

    fn assert_same_values(&self, [a, b, d]: &Columns<T>) {
        let values = |at: usize| {
            // They start out different, so loops that write nothing do not agree.
            let mut out = vec![T::wrapping_from(at as u128); LENGTH];
            self.loops[at](&mut out, a, b, d);
            out
        };
        let ours = values(0);
        for (peer, theirs) in self.peers.iter().zip((1..).map(values)) {
            if let Some(at) = (0..LENGTH).find(|&at| ours[at] != theirs[at]) {
                let operands = format!("a = {}, b = {}, d = {}", a[at], b[at], d[at]);
                panic!(
                    "{}: ours is {}, and {peer} gives {}, for {operands}",
                    self.name, ours[at], theirs[at]
                );
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn race_beside(wrong: Loop<i32>) {
        let ours: Loop<i32> =
            |out, a, _, _| out.iter_mut().zip(a).for_each(|(out, a)| *out = a.checked_add(1).unwrap());
        let operands = Operands::Everyday { amount_bits: 20, signed_divisors: false };
        let (loops, peers) = (vec![ours, ours, wrong].leak(), &["right", "wrong"]);
        Cell { name: "next", floor: None, operands, loops, peers, unchecked: 0 }
            .race(&Report::from_arguments());
    }

    #[test]
    #[should_panic(expected = "and wrong gives")]
    fn a_peer_with_other_values_is_refused() {
        race_beside(|out, a, _, _| out.copy_from_slice(a));
    }

    #[test]
    #[should_panic(expected = "ours is None, and wrong gives Some(-2147483648)")]
    fn a_peer_that_skips_a_check_is_refused() {
        race_beside(|out, a, _, _| out.iter_mut().zip(a).for_each(|(out, a)| *out = a.wrapping_add(1)));
    }
}
