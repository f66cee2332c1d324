//! A newtype agrees with its field, over a hand-written field whose three conversions all differ.

use idiv::{Answer, IntegerDivision, Request, Rounding, idiv, idivrem, irem, multiple};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Fix(i64);

impl IntegerDivision for Fix {
    type Quotient = Self;
    type Remainder = Self;
    type SignedRemainder = Self;

    fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
        i64::divide(n.0, d.0, request).map(|q| Self(q * 100), |r| Self(r * 10), |r| Self(-r))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(ops = floor)]
struct Price(Fix);

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(unit)]
struct Unit(Fix);

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(ops = floor)]
struct Generic<T>(T);

fn agrees<N, D>(wrap: fn(Fix) -> N, divisor: fn(Fix) -> D)
where
    N: IntegerDivision<D, Quotient = N, Remainder = N, SignedRemainder = N>
        + Copy
        + std::fmt::Debug
        + PartialEq,
    D: Copy,
{
    let mut random = fastrand::Rng::with_seed(100);
    for _ in 0..200 {
        let (n, d) = (Fix(random.i64(-1_000..1_000)), Fix(random.i64(-10..10)));
        let (wrapped, by) = (wrap(n), divisor(d));
        for &mode in Rounding::ALL {
            let both = n.try_quot_rem(d, mode).map(|(q, r)| (wrap(q), wrap(r)));
            assert_eq!([idivrem!(try { mode }, wrapped, by), wrapped.try_quot_rem(by, mode)], [both; 2]);
            assert_eq!(idiv!(try { mode }, wrapped, by), idiv!(try { mode }, n, d).map(wrap));
            assert_eq!(multiple!(try { mode }, wrapped, by), multiple!(try { mode }, n, d).map(wrap));
        }
        assert_eq!(irem!(try ceiling, wrapped, by), irem!(try ceiling, n, d).map(wrap));
    }
}

#[test]
fn at_any_depth() {
    agrees(Price, Price);
    agrees(Price, |d| d);
    agrees(Unit, |d| d);
    agrees(|n| Generic(Price(n)), Price);
    agrees(|n| Generic(Generic(Unit(n))), |d| Generic(Generic(Unit(d))));
    assert_eq!([Price(Fix(700)) / Fix(200), Price(Fix(700)) / Price(Fix(200))], [Price(Fix(300)); 2]);
    assert_eq!(idiv!(floor, Unit(Fix(700)), Unit(Fix(200))), Fix(300));
}

#[test]
fn as_a_parameter() {
    assert_eq!(Generic(Fix(700)) / Fix(200), Generic(Fix(300)));
    agrees(Generic, Generic);
    agrees(|n| Generic(Generic(n)), Generic);
}

#[test]
fn however_the_fields_type_is_spelt() {
    macro_rules! fixed_point {
        ($name:ident $(<$unit:ident>)?) => {
            struct $name$(<const $unit: char>)?(i64);
            impl$(<const $unit: char>)? IntegerDivision for $name$(<$unit>)? {
                type Quotient = Self;
                type Remainder = Self;
                type SignedRemainder = Self;

                fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
                    Fix::divide(Fix(n.0), Fix(d.0), request).map(|q| Self(q.0), |r| Self(r.0), |r| Self(r.0))
                }
            }
        };
    }
    fixed_point!(Priced<UNIT>);
    let in_a_closure = |n| {
        fixed_point!(Local);
        idiv!(floor, Generic(Local(n)), Generic(Local(200))).0.0
    };
    assert_eq!(
        [idiv!(floor, Generic(Priced::<'$'>(700)), Generic(Priced(200))).0.0, in_a_closure(700)],
        [300; 2]
    );
}

#[test]
fn a_count_of_another_type_is_converted_as_a_remainder() {
    #[derive(Debug, PartialEq)]
    struct Minutes(i64);
    impl IntegerDivision for Minutes {
        type Quotient = i64;
        type Remainder = Self;
        type SignedRemainder = Self;

        fn divide(n: Self, d: Self, request: Request) -> Answer<i64, Self, Self> {
            i64::divide(n.0, d.0, request).map(|count| count, Self, Self)
        }
    }
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Wait(Minutes);

    assert_eq!(idiv!(floor, Wait(Minutes(7)), Minutes(2)), Wait(Minutes(3)));
    assert_eq!(idiv!(floor, Generic(Minutes(7)), Minutes(2)), Generic(Minutes(3)));
}
