//! Layouts that no derived struct has today, but that the compiler is free to choose.

use super::newtype::offset_within;
use super::*;
use core::mem::MaybeUninit;

#[repr(C)]
struct Shifted(MaybeUninit<[u32; 2]>, u32);

// SAFETY: the number follows eight bytes that may hold anything.
unsafe impl Operand for Shifted {
    type Scalar = u32;
    const FORM: Form = Form::Holds(8);
}
// SAFETY: as above.
unsafe impl Plain for Shifted {}

#[test]
fn a_number_is_found_at_its_offset() {
    let shifted: Shifted = cast(7u32);
    assert_eq!(shifted.1, 7);
    assert!(matches!(Reader::NEW.view(&shifted), View::Number(7)));
    assert!(matches!(newtype_form(3, |same: Shifted| same, |same| same), Form::Holds(11)));
}

#[test]
fn an_offset_beyond_the_end_is_refused() {
    assert_eq!([8, 9].map(|offset| offset_within(Form::Holds(offset), 4, 12)), [Some(8), None]);
}

#[cfg(feature = "simd")]
#[test]
fn slices_are_viewed_only_at_equal_size_and_enough_alignment() {
    #[repr(C, packed)]
    struct Packed(u32);
    #[repr(C, align(8))]
    struct Padded(u32);
    crate::__plain_newtype!([] Packed, [] 0: u32);
    crate::__plain_newtype!([] Padded, [] 0: u32);

    assert_eq!(as_scalars::<i32, u32>(&[-1, 2]), Some(&[u32::MAX, 2][..]));
    assert_eq!(as_scalars_mut::<i32, u32>(&mut [-1, 2]), Some(&mut [u32::MAX, 2][..]));
    assert_eq!(as_scalars::<u64, u32>(&[1]), None);
    assert_eq!(as_scalars::<Packed, u32>(&[Packed(1)]), None);
    assert_eq!(as_scalars::<Padded, u64>(&[Padded(1)]), None);
}
