//! The names of modes, and the words of errors.

use idiv::DivisionError;
use idiv::Rounding::{self, *};

/// Users store these. None may ever change.
const STORED: [(Rounding, &str); 13] = [
    (Floor, "floor"),
    (Ceiling, "ceiling"),
    (Truncate, "truncate"),
    (Round, "round"),
    (Euclidean, "euclidean"),
    (Balanced, "balanced"),
    (Away, "away"),
    (HalfAway, "half_away"),
    (HalfTruncate, "half_truncate"),
    (HalfFloor, "half_floor"),
    (HalfCeiling, "half_ceiling"),
    (HalfOdd, "half_odd"),
    (Exact, "exact"),
];

fn spellings() -> impl Iterator<Item = (Rounding, String)> {
    STORED.into_iter().chain([(Round, "half_even")]).flat_map(|(mode, name)| {
        let separated = ["_", "-", " ", ""].map(|separator| name.replace('_', separator));
        separated.into_iter().flat_map(move |text| {
            [text.to_uppercase(), format!(" \t{text}\r\n"), text].map(|text| (mode, text))
        })
    })
}

fn refusal(text: &str) -> String {
    text.parse::<Rounding>().expect_err(text).to_string()
}

#[test]
fn every_mode_displays_as_its_stored_name() {
    assert_eq!(Rounding::ALL, STORED.map(|(mode, _)| mode));
    for (mode, name) in STORED {
        assert_eq!(mode.to_string(), name);
        assert_eq!(format!("{mode:?}").parse(), Ok(mode));
    }
    assert_eq!(format!("{Floor:>7}"), "  floor");
}

#[test]
fn every_spelling_parses() {
    for (mode, text) in spellings() {
        assert_eq!(text.parse(), Ok(mode), "{text:?}");
    }
}

#[test]
fn other_text_is_refused() {
    for text in [
        "",
        " ",
        "half",
        "_floor",
        "floor_",
        "flo or",
        "half__odd",
        "floor floor",
        "flöor",
        "half\u{e9}",
        &"x".repeat(999),
    ] {
        assert!(refusal(text).starts_with("unknown rounding mode"), "{text:?}");
    }
}

#[test]
fn refusals_say_what_to_write() {
    let ambiguous = "means different things in different systems: write";
    assert_eq!(refusal("UP"), format!("`up` {ambiguous} `ceiling` or `away`"));
    assert_eq!(refusal("down"), format!("`down` {ambiguous} `floor` or `truncate`"));
    assert_eq!(refusal("Half-Up"), format!("`half_up` {ambiguous} `half_away` or `half_ceiling`"));
    assert_eq!(refusal("HalfDown"), format!("`half_down` {ambiguous} `half_truncate` or `half_floor`"));
    assert_eq!(refusal("AwayFromZero"), format!("`away_from_zero` {ambiguous} `away` or `half_away`"));
    assert_eq!(
        refusal("symmetric"),
        format!("`symmetric` {ambiguous} `truncate`, `half_away` or `balanced`")
    );
    assert!(refusal("nearest").contains("`round`, `half_away`, `half_truncate`"));
    assert_eq!(refusal("ceil"), "`ceil` has another name here: write `ceiling`");
    assert_eq!(refusal("cieling"), "unknown rounding mode: did you mean `ceiling`?");
    assert_eq!(refusal("half_evn"), "unknown rounding mode: did you mean `half_even`?");
    assert!(STORED.iter().all(|(_, name)| refusal("zzz").contains(&format!("`{name}`"))));
}

#[test]
fn refusals_translate_javas_and_pythons_names() {
    for (theirs, ours) in [
        ("HALF_UP", "half_away"),
        ("HALF_DOWN", "half_truncate"),
        ("ROUND_UP", "away"),
        ("ROUND_DOWN", "truncate"),
        ("ROUND_FLOOR", "floor"),
        ("ROUND_CEILING", "ceiling"),
        ("ROUND_HALF_EVEN", "round"),
        ("ROUND_HALF_UP", "half_away"),
        ("ROUND_HALF_DOWN", "half_truncate"),
    ] {
        assert_eq!(refusal(theirs), format!("`{theirs}` has another name here: write `{ours}`"));
    }
    assert!(refusal("RoundUp").ends_with("write `ceiling` or `away`"), "in Julia it is `ceiling`");
    assert!(refusal("zzz").ends_with("`half_even` is another name for `round`"));
}

#[test]
fn errors_name_their_cause() {
    for (error, cause) in [
        (DivisionError::DivisionByZero, "by zero"),
        (DivisionError::Overflow, "overflow"),
        (DivisionError::Inexact, "inexact"),
        (DivisionError::NotAnInteger, "whole number"),
        (DivisionError::LengthMismatch, "length"),
    ] {
        assert!(Box::<dyn std::error::Error>::from(error).to_string().contains(cause));
    }
}

#[cfg(feature = "serde")]
mod serde {
    use super::*;
    use ::serde_core::Deserialize;
    use ::serde_core::de::value::{BytesDeserializer, Error};
    use serde_json::{Value, from_value, json, to_value};

    #[test]
    fn stores_the_name_and_reads_every_spelling() {
        for (mode, name) in STORED {
            assert_eq!(to_value(mode).unwrap(), json!(name));
            assert_eq!(Rounding::deserialize(BytesDeserializer::<Error>::new(name.as_bytes())), Ok(mode));
        }
        for (mode, text) in spellings() {
            assert_eq!(from_value::<Rounding>(json!(text)).unwrap(), mode);
        }
    }

    #[test]
    fn refuses_with_the_cause() {
        let refusal = |value: Value| from_value::<Rounding>(value).unwrap_err().to_string();
        assert_eq!(refusal(json!("flor")), "\"flor\": unknown rounding mode: did you mean `floor`?");
        assert!(refusal(json!(3)).ends_with("expected the name of a rounding mode"));
        assert!(Rounding::deserialize(BytesDeserializer::<Error>::new(&[0xFF])).is_err());
    }
}
