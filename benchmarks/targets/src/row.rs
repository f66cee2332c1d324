//! One pair of lines, and the code that measures it.

use crate::floors::Floors;
use crate::operands::{Case, Operand};

pub struct Row {
    /// The work, the hand-written line, and each operand's two lengths, between tabs and before a zero byte.
    pub description: &'static str,
    pub floors: Floors,
    pub operands: &'static [Operand],
    /// Ours, the hand-written one, and one that only passes the operands along.
    pub loops: [fn(&[Case]); 3],
    pub agrees: fn(&Case) -> bool,
    pub address_of: fn(usize) -> usize,
}

/// Each row is `work, name of the hand-written line, floors, |operands| ours, by hand;`. An operand is
/// `name: type = signed(short length, full length)`, or the same with `positive`.
macro_rules! rows {
    ($($work:literal, $peer:literal, $floors:ident,
        |$($name:ident: $type:ty = $signs:ident($short:literal, $full:literal)),+| $ours:expr, $hand:expr;
    )*) => {
        pub static ROWS: &[$crate::row::Row] = &[$($crate::row::Row {
            description: concat!($work, "\t", $peer, $("\t", $short, " ", $full,)+ "\0"),
            floors: $crate::floors::$floors,
            operands: &[$($crate::operands::Operand::$signs($short, $full)),+],
            loops: [
                loop_of!(|$($name: $type),+| $ours),
                loop_of!(|$($name: $type),+| $hand),
                loop_of!(|$($name: $type),+| first!($($name)+)),
            ],
            agrees: |case| {
                unpack!(case => $($name: $type),+);
                $ours == $hand
            },
            address_of: |side| {
                let lines: [fn($($type),+) -> _; 2] = [|$($name),+| $ours, |$($name),+| $hand];
                lines[side] as usize
            },
        }),*];
    };
}

macro_rules! loop_of {
    (|$($name:ident: $type:ty),+| $line:expr) => {
        |cases| {
            for case in cases {
                unpack!(case => $($name: $type),+);
                core::hint::black_box($line);
            }
        }
    };
}

/// `black_box` keeps the compiler from learning an operand's range, and from making vector code.
macro_rules! unpack {
    ($case:ident => $($name:ident: $type:ty),+) => {
        let &[$($name,)+ ..] = $case;
        $(#[allow(unused_variables)] let $name = core::hint::black_box($name as $type);)+
    };
}

macro_rules! first {
    ($first:ident $($rest:ident)*) => {
        $first
    };
}
