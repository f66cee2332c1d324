//! Splits a bill so that no cent is lost: `cargo run --example money`

use idiv::{IntegerDivision, idivrem, muldiv, muldivrem};
use std::cmp::Reverse;
use std::fmt;
use std::num::NonZero;

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(unit, ops = floor)]
struct Cents(i64);

impl fmt::Display for Cents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, cents) = idivrem!(floor, self.0.unsigned_abs(), 100);
        write!(f, "{}${whole}.{cents:02}", if self.0 < 0 { "-" } else { "" })
    }
}

/// Shares that differ by a cent at most, and add up to the bill.
fn split(bill: Cents, people: NonZero<i64>) -> Vec<Cents> {
    // A floored remainder is never negative here, so this works for refunds too.
    let (share, left_over) = idivrem!(floor, bill, people);
    (0..people.get()).map(|person| Cents(share.0 + i64::from(person < left_over.0))).collect()
}

/// Shares in proportion to the weights, which are not all zero. Each is within a cent of exact, and they add
/// up to the bill: the cents left over go to the largest remainders.
fn split_by_weights(bill: Cents, weights: &[u32]) -> Vec<Cents> {
    let total: u64 = weights.iter().copied().map(u64::from).sum();
    let divide = |weight: &u32| muldivrem!(floor, bill.0, weight, total => (i64, u64));
    let (mut shares, remainders): (Vec<_>, Vec<_>) = weights.iter().map(divide).unzip();
    let left_over = shares.iter().fold(bill.0, |left, &share| left.wrapping_sub(share));
    let mut order = Vec::from_iter(0..weights.len());
    order.sort_by_key(|&person| Reverse(remainders[person]));
    for (person, _) in order.into_iter().zip(0..left_over) {
        shares[person] += 1;
    }
    shares.into_iter().map(Cents).collect()
}

fn list(shares: &[Cents]) -> String {
    shares.iter().map(Cents::to_string).collect::<Vec<_>>().join(", ")
}

fn main() {
    const PEOPLE: NonZero<i64> = NonZero::new(3).unwrap();
    let meal = Cents(9_238);
    let tax = muldiv!(half_away, meal, 825, 10_000);
    let bill = Cents(meal.0 + tax.0);
    println!("{meal} and 8.25% tax of {tax} make {bill}");

    for amount in [bill, Cents(-1_000)] {
        let shares = split(amount, PEOPLE);
        assert_eq!(shares.iter().map(|share| share.0).sum::<i64>(), amount.0);
        println!("{amount} among {PEOPLE}: {}", list(&shares));
    }
    for (amount, weights) in
        [(100, &[1, 1, 1][..]), (-100, &[1, 1, 1]), (5, &[3, 7]), (-10_000, &[1, 0, 2, 4])]
    {
        let shares = split_by_weights(Cents(amount), weights);
        assert_eq!(shares.iter().map(|share| share.0).sum::<i64>(), amount);
        println!("{} by {weights:?}: {}", Cents(amount), list(&shares));
    }

    // With `unit`, money divided by money is a bare count.
    let note = Cents(3_000);
    let count: i64 = bill / note;
    println!("{bill} is {count} vouchers of {note}, and {} more", bill % note);
}
