use super::*;
use core::any::type_name;
use core::mem::MaybeUninit;

macro_rules! plain {
    ($newtype:ty = $writer:expr) => {
        impl Operand for $newtype {
            type Scalar = u32;
            const READER: Reader<Self, u32> = Self::WRITER.reader();
        }
        impl Plain for $newtype {
            const WRITER: Writer<Self, u32> = $writer;
        }
    };
}

/// No derived struct is laid out like this today, but the compiler is free to choose it.
#[repr(C)]
struct Shifted(MaybeUninit<[u32; 2]>, u32);

/// # Safety
/// Only 8 gives a true proof. The bytes before the number may hold anything, as a marker's would.
const unsafe fn shifted_at(offset: usize) -> Writer<Shifted, u32> {
    // SAFETY: up to the caller.
    unsafe { Writer::of_newtype(offset, shifted_number, shifted_around) }
}

fn shifted_number(shifted: Shifted) -> u32 {
    shifted.1
}

fn shifted_around(number: u32) -> Shifted {
    Shifted(MaybeUninit::uninit(), number)
}

// SAFETY: it is 8.
const SHIFTED: Writer<Shifted, u32> = unsafe { shifted_at(8) };
plain!(Shifted = SHIFTED);

#[test]
fn a_number_is_found_at_its_offset() {
    struct Outer(Shifted);
    impl Outer {
        const WRITER: Writer<Self, u32> = crate::__newtype_writer!(0);
    }
    let shifted: Shifted = cast(7u32);
    assert_eq!((shifted.1, Outer::WRITER.build(9u32).0.1), (7, 9));
    assert_eq!(read::number(&shifted), 7);
}

#[test]
#[should_panic = "within its newtype"]
fn an_offset_beyond_the_end_is_refused() {
    // SAFETY: the proof is not used.
    unsafe { shifted_at(9) };
}

#[test]
fn types_are_one_only_if_no_lifetime_can_differ() {
    struct Borrowing<'a>(core::marker::PhantomData<&'a ()>);
    fn is_itself<T>() -> bool {
        SameType::<T, T>::prove().is_some()
    }
    let proved = SameType::<[u8; 2], [u8; 2]>::prove().map(|same| same.convert([1, 2]));
    assert_eq!(proved, type_name::<Borrowing<'_>>().contains('\'').then_some([1, 2]));
    assert!(SameType::<u8, i8>::prove().is_none());
    assert_eq!([is_itself::<Borrowing<'_>>(), is_itself::<&u8>(), is_itself::<*mut dyn Send>()], [false; 3]);
}

#[cfg(feature = "simd")]
#[test]
fn slices_are_viewed_only_at_equal_size_and_enough_alignment() {
    #[repr(C, packed)]
    struct Packed(u32);
    #[repr(C, align(8))]
    struct Padded(u32);
    plain!(Packed = crate::__newtype_writer!(0));
    plain!(Padded = crate::__newtype_writer!(0));

    assert_eq!(as_scalars::<i32, u32>(&[-1, 2]), [u32::MAX, 2]);
    assert_eq!(as_scalars_mut::<i32, u32>(&mut [-1, 2]), [u32::MAX, 2]);
    assert_eq!(
        [same_layout::<u64, u32>(), same_layout::<Packed, u32>(), same_layout::<Padded, u64>()],
        [false; 3]
    );
}
