//! Double-width steps for the widths that have a primitive twice their size.

macro_rules! double_width {
    ($double:ty) => {
        /// a·b + c, as (high, low).
        #[inline(always)]
        pub const fn multiply_add(a: U, b: U, c: U) -> (U, U) {
            let sum = (a as $double).wrapping_mul(b as $double).wrapping_add(c as $double);
            ((sum >> U::BITS) as U, sum as U)
        }

        /// The high half of a·b + (high, low), wrapped.
        #[inline(always)]
        pub const fn multiply_add_double(a: U, b: U, (high, low): (U, U)) -> U {
            let addend = (high as $double) << U::BITS | low as $double;
            ((a as $double).wrapping_mul(b as $double).wrapping_add(addend) >> U::BITS) as U
        }

        /// The quotient and remainder of (high, low) by d, where high < d.
        #[inline(always)]
        pub const fn divide_double(high: U, low: U, d: U) -> (U, U) {
            let q = (((high as $double) << U::BITS | low as $double) / d as $double) as U;
            (q, low.wrapping_sub(q.wrapping_mul(d)))
        }
    };
}
pub(super) use double_width;
