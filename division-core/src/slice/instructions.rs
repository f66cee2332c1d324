//! The operations that `fearless_simd` lacks, bound to each instruction set.
//!
//! Each ends in a portable form, which serves any instruction set that is not named here.

// A soft-float target has no NEON, and it is unsound to enable it there.
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
use core::arch::aarch64::*;
#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;
use fearless_simd::prelude::*;

/// Returns `$body` from the caller, if `$proof` shows this instruction set and the operands are as long as `$vector`.
#[allow(unused_macros, reason = "some processors have none of these instruction sets")]
macro_rules! return_on {
    ($level:ident by $proof:expr, $vector:ident, |$first:ident $(, $other:ident)*| $body:expr) => {{
        use fearless_simd::{$level, $vector};
        fearless_simd::kernel!(
            #[inline(always)]
            fn run(token: $level, $first: $vector<$level> $(, $other: $vector<$level>)*) -> $vector<$level> {
                let ($first, $($other),*) = ($first.into(), $($other.into()),*);
                $body.simd_into(token)
            }
        );
        if let Some(token) = $proof
            && $first.as_slice().len() == $vector::<$level>::LEN
        {
            let result = run(token, $vector::from_slice(token, $first.as_slice()) $(, $vector::from_slice(token, $other.as_slice()))*);
            return SimdBase::from_slice($first.token(), result.as_slice());
        }
    }};
}

/// The high half of each product.
#[inline(always)]
pub fn multiply_high_16<S: Simd>(simd: S, a: S::u16s, b: S::u16s) -> S::u16s {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    {
        return_on!(Avx512 by simd.level().as_avx512(), u16x32, |a, b| _mm512_mulhi_epu16(a, b));
        return_on!(Avx2 by simd.level().as_avx2(), u16x16, |a, b| _mm256_mulhi_epu16(a, b));
        return_on!(Sse2 by simd.level().as_sse2(), u16x8, |a, b| _mm_mulhi_epu16(a, b));
    }
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    return_on!(Neon by simd.level().as_neon(), u16x8, |a, b| {
        let (low, high) = (vmull_u16(vget_low_u16(a), vget_low_u16(b)), vmull_high_u16(a, b));
        vuzp2q_u16(vreinterpretq_u16_u32(low), vreinterpretq_u16_u32(high))
    });
    portable_high_16(simd, a, b)
}

#[inline(always)]
fn portable_high_16<S: Simd>(simd: S, a: S::u16s, b: S::u16s) -> S::u16s {
    S::u16s::from_fn(simd, |lane| ((u32::from(a[lane]) * u32::from(b[lane])) >> 16) as u16)
}

/// The whole product of the low 32 bits of each lane.
#[inline(always)]
pub fn multiply_low_halves<S: Simd>(simd: S, a: S::u64s, b: S::u64s) -> S::u64s {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    {
        return_on!(Avx512 by simd.level().as_avx512(), u64x8, |a, b| _mm512_mul_epu32(a, b));
        return_on!(Avx2 by simd.level().as_avx2(), u64x4, |a, b| _mm256_mul_epu32(a, b));
        return_on!(Sse2 by simd.level().as_sse2(), u64x2, |a, b| _mm_mul_epu32(a, b));
    }
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    return_on!(Neon by simd.level().as_neon(), u64x2, |a, b| vmull_u32(vmovn_u64(a), vmovn_u64(b)));
    portable_low_halves(simd, a, b)
}

#[inline(always)]
fn portable_low_halves<S: Simd>(simd: S, a: S::u64s, b: S::u64s) -> S::u64s {
    S::u64s::from_fn(simd, |lane| u64::from(a[lane] as u32) * u64::from(b[lane] as u32))
}

/// The whole product of the low 32 bits of each lane, read as signed numbers.
#[inline(always)]
pub fn multiply_signed_low_halves<S: Simd>(simd: S, a: S::u64s, b: S::u64s) -> S::u64s {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    {
        return_on!(Avx512 by simd.level().as_avx512(), u64x8, |a, b| _mm512_mul_epi32(a, b));
        return_on!(Avx2 by simd.level().as_avx2(), u64x4, |a, b| _mm256_mul_epi32(a, b));
    }
    portable_signed_low_halves(simd, a, b)
}

#[inline(always)]
fn portable_signed_low_halves<S: Simd>(simd: S, a: S::u64s, b: S::u64s) -> S::u64s {
    S::u64s::from_fn(simd, |lane| (i64::from(a[lane] as i32) * i64::from(b[lane] as i32)) as u64)
}

/// Interleaves the high halves of two vectors' lanes. `high_half` is the mask of a lane's high half.
#[inline(always)]
pub fn high_halves<S: Simd>(even: S::u64s, odd: S::u64s, high_half: S::u64s) -> S::u64s {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return_on!(Avx512 by even.token().level().as_avx512(), u64x8, |even, odd, high_half| {
        _mm512_mask_shuffle_epi32::<0b11_11_01_01>(odd, _mm512_testn_epi32_mask(high_half, high_half), even)
    });
    (even >> 32) | (odd & high_half)
}

#[cfg(test)]
mod tests {
    use super::*;
    use fearless_simd::{Level, dispatch};

    fn compare<S: Simd>(simd: S) {
        let mut random = fastrand::Rng::with_seed(16);
        let [a, b] = [(); 2].map(|()| S::u64s::from_fn(simd, |_| random.u64(..)));
        assert_eq!(portable_low_halves(simd, a, b).as_slice(), multiply_low_halves(simd, a, b).as_slice());
        assert_eq!(
            portable_signed_low_halves(simd, a, b).as_slice(),
            multiply_signed_low_halves(simd, a, b).as_slice()
        );
        let (a, b) = (a.bitcast(), b.bitcast());
        assert_eq!(portable_high_16(simd, a, b).as_slice(), multiply_high_16(simd, a, b).as_slice());
    }

    /// No other test reaches the portable forms on a processor that has the instructions.
    #[test]
    fn portable_forms_match_the_instructions() {
        let level = Level::try_detect().unwrap_or(Level::baseline());
        dispatch!(level, simd => compare(simd));
    }
}
