//! Each shortcut against the general rule: on every pair of 8 bits, and at the other widths by each power
//! of two and its neighbours, next to every limit, tie and multiple.

extern crate std;

use super::super::{TOP_BIT, magnitude, reciprocal};
use super::*;
use crate::arithmetic::Facts;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use std::collections::BTreeSet;
use std::vec::Vec;

struct WithHeadroom<const SIGNED: bool>;

impl<const SIGNED: bool> StaticFacts for WithHeadroom<SIGNED> {
    const MODES: Modes = ANY_MODE;
    const SIGNED: bool = SIGNED;
    const HAS_HEADROOM: bool = true;
}

fn request(rounding: Rounding, wanted: Wanted) -> Request {
    Request::new(rounding, wanted, OnOverflow::Fail)
}

fn around(centres: impl IntoIterator<Item = U>) -> Vec<U> {
    if U::BITS == 8 {
        return (0..=U::MAX).collect();
    }
    let beside = centres.into_iter().flat_map(|x| [x.wrapping_sub(1), x, x.wrapping_add(1)]);
    Vec::from_iter(beside.flat_map(|x| [x, x.wrapping_neg()]).collect::<BTreeSet<_>>())
}

fn check<K: StaticFacts>(taken: &mut BTreeSet<&str>) {
    for d in around((0..U::BITS).map(|log| 1 << log).chain([6, 100])).into_iter().filter(|&d| d != 0) {
        let (m, prepared) = (magnitude(d, K::SIGNED), reciprocal::prepare(d, K::SIGNED));
        let multiples = [m, TOP_BIT / m * m, U::MAX / m * m];
        let centres = multiples.into_iter().flat_map(|x| [x.wrapping_sub(m / 2), x, x.wrapping_add(m / 2)]);
        let limit = if K::SIGNED { TOP_BIT - 1 } else { U::MAX };
        for n in around(centres.chain([0, TOP_BIT])) {
            if K::HAS_HEADROOM && magnitude(n, K::SIGNED).checked_add(m).is_none_or(|sum| sum > limit) {
                continue;
            }
            for &rounding in Rounding::ALL {
                let right =
                    Division::new::<K>(n, d, None, request(rounding, Wanted::PAIR)).by_the_rule::<K>();
                for (prepared, wanted) in [None, Some(&prepared)]
                    .into_iter()
                    .flat_map(|by| [(by, Wanted::PAIR), (by, Wanted::MULTIPLE)])
                {
                    for (name, outcome) in
                        every_row::<K>(&Division::new::<K>(n, d, prepared, request(rounding, wanted)))
                    {
                        let Some(outcome) = outcome else { continue };
                        assert_eq!(outcome, right, "{name}: {rounding} {n} by {d}, signed: {}", K::SIGNED);
                        taken.insert(name);
                    }
                }
            }
        }
    }
}

#[test]
fn every_shortcut_gives_what_the_rule_does() {
    let mut taken = BTreeSet::new();
    check::<Facts<ANY_MODE, true>>(&mut taken);
    check::<Facts<ANY_MODE, false>>(&mut taken);
    check::<WithHeadroom<true>>(&mut taken);
    check::<WithHeadroom<false>>(&mut taken);
    let division = Division::new::<WithHeadroom<true>>(0, 1, None, request(Floor, Wanted::PAIR));
    assert_eq!(taken, every_row::<WithHeadroom<true>>(&division).map(|(name, _)| name).collect());
}
