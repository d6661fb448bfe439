//! A non-square k, whose solutions come in periods of r, the rank.
//!
//! With x = 2ξ + 1 and y = 2t + 1, they are the odd solutions of x² − k·y² = 1 − k. For odd k, x and y have the same
//! parity, and for k ≡ 2, 4, 6 (mod 8) both are always odd. For 8 | k, y is odd exactly when the solution (2x, y) of
//! X² − 4k·y² = 4(1 − k) has an odd gcd, so that equation is solved instead.

use std::f64::consts::{LN_2, LN_10};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::numbers::triangular;
use super::recurrence::{Quantity, Recurrence};
use crate::arith::factor::factor;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::{USE_MAGNITUDE, check_integer, check_result};
use crate::pell::{Chart, Line, Scope, Stream};
use crate::quadratic::Equation;
use crate::rows::Listed;
use crate::{Error, Result, Rows, Watch};

/// A row of the paper's Table 4, and γ.
#[derive(Debug, PartialEq, Eq)]
pub struct Parameters {
    pub rank: usize,
    pub t_prev: Huge,
    pub t_rank: Huge,
    pub kappa: Huge,
    pub gamma: Huge,
}

pub struct Periodic {
    k: BigInt,
    line: Line,
    /// 1, or 2 where the line holds (2x, y).
    shift: u32,
}

impl Periodic {
    pub(super) fn new(k: &BigInt, scope: Scope, watch: Watch) -> Result<Self> {
        let n: BigInt = 1 - k;
        let mut equation = Equation { d: k.clone(), factors: factor(&n, "k − 1", watch)?, n, odd_content: true };
        let doubled = k.trailing_zeros() >= Some(3);
        if doubled {
            equation.d *= 4;
            equation.n *= 4;
            equation.factors.insert(0, (2.into(), 2));
        }
        Ok(Self { k: k.clone(), line: Line::new(equation, scope, watch)?, shift: 1 + u32::from(doubled) })
    }

    pub fn rank(&self) -> usize {
        self.line.rank()
    }

    fn chart(&self) -> Chart {
        Chart::Halved { shift: self.shift }
    }

    pub(super) fn stream(self, start: &BigInt, below: Option<Huge>) -> Result<Box<dyn Rows>> {
        let Some(distance) = self.line.far_distance(start) else { return Ok(Listed::boxed(Vec::new())) };
        self.line.check_size(distance)?;
        let (chart, start) = (self.chart(), start.to_u64().unwrap_or(u64::MAX));
        Ok(Box::new(Stream::new(self.line, chart, start, below)))
    }

    /// The distance of solution n, or of the solution −n − 1 that a negative n mirrors, with that index.
    fn position(&self, n: &BigInt) -> (BigInt, f64) {
        let index = if n.is_negative() { !n } else { n.clone() };
        let distance = self.line.far_distance(&index).unwrap_or(f64::INFINITY);
        (index, distance)
    }

    /// About how many digits ξ_n has.
    pub(super) fn digits(&self, n: &BigInt) -> f64 {
        self.line.digits(self.position(n).1)
    }

    /// [t_n, ξ_n], for any integer n.
    pub fn solution(&self, n: &BigInt, watch: Watch) -> Result<[Huge; 2]> {
        let (index, distance) = self.position(n);
        self.line.check_size(distance)?;
        let [x, y] = self.line.solution(index.to_u64().unwrap_or(u64::MAX), watch)?;
        Ok(self.chart().row([if n.is_negative() { -x } else { x }, y]))
    }

    /// log₁₀ t_n, from y = √(1 − 1/k)·cosh δ.
    pub fn magnitude(&self, n: &BigInt, watch: Watch) -> Result<f64> {
        let distance = self.position(n).1;
        if distance < 12.0 {
            // Near t = 1 only the exact value has a small relative error.
            return Ok(log10(&self.solution(n, watch)?[0]));
        }
        if distance.is_infinite() {
            return Err(Error::Limit(
                "the magnitude is more than 1e300, past the limit of a float; use a smaller n".into(),
            ));
        }
        let shrink = (-(-self.k.size().ln()).exp()).ln_1p() / 2.0;
        let ln_y = distance + (-2.0 * distance).exp() - LN_2 + shrink;
        Ok((ln_y + (-(-ln_y).exp()).ln_1p() - LN_2) / LN_10)
    }

    /// With ε = a + b√k, solutions r − 1 and r are (∓1 + √k)·ε, so 2t + 1 = a ∓ b.
    pub fn parameters(&self, watch: Watch) -> Result<Parameters> {
        check_integer(2.0 * self.line.period.unwrap_or(f64::INFINITY) / LN_10, USE_MAGNITUDE)?;
        let [a, b] = self.line.unit(watch)?;
        let b = b << (self.shift - 1);
        let (t_prev, t_rank) = ((&a - &b) >> 1u32, (&a + b) >> 1u32);
        watch.check()?;
        Ok(Parameters { rank: self.rank(), kappa: a - Huge::from(1), gamma: &t_prev * &t_rank, t_prev, t_rank })
    }

    /// The coefficient and the constant in Theorem 1: equations 2.4 to 2.7.
    pub fn rule(&self, Parameters { kappa, gamma, .. }: &Parameters, of: Quantity, watch: Watch) -> Result<[Huge; 2]> {
        let trace = (kappa + Huge::from(1)) << 1u32;
        if !of.is_triangular() {
            return Ok([trace, kappa.clone()]);
        }
        watch.check()?;
        let factor = if of == Quantity::TriangularXi { self.k.to_huge() } else { Huge::from(1) };
        Ok([trace.squared() - Huge::from(2), (triangular(kappa)? - gamma) * factor])
    }

    /// The rule, with its initial terms.
    pub fn recurrence(self, of: Quantity, watch: Watch) -> Result<Recurrence> {
        let (lag, degree) = (self.rank(), if of.is_triangular() { 2.0 } else { 1.0 });
        let digits = |n: usize| degree * self.digits(&n.into());
        check_integer(digits(2 * lag - 1), USE_MAGNITUDE)?;
        let instead = "solutions() yields the terms one at a time, and parameters() gives κ and γ";
        check_result((0..2 * lag).map(digits).sum(), instead)?;

        let [coefficient, constant] = self.rule(&self.parameters(watch)?, of, watch)?;
        let mut rows = self.stream(&BigInt::ZERO, None)?;
        let mut initial = Vec::with_capacity(2 * lag);
        while initial.len() < 2 * lag
            && let Some(row) = rows.next(watch)?
        {
            watch.check()?;
            initial.push(of.read(row)?);
        }
        Ok(Recurrence { lag, coefficient, constant, initial })
    }
}

/// log₁₀ of a non-negative integer.
pub(super) fn log10(t: &Huge) -> f64 {
    let t = t.to_big();
    t.to_u64().map_or_else(|| t.size().ln() / LN_10, |t| (t as f64).log10())
}
