//! The fast search against the plain walk, and machine words against `BigInt`.

use std::collections::HashMap;

use num_bigint::BigInt;
use proptest::prelude::*;

use super::locate::{Located, locate_in};
use super::*;
use crate::arith::factor::factor;
use crate::arith::word::exact_root;
use crate::arith::{Huge, HugeOps, Word};
use crate::test_support::seeded;
use crate::{Effort, Watch};

fn equation(d: i128, n: i128) -> Option<Equation> {
    let is_fit = n != 0 && num_integer::gcd(d, n) == 1 && exact_root(&d).is_none();
    let factors = is_fit.then(|| factor(&n.into(), "N", Watch::NEVER).unwrap())?;
    Some(Equation { d: d.into(), n: n.into(), factors, odd_content: false })
}

/// The textbook continued fraction of √d, once round the signed cycle: each (a, b)'s distance, and the period.
fn walk(d: i64) -> (HashMap<(i64, i64), f64>, f64) {
    let (root, real_root) = (d.isqrt(), (d as f64).sqrt());
    let (mut a, mut b, mut distance, mut seen) = (1, root, 0.0, HashMap::new());
    while seen.insert((a, b), distance).is_none() {
        let c = (b * b - d) / a;
        distance += ((b as f64 + real_root) / ((a * c).abs() as f64).sqrt()).ln();
        (a, b) = (c, root - (root + b) % c.abs());
    }
    (seen, distance)
}

/// (content, root, distance) for each class, by looking it up in the whole cycle.
fn classes_by_walking(equation: &Equation) -> (Vec<(BigInt, BigInt, f64)>, f64) {
    let (cycle, period) = walk(i64::try_from(&equation.d).unwrap());
    let ring = Ring::<i64>::new(&equation.d);
    let (sign, mut classes) = (if equation.n < 0.into() { -1 } else { 1 }, Vec::new());
    let candidates = Candidates::<i64>::new(equation, &mut Effort::new(Watch::NEVER)).unwrap();
    let visit = candidates.for_each(|candidate| {
        let mut ideal = ring.ideal(sign * candidate.norm, &candidate.root);
        ring.reduce(&mut ideal, drop);
        let place = cycle.get(&(ideal.a, ideal.b));
        classes.extend(place.map(|place| (candidate.content.into(), candidate.root.into(), place - ideal.distance())));
        Ok(())
    });
    visit.unwrap();
    (classes, period)
}

fn nearest(distance: f64, period: f64) -> f64 {
    (distance - (distance / period).round() * period).abs()
}

fn summary(located: Located) -> Vec<(BigInt, BigInt, i64)> {
    let rounded = |class: Class| (class.content, class.root, (class.distance.abs() * 1e3).round() as i64);
    located.classes.into_iter().map(rounded).collect()
}

/// Small norms of elements, so that there is a class to find, or k − 1, which has many.
fn norms(d: i64) -> impl Strategy<Value = (i64, i64)> {
    let planted = (1..40i64, -3..4i64).prop_map(move |(y, off)| ((d * y * y).isqrt() + off).pow(2) - d * y * y);
    (Just(d), prop_oneof![Just(1 - d), Just(d - 1), -300..300i64, planted])
}

/// Giant steps from the origin, by ideals further and further out, as (a, b, distance).
fn giant_steps<T: Word>(d: &BigInt, start: usize) -> Vec<(BigInt, BigInt, f64)> {
    let ring = Ring::<T>::new(d);
    let (mut baby, mut giant) = (ring.origin(), ring.origin());
    let step = |count: usize| {
        ring.advance(&mut baby);
        giant = ring.product(&giant, if count.is_multiple_of(7) && count < 40 { &giant } else { &baby });
        (giant.a.clone().into(), giant.b.clone().into(), giant.distance())
    };
    (start..start + 200).map(step).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn giant_steps_find_what_the_walk_finds((d, n) in prop_oneof![2..5000i64, 5000..1i64 << 36].prop_flat_map(norms)) {
        let Some(equation) = equation(d.into(), n.into()) else { return Ok(()) };
        let (expected, period) = classes_by_walking(&equation);
        let located = locate(&equation, f64::INFINITY, f64::MAX, Watch::NEVER).unwrap();
        prop_assert_eq!(located.classes.len(), expected.len());
        prop_assert!((fundamental_unit(&equation.d, Watch::NEVER).unwrap().period() / period - 1.0).abs() < 1e-10);
        for (class, (content, root, distance)) in located.classes.iter().zip(&expected) {
            prop_assert_eq!((&class.content, &class.root), (content, root));
            prop_assert!(nearest(class.distance - distance, period) < 1e-4);
            prop_assert!(class.distance.abs() < period / 2.0 + 1e-4);
        }
    }

    #[test]
    fn a_horizon_loses_no_class_within_it((d, n) in (5000..1i64 << 32).prop_flat_map(norms), share in 0.0..0.7f64) {
        let Some(equation) = equation(d.into(), n.into()) else { return Ok(()) };
        let (all, period) = classes_by_walking(&equation);
        let horizon = share * period;
        let expected: Vec<_> = all.iter().filter(|class| nearest(class.2, period) < horizon).map(|class| &class.1).collect();
        let located = locate(&equation, horizon, f64::MAX, Watch::NEVER).unwrap();
        let found: Vec<_> = located.classes.iter().filter(|class| class.distance.abs() < horizon).map(|class| &class.root).collect();
        prop_assert_eq!(found, expected);
        prop_assert!(all.is_empty() || located.period.is_some() || horizon < period / 2.0);
    }

    #[test]
    fn expansions_have_the_norm_and_the_distance((d, n) in (2..1i64 << 30).prop_flat_map(norms), periods in -2..3i32) {
        let Some(equation) = equation(d.into(), n.into()) else { return Ok(()) };
        let located = locate(&equation, f64::INFINITY, f64::MAX, Watch::NEVER).unwrap();
        for class in located.classes.iter().take(3) {
            let distance = class.distance + f64::from(periods) * located.period.unwrap();
            let [x, y] = expand(&equation.d, class, distance, Watch::NEVER).unwrap();
            prop_assert_eq!(x.squared() - y.squared() * Huge::from(d), Huge::from(n));
            let larger = x.bit_length().max(y.bit_length() + u64::from(d.ilog2()) / 2) as f64;
            prop_assert!((larger - (distance.abs() / 2f64.ln() + (n.abs() as f64).log2() / 2.0)).abs() < 3.0);
        }
    }

    #[test]
    fn the_tiers_agree((d, n) in (2..1i64 << 28).prop_flat_map(norms)) {
        let Some(equation) = equation(d.into(), n.into()) else { return Ok(()) };
        let words = summary(locate_in::<i64, i64>(&equation, f64::INFINITY, f64::MAX, Watch::NEVER).unwrap());
        prop_assert_eq!(&words, &summary(locate_in::<BigInt, i64>(&equation, f64::INFINITY, f64::MAX, Watch::NEVER).unwrap()));
        prop_assert_eq!(&words, &summary(locate_in::<BigInt, BigInt>(&equation, f64::INFINITY, f64::MAX, Watch::NEVER).unwrap()));
    }

    #[test]
    fn words_hold_the_largest_norm(d in prop_oneof![2..1i128 << 20, 1i128 << 95..1 << 96], less in 1..1i128 << 40, sign in 0..2i128) {
        let Some(equation) = equation(d, ((1 << 61) - less) * (2 * sign - 1)) else { return Ok(()) };
        prop_assert_eq!(Tier::of(&equation.d, &equation.n), Tier::Words);
        let words = summary(locate_in::<i64, i64>(&equation, 300.0, f64::MAX, Watch::NEVER).unwrap());
        prop_assert_eq!(words, summary(locate_in::<BigInt, BigInt>(&equation, 300.0, f64::MAX, Watch::NEVER).unwrap()));
    }

    /// Near a square, the partial quotients and so the intermediates are as large as they get.
    #[test]
    fn words_hold_the_largest_products(root in 1i128 << 47..1 << 48, rest in prop_oneof![1..5000i128, 1..1i128 << 48], start in 0..7usize) {
        let d = BigInt::from(root * root + rest);
        for (words, big) in giant_steps::<i64>(&d, start).into_iter().zip(giant_steps::<BigInt>(&d, start)) {
            prop_assert_eq!((words.0, words.1), (big.0, big.1));
            prop_assert!((words.2 - big.2).abs() < 1e-6);
        }
    }
}
