//! The finer points of parsing. `tests/ui` shows the errors as users see them.

use quote::quote;

fn expand(name: &str, matched: &str, arguments: &str) -> String {
    super::expand(format!("idiv {name} {matched} {arguments}").parse().unwrap()).to_string()
}

#[test]
fn each_mistake_has_its_message() {
    for (arguments, message) in [
        ("", "missing the rounding mode: write it as in `idiv!(floor, n, d)`"),
        (", n, d", "missing the rounding mode"),
        ("n, d", "missing the rounding mode"),
        ("n + 1, d", "missing the rounding mode"),
        ("(n), d", "missing the rounding mode"),
        ("(floor), n, d", "expected a rounding mode"),
        ("a b c, n, d", "expected a rounding mode"),
        ("{}, n, d", "the braces are empty"),
        ("Floor, n, d", "snake case: write `floor`"),
        ("flor, n, d", "did you mean `floor`?\""),
        ("setting, n, d", "put it in braces: `{ setting }`"),
        ("checked flor, n, d", "did you mean `floor`?"),
        ("try, n, d", "`try` is a policy"),
        ("tyr floor, n, d", "did you mean `try`?"),
        ("floor try, n, d", "write `try floor`"),
        ("floor n, d", "expected a comma after the rounding mode"),
        ("try checked floor, n, d", "only one policy"),
        ("floor", "missing the dividend"),
        ("floor, , d", "missing the dividend"),
        ("floor, n", "missing the divisor"),
        ("floor, n, d, e", "too many arguments"),
    ] {
        let output = expand("idiv", "matched", arguments);
        assert!(output.contains("compile_error") && output.contains(message), "{arguments}: {output}");
    }
    assert!(
        expand("muldiv", "matched", "floor, a")
            .contains("second factor: write it as in `muldiv!(floor, a, b, d)`")
    );
    assert!(expand("idiv", "unmatched", "floor, n d").contains("expected expressions"));
    assert!(super::expand(quote!(1)).to_string().contains("not for use by hand"));
}

#[test]
fn only_literals_and_const_blocks_are_constant() {
    for (marker, divisors) in [
        ("literal", &["7", "-7", "(7)", "-(7u8)", "7.0", "1e-3", "b'a'"][..]),
        ("examine", &["const { N }", "(const { 7 })", "&7", "&const { N }"]),
        (
            "variable",
            &["d", "-d", "&d", "!0", "*0", "[0]", "f(0)", "unsafe { 0 }", "0 + 1", "'0'", "-const { N }"],
        ),
        ("division by zero", &["0", "0x0u8", "-0", "(0)", "&0", "0.0", "b'\\0'", "const { 0 }"]),
    ] {
        for divisor in divisors {
            assert!(expand("idiv", "matched", &format!("floor, n, {divisor}")).contains(marker), "{divisor}");
        }
    }
}

#[test]
fn each_operand_appears_once() {
    for divisor in ["marked", "const { marked }", "12345"] {
        let output = expand("muldiv", "matched", &format!("{{ chosen }}, first, second, {divisor}"));
        let count = |word| output.matches(word).count();
        assert_eq!(
            [count("chosen"), count("first"), count("second"), count("marked") + count("12345")],
            [1; 4]
        );
    }
}
