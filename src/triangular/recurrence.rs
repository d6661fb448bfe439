//! X_n = coefficient·X_(n−lag) − X_(n−2·lag) + constant, the form of Theorem 1.

use std::collections::VecDeque;
use std::str::FromStr;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::numbers::triangular;
use crate::arith::argument::{at_least, coefficient};
use crate::arith::lucas::jump;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::check_integer;
use crate::{Error, Result, Rows, Watch};

const USE_MODULUS: &str = "term(n, mod=m) gives its residue, and magnitude() the size of t";

/// One of the paper's four sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    T,
    Xi,
    TriangularT,
    TriangularXi,
}

impl FromStr for Quantity {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "t" => Ok(Self::T),
            "xi" => Ok(Self::Xi),
            "T_t" => Ok(Self::TriangularT),
            "T_xi" => Ok(Self::TriangularXi),
            _ => Err(Error::Domain(format!("of must be 't', 'xi', 'T_t' or 'T_xi', got '{name:.60}'"))),
        }
    }
}

impl Quantity {
    pub(super) fn is_triangular(self) -> bool {
        matches!(self, Self::TriangularT | Self::TriangularXi)
    }

    /// Its value at a solution [t, ξ].
    pub(super) fn read(self, solution: &[Huge]) -> Result<Huge> {
        let index = &solution[usize::from(matches!(self, Self::Xi | Self::TriangularXi))];
        if self.is_triangular() { triangular(index) } else { Ok(index.clone()) }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Recurrence {
    pub lag: usize,
    pub coefficient: Huge,
    pub constant: Huge,
    /// The first 2·lag terms.
    pub initial: Vec<Huge>,
}

impl Recurrence {
    /// Checks parts that come from outside.
    pub fn new(coefficient: Huge, constant: Huge, initial: Vec<Huge>) -> Result<Self> {
        at_least("coefficient", &coefficient.to_big(), 3)?;
        if initial.is_empty() || initial.len() % 2 == 1 {
            return Err(Error::Domain(format!("initial must hold 2·lag terms, got {}", initial.len())));
        }
        Ok(Self { lag: initial.len() / 2, coefficient, constant, initial })
    }

    /// X_n for any integer n, or its residue.
    pub fn term(&self, n: &BigInt, modulus: Option<&BigInt>, watch: Watch) -> Result<Huge> {
        let (periods, offset) = n.div_mod_floor(&self.lag.into());
        let offset = offset.to_usize().unwrap_or_default();
        let seeds = [&self.initial[offset], &self.initial[offset + self.lag]];
        if let Some(modulus) = modulus {
            at_least("mod", modulus, 1)?;
            coefficient("mod", modulus)?;
            coefficient("n", n)?;
        } else {
            // Each period multiplies the terms by the larger root of z² − cz + 1.
            let ln_c = self.coefficient.to_big().size().ln();
            let growth = ln_c + (0.5 + (0.25 - (-2.0 * ln_c).exp()).sqrt()).ln();
            let (seed, steps) = if periods.is_negative() { (seeds[0], -&periods) } else { (seeds[1], &periods - 1) };
            let steps = steps.to_f64().unwrap_or(f64::INFINITY);
            check_integer(seed.digits() + steps * growth / std::f64::consts::LN_10, USE_MODULUS)?;
        }
        jump(&self.coefficient, &self.constant, seeds, &periods, modulus.map(Huge::of).as_ref(), watch)
    }

    /// Every term from n = 0, as rows of one.
    pub fn terms(self) -> Box<dyn Rows> {
        let Self { lag, coefficient, constant, initial } = self;
        Box::new(Terms { coefficient, constant, unread: 2 * lag, recent: initial.into() })
    }
}

struct Terms {
    coefficient: Huge,
    constant: Huge,
    recent: VecDeque<Huge>,
    /// How many initial terms are still to come.
    unread: usize,
}

impl Terms {
    fn next_digits(&self) -> f64 {
        self.recent[self.recent.len() / 2].digits() + self.coefficient.digits()
    }
}

impl Rows for Terms {
    fn next(&mut self, _: Watch) -> Result<Option<&[Huge]>> {
        if self.unread == 0 {
            check_integer(self.next_digits(), USE_MODULUS)?;
        }
        let Some(mut term) = self.recent.pop_front() else { return Ok(None) };
        if self.unread == 0 {
            term.subtract_from_product(&self.coefficient, &self.recent[self.recent.len() / 2]);
            term += &self.constant;
        }
        self.unread = self.unread.saturating_sub(1);
        self.recent.push_back(term);
        Ok(self.recent.back().map(std::slice::from_ref))
    }

    fn next_is_quick(&self) -> bool {
        self.next_digits() < 20_000.0
    }
}
