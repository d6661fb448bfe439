//! Factoring with a bound on the work: num-prime's trial division, BPSW test and Pollard rho, then [`ecm`].
//!
//! Primality is proved below 2^64. Above that it rests on BPSW, which has no known counterexample.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_modular::MontgomeryInt;
use num_prime::PrimalityTestConfig;
use num_prime::detail::{SMALL_PRIMES, SmallMint};
use num_prime::factor::pollard_rho;
use num_prime::nt_funcs::{factorize64, is_prime};
use num_traits::{ToPrimitive, Zero};

use super::decimal::brief;
use super::ecm;
use crate::limits::{ATTEMPT_STEPS, COFACTOR_BITS};
use crate::{Effort, Error, Result, Watch};

/// Enough for the primes under 10^7.
const RHO_ITERATIONS: u64 = 8192;

/// Primes, ascending, with their exponents.
pub type Factors = Vec<(BigInt, u32)>;

/// The prime factors of a non-zero `n`, which error messages call `name`.
pub fn factor(n: &BigInt, name: &str, watch: Watch) -> Result<Factors> {
    if let Some(word) = n.magnitude().to_u64() {
        return Ok(factorize64(word).into_iter().map(|(p, e)| (p.into(), e as u32)).collect());
    }
    let mut primes = BTreeMap::<BigUint, u32>::new();
    let mut rest = n.magnitude().clone();
    for p in SMALL_PRIMES.into_iter().map(BigUint::from) {
        if let exponent @ 1.. = divide_out(&mut rest, &p) {
            primes.insert(p, exponent);
        }
    }
    let mut effort = Effort::new(watch);
    let mut pending = vec![(rest, 1)];
    while let Some((mut part, exponent)) = pending.pop() {
        if let Some(word) = part.to_u64() {
            for (p, e) in factorize64(word) {
                *primes.entry(p.into()).or_default() += exponent * e as u32;
            }
        } else if let Some((base, e)) = as_power(&part, watch)? {
            pending.push((base, exponent * e));
        } else if can_afford_test(&part, &mut effort)? && is_prime(&part, Some(PrimalityTestConfig::bpsw())).probably()
        {
            *primes.entry(part).or_default() += exponent;
        } else if let Some(divisor) = split(&part, &mut effort)? {
            let times = divide_out(&mut part, &divisor);
            pending.extend([(part, exponent), (divisor, exponent * times)]);
        } else {
            let reason = if part.bits() > COFACTOR_BITS {
                format!("has more than {COFACTOR_BITS} bits")
            } else {
                "did not split, as it usually does if all its primes but one are under 10^17, or 10^11 past 38 digits"
                    .into()
            };
            return Err(Error::Limit(format!(
                "{name} is past the limit of factoring: its factor {} {reason}; use one that factors, or test single \
                 values with triangular_root() or math.isqrt()",
                brief(&BigInt::from(part))
            )));
        }
    }
    Ok(primes.into_iter().map(|(p, e)| (p.into(), e)).collect())
}

/// Divides as often as it goes, and returns how often that is.
fn divide_out(n: &mut BigUint, divisor: &BigUint) -> u32 {
    let mut times = 0;
    while (&*n % divisor).is_zero() {
        *n /= divisor;
        times += 1;
    }
    times
}

/// The cost, in steps, of one product modulo `n`.
fn product_cost(n: &BigUint) -> u64 {
    let words = n.bits().div_ceil(64);
    if words <= 2 { 1 } else { 16 + 2 * words + words * words / 5 }
}

/// Pays for a primality test, if it is within the limits.
fn can_afford_test(n: &BigUint, effort: &mut Effort) -> Result<bool> {
    if n.bits() > COFACTOR_BITS || effort.spent() > ATTEMPT_STEPS {
        return Ok(false);
    }
    effort.spend(n.bits() * product_cost(n))?;
    Ok(true)
}

/// (b, e) with n = b^e and e prime, for an `n` that has no small factor.
fn as_power(n: &BigUint, watch: Watch) -> Result<Option<(BigUint, u32)>> {
    // Higher powers have a base small enough for rho, or are very rare.
    for e in [2, 3, 5, 7, 11, 13, 17, 19] {
        watch.check()?;
        let base = n.nth_root(e);
        if base.pow(e) == *n {
            return Ok(Some((base, e)));
        }
    }
    Ok(None)
}

/// A proper divisor, unless the effort runs out first.
fn split(n: &BigUint, effort: &mut Effort) -> Result<Option<BigUint>> {
    let cost = product_cost(n);
    let left = |effort: &Effort| ATTEMPT_STEPS.saturating_sub(effort.spent()) / cost;
    // Neither a run of rho nor a curve can be interrupted, so each is kept to a fraction of a second.
    let longest = ATTEMPT_STEPS / 4 / cost;
    // Rho separates small primes, which a curve would find all at once.
    for offset in 1..=3u32 {
        let iterations = RHO_ITERATIONS.min(longest.min(left(effort)) / 2) as usize;
        let (divisor, done) = match n.to_u128() {
            Some(n) => {
                let [start, offset] = [2, offset.into()].map(|value| MontgomeryInt::new(value, &n).into());
                let (divisor, done) = pollard_rho(&SmallMint::from(n), start, offset, iterations);
                (divisor.map(|divisor| divisor.value().into()), done)
            }
            None => pollard_rho(n, 2u32.into(), offset.into(), iterations),
        };
        effort.spend(2 * done as u64 * cost)?;
        if divisor.is_some() {
            return Ok(divisor);
        } else if done == iterations {
            break;
        }
    }
    for curve in 0.. {
        let products = ecm::PRODUCTS_PER_BOUND * ecm::bound(curve);
        if products > longest.min(left(effort)) {
            break;
        }
        effort.spend(products * cost)?;
        if let Some(divisor) = ecm::divisor(n, curve) {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// The factors of a product.
pub fn merged(one: Factors, other: Factors) -> Factors {
    let mut primes = BTreeMap::new();
    for (p, exponent) in one.into_iter().chain(other) {
        *primes.entry(p).or_default() += exponent;
    }
    primes.into_iter().collect()
}
