//! What the programs in `bin` share. Each of those races one kind of work against its peers.

mod by_hand;
mod task;

pub use by_hand::{ByHand, rarely};
pub use task::{Edge, Task, small_divisor};

/// Races for throughput, which has the floor, and then for latency.
#[macro_export]
macro_rules! both_ways {
    (
        $report:ident, $floor:expr, $name:expr, $input:expr, |$n:ident: $integer:ty $(, $other:ident: $its:ty)*| $ours:expr,
        $($peer:literal: $theirs:expr),+
    ) => {{
        type Input = ($integer, $($its),*);
        let (name, input): (&str, Vec<Input>) = ($name, $input);
        let ours = { #[inline(always)] move |($n, $($other),*): Input| -> $integer { $ours } };
        both_ways!(@race $report, $floor, name, input, ours, ($n, $($other),*), $($peer: $theirs),+);
    }};
    (@race $report:ident, $floor:expr, $name:ident, $input:ident, $ours:ident, $operands:pat, $($peer:literal: $theirs:expr),+) => {
        $report.race($name, $floor, &$input, &race::each(move |&x| $ours(x)), &[$(($peer, &race::each(move |&$operands: &Input| $theirs))),+]);
        let fed = |&(mut x): &Input, last| {
            x.0 ^= last;
            x
        };
        $report.race(
            &format!("{}, latency", $name),
            None,
            &$input,
            &race::chained(move |x, last| $ours(fed(x, last))),
            &[$(($peer, &race::chained(move |x, last| { let $operands = fed(x, last); $theirs }))),+],
        );
    };
}
