//! Compile errors, one mistake to a file and one kind to a folder.
//! `TRYBUILD=overwrite cargo test --package ui` rewrites them.

use std::path::PathBuf;
use std::process::Command;

const OUR_WORDING: [&str; 3] = ["arguments", "derive", "modes"];
/// The compiler whose own wording `tests/ui/compiler` records.
const RECORDED_WITH: &str = "rustc 1.95.";

#[test]
fn each_mistake_gives_its_error() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild builds rather than checks, and so evaluates every constant.
    cases.pass("../../examples/money.rs");
    for folder in OUR_WORDING {
        cases.compile_fail(format!("{folder}/*.rs"));
    }

    let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let version = Command::new(rustc).arg("--version").output().expect("rustc runs").stdout;
    if version.starts_with(RECORDED_WITH.as_bytes()) || std::env::var_os("CI").is_some() {
        cases.compile_fail("compiler/*/*.rs");
    } else {
        // The test harness would hide `eprintln!`.
        let notice = format!("SKIPPED tests/ui/compiler: its wording is that of {RECORDED_WITH}x\n");
        std::io::Write::write_all(&mut std::io::stderr(), notice.as_bytes()).unwrap();
    }
}

#[test]
fn no_error_names_a_hidden_item() {
    let mut read = 0;
    let entries = |folder: PathBuf| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let ours = OUR_WORDING.map(PathBuf::from);
    for folder in entries("compiler".into()).chain(ours) {
        for path in entries(folder) {
            if path.extension().is_none_or(|extension| extension != "stderr") {
                continue;
            }
            let is_one_of = |names: &[&str]| names.iter().any(|name| path.file_stem().unwrap() == *name);
            // The compiler always names a function that is not `const`, or whose bound fails after lookup.
            // The last two cases name hidden items themselves.
            if is_one_of(&[
                "constant_not_copy",
                "late_not_copy",
                "late_own_type",
                "unsound_by_hand",
                "unsound_forged_proof",
            ]) {
                continue;
            }
            let mut text = std::fs::read_to_string(&path).unwrap();
            // These roles have no public trait, so the compiler's notes name hidden ones.
            if path.parent().unwrap().ends_with("roles") {
                assert_eq!(text.matches("error[").count(), 1, "{}", path.display());
                text.truncate(text.find("help: the trait").unwrap());
            }
            for hidden in [
                "__",
                "no rules expected",
                "Operand",
                "Scalar",
                "Prepared",
                "Plain",
                "Plays",
                "division_core",
            ] {
                assert!(!text.contains(hidden), "{} says {hidden:?}", path.display());
            }
            read += 1;
        }
    }
    assert!(read > 0);
}
