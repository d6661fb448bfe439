//! Each routine against num-bigint's own, or against a search.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::Signed;
use proptest::prelude::*;

use super::decimal::{shorten, to_decimal};
use super::factor::factor;
use super::lucas::jump;
use super::modular::square_root;
use super::*;
use crate::test_support::seeded;
use crate::{Error, Watch};

/// Runs of zeros and ones, which provoke carries, among arbitrary digits.
fn integers(halves: std::ops::Range<usize>) -> impl Strategy<Value = BigInt> {
    let digits = prop::collection::vec(prop_oneof![Just(0), Just(u32::MAX), any::<u32>()], halves);
    (any::<bool>(), digits)
        .prop_map(|(minus, digits)| BigInt::new(if minus { Sign::Minus } else { Sign::Plus }, digits))
}

fn expected_short(n: &BigInt) -> String {
    let (digits, sign) = (n.magnitude().to_string(), if n.is_negative() { "-" } else { "" });
    match digits.len() {
        ..=60 => n.to_string(),
        length => format!("{sign}{}...{} ({length} digits)", &digits[..10], &digits[length - 10..]),
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn large_products_match_num_bigint(a in prop_oneof![integers(0..9), integers(0..12_000)], b in integers(0..12_000), c in integers(0..50)) {
        let (x, y, product) = (Huge::of(&a), Huge::of(&b), &a * &b);
        prop_assert_eq!(&(&x * &y).to_big(), &product);
        prop_assert_eq!(x.squared().to_big(), &a * &a);
        let (mut sum, mut difference) = (Huge::of(&c), Huge::of(&c));
        sum.add_product(&x, &y);
        difference.subtract_from_product(&x, &y);
        prop_assert_eq!((sum.to_big(), difference.to_big()), (&product + &c, &product - &c));
        if !y.is_nought() {
            prop_assert_eq!(Huge::of(&product).exact_quotient(&y), x);
        }
    }

    #[test]
    fn word_division_is_exact(dividend in -(1i64 << 62)..1 << 62, divisor in 1..1i64 << 62, shifts in (0..62u32, 0..62u32)) {
        let (dividend, divisor) = (dividend >> shifts.0, (divisor >> shifts.1).max(1));
        for near in [dividend, dividend / divisor * divisor, dividend / divisor * divisor - 1] {
            prop_assert_eq!(near.divide(&divisor), near.div_mod_floor(&divisor));
        }
    }

    #[test]
    fn long_division_is_exact(divisor in integers(1..12), quotient in prop_oneof![0..4u32, any::<u32>()], rest in -2..3i32) {
        let divisor = divisor.abs() + 1u32;
        for dividend in [&divisor * quotient + rest, &divisor * quotient + &divisor / 3u32] {
            prop_assert_eq!(dividend.divide(&divisor), dividend.div_mod_floor(&divisor));
        }
    }

    #[test]
    fn shortening_keeps_the_ends_and_the_count(n in integers(0..200)) {
        prop_assert_eq!(shorten(&Huge::of(&n), Watch::NEVER).unwrap(), expected_short(&n));
    }

    #[test]
    fn a_jump_matches_stepping(c in 3..50i32, constant in -9..9i32, seeds in [-9..9i32, -9..9i32], q in 0..70i32, modulus in 1..200i32) {
        let (mut now, mut next) = (BigInt::from(seeds[0]), BigInt::from(seeds[1]));
        for _ in 0..q {
            (now, next) = (next.clone(), next * c - now + constant);
        }
        let (c, constant, seeds) = (Huge::from(c), Huge::from(constant), seeds.map(Huge::from));
        let go = |seeds, q: i32, modulus: Option<Huge>| jump(&c, &constant, seeds, &q.into(), modulus.as_ref(), Watch::NEVER).unwrap();
        prop_assert_eq!(go(seeds.each_ref(), q, Some(modulus.into())).to_big(), now.mod_floor(&modulus.into()));
        let ends = [now, next].map(|term| Huge::of(&term));
        prop_assert_eq!(&go(seeds.each_ref(), q, None), &ends[0]);
        prop_assert_eq!(&go(ends.each_ref(), -q, None), &seeds[0]);
    }
}

#[test]
fn shortening_is_exact_beside_powers_of_ten() {
    for exponent in (0..200).chain([5000]) {
        for (head, offset) in [1u64, 1_234_567_890_123].into_iter().flat_map(|head| [(head, -1), (head, 0), (head, 1)])
        {
            let n = BigInt::from(10).pow(exponent) * head + offset;
            assert_eq!(shorten(&Huge::of(&n), Watch::NEVER).unwrap(), expected_short(&n));
        }
    }
}

#[test]
fn long_decimals_keep_the_zeros_between_pieces() {
    let n = -(BigInt::from(10).pow(1_100_000) * 7u32 + BigInt::from(10).pow(550_003) + 42u32);
    let expected = format!("-7{}1{}42", "0".repeat(549_996), "0".repeat(550_001));
    assert!(to_decimal(&Huge::of(&n), Watch::NEVER).unwrap() == expected);
}

#[test]
fn square_roots_exist_exactly_when_a_search_finds_one() {
    for (p, top) in [(2i64, 11), (3, 6), (5, 4), (7, 3), (17, 2), (97, 1), (257, 1)] {
        for power in (1..=top).map(|exponent| p.pow(exponent)) {
            for d in (-power..power).filter(|d| d % p != 0) {
                let is_root = |z: i64| (z * z - d) % power == 0;
                assert_eq!(
                    square_root(&d, &p, &power).map(is_root),
                    (0..power).any(is_root).then_some(true),
                    "{d} mod {power}"
                );
            }
        }
    }
}

#[test]
fn planted_factors_are_recovered() {
    let mersenne = |exponent: u32| (BigInt::from(1) << exponent) - 1;
    let (p12, q12) = (BigInt::from(999_999_999_989u64), BigInt::from(1_000_000_000_039u64));
    for factors in [
        vec![(p12.clone(), 1), (q12, 1)],
        vec![(2.into(), 70), (8191.into(), 3), (mersenne(31), 2), (mersenne(127), 1)],
        vec![(10_007.into(), 23), (mersenne(521), 6)],
        vec![(p12.clone(), 2), (mersenne(61), 2)],
        // Beyond rho: in words, and then in long integers.
        vec![(10_000_000_000_000_061u64.into(), 1), (mersenne(61), 1)],
        vec![(p12, 1), (mersenne(521), 1)],
        [8167, 8171, 8179, 8191, 8209, 8219].map(|p| (p.into(), 1)).into(),
    ] {
        let n: BigInt = factors.iter().map(|(p, exponent)| p.pow(*exponent)).product();
        assert_eq!(factor(&-n, "N", Watch::NEVER), Ok(factors));
    }
    assert!(matches!(factor(&(mersenne(89) * mersenne(107)), "N", Watch::NEVER), Err(Error::Limit(_))));
}
