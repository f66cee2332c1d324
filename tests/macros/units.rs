//! Newtypes and `Wide` after `=>`: what is accepted and inferred. `values/mixed.rs` holds them to the definition.

use idiv::{IntegerDivision, Primitive, Scale, Wide, idiv, idivrem, irem, muldiv, multiple};
use std::marker::PhantomData;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
struct Cents(i64);

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(unit)]
struct Days(u16);

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
struct Amount<T>(T);

#[test]
fn units_meet_in_a_constant() {
    const ALL: [Cents; 6] = [
        muldiv!(half_away, Cents(3_100), Days(10), Days(31) => Cents),
        muldiv!(floor, Amount(Days(3)), const { Days(1_000) }, const { Amount(3u8) } => Cents),
        muldiv!(floor, Days(10), Scale::new(100u8, 1) => Cents),
        idiv!(floor, Duration::from_micros(2), Days(2) => Cents),
        multiple!(floor, 1_006, Days(7), origin = Amount(-1i8) => Cents),
        idiv!(floor, Wide::product(200u8, 200), Days(40) => Cents),
    ];
    assert_eq!(ALL, [Cents(1_000); 6]);
    assert_eq!((const { muldiv!(half_away, Cents(1), 100, Cents(3) => u8) }), 33);
    assert_eq!((const { idivrem!(floor, Cents(-1_000), 3usize => (Cents, usize)) }), (Cents(-334), 2));
    assert_eq!((const { idiv!(saturating floor, Cents(-1), 1 => Amount<Days>) }), Amount(Days(0)));
}

#[test]
fn a_newtype_may_be_borrowed() {
    const fn slot<T: Primitive>(n: &Amount<T>, length: &Days) -> u8 {
        irem!(euclidean, n, length => u8)
    }
    let taxes = [Cents(1_000), Cents(-200)].iter().map(|c| muldiv!(half_even, c, 825, 10_000 => Cents));
    assert_eq!(Vec::from_iter(taxes), [Cents(82), Cents(-16)]);
    assert_eq!((const { slot(&Amount(-1i64), &Days(7)) }), 6);
    assert_eq!((const { muldiv!(floor, 7, const { &Days(6) }, const { &Days(4) } => u8) }), 10);
    // A reference to a type that is not yet known may still be to a primitive, or to a newtype.
    let (plain, unit) = (|n| idiv!(floor, &n, 2 => i8), |n| idiv!(floor, &n, 2 => _));
    assert_eq!((plain(-7i64), unit(Cents(-7))), (-4, Cents(-4)));
}

#[test]
fn a_wide_divides_in_a_constant() {
    const Q31: Wide<i32> =
        Wide::product(1 << 30, 1 << 30).checked_add(Wide::product(1 << 30, 1 << 30)).unwrap();
    const HUGE: Wide<i128> = Wide::product(i128::MIN, 3);
    assert_eq!((const { idiv!(round, Q31, 1 << 31 => i32) }), 1 << 30);
    assert_eq!((const { idivrem!(floor, HUGE, 3usize => (i128, u8)) }), (i128::MIN, 0));
    assert_eq!((const { multiple!(checked floor, &HUGE, 3usize => i128) }), None);
}

#[test]
fn an_open_type_is_the_first_operands() {
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Money<Currency>(i64, PhantomData<Currency>);
    fn money<Currency>(amount: i64) -> Money<Currency> {
        Money(amount, PhantomData)
    }
    struct Euro;
    struct Yen;

    let k = 31;
    assert_eq!(idiv!(floor, Amount(7u8), 2u64 => Amount<_>).0.leading_zeros(), 6);
    assert_eq!(idiv!(floor, Amount(1 << k), 2u8 => Amount<i64>), Amount(1 << 30));
    assert_eq!(multiple!(ceiling, Amount(0i64), 1u64 << 40, origin = Amount(1 << k) => _), Amount(1 << 31));
    assert_eq!(idiv!(floor, money(7), 2u8 => Money<Euro>).0, 3);
    // One that is known to differ is left alone.
    assert_eq!(muldiv!(floor, money::<Euro>(7), 160, 1 => Money<Yen>).0, 1_120);
    assert_eq!(idiv!(floor, Amount(-7i64), -2 => Amount<u8>), Amount(3));
}

#[test]
fn after_a_bare_number_the_context_may_ask_for_a_unit() {
    let late = |n| idiv!(ceiling, n, 7 => Days).0;
    let open: Days = idiv!(floor, 15, 7 => _);
    assert_eq!((late(15u64), open), (3, Days(2)));
}

#[test]
fn generic_code_mixes_units() {
    const fn slot<N: Primitive + Copy, R: Primitive>(n: Wide<N>, length: Amount<R>) -> Amount<R> {
        irem!(euclidean, n, length => Amount<R>)
    }
    assert_eq!(slot(Wide::from(-1i128), Amount(7u8)), Amount(6));
}
