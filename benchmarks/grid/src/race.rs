//! Comparing and timing a cell's two loops, in interleaved rounds, on the same buffers.

use crate::operands::{Divisors, Integer, LENGTH, Results, operands};
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Long enough that reading the clock costs little.
const TURN: Duration = Duration::from_micros(10);
const RACE: Duration = Duration::from_micros(1_200);
const FEWEST_ROUNDS: usize = 4;

/// Fills its first argument from the columns a, b and d.
type Loop<T> = fn(&mut [T], &[T], &[T], &[T]);

pub struct Pair<T> {
    pub name: &'static str,
    pub constants: &'static str,
    pub divisors: Divisors,
    pub results: Results,
    /// Ours, and the textbook's.
    pub loops: [Loop<T>; 2],
}

/// A pair of any type.
pub trait Race {
    fn name(&self) -> &str;
    fn constants(&self) -> &str;
    fn assert_same_values(&self);
    /// Lowers each loop's best time for one element, in nanoseconds. Noise only ever adds time.
    fn improve(&self, best: &mut [f64; 2]);
}

impl<T: Integer> Race for Pair<T> {
    fn name(&self) -> &str {
        self.name
    }

    fn constants(&self) -> &str {
        self.constants
    }

    fn assert_same_values(&self) {
        let [a, b, d] = operands::<T>(self.divisors, self.results);
        // They start out different, so loops that write nothing do not agree.
        let [mut ours, mut textbook] = [0, 1].map(|value| vec![T::wrapping_from(value); LENGTH]);
        self.loops[0](&mut ours, &a, &b, &d);
        self.loops[1](&mut textbook, &a, &b, &d);
        if let Some(at) = (0..LENGTH).find(|&at| ours[at] != textbook[at]) {
            let operands = format!("a = {}, b = {}, d = {}", a[at], b[at], d[at]);
            panic!("{}: ours is {} and the textbook's {} for {operands}", self.name, ours[at], textbook[at]);
        }
    }

    fn improve(&self, best: &mut [f64; 2]) {
        let [a, b, d] = operands::<T>(self.divisors, self.results);
        let mut out = vec![T::default(); LENGTH];
        let mut turn = |work: Loop<T>, calls: u32| {
            let start = Instant::now();
            (0..calls).for_each(|_| black_box(work)(&mut out, &a, &b, &d));
            start.elapsed()
        };
        let calls = self.loops.map(|work| {
            // The first call is slow, as it fills the caches.
            turn(work, 1);
            (0..).map(|power| 1 << power).find(|&calls| turn(work, calls) >= TURN).unwrap()
        });
        let start = Instant::now();
        for _ in (0..).take_while(|&round| round < FEWEST_ROUNDS || start.elapsed() < RACE) {
            for ((work, calls), best) in self.loops.into_iter().zip(calls).zip(&mut *best) {
                let time = turn(work, calls).as_secs_f64() * 1e9 / f64::from(calls);
                *best = best.min(time / LENGTH as f64);
            }
        }
    }
}
