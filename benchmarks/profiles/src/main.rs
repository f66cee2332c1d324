//! A few rows for builds between debug and release, in which even the layers around a division cost time.

use idiv::{IntegerDivision, idiv, idivrem, irem, muldiv};
use race::{LENGTH, Report, each, generate};

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = euclidean)]
struct Cents(i64);

fn main() {
    let report = Report::from_arguments();
    let input = generate(LENGTH, |random| (random.i64(-1 << 40..1 << 40), random.i64(1..1_000)));
    macro_rules! rows {
        (|$n:ident, $d:ident| $($name:literal: $ours:expr, $peer:literal: $theirs:expr;)*) => {$(
            #[allow(unused_variables, reason = "a row by a literal needs no d")]
            let (ours, theirs) = (each(|&($n, $d): &(i64, i64)| $ours), each(|&($n, $d): &(i64, i64)| $theirs));
            report.race($name, None, &input, &ours, &[($peer, &theirs)]);
        )*};
    }
    rows! { |n, d|
        "idiv variable": idiv!(euclidean, n, d), "div_euclid": n.div_euclid(d);
        "idiv floor variable": idiv!(floor, n, d), "div_euclid": n.div_euclid(d);
        "idiv literal": idiv!(euclidean, n, 1_000), "div_euclid": n.div_euclid(1_000);
        "idiv power": idiv!(euclidean, n, 64), "div_euclid": n.div_euclid(64);
        "irem variable": irem!(euclidean, n, d), "rem_euclid": n.rem_euclid(d);
        "method literal": n.euclidean_quotient(1_000), "div_euclid": n.div_euclid(1_000);
        "operator literal": (Cents(n) / 1_000).0, "div_euclid": n.div_euclid(1_000);
        "idivrem typed": idivrem!(euclidean, n, 1_000 => (i64, u32)),
            "div_euclid, rem_euclid": (n.div_euclid(1_000), n.rem_euclid(1_000) as u32);
        "muldiv ratio": muldiv!(euclidean, n, 825, 10_000), "div_euclid": (n * 825).div_euclid(10_000);
    }
}
