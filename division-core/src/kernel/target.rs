//! What the processor does natively, and the choices of route that follow from it. Sizes are in bytes.
//!
//! `tools/check-natives` checks `WIDEST_DIVIDE` and `WIDEST_PRODUCT` against the code that the compiler emits.

/// The widest integer that one instruction divides, or 0 if there is no such instruction.
pub const WIDEST_DIVIDE: usize = NATIVE.0;
/// The widest full product that one or two instructions give, or 0 if none multiplies.
pub const WIDEST_PRODUCT: usize = NATIVE.1;

/// A wrong guess costs only speed. Stable Rust has no `cfg` for the features of 32-bit Arm, so we guess the processor
/// from its atomics. Two guesses are wrong: Cortex-R is taken for Armv7-A, though most have a divide, and Cortex-M23
/// for M3, though it has no product of 8 bytes.
const NATIVE: (usize, usize) =
    if cfg!(any(target_family = "wasm", target_arch = "sparc64", target_arch = "bpf")) {
        (8, 8)
    } else if cfg!(any(target_arch = "riscv32", target_arch = "riscv64")) {
        if cfg!(target_feature = "m") { (size_of::<usize>(), 2 * size_of::<usize>()) } else { (0, 0) }
    } else if cfg!(any(target_pointer_width = "64", target_arch = "x86_64", target_arch = "aarch64")) {
        (8, 16)
    } else if cfg!(not(target_has_atomic = "32")) {
        (0, 4) // Cortex-M0, and others as small
    } else if cfg!(all(target_arch = "arm", target_has_atomic = "64")) {
        (0, 8) // Armv7-A
    } else {
        (4, 8) // Cortex-M3 and M4, x86
    };

/// The widest integer for which plain `/` is quick.
pub(crate) const REGISTER: usize =
    if WIDEST_DIVIDE > size_of::<usize>() { WIDEST_DIVIDE } else { size_of::<usize>() };

/// The widest product that is worth multiplying out in one primitive, to shift it.
pub(crate) const WIDEST_SHIFT: usize = if WIDEST_PRODUCT > 8 { WIDEST_PRODUCT } else { 8 };

/// Whether `/` is the best way to divide a signed integer of this size by a variable. x86-64 first tests whether
/// 64-bit operands would fit a narrower divide, and for signed ones that branch is a coin toss.
pub(crate) const fn divides_signed_well(bytes: usize) -> bool {
    bytes <= REGISTER && !(bytes == 8 && cfg!(target_arch = "x86_64"))
}

/// Whether the full product of two integers of this size takes only an instruction or two.
pub(crate) const fn multiplies_wide(bytes: usize) -> bool {
    2 * bytes <= WIDEST_PRODUCT
}

/// Whether a few full products of this size beat a division. They do not on WebAssembly, which divides 64
/// bits at once, but has to multiply them in pieces.
pub(crate) const fn multiplies_faster_than_it_divides(bytes: usize) -> bool {
    multiplies_wide(bytes) || bytes > WIDEST_DIVIDE
}

/// Whether an integer of this size fills a register. Loops at that width are seldom vector code, so a branch that is
/// predicted beats arithmetic that avoids it.
pub(crate) const fn is_scalar_word(bytes: usize) -> bool {
    bytes == REGISTER
}
