//! Inverses and square roots modulo prime powers.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::word::{Int, exact_root};

/// (g, u) with g = gcd(a, m) ≡ u·a (mod m) and |u| ≤ m, for a ≥ 0 and m > 0.
#[inline]
pub fn gcd_cofactor<T: Int>(a: &T, m: &T) -> (T, T) {
    let (mut previous, mut current) = ((a.clone(), T::one()), (m.clone(), T::zero()));
    while !current.0.is_zero() {
        let (q, rest) = previous.0.divide(&current.0);
        let next = (rest, previous.1 - q * &current.1);
        previous = std::mem::replace(&mut current, next);
    }
    previous
}

/// A square root of `d` modulo `power`, which is a power of a prime `p` that does not divide `d`.
pub fn square_root<T: Int>(d: &T, p: &T, power: &T) -> Option<T> {
    let d = d.residue(power);
    // The paper's equation always ends here, since k ≡ 1 modulo k − 1.
    if let Some(root) = exact_root(&d) {
        return Some(root);
    }
    let (d, p, power): (BigInt, BigInt, BigInt) = (d.into(), p.clone().into(), power.clone().into());
    let root = if p == 2.into() { root_mod_power_of_two(&d, &power)? } else { lift(cipolla(&d, &p)?, &d, &p, &power) };
    Some(T::from_big(&root))
}

/// Cipolla's method, which unlike Tonelli's has no slow primes.
fn cipolla(d: &BigInt, p: &BigInt) -> Option<BigInt> {
    let half: BigInt = p >> 1;
    let is_non_residue = |value: &BigInt| value.modpow(&half, p) + 1 == *p;
    let d = d % p;
    if is_non_residue(&d) {
        return None;
    }
    let (a, w) = (0u32..).map(|a| (a, (BigInt::from(a) * a - &d).residue(p))).find(|(_, w)| is_non_residue(w))?;
    // (a + √w)^((p+1)/2)
    let exponent = &half + 1u32;
    let (mut x, mut y) = (BigInt::one(), BigInt::zero());
    for bit in (0..exponent.bits()).rev() {
        (x, y) = ((&x * &x + &y * &y % p * &w) % p, 2 * x * y % p);
        if exponent.bit(bit) {
            (x, y) = ((&x * a + &y * &w) % p, (x + y * a) % p);
        }
    }
    Some(x)
}

/// Newton's iteration, from a root modulo an odd prime. It refines 1/(2·root) alongside.
fn lift(mut root: BigInt, d: &BigInt, p: &BigInt, power: &BigInt) -> BigInt {
    let (mut inverse, mut modulus) = (gcd_cofactor(&(&root * 2), p).1, p.clone());
    while modulus < *power {
        modulus = &modulus * &modulus;
        root = (&root - (&root * &root - d) * &inverse).residue(&modulus);
        inverse = (&inverse * (2u32 - 2u32 * &root * &inverse)).residue(&modulus);
    }
    root % power
}

/// Newton's iteration for 1/√d, which needs no division but by 2. `d` is already reduced.
fn root_mod_power_of_two(d: &BigInt, power: &BigInt) -> Option<BigInt> {
    if !(d % 8u32).is_one() {
        return None;
    }
    let mut inverse = BigInt::one();
    loop {
        let error: BigInt = (d * &inverse * &inverse - 1u32).residue(&(power * 2));
        if (&error % power).is_zero() {
            return Some(d * inverse % power);
        }
        inverse = (&inverse - &inverse * (error >> 1u32)).residue(power);
    }
}
