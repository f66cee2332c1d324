//! A few rows for builds other than release. Run it with `--profile asserting`, `light` and `dev`, and give
//! the profile's name as its argument too.
#![allow(dead_code, reason = "the harness is shared")]

#[path = "../../src/race.rs"]
mod race;
#[path = "../../src/report.rs"]
mod report;

use idiv::{IntegerDivision, idiv, muldiv};
use race::{LENGTH, each, generate, values};
use report::{PASSES, Report};

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = euclidean)]
struct Cents(i64);

fn main() {
    let profile = std::env::args().nth(1).expect("the profile's name");
    let floor = (profile != "dev").then_some(0.9);
    let mut report = Report::new(Vec::new());
    let pairs = generate(LENGTH, |random| (random.i64(..), random.i64(2..1 << 30)));
    for _ in 0..PASSES {
        macro_rules! by_literal {
            ($name:literal, $d:literal, |$n:ident| $ours:expr) => {
                let peer = each(|n: &i64| n.div_euclid($d));
                let name = format!("{profile}: {} by {}", $name, $d);
                report.race(&name, floor, &values(), &each(|&$n: &i64| $ours), &[("div_euclid", &peer)]);
            };
        }
        by_literal!("macro", 1_000, |n| idiv!(euclidean, n, 1_000));
        by_literal!("macro", 64, |n| idiv!(euclidean, n, 64));
        by_literal!("method", 1_000, |n| n.euclidean_quotient(1_000));
        by_literal!("operator", 1_000, |n| (Cents(n) / 1_000).0);
        by_literal!("=>", 1_000, |n| idiv!(euclidean, n, 1_000 => i64));
        let ours = each(|&(n, d): &(i64, i64)| idiv!(euclidean, n, d));
        let peer = each(|&(n, d): &(i64, i64)| n.div_euclid(d));
        report.race(&format!("{profile}: macro by variable"), floor, &pairs, &ours, &[("div_euclid", &peer)]);
        let ours = each(|&n: &u64| muldiv!(floor, n, 44_100, 48_000));
        let peer = each(|&n: &u64| u64::try_from(u128::from(n) * 44_100 / 48_000).unwrap());
        report.race(&format!("{profile}: muldiv by literals"), None, &values(), &ours, &[("u128", &peer)]);
    }
    report.print();
}
