//! What holds only without the feature `macros`. `tools/without-macros` runs it beside the other tests, to show that
//! nothing in that build has turned the feature on.

#[test]
fn the_feature_is_off() {
    // With the feature, this would fail the build.
    assert_eq!(idiv::idiv!(try floor, 7, 0), Err(idiv::DivisionError::DivisionByZero));
}
