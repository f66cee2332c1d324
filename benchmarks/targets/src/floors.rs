//! The least ratio that we aim for.

/// On short operands and then at full width, in hundredths, for wasm32, Cortex-M0 and Cortex-M4. Zero is no floor.
pub type Floors = [[u32; 3]; 2];

const NONE: [u32; 3] = [0; 3];

pub const USUAL: Floors = [[85, 80, 80], NONE];
/// A line that may overflow is no fair peer.
pub const UNCHECKED: Floors = [NONE, NONE];
pub const EUCLIDEAN_REMAINDER: Floors = [[90, 80, 80], NONE];
pub const WHOLE_RATIO_BY_NAME: Floors = [[75, 0, 90], [0, 0, 90]];
/// On Cortex-M, what multiplying by the reciprocal gives. A route for products that fit must not lose that.
pub const U64_PRODUCT_BY_LITERAL: Floors = [[200, 740, 3_500], NONE];
pub const U64_PRODUCT_BY_VARIABLE: Floors = [[180, 400, 400], NONE];
