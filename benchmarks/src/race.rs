//! Timing ours against its peers, in interleaved rounds, on the same buffers.

use std::hint::black_box;
use std::time::{Duration, Instant};

pub const LENGTH: usize = 2_048;
const ROUNDS: usize = 200;
const TURN: Duration = Duration::from_micros(20);
const LONGEST_RACE: Duration = Duration::from_millis(400);

/// Code that fills an output from an input.
pub type Work<'a, I, O> = &'a dyn Fn(&[I], &mut [O]);

/// A loop of its own, compiled for this one operation.
pub fn each<I, O>(operation: impl Fn(&I) -> O) -> impl Fn(&[I], &mut [O]) {
    #[inline(never)]
    move |input, output| {
        for (result, operand) in output.iter_mut().zip(input) {
            *result = operation(operand);
        }
    }
}

/// A loop in which each result goes into the next operand, and so times the operation's latency.
pub fn chained<I, O: Copy + Default>(operation: impl Fn(&I, O) -> O) -> impl Fn(&[I], &mut [O]) {
    #[inline(never)]
    move |input, output| output[0] = input.iter().fold(O::default(), |last, operand| operation(operand, last))
}

/// Each contender's best time for one element, in nanoseconds. Noise only ever adds time.
pub fn times<I, O: Clone + Default>(input: &[I], contenders: &[Work<'_, I, O>]) -> Vec<f64> {
    let mut output = vec![O::default(); input.len()];
    let mut turn = |work: Work<'_, I, O>, calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| work(black_box(input), black_box(&mut output)));
        start.elapsed()
    };
    let calls: Vec<_> = contenders
        .iter()
        .map(|&work| (0..).map(|power| 1 << power).find(|&calls| turn(work, calls) >= TURN).unwrap())
        .collect();
    let mut best = vec![f64::INFINITY; contenders.len()];
    let start = Instant::now();
    for _ in (0..ROUNDS).take_while(|&round| round < 5 || start.elapsed() < LONGEST_RACE) {
        for (index, &work) in contenders.iter().enumerate() {
            let time = turn(work, calls[index]).as_secs_f64() * 1e9 / f64::from(calls[index]);
            best[index] = best[index].min(time / input.len() as f64);
        }
    }
    best
}

pub trait Random: Sized {
    fn random(random: &mut fastrand::Rng) -> Self;
}

macro_rules! random {
    ($($integer:ident)*) => {$(
        impl Random for $integer {
            fn random(random: &mut fastrand::Rng) -> Self {
                random.$integer(..)
            }
        }
    )*};
}
random!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);

pub fn generate<T>(length: usize, mut make: impl FnMut(&mut fastrand::Rng) -> T) -> Vec<T> {
    let mut random = fastrand::Rng::with_seed(141);
    (0..length).map(|_| make(&mut random)).collect()
}

/// Values from the type's whole range.
pub fn values<T: Random>() -> Vec<T> {
    generate(LENGTH, T::random)
}
