//! Jumping ahead in X_(q+1) = c·X_q − X_(q−1) + constant.
//!
//! With U_0 = 0, U_1 = 1 and U_(q+1) = c·U_q − U_(q−1),
//! X_q = U_q·X_1 − U_(q−1)·X_0 + constant·(U_q − U_(q−1) − 1)/(c − 2).

use num_bigint::BigInt;
use num_traits::Signed;

use super::parallel::{PRODUCT_BITS, both};
use super::{Huge, HugeOps};
use crate::{Effort, Result, Watch};

/// (U_(q−1), U_q) for q ≥ 0, reduced by the modulus if there is one.
pub fn lucas_pair(c: &Huge, q: &BigInt, modulus: Option<&Huge>, watch: Watch) -> Result<(Huge, Huge)> {
    let mut effort = Effort::new(watch);
    let (mut before, mut at) = (Huge::from(-1), Huge::from(0));
    for bit in (0..q.bits()).rev() {
        effort.spend(16 + at.bit_length())?;
        let next = c * &at - &before;
        // U_2q = U_q·(U_(q+1) − U_(q−1)), and each odd term is a difference of two squares.
        let (upper, lower) = if q.bit(bit) { (&next, &at) } else { (&at, &before) };
        let (even, odd) =
            both(at.bit_length() > PRODUCT_BITS, || &at * (&next - &before), || (upper + lower) * (upper - lower));
        (before, at) = if q.bit(bit) { (even, odd) } else { (odd, even) };
        if let Some(modulus) = modulus {
            (before, at) = (before.floor_divide(modulus).1, at.floor_divide(modulus).1);
        }
    }
    Ok((before, at))
}

/// X_q for any integer q, from `seeds` = [X_0, X_1]. Without a modulus, c must exceed 2.
pub fn jump(
    c: &Huge,
    constant: &Huge,
    seeds: [&Huge; 2],
    q: &BigInt,
    modulus: Option<&Huge>,
    watch: Watch,
) -> Result<Huge> {
    if q.is_negative() {
        // The recurrence reads the same backwards.
        return jump(c, constant, [seeds[1], seeds[0]], &(1 - q), modulus, watch);
    }
    let reduce = |value: Huge| modulus.map_or_else(|| value.clone(), |modulus| value.floor_divide(modulus).1);
    // Dividing by c − 2 is exact over the integers, so work modulo a multiple of it.
    let divisor = reduce(c - Huge::from(3)) + Huge::from(1);
    let working_modulus = modulus.map(|modulus| modulus * &divisor);
    let (before, at) = lucas_pair(&(&divisor + Huge::from(2)), q, working_modulus.as_ref(), watch)?;
    let sum = (&at - &before - Huge::from(1)).exact_quotient(&divisor);
    watch.check()?;
    Ok(reduce(at * seeds[1] - before * seeds[0] + sum * constant))
}
