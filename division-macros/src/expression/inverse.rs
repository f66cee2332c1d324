//! The inverse of a literal divisor. Working it out here is far quicker than in a `const` block at each use.

/// (2²⁵⁶ − 1) ÷ m without its top bit and in halves, where m is shifted up until its own top bit is set. A power of two needs
/// none. The core checks the value before it uses it.
pub fn inverse(m: u128) -> Option<(u64, u64)> {
    if m.count_ones() < 2 {
        return None;
    }
    let normal = m << m.leading_zeros();
    let (mut quotient, mut remainder, mut bits) = (0u128, !normal, 0);
    // Long division, a bit at a time. An unoptimised `for` would take several times as long.
    while bits < 128 {
        let doubled = remainder << 1 | 1;
        let goes = remainder >> 127 == 1 || doubled >= normal;
        remainder = if goes { doubled.wrapping_sub(normal) } else { doubled };
        quotient = quotient << 1 | goes as u128;
        bits += 1;
    }
    Some(((quotient >> 64) as u64, quotient as u64))
}

#[cfg(test)]
mod tests {
    use division_core::__private::prelude::__Inverse;
    use division_core::__private::{PhantomData, Probe};

    #[test]
    fn it_is_the_cores() {
        let near_powers =
            (1..128).flat_map(|log| [(1 << log) - 1, 1 << log, (1 << log) + 1, u128::MAX / log]);
        for m in (1..2_000).chain(near_powers) {
            let cores = if let __Inverse(high, low) = Probe(&m, PhantomData).prepare() {
                Some((high, low))
            } else {
                None
            };
            assert_eq!(super::inverse(m), cores, "{m}");
        }
    }
}
