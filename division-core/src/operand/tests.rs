use super::layout::{Layout, cast, number};

#[cfg(feature = "simd")]
macro_rules! plain {
    ($newtype:ty = $layout:expr) => {
        impl super::layout::Operand for $newtype {
            type Scalar = u32;
            const __LAYOUT: Layout<Self, u32> = $layout;
        }
        impl super::layout::Plain for $newtype {}
    };
}

#[test]
#[should_panic = "starts with its number"]
fn a_number_at_an_offset_is_refused() {
    #[repr(C)]
    struct Shifted(u32, u32);
    // SAFETY: the proof is not used.
    unsafe { Layout::of_newtype(4, |shifted: Shifted| shifted.0 & shifted.1, |number| Shifted(0, number)) };
}

#[test]
#[should_panic = "more than a number"]
fn a_duration_is_not_read_as_a_number() {
    number::<_, u128>(&core::time::Duration::ZERO);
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
