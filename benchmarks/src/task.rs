//! A race between a use and fair peers, on operands that are new in each round.

use fastrand::Rng;
use idiv::{Divisor, Primitive, Scale};
use race::{LENGTH, Report, assert_fair, edge, race};
use std::fmt::Debug;
use std::hint::black_box;
use std::time::Duration;

const USUAL_FLOOR: f64 = 0.9;
const EDGE_CASES: usize = 8_192;

/// Races each row, which is `name, (operands) given (operands) floor 0.8 { ours, "peer": line, … }`.
///
/// An operand is `name: type = value`, and its value may use the generator that is named after the report. Those
/// after `given` stay the same throughout a loop, but the compiler does not know them. `given` and `floor` are
/// optional.
#[macro_export]
macro_rules! tasks {
    ($report:ident, $random:ident; $(
        $name:expr, ($($operand:ident: $type:ty = $draw:expr),+)
        $(given ($($given:ident: $its:ty = $value:expr),+))? $(floor $floor:literal)? { $($lines:tt)+ }
    )+) => {$({
        $crate::Task::<($($($its,)+)?), ($($type,)+)> {
            name: $name,
            floor: None$(.or(Some($floor)))?,
            given: ($($($value,)+)?),
            draw: &|$random| {
                $(let $operand = $draw;)+
                ($($operand,)+)
            },
            edge: |random| {
                (($($(<$its as $crate::Edge>::edge(random),)+)?), ($(<$type as $crate::Edge>::edge(random),)+))
            },
        }
        .race::<($(Vec<$type>,)+), _>($report, $crate::tasks!(@loops ($($($given,)+)?) ($($operand,)+) $($lines)+));
    })+};
    (@loops $given:tt $operands:tt $ours:expr, $($peer:literal: $theirs:expr),+ $(,)?) => {
        &[
            ("ours", $crate::tasks!(@loop $given $operands $ours)),
            $(($peer, $crate::tasks!(@loop $given $operands $theirs))),+
        ]
    };
    // Each operand has a column of its own, as unpacking tuples would slow vector code and so hide its lead.
    (@loop $given:tt ($($operand:ident,)+) $line:expr) => {
        &|$given, ($($operand,)+), output| {
            $(let $operand = &$operand[..output.len()];)+
            for at in 0..output.len() {
                $(let $operand = $operand[at];)+
                output[at] = $line;
            }
        }
    };
}

pub struct Task<'a, Given, Operands> {
    pub name: &'a str,
    pub floor: Option<f64>,
    pub given: Given,
    pub draw: &'a dyn Fn(&mut Rng) -> Operands,
    pub edge: fn(&mut Rng) -> (Given, Operands),
}

type Loop<'a, Given, Columns, O> = &'a dyn Fn(Given, &Columns, &mut [O]);

impl<Given: Copy + Debug, Operands: Copy + Debug> Task<'_, Given, Operands> {
    /// Ours comes first. Panics if a peer differs from it, on the task's operands or on edge ones.
    pub fn race<Columns: FromIterator<Operands>, O: Copy + Default + PartialEq + Debug>(
        &self,
        report: &Report,
        lines: &[(&str, Loop<'_, Given, Columns, O>)],
    ) {
        if !report.wants(self.name) {
            return;
        }
        let peers = Vec::from_iter(lines[1..].iter().map(|line| line.0));
        let mut random = Rng::with_seed(141);
        let case =
            |at| if at < LENGTH { (self.given, (self.draw)(&mut random)) } else { (self.edge)(&mut random) };
        assert_fair(self.name, &peers, (0..LENGTH + EDGE_CASES).map(case), |at, &(given, operands)| {
            let mut output = [O::default()];
            lines[at].1(given, &Columns::from_iter([operands]), &mut output);
            output[0]
        });

        let mut output = vec![O::default(); LENGTH];
        let renew = |input: &mut Columns| *input = (0..LENGTH).map(|_| (self.draw)(&mut random)).collect();
        let call =
            |at: usize, input: &Columns| black_box(lines[at].1)(black_box(self.given), input, &mut output);
        let times = race(&mut Columns::from_iter([]), renew, lines.len(), call);
        let times = Vec::from_iter(times.iter().map(|time| time / LENGTH as f64));
        report.result(self.name, self.floor.or(Some(USUAL_FLOOR)), &times, &peers);
    }
}

/// A type with values that are likely to show an unfair peer.
pub trait Edge {
    fn edge(random: &mut Rng) -> Self;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Edge for $integer {
            fn edge(random: &mut Rng) -> Self {
                edge(Self::BITS, random) as Self
            }
        }
    )*};
}
integers!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 usize);

impl<T: Edge, const N: usize> Edge for [T; N] {
    fn edge(random: &mut Rng) -> Self {
        std::array::from_fn(|_| T::edge(random))
    }
}

impl Edge for Duration {
    fn edge(random: &mut Rng) -> Self {
        Self::new(u64::edge(random), u32::edge(random).min(999_999_999))
    }
}

impl<T: Edge + Primitive> Edge for Divisor<T> {
    fn edge(random: &mut Rng) -> Self {
        Self::try_new(T::edge(random)).unwrap_or_else(|_| Self::edge(random))
    }
}

impl<T: Edge + Primitive> Edge for Scale<T> {
    fn edge(random: &mut Rng) -> Self {
        Self::try_new(T::edge(random), T::edge(random)).unwrap_or_else(|_| Self::edge(random))
    }
}

/// A divisor from 1 to 1,024. Each length is about as likely, as in the everyday grid.
pub fn small_divisor(random: &mut Rng) -> u16 {
    1 + (random.u16(..1_024) >> random.u32(..8))
}
