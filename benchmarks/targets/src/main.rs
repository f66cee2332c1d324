//! Pairs of our line and the hand-written one, for targets with no operating system. There is no `main`:
//! `tools/benchmark` loads the program and calls the functions below.
#![no_std]
#![no_main]

#[macro_use]
mod row;

mod floors;
mod operands;
mod products;
mod quotients;

use core::ffi::c_char;
use operands::Case;
use row::Row;

static mut CASES: [Case; 2_048] = [[0; 3]; 2_048];

fn rows() -> impl Iterator<Item = &'static Row> {
    quotients::ROWS.iter().chain(products::ROWS)
}

fn row(index: usize) -> &'static Row {
    rows().nth(index).unwrap()
}

fn with_cases<T>(count: usize, work: impl FnOnce(&mut [Case]) -> T) -> T {
    let cases = &raw mut CASES;
    // SAFETY: there is one thread, and no `work` comes back here.
    work(unsafe { &mut (&mut *cases)[..count] })
}

/// The row's description, or null after the last row.
#[unsafe(no_mangle)]
extern "C" fn describe(index: usize) -> *const c_char {
    rows().nth(index).map_or(core::ptr::null(), |row| row.description.as_ptr().cast())
}

/// The row's floor in hundredths, for wasm32 (0), Cortex-M0 (1) or Cortex-M4 (2), at that width.
#[unsafe(no_mangle)]
extern "C" fn floor_of(index: usize, target: usize, width: usize) -> u32 {
    row(index).floors[width][target]
}

/// Draws the row's short (0) or full-width (1) operands, and counts the cases on which its two lines differ.
#[unsafe(no_mangle)]
extern "C" fn draw_and_compare(index: usize, width: usize, count: usize, seed: u32) -> usize {
    let row = row(index);
    with_cases(count, |cases| {
        operands::draw(cases, row.operands, width, seed);
        cases.iter().filter(|case| !(row.agrees)(case)).count()
    })
}

/// Runs our loop (0), the hand-written one (1) or the empty one (2) over the operands last drawn.
#[unsafe(no_mangle)]
extern "C" fn run(index: usize, side: usize, count: usize) {
    with_cases(count, |cases| row(index).loops[side](cases));
}

/// The address of a function that holds only our line (0) or the hand-written one (1).
#[unsafe(no_mangle)]
extern "C" fn address_of(index: usize, side: usize) -> usize {
    (row(index).address_of)(side)
}

/// Traps, which ends the measurement with an error.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(target_arch = "arm")]
    // SAFETY: the instruction only raises a fault.
    unsafe {
        core::arch::asm!("udf #0", options(noreturn));
    }
    #[cfg(not(any(target_arch = "wasm32", target_arch = "arm")))]
    loop {}
}
