//! The bounds behind the checks for overflow, held to a search of every dividend of 8 bits. They are the same
//! code at every width, and only an optimised build runs them.

use super::integer::Integer;
use super::range::Range;
use super::typed_request::TypedRequest;
use super::w16::bounds::{Bounds, multiple_can_overflow};
use super::w16::single::Division;
use super::{Facts, w32};
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::ANY_MODE;

type Signed = Facts<ANY_MODE, true>;

const BYTES: [Range; 2] = [Range::of_integer(1, true), Range::of_integer(1, false)];

/// A result of four bits stands for any type that is narrower than the dividend's.
fn pairs_of_types() -> impl Iterator<Item = (Range, Range)> {
    let results = |first: Range| [BYTES[0], BYTES[1], Range { max: first.max >> 4, ..first }];
    BYTES.into_iter().flat_map(move |first| results(first).map(|result| (first, result)))
}

fn values(range: Range) -> core::ops::RangeInclusive<i32> {
    -(range.limit(true) as i32)..=range.max as i32
}

/// Whether any quotient, any remainder and any multiple is outside `result`, by dividing in 32 bits.
fn search(first: Range, b: i32, d: i32, request: Request, result: Range) -> [bool; 3] {
    values(first).fold([false; 3], |found, a| {
        let (q, r) = w32::single::divide::<Signed>((a * b) as u32, d as u32, None, request).unwrap();
        let outside = [q as i32, r as i32, q as i32 * d].map(|x| !values(result).contains(&x));
        [0, 1, 2].map(|at| found[at] | outside[at])
    })
}

#[test]
fn the_bounds_miss_no_overflow_and_see_none_in_vain() {
    let modes = Rounding::ALL.iter().filter(|&&mode| mode != Rounding::Exact);
    for request in modes.map(|&mode| Request::new(mode, Wanted::PAIR, OnOverflow::Wrap)) {
        for (first, result) in pairs_of_types() {
            for (b, d) in
                [1, -1, 0, 2, -3, 100, 519, -519].into_iter().flat_map(|b| (-520..=520).map(move |d| (b, d)))
            {
                // A limit is passed by small divisors, by those near a power of two, and by those near b.
                let m = i32::unsigned_abs(d);
                if d == 0 || m > 20 && m < 517 && (m + 3) % 64 > 6 && m.abs_diff(100) > 3 {
                    continue;
                }
                let dividend = if b == 1 { first } else { first.times(Range::of_integer(2, true)) };
                let factor = Integer::signed(b.into());
                let typed =
                    &TypedRequest { request, first, factor, dividend, quotient: result, second: result };
                let bounds = Bounds { typed, m: m as u16, negative_divisor: d < 0 };
                let [quotient, remainder, multiple] = search(first, b, d, request, result);
                let case = (request.rounding, first.signed, b, d, result.signed, result.max);
                assert!(bounds.quotient_can_overflow() >= quotient, "{case:?}");
                assert!(bounds.remainder_can_overflow() >= remainder, "{case:?}");
                if first.max != result.max {
                    assert_eq!(bounds.quotient_can_overflow(), quotient, "{case:?}");
                }
                if b != 1 {
                    continue;
                }
                // Up to here there are dividends enough for every remainder and either parity.
                if d.abs() < 64 {
                    assert_eq!(bounds.remainder_can_overflow(), remainder, "{case:?}");
                }
                let division = Division::new::<Signed>(0, d as u16, None, request);
                assert_eq!(multiple_can_overflow::<Signed>(&division, first, result), multiple, "{case:?}");
            }
        }
    }
}
