//! What may be passed as an operand.

use crate::operand::primitive::Primitive;

/// Every operand becomes one of these at once, so that no loop is compiled for each way of passing it.
#[derive(Clone, Copy)]
pub enum Input<'a, T> {
    Column(&'a [T]),
    Value(T),
}

/// A column of `T`, or one `T` for every row. The compiler infers `Kind`, without which the two impls would overlap.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a column of `{T}` nor one `{T}`",
    label = "expected a slice of `{T}`, or one `{T}` for every row",
    note = "the operands and `out` must all have the same primitive integer type"
)]
pub trait ColumnOrValue<T, Kind> {
    #[doc(hidden)]
    fn __input(&self) -> Input<'_, T>;
}

pub struct AsColumn;
pub struct AsValue;

#[diagnostic::do_not_recommend]
impl<T: Primitive, C: AsRef<[T]>> ColumnOrValue<T, AsColumn> for C {
    #[inline]
    fn __input(&self) -> Input<'_, T> {
        Input::Column(self.as_ref())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Primitive> ColumnOrValue<T, AsValue> for T {
    #[inline]
    fn __input(&self) -> Input<'_, T> {
        Input::Value(*self)
    }
}
