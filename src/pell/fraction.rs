//! The continued fraction of √D: the partial quotients of one walk round the principal cycle.

use num_bigint::BigInt;
use num_traits::One;

use crate::arith::argument::{at_least, coefficient};
use crate::arith::word::exact_root;
use crate::arith::{Huge, Int, Word};
use crate::limits::{ATTEMPT_STEPS, PERIOD_TERMS, check_memory};
use crate::quadratic::{Ring, Tier};
use crate::{Effort, Error, Result, Watch};

/// (a₀, period). The period is empty for a square.
pub fn continued_fraction(d: &BigInt, watch: Watch) -> Result<(Huge, Vec<Huge>)> {
    at_least("D", d, 0)?;
    coefficient("D", d)?;
    let period = match Tier::of(d, &BigInt::one()) {
        _ if exact_root(d).is_some() => Vec::new(),
        Tier::Big => period::<BigInt>(d, watch)?,
        _ => period::<i64>(d, watch)?,
    };
    Ok((d.sqrt().to_huge(), period))
}

/// The period is a palindrome followed by 2a₀, so half a walk is enough.
fn period<T: Word>(d: &BigInt, watch: Watch) -> Result<Vec<Huge>> {
    let ring = Ring::<T>::new(d);
    let cost = T::step_cost(d.bits() / 2);
    let limit = PERIOD_TERMS.min((2 * ATTEMPT_STEPS / cost) as usize);
    let mut effort = Effort::new(watch);
    let (mut ideal, mut half) = (ring.origin(), Vec::new());
    let mirrored = loop {
        if (ideal.a.clone() + &ideal.c).is_zero() {
            break half.len();
        }
        if 2 * half.len() + 2 > limit {
            return Err(Error::Limit(format!(
                "the period is past the limit of {limit} terms; it has about 0.84 × pell.regulator(D) terms, and \
                 pell.fundamental(D) does not need them"
            )));
        }
        effort.spend(cost)?;
        half.try_reserve(1).map_err(|_| Error::Memory)?;
        let b = ideal.b.clone();
        half.push(ring.advance(&mut ideal));
        if ideal.b == b {
            break half.len() - 1;
        }
    };
    check_memory((2 * half.len() * size_of::<Huge>()) as f64 * 1.1)?;
    let last = ring.root.clone() + &ring.root;
    Ok(half.iter().chain(half[..mirrored].iter().rev()).chain([&last]).map(Int::to_huge).collect())
}
