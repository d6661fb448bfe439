//! The ideals that a solution of x² − D·y² = N could generate.
//!
//! A solution with gcd(x, y) = g generates g·[m, z − √D], where m = |N|/g², z² ≡ D (mod m), and the form
//! (m, 2z, (z² − D)/m) is primitive. These conditions split over the primes of N.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::arith::factor::Factors;
use crate::arith::modular::{gcd_cofactor, square_root};
use crate::arith::{Int, Word};
use crate::limits::{CANDIDATES, SEARCH_STEPS, about};
use crate::{Effort, Error, Result};

/// x² − D·y² = N, with N ≠ 0.
///
/// No odd square may divide both D and N, nor 8 divide N if 4 divides D: there would be far more roots.
pub struct Equation {
    pub d: BigInt,
    pub n: BigInt,
    /// The prime factors of N.
    pub factors: Factors,
    /// Leave out the solutions in which x and y are both even.
    pub odd_content: bool,
}

/// g, m and z, or one prime's share of them.
pub struct Candidate<T> {
    pub content: T,
    pub norm: T,
    pub root: T,
}

pub struct Candidates<T> {
    /// |N|
    modulus: T,
    /// Each prime's choices. Their roots vanish modulo the other primes' powers, so they combine by addition.
    choices: Vec<Vec<Candidate<T>>>,
    /// The cost of reducing one candidate, in steps.
    pub reduction_cost: u64,
}

impl<T: Word> Candidates<T> {
    pub fn new(equation: &Equation, effort: &mut Effort) -> Result<Self> {
        let modulus = T::from_big(&equation.n.abs());
        let bits = equation.n.bits();
        let reduction_cost = (4 + bits / 3) * T::step_cost(bits.max(equation.d.bits()));
        let d = T::Wide::from_big(&equation.d);
        let primes: Vec<_> = equation.factors.iter().map(|(p, e)| PrimePower::new(&d, T::from_big(p), *e)).collect();

        let mut choices = Vec::with_capacity(primes.len());
        let bound: f64 = primes.iter().map(|prime| prime.choices_bound(equation.odd_content)).product();
        let limit = CANDIDATES.min(SEARCH_STEPS / reduction_cost as f64);
        if primes.iter().any(PrimePower::is_obstacle) {
            choices.push(Vec::new());
        } else if bound > limit {
            return Err(Error::Limit(format!(
                "too many divisors: there are {} ideals to search, past the limit of {limit:.0} for numbers of this \
                 length; use a k − 1 or N with fewer divisors",
                about(bound)
            )));
        } else {
            for prime in &primes {
                choices.push(prime.choices(&d, &modulus, equation.odd_content, effort)?);
            }
        }
        Ok(Self { modulus, choices, reduction_cost })
    }

    /// Roughly how many times [`Candidates::for_each`] calls back. It is 0 only if it never does.
    pub fn count(&self) -> u64 {
        self.choices.iter().map(|choices| choices.len() as u64).product::<u64>().div_ceil(2)
    }

    /// Visits one of each pair of conjugates: the one with 0 ≤ z ≤ m/2.
    pub fn for_each(&self, mut visit: impl FnMut(Candidate<T>) -> Result<()>) -> Result<()> {
        let mut pending = vec![(0, Candidate { content: T::one(), norm: T::one(), root: T::zero() })];
        while let Some((depth, partial)) = pending.pop() {
            let Some(choices) = self.choices.get(depth) else {
                let root = partial.root.residue(&partial.norm);
                if root.clone() + &root <= partial.norm {
                    visit(Candidate { root, ..partial })?;
                }
                continue;
            };
            pending.extend(choices.iter().map(|choice| {
                let root = choice.root.clone() + &partial.root;
                let root = if root >= self.modulus { root - &self.modulus } else { root };
                let (content, norm) = (choice.content.clone() * &partial.content, choice.norm.clone() * &partial.norm);
                (depth + 1, Candidate { content, norm, root })
            }));
        }
        Ok(())
    }
}

/// p^e, the whole power of p in N.
struct PrimePower<T> {
    p: T,
    exponent: u32,
    power: T,
    divides_d: bool,
    /// √D modulo p^e, if p does not divide D.
    root: Option<T>,
}

impl<T: Word> PrimePower<T> {
    fn new(d: &T::Wide, p: T, exponent: u32) -> Self {
        let power = num_traits::pow(p.clone(), exponent as usize);
        let d = T::narrow(d.residue(&power.widen()));
        let divides_d = d.residue(&p).is_zero();
        let root = if divides_d { None } else { square_root(&d, &p, &power) };
        Self { p, exponent, power, divides_d, root }
    }

    fn is_two(&self) -> bool {
        self.p == T::from(2)
    }

    /// An odd power of an inert prime is the norm of nothing.
    fn is_obstacle(&self) -> bool {
        self.root.is_none() && !self.divides_d && !self.is_two() && self.exponent % 2 == 1
    }

    fn choices_bound(&self, odd_content: bool) -> f64 {
        match self.root {
            _ if self.is_two() && odd_content => 1.0 + f64::from(self.exponent > 1),
            Some(_) => f64::from(self.exponent + 1),
            None => 1.0,
        }
    }

    fn choices(&self, d: &T::Wide, modulus: &T, odd_content: bool, effort: &mut Effort) -> Result<Vec<Candidate<T>>> {
        // The idempotent is 1 modulo this prime power, and 0 modulo the others.
        let others = modulus.clone() / &self.power;
        let idempotent = others.clone() * gcd_cofactor(&others, &self.power).1;
        let mut choices = Vec::new();
        let (mut content, mut norm) = (T::one(), self.power.clone());
        for exponent in (self.exponent % 2..=self.exponent).rev().step_by(2) {
            effort.spend(T::step_cost(u64::from(self.exponent) * 64))?;
            self.primitive_roots(d, &norm, exponent, |root| {
                let root = T::narrow(root.times(&idempotent).residue(&modulus.widen()));
                choices.push(Candidate { content: content.clone(), norm: norm.clone(), root });
            });
            if exponent < 2 || (odd_content && self.is_two()) {
                break;
            }
            (content, norm) = (content * &self.p, norm / &self.p / &self.p);
        }
        Ok(choices)
    }

    /// Visits each z modulo `norm` = p^exponent for which the form is primitive at p.
    fn primitive_roots(&self, d: &T::Wide, norm: &T, exponent: u32, mut visit: impl FnMut(T)) {
        let is_root = |z: &T| {
            let (c, rest) = (z.times(z) - d).div_rem(&norm.widen());
            rest.is_zero() && !c.is_multiple_of(&self.p.widen())
        };
        match &self.root {
            _ if exponent == 0 => visit(T::zero()),
            _ if self.is_two() && exponent <= 2 => (0..1 << exponent).map(T::from).filter(is_root).for_each(visit),
            Some(root) if self.is_two() => {
                let half = norm.clone() / &self.p;
                let z = root.residue(&half);
                let roots = [half.clone() - &z, half + &z, norm.clone() - &z, z];
                roots.into_iter().filter(is_root).for_each(visit);
            }
            Some(root) => [root.clone(), -root.clone()].into_iter().for_each(visit),
            None if self.divides_d && exponent == 1 && is_root(&T::zero()) => visit(T::zero()),
            None => {}
        }
    }
}
