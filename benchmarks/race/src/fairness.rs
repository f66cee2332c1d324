//! Testing that a peer is fair: it is right for every input of its types, and fails where ours does.

use fastrand::Rng;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};

/// The bits of a number that is likely to find a fault: at or near zero, an end of its type, or a power of two.
pub fn edge(bits: u32, random: &mut Rng) -> u128 {
    let power = 1u128 << random.u32(..bits);
    let base = [0, 0, 1 << (bits - 1), 1 << (bits - 1), power, power.wrapping_neg()][random.usize(..6)];
    let any_length = random.u128(..) >> (128 - random.u32(1..=bits));
    let offset = [0, 1, random.u128(..128), any_length][random.usize(..4)];
    if random.bool() { base.wrapping_add(offset) } else { base.wrapping_sub(offset) }
}

/// Panics unless each peer has our value, or panics with us, on every case. `call` runs the contender with that
/// number, and ours is the first.
pub fn assert_fair<Case: Debug, O: PartialEq + Debug>(
    name: &str,
    peers: &[&str],
    cases: impl IntoIterator<Item = Case>,
    call: impl Fn(usize, &Case) -> O,
) {
    // Panics are slow, so `tools/benchmark` asks for this only in the first of its passes.
    if std::env::var_os("RACE_REPEATED").is_some() {
        return;
    }
    let outcome = |at, case: &Case| panic::catch_unwind(AssertUnwindSafe(|| call(at, case))).ok();
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| ()));
    let fault = cases.into_iter().find_map(|case| {
        let ours = outcome(0, &case);
        let mut outcomes = peers.iter().zip(1..).map(|(peer, at)| (peer, outcome(at, &case)));
        let (peer, theirs) = outcomes.find(|(_, theirs)| *theirs != ours)?;
        Some(format!("ours is {ours:?}, and {peer} gives {theirs:?}, for {case:?}"))
    });
    panic::set_hook(hook);
    if let Some(fault) = fault {
        panic!("{name} has an unfair peer (`None` is a panic): {fault}");
    }
}
