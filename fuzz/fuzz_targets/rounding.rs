//! Any text is refused with a message, or is a spelling of the mode that it gives.
#![no_main]

use division_core::Rounding;

libfuzzer_sys::fuzz_target!(|text: &str| match text.parse::<Rounding>() {
    Ok(mode) => {
        let letters = |text: &str| text.trim().to_ascii_lowercase().replace(['_', '-', ' '], "");
        assert_eq!(letters(text).replace("halfeven", "round"), letters(&mode.to_string()));
    }
    Err(error) => assert!(error.to_string().contains('`')),
});
