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
        ("checked 5, n, d", "expected a rounding mode"),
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
        (
            "floor, n, d =>",
            "expected one type after `=>`, to end the call, as in `idiv!(floor, n, d => i64)`",
        ),
        ("floor, n, d => &u8", "expected one type"),
        ("floor, n => u8", "missing the divisor"),
        ("floor, n, 0 => u8", "division by zero"),
        ("floor, 340282366920938463463374607431768211456, d => u8", "beyond 128 bits"),
        ("floor, n, d, by = d", "write `origin`, as in `idiv!(floor, n, d, origin = o)`"),
    ] {
        let output = expand("idiv", "matched", arguments);
        assert!(output.contains("compile_error") && output.contains(message), "{arguments}: {output}");
    }
    assert!(
        expand("muldiv", "matched", "floor, a")
            .contains("second factor: write it as in `muldiv!(floor, a, b, d)`")
    );
    for (name, arguments, message) in [
        ("idivrem", "floor, n, d => (u8, u8, u8)", "expected a pair of types"),
        ("muldivrem", "floor, a, -3", "missing the divisor"),
        ("multiple", "floor, n, d, origin =", "expected an expression after `origin =`"),
        ("multiple", "floor, n, d, origin = o, origin = p", "the origin comes once"),
        ("multiple", "floor, n, origin = o", "the origin comes once, after the divisor"),
        ("multiple", "floor, n, d, o", "if this is an origin, name it"),
        ("multiple", "floor, n, d, start=-5", "unknown name `start`"),
        ("irem", "floor, n, origin = o, d", "the origin comes once, after the divisor"),
        ("muldiv", "floor, a, b, d, origin = o", "a product takes no origin"),
        ("muldiv", "floor, a, b, d, by = d", "operands have no names"),
        ("multiple", "floor, n, d, origin == o", "too many arguments"),
        ("multiple", "floor, n, d, ,", "too many arguments: remove"),
    ] {
        assert!(expand(name, "matched", arguments).contains(message), "{arguments}");
    }
    assert!(expand("multiple", "unmatched", "floor, n, d e, origin = o").contains("expected expressions"));
    assert!(expand("idiv", "unmatched", "floor, n d").contains("expected expressions"));
    assert!(super::expand(quote!(1)).to_string().contains("not for use by hand"));
}

#[test]
fn only_literals_and_const_blocks_are_refused_as_zero() {
    for (marker, divisors) in [
        ("__refuse_zero", &["const { N }", "(const { 7 })", "const { -7 }", "&7", "&const { N }"][..]),
        (
            ", 2 : __PhantomData",
            &[
                "7",
                "-(7u8)",
                "b'a'",
                "7.0",
                "1e-3",
                "d",
                "-d",
                "&d",
                "!0",
                "*0",
                "[0]",
                "f(0)",
                "unsafe { 0 }",
                "0 + 1",
                "'0'",
                "-const { N }",
            ],
        ),
        ("division by zero", &["0", "0x0u8", "-0", "(0)", "&0", "0.0", "b'\\0'", "const { 0 }"]),
    ] {
        for divisor in divisors {
            let output = expand("idiv", "matched", &format!("floor, n, {divisor}"));
            assert!(output.contains(marker), "{divisor}");
            assert_eq!(output.contains("__refuse_zero"), marker == "__refuse_zero", "{divisor}");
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

#[test]
fn a_signed_remainder_of_bare_literals_still_refuses_a_constant_zero() {
    let output = expand("irem", "matched", "ceiling, 1 << k, const { 3 - 3 }");
    assert_eq!(["__keep_signed", "__refuse_zero"].map(|word| output.matches(word).count()), [1, 1]);
}

#[test]
fn a_ratio_is_reduced_only_if_both_are_constants() {
    for (name, operands, marker) in [
        ("muldiv", "30, 70", "2 : 10u64"),
        ("muldiv", "const { B }, &7", "common_factor"),
        ("muldiv", "b, 70", "2 : 1u64"),
        ("muldiv", "30, d", "2 : 1u64"),
        // The core ignores the factor if a remainder is wanted.
        ("muldivrem", "30, 70", "2 : 10u64"),
    ] {
        assert!(expand(name, "matched", &format!("floor, a, {operands}")).contains(marker), "{operands}");
    }
}

#[test]
fn after_an_arrow_a_bare_literal_has_the_narrowest_type() {
    for (written, typed) in
        [("255", "255u8"), ("256", "256u16"), ("-128", "- 128i8"), ("-129", "- 129i16"), ("7i64", "7i64")]
    {
        assert!(
            expand("idiv", "matched", &format!("floor, {written}, d => u8")).contains(typed),
            "{written}"
        );
    }
}

#[test]
fn an_operand_is_untyped_if_only_bare_literals_settle_its_type() {
    let is_untyped = |text: &str| super::syntax::Syntax::of(&text.parse().unwrap()).is_untyped();
    for untyped in [
        "1 << f::<A, fn() -> B>() * 2 | 1",
        "1 << <T as U>::V >> x.y.0?",
        "1 << if a > b { c } else if d { e } else { f } & 3",
        "1 << match a < b { _ => c } ^ -1",
        "{ for S { a } in b {} let S { c } = d else { return }; m! { e } (1 << k) }",
        "1 << m!() as u32 % 7",
        "if a < b { 1 } else if c { 2 } else { let x = y; 3 }",
        "*&!-(1 - -2)",
    ] {
        assert!(is_untyped(untyped), "{untyped}");
    }
    for typed in [
        "1u8 << k",
        "n << 1",
        "1 << k | n",
        "1 << k == 2",
        "1 < 2",
        "1 << k && 1",
        "1 << k || 1",
        "(1 << k) as u8",
        "[1]",
        "1 .. 2",
        "(1, 2)",
        "{ 1; }",
    ] {
        assert!(!is_untyped(typed), "{typed}");
    }
}

#[test]
fn after_an_arrow_only_what_could_overflow_an_i32_is_widened() {
    let is_widened = |d: &str| expand("idiv", "matched", &format!("floor, n, {d} => u8")).contains("__widen");
    for d in [
        "d",
        "a.b.0",
        "7",
        "7u8",
        "v.len() * 2",
        "1 << k",
        "f(7)",
        "match k { 0 => 10, _ => 100 }",
        "T::new(3, 2)",
        "max(1, x)",
        "min(x, -1)",
        "dbg!(x)",
    ] {
        assert!(!is_widened(d), "{d}");
    }
    for d in [
        "m!()",
        "f(1 << k)",
        "pow(10, k)",
        "max(1, 1 << k)",
        "dbg!(-1 << k)",
        "1.shl(k)",
        "3.billion()",
        "match k { _ => 5_000_000_000 }",
        "{ let d = 3; d * d }",
        "match 3 { d if k > 3 => d * d }",
        "(|d| d << k)(1)",
    ] {
        assert!(is_widened(d), "{d}");
    }
}
