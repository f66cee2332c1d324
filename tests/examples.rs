//! The example programs, run as their docs say.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

/// Where the examples are. With these options, the README's test command has built them already.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    let build = ["build", "--quiet", "--profile", "test", "--workspace", "--all-features", "--examples"];
    let output = Command::new(env!("CARGO")).args(build).arg("--message-format=json").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let mut messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    let example = messages.find_map(|message| message.unwrap()["executable"].as_str().map(PathBuf::from));
    example.unwrap().parent().unwrap().to_owned()
});

/// What it printed, or its complaint if it failed.
fn run(example: &str, arguments: &str) -> Result<String, String> {
    let output = Command::new(BUILT.join(example)).args(arguments.split_whitespace()).output().unwrap();
    let words = |bytes| {
        String::from_utf8(bytes)
            .unwrap()
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect::<Vec<_>>()
            .join("\n")
    };
    if output.status.success() { Ok(words(output.stdout)) } else { Err(words(output.stderr)) }
}

#[track_caller]
fn prints(example: &str, arguments: &str, parts: &[&str]) {
    let text = run(example, arguments).unwrap();
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}

#[track_caller]
fn refuses(example: &str, arguments: &str, cause: &str) {
    let complaint = run(example, arguments).unwrap_err();
    assert!(complaint.contains(cause) && complaint.lines().count() == 1, "{complaint}");
}

#[test]
fn divide() {
    prints("divide", "-7 2", &["\nfloor -4 1\n", "\nhalf_odd -3 -1\n", "\nexact inexact inexact"]);
    prints("divide", &format!("{} -1", i128::MIN), &["\nfloor overflow 0\n"]);
    refuses("divide", "7 0", "division by zero");
    refuses("divide", "seven 2", "not a whole number");
    refuses("divide", &format!("{} 2", u128::MAX), "too large");
    refuses("divide", "7", "a dividend and a divisor");
}

#[test]
fn forth() {
    prints("forth", "-7 s>d 3 sm/rem", &["<2> -1 -2"]);
    prints("forth", "-7. 3 FM/MOD 10 3 4 */Mod", &["<4> 2 -3 2 7"]);
    prints("forth", "-1. 3 du/mod 7. 2 ud/mod -7. 1 2 m*/", &["<7> 2 -1 1 3 0 -4 -1"]);
    refuses("forth", "1 0 /", "(-10)");
    refuses("forth", "0 5 5 um/mod", "(-11)");
    refuses("forth", "1 mod", "the stack is empty");
    refuses("forth", "1 frob", "`frob`: unknown word");
}

#[test]
fn the_others() {
    prints("money", "", &["$100.00 among 3: $33.34, $33.33, $33.33", "-$3.33, -$3.33, -$3.34"]);
    prints("money", "", &["1]: $0.34, $0.33, $0.33", "1]: -$0.33, -$0.33, -$0.34", "7]: $0.02, $0.03"]);
    prints("timestamps", "", &["\n-1 -1 23:59:59 -3600 -259200 0\n", "33 ticks"]);
    prints(
        "vault",
        "",
        &["100 assets buy 33 shares, and cost 34", &format!("buy {} shares", "3".repeat(40))],
    );
    prints("own_type", "", &["remainder 5", "remainder -5"]);
}
