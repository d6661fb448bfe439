//! The cases with finitely many solutions: D a positive square, or negative. Each list ascends in y.

use std::mem::replace;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::arith::Int;
use crate::arith::factor::Factors;
use crate::limits::{CANDIDATES, RESULT_DIGITS, about};
use crate::quadratic::{Candidates, Equation};
use crate::{Effort, Error, Result, Watch};

/// (x − root·y)(x + root·y) = N, for N ≠ 0 and root > 0.
pub fn by_divisor_pairs(root: &BigInt, n: &BigInt, factors: &Factors, watch: Watch) -> Result<Vec<[BigInt; 2]>> {
    let count: f64 = factors.iter().map(|(_, exponent)| f64::from(exponent + 1)).product();
    let limit = CANDIDATES.min(RESULT_DIGITS / n.bits() as f64);
    if count > limit {
        return Err(Error::Limit(format!(
            "too many divisors: N has {}, past the limit of {limit:.0} for numbers of this length; use an N with fewer",
            about(count)
        )));
    }
    let mut divisors = vec![BigInt::one()];
    for (p, exponent) in factors {
        for index in 0..divisors.len() * *exponent as usize {
            divisors.push(&divisors[index] * p);
        }
    }
    let mut effort = Effort::new(watch);
    let (middle, twice_root) = (n.abs().sqrt(), root * 2);
    let mut solutions = Vec::new();
    for smaller in divisors.into_iter().filter(|divisor| *divisor <= middle) {
        effort.spend(BigInt::step_cost(n.bits()).pow(2))?;
        let larger = n.abs() / &smaller;
        let smaller = smaller * n.signum();
        let (y, rest) = (&larger - &smaller).div_rem(&twice_root);
        if rest.is_zero() {
            solutions.push([(larger + smaller) / 2, y]);
        }
    }
    solutions.sort_unstable();
    Ok(solutions)
}

/// Cornacchia's method, for D < 0 < N: a generator of [m, z − √D] shows up in Euclid's algorithm on m and z.
pub fn by_cornacchia(equation: &Equation, watch: Watch) -> Result<Vec<[BigInt; 2]>> {
    let mut effort = Effort::new(watch);
    let candidates = Candidates::<BigInt>::new(equation, &mut effort)?;
    let mut solutions = Vec::new();
    candidates.for_each(|candidate| {
        effort.spend(candidates.reduction_cost)?;
        let largest = candidate.norm.sqrt();
        let (mut previous, mut current) = ([candidate.root, BigInt::one()], [candidate.norm.clone(), BigInt::zero()]);
        // For D = −1, (y, x) follows (x, y), so the first small remainder is not the end.
        while current[1] <= largest {
            let [x, y] = &current;
            if *x <= largest && x * x - &equation.d * y * y == candidate.norm {
                solutions.push([x * &candidate.content, y * &candidate.content]);
            }
            if x.is_zero() {
                break;
            }
            let (q, rest) = previous[0].divide(x);
            let next = [rest, q * y + &previous[1]];
            previous = replace(&mut current, next);
        }
        Ok(())
    })?;
    solutions.sort_unstable_by(|one, other| one[1].cmp(&other[1]));
    solutions.dedup();
    Ok(solutions)
}
