//! Products of big integers, and the two releases of num-bigint side by side.

use crate::support::subject::{Ends, Values, Whole};
use ::num_bigint::BigInt;

macro_rules! release {
    ($name:ident) => {
        mod $name {
            use super::{Values, Whole};
            use idiv::IntegerDivision;
            use ::$name::{BigInt, BigUint};

            whole!(BigInt, -1);
            whole!(BigUint, 0);

            #[derive(Clone, IntegerDivision)]
            struct Wei(BigUint);
            whole_newtype!(Wei(BigUint));

            #[test]
            fn divisions() {
                check!(idivrem!(n: BigInt, d: BigInt; &n, &d) -> (BigInt, BigInt));
                check!(idivrem!(n: BigUint, d: u64; n, d) -> (BigUint, BigUint));
                check!(round: idivrem!(n: BigUint, d: BigUint; n, d) -> (BigUint, BigInt));
                check!(multiple!(n: BigInt, d: i64; n, d) -> (BigInt));
            }

            #[test]
            fn products() {
                check!(muldivrem!(a: BigInt, b: BigInt, d: BigInt; &a, b, &d) -> (BigInt, BigInt));
                check!(muldiv!(a: BigInt, b: i64 = -3, d: i64 = 7; a, -3, 7) -> (BigInt));
                check!(muldivrem!(a: BigUint, b: u64, d: BigUint; a, b, d) -> (BigUint, BigUint));
                check!(ceiling: muldivrem!(a: Wei, b: u64, d: u64; a, b, d) -> (Wei, BigInt));
                check!(muldiv!(a: Wei, b: Wei, d: Wei; a, b, d) -> (Wei));
            }
        }
    };
}

macro_rules! whole {
    ($big:ty, $sign:literal) => {
        impl Whole for $big {
            fn values() -> Values {
                super::up_to_300_bits($sign)
            }
            fn of(value: &num_bigint::BigInt) -> Self {
                value.to_string().parse().unwrap()
            }
            fn value(self) -> num_bigint::BigInt {
                self.to_string().parse().unwrap()
            }
        }
    };
}

fn up_to_300_bits(least_sign: i8) -> Values {
    let max = BigInt::from(1) << 300;
    Values { min: &max * least_sign, max, ends: Ends::Open }
}

#[cfg(feature = "num-bigint")]
release!(num_bigint);
#[cfg(feature = "num-bigint-04")]
release!(num_bigint_04);
