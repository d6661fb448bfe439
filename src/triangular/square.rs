//! Square multipliers k = λ²: the paper's Theorem 4.
//!
//! For a fixed y = 2t + 1, x² − (y² − 1)·λ² = 1 is a Pell equation with least solution (y, 1). So the solutions with
//! t ≥ 1 are exactly λ = U_n and 2ξ + 1 = y·U_n − U_(n−1), where U_0 = 0, U_1 = 1 and U_(n+1) = 2y·U_n − U_(n−1).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::swap;

use num_bigint::BigInt;

use crate::arith::argument::{at_least, coefficient};
use crate::arith::lucas::lucas_pair;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::check_integer;
use crate::pell::bound;
use crate::{Result, Rows, Watch};

/// [λ_n, ξ_n] for a given t.
fn member(t: &Huge, n: u64, watch: Watch) -> Result<[Huge; 2]> {
    let y = (t << 1u32) + Huge::from(1);
    let (before, lambda) = lucas_pair(&(&y << 1u32), &n.into(), None, watch)?;
    let xi = (y * &lambda - before) >> 1u32;
    Ok([lambda, xi])
}

/// Every [t, ξ] for k = λ² > 1, ascending from [0, 0].
pub(super) fn square_solutions(lambda: &BigInt, watch: Watch) -> Result<Vec<[Huge; 2]>> {
    let target = lambda.to_huge();
    let mut solutions = vec![[Huge::from(0), Huge::from(0)]];
    // (4t + 1)^(n−1) < λ_n ≤ (4t + 2)^(n−1), which leaves one t for each n. And λ_n has as many factors 2 as n.
    for n in (2..=lambda.bits() / 2 + 1).rev().filter(|n| Some(n.trailing_zeros().into()) == lambda.trailing_zeros()) {
        watch.check()?;
        // The root is in (4t + 1, 4t + 2], so an error under 1 does no harm.
        let root = (lambda.size().ln() / (n - 1) as f64).exp();
        let t = if root < 1e11 { Huge::from(root as u64) } else { lambda.nth_root(n as u32 - 1).to_huge() } >> 2u32;
        if t.is_nought() {
            continue;
        }
        let [found, xi] = member(&t, n, watch)?;
        if found == target {
            solutions.push([t, xi]);
        }
    }
    Ok(solutions)
}

/// Rows [λ, k, t, ξ] for n = 1, 2, …: equations 3.4 and 3.5.
pub fn square_family(t: &BigInt) -> Result<Box<dyn Rows>> {
    at_least("t", t, 1)?;
    coefficient("t", t)?;
    let (t, zero) = (t.to_huge(), Huge::from(0));
    // The recurrences run back to λ_(−1) = −1 and ξ_(−1) = t.
    let (before, row) = ([Huge::from(-1), t.clone()], [zero.clone(), zero.clone(), t.clone(), zero]);
    Ok(Box::new(Family { coefficient: (t << 2u32) + Huge::from(2), before, row }))
}

struct Family {
    coefficient: Huge,
    /// λ and ξ of the row before `row`.
    before: [Huge; 2],
    row: [Huge; 4],
}

impl Rows for Family {
    fn next(&mut self, _: Watch) -> Result<Option<&[Huge]>> {
        check_integer(self.row[1].digits() + 2.0 * self.coefficient.digits(), "stop at an earlier n")?;
        let ([lambda, k, t, xi], [next_lambda, next_xi]) = (&mut self.row, &mut self.before);
        next_lambda.subtract_from_product(&self.coefficient, lambda);
        next_xi.subtract_from_product(&self.coefficient, xi);
        *next_xi += &*t << 1u32;
        swap(lambda, next_lambda);
        swap(xi, next_xi);
        *k = lambda.squared();
        Ok(Some(&self.row))
    }

    fn next_is_quick(&self) -> bool {
        self.row[1].digits() < 20_000.0
    }
}

/// Every row [λ, k, t, ξ] with 1 < λ < below and t ≥ 1, ascending by (λ, t).
pub fn square_multipliers(below: Option<&BigInt>) -> Result<Box<dyn Rows>> {
    let mut merge = Merge { heads: BinaryHeap::new(), below: bound(below)?.0, row: [0; 4].map(Huge::from) };
    merge.push(Huge::from(1), 2)?;
    Ok(Box::new(merge))
}

/// λ_n grows with t, so each n is one ascending sequence, and only about log λ of them have begun.
struct Merge {
    /// The next (λ, t, n, ξ) of each sequence.
    heads: BinaryHeap<Reverse<(Huge, Huge, u64, Huge)>>,
    below: Option<Huge>,
    row: [Huge; 4],
}

impl Merge {
    fn push(&mut self, t: Huge, n: u64) -> Result<()> {
        let [lambda, xi] = member(&t, n, Watch::NEVER)?;
        if self.below.as_ref().is_none_or(|below| lambda < *below) {
            self.heads.push(Reverse((lambda, t, n, xi)));
        }
        Ok(())
    }
}

impl Rows for Merge {
    fn next(&mut self, _: Watch) -> Result<Option<&[Huge]>> {
        let Some(Reverse((lambda, t, n, xi))) = self.heads.pop() else { return Ok(None) };
        if t.bit_length() == 1 {
            self.push(t.clone(), n + 1)?;
        }
        self.push(&t + Huge::from(1), n)?;
        let k = lambda.squared();
        self.row = [lambda, k, t, xi];
        Ok(Some(&self.row))
    }

    fn next_is_quick(&self) -> bool {
        true
    }
}
