//! The modes that round. This is not the library's own list, as the generator must not depend on what it judges.

macro_rules! modes {
    ($($variant:ident $name:literal,)*) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Mode {
            $($variant,)*
        }

        impl Mode {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

modes! {
    Floor "floor",
    Ceiling "ceiling",
    Truncate "truncate",
    Euclidean "euclidean",
    Away "away",
    Round "round",
    Balanced "balanced",
    HalfAway "half_away",
    HalfTruncate "half_truncate",
    HalfFloor "half_floor",
    HalfCeiling "half_ceiling",
    HalfOdd "half_odd",
}
