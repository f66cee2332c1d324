//! Our results beside those of Guile and Gforth: `cargo test --all-features --test outside -- --ignored`

mod support;

use idiv::{DivisionError, Wide, forth};
use std::process::Command;
use support::int::{any, edges};

/// Runs the lines as a script. Each must print its own expected text, on a line.
fn compare(program: &str, options: &[&str], (prelude, ending): (&str, &str), cases: &[(String, String)]) {
    let script = format!("{}/{program}-script", env!("CARGO_TARGET_TMPDIR"));
    let lines: Vec<_> = cases.iter().map(|(line, _)| line.as_str()).collect();
    std::fs::write(&script, format!("{prelude}\n{}\n{ending}\n", lines.join("\n"))).unwrap();
    let output = Command::new(program).args(options).arg(script).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let printed = String::from_utf8(output.stdout).unwrap();
    for ((line, ours), theirs) in cases.iter().zip(printed.lines()) {
        assert_eq!(ours, theirs.trim(), "{line}");
    }
    assert_eq!(printed.lines().count(), cases.len());
    println!("{program} agrees on {} cases", cases.len());
}

#[cfg(feature = "num-bigint")]
#[test]
#[ignore = "needs guile"]
fn guile_agrees_on_the_six_families() {
    use idiv::{IntegerDivision, Rounding::*};
    use support::int::{Int, near_boundary};

    let mut random = fastrand::Rng::with_seed(141);
    let mut pairs: Vec<_> = edges::<i64>()
        .into_iter()
        .flat_map(|n| edges::<i64>().into_iter().map(move |d| (n.big(), d.big())))
        .collect();
    for _ in 0..1_000 {
        for (q, d) in [
            (any::<i32>(&mut random).big(), any::<i32>(&mut random).big()),
            (any::<i128>(&mut random).big(), any::<i128>(&mut random).big()),
        ] {
            pairs.push((near_boundary(&q, &d, &mut random), d));
        }
    }
    let families = [
        ("floor", Floor),
        ("ceiling", Ceiling),
        ("truncate", Truncate),
        ("round", Round),
        ("euclidean", Euclidean),
        ("centered", Balanced),
    ];
    let mut cases = Vec::new();
    for (n, d) in pairs.iter().filter(|(_, d)| d.bits() > 0) {
        for (family, mode) in families {
            let line = format!("(show {family}/ {n} {d})");
            let (q, r) = n.quot_rem(d, mode);
            cases.push((line.clone(), format!("({q} {r})")));
            if let (Ok(n), Ok(d), Ok(_)) = (i64::try_from(n), i64::try_from(d), i64::try_from(q)) {
                let (q, r) = n.quot_rem(d, mode);
                cases.push((line, format!("({q} {r})")));
            }
        }
    }
    let prelude =
        "(define (show divide n d) (display (call-with-values (lambda () (divide n d)) list)) (newline))";
    compare("guile", &["--no-auto-compile", "-s"], (prelude, ""), &cases);
}

/// Only cases with a result are compared: the standard leaves the others to each system.
#[test]
#[ignore = "needs gforth"]
fn gforth_agrees_on_the_words_that_it_has() {
    let (mut random, edges) = (fastrand::Rng::with_seed(2012), edges::<i64>());
    let mut cell = || if random.bool() { any(&mut random) } else { edges[random.usize(..edges.len())] };
    let mut cases = Vec::new();
    let mut add = |word: &str, arguments: &[i64], results: Result<Vec<i64>, DivisionError>| {
        let text = |cells: &[i64]| cells.iter().map(i64::to_string).collect::<Vec<_>>().join(" ");
        cases.extend(results.map(|results| (format!("{} {word} show", text(arguments)), text(&results))));
    };
    let (one, two) = (|q| vec![q], |(r, q)| vec![r, q]);
    let cells = |n: Wide<i64>| [n.low() as i64, n.high()];
    for _ in 0..3_000 {
        let (a, b, d) = (cell(), cell(), cell());
        add("/", &[a, d], forth::slash(a, d).map(one));
        // Gforth computes the quotient too, and so fails where only that overflows.
        add("mod", &[a, d], forth::slash(a, d).and(forth::modulo(a, d)).map(one));
        add("/mod", &[a, d], forth::slash_mod(a, d).map(two));
        add("*/", &[a, b, d], forth::star_slash(a, b, d).map(one));
        add("*/mod", &[a, b, d], forth::star_slash_mod(a, b, d).map(two));
        let n = Wide::product(a, b);
        let [low, high] = cells(n);
        add("sm/rem", &[low, high, d], forth::sm_slash_rem(n, d).map(two));
        add("fm/mod", &[low, high, d], forth::fm_slash_mod(n, d).map(two));
        add("um/mod", &[low, high, d], forth::um_slash_mod(n, d).map(two));
        add(
            "ud/mod",
            &[low, high, d],
            forth::ud_slash_mod(n, d).map(|(r, q)| [&[r][..], &cells(q)].concat()),
        );
        let c = cell();
        add("m*/", &[low, high, c, d], forth::m_star_slash(n, c, d as u64).map(|q| cells(q).to_vec()));
    }
    compare("gforth", &[], (": show depth 0 ?do depth 1- roll . loop cr ;", "bye"), &cases);
}
