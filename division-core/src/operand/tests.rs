use super::layout::{Layout, Operand, Plain, cast, number};
use core::mem::MaybeUninit;

macro_rules! plain {
    ($newtype:ty = $layout:expr) => {
        impl Operand for $newtype {
            type Scalar = u32;
            const __LAYOUT: Layout<Self, u32> = $layout;
        }
        impl Plain for $newtype {}
    };
}

/// No derived struct is laid out like this today, but the compiler is free to choose it.
#[repr(C)]
struct Shifted(MaybeUninit<[u32; 2]>, u32);

/// # Safety
/// Only 8 gives a true proof. The bytes before the number may hold anything, as a marker's would.
const unsafe fn shifted_at(offset: usize) -> Layout<Shifted, u32> {
    // SAFETY: up to the caller.
    unsafe { Layout::of_newtype(offset, shifted_number, shifted_around) }
}

fn shifted_number(shifted: Shifted) -> u32 {
    shifted.1
}

fn shifted_around(number: u32) -> Shifted {
    Shifted(MaybeUninit::uninit(), number)
}

// SAFETY: it is 8.
const SHIFTED: Layout<Shifted, u32> = unsafe { shifted_at(8) };
plain!(Shifted = SHIFTED);

#[test]
fn a_number_is_found_at_its_offset() {
    struct Outer(Shifted);
    plain!(Outer = crate::__newtype_layout!(0));
    let shifted: Shifted = cast(7u32);
    assert_eq!((shifted.1, cast::<u32, Outer>(9).0.1), (7, 9));
    assert_eq!(number(&shifted), 7);
}

#[test]
#[should_panic = "within its newtype"]
fn an_offset_beyond_the_end_is_refused() {
    // SAFETY: the proof is not used.
    unsafe { shifted_at(9) };
}

#[test]
#[should_panic = "only a plain number is built"]
fn a_non_zero_is_never_built() {
    cast::<u32, core::num::NonZero<u32>>(0);
}

#[test]
#[should_panic = "only a plain number is built"]
fn a_reference_is_never_built() {
    cast::<usize, &usize>(0);
}

#[test]
#[should_panic = "bits of its own width"]
fn bits_of_another_width_are_refused() {
    cast::<u8, u32>(0);
}

#[cfg(feature = "simd")]
#[test]
fn slices_are_viewed_only_at_equal_size_and_enough_alignment() {
    use super::slices::{as_scalars, as_scalars_mut, same_layout};

    #[repr(C, packed)]
    struct Packed(u32);
    #[repr(C, align(8))]
    struct Padded(u32);
    plain!(Packed = crate::__newtype_layout!(0));
    plain!(Padded = crate::__newtype_layout!(0));

    assert_eq!(as_scalars::<i32, u32>(&[-1, 2]), [u32::MAX, 2]);
    assert_eq!(as_scalars_mut::<i32, u32>(&mut [-1, 2]), [u32::MAX, 2]);
    assert_eq!(
        [same_layout::<u64, u32>(), same_layout::<Packed, u32>(), same_layout::<Padded, u64>()],
        [false; 3]
    );
}
