//! The grid of every type, mode, macro and kind of divisor, and the source code that measures it: [`loops`] to
//! time, and [`functions`] whose assembly is read.

mod cell;
mod constants;
mod definition;
mod filter;
pub mod functions;
mod integer;
pub mod loops;
mod mode;
mod textbook;

pub use cell::{Cell, cells};
pub use filter::Filter;
