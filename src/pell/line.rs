//! The solutions of x² − D·y² = N with x, y ≥ 0, numbered from 0 in order, for positive non-square D.
//!
//! Those are the solutions at distances δ ≥ 0, and y grows with δ. A class at ±h gives the distances h and L − h in
//! each period L. Floats sort them; solutions too close for that to be sure are computed, and sorted exactly.

use std::f64::consts::LN_10;
use std::ops::Range;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use crate::arith::{Huge, Int};
use crate::limits::{SEARCH_STEPS, SOLVING_STEPS, USE_MAGNITUDE, check_integer};
use crate::quadratic::{Class, Equation, expand, locate};
use crate::{Result, Watch};

/// What a [`Line`] is wanted for.
#[derive(Clone, Copy)]
pub enum Scope {
    /// Counting and measuring the solutions.
    Distances,
    /// Computing any of them.
    Solutions,
    /// Computing those with ln y below this. The line may end soon after them.
    Below(f64),
}

/// One solution of the first period.
struct Entry {
    distance: f64,
    class: usize,
    /// Whether it is the conjugate of a member of the class.
    conjugate: bool,
}

pub struct Line {
    pub d: BigInt,
    ln_norm: f64,
    pub norm_is_negative: bool,
    /// L. Without it the entries are all that there is, within the horizon.
    pub period: Option<f64>,
    classes: Vec<Class>,
    entries: Vec<Entry>,
    /// Whether solution 0 has x = 0 or y = 0, and so is its own mirror image.
    pub starts_on_axis: bool,
    /// Solutions past this distance are not wanted.
    horizon: f64,
}

impl Line {
    pub fn new(equation: Equation, scope: Scope, watch: Watch) -> Result<Self> {
        let ln_norm = equation.n.size().ln();
        let (horizon, budget) = match scope {
            // y·√(D/|N|) is sinh δ or cosh δ.
            Scope::Below(ln) => ((ln + (equation.d.size().ln() - ln_norm) / 2.0).max(0.0) + 2.0, SEARCH_STEPS),
            // No k ≤ 10^18 is refused, and none takes long.
            Scope::Solutions if equation.d.bits() > 62 => (f64::INFINITY, SOLVING_STEPS),
            _ => (f64::INFINITY, SEARCH_STEPS),
        };
        let located = locate(&equation, horizon, budget, watch)?;
        let period = located.period.unwrap_or(f64::INFINITY);

        let mut entries = Vec::with_capacity(2 * located.classes.len());
        let mut starts_on_axis = false;
        for (index, class) in located.classes.iter().enumerate() {
            let (distance, conjugate) = (class.distance.abs(), class.distance < 0.0);
            entries.push(Entry { distance, class: index, conjugate });
            if class.is_own_conjugate() {
                // It is at 0 or at L/2, and no L is under 1.3.
                starts_on_axis |= distance < 0.3;
            } else if period.is_finite() {
                entries.push(Entry { distance: period - distance, class: index, conjugate: !conjugate });
            }
        }
        entries.sort_unstable_by(|one, other| one.distance.total_cmp(&other.distance));
        let norm_is_negative = equation.n.is_negative();
        Ok(Self {
            d: equation.d,
            ln_norm,
            norm_is_negative,
            period: located.period,
            classes: located.classes,
            entries,
            starts_on_axis,
            horizon,
        })
    }

    /// The number of solutions in a period.
    pub fn rank(&self) -> usize {
        self.entries.len()
    }

    fn entry(&self, index: u64) -> Option<(&Entry, f64)> {
        let periods = index.checked_div(self.rank() as u64)?;
        let offset = if periods == 0 { 0.0 } else { periods as f64 * self.period? };
        let entry = &self.entries[(index % self.rank() as u64) as usize];
        Some((entry, entry.distance + offset))
    }

    /// The distance of a solution, unless the line has ended before it.
    pub fn distance(&self, index: u64) -> Option<f64> {
        self.entry(index).map(|(_, distance)| distance).filter(|distance| *distance <= self.horizon)
    }

    /// [`Line::distance`] for an index of any size, to the same relative accuracy. It may be infinite.
    pub fn far_distance(&self, index: &BigInt) -> Option<f64> {
        if let Ok(index) = u64::try_from(index) {
            return self.distance(index);
        }
        let periods = (index / self.rank().max(1)).to_f64()?;
        Some(periods * self.period?).filter(|distance| *distance <= self.horizon && self.rank() > 0)
    }

    /// About how many digits x has at a distance.
    pub fn digits(&self, distance: f64) -> f64 {
        (distance + self.ln_norm / 2.0) / LN_10
    }

    /// The run of indices around `index` whose order the distances do not settle.
    fn tie(&self, index: u64) -> Range<u64> {
        // A step of distance 0.48 or more adds a rounding error under 5e-16. This allows a hundred times that.
        let tolerance = |distance: f64| 1e-13 * (distance + self.ln_norm + self.d.bits() as f64 + 1000.0);
        let rank = self.rank() as u64;
        let ties_with_next = |index: u64| match (self.entry(index % rank), self.entry(index % rank + 1)) {
            (Some((_, this)), Some((_, next))) => next - this < tolerance(next),
            _ => false,
        };
        let (mut start, mut last) = (index, index);
        while start > 0 && ties_with_next(start - 1) {
            start -= 1;
        }
        while ties_with_next(last) {
            last += 1;
        }
        start..last + 1
    }

    /// Solution `index` as [x, y], followed by any later ones that had to be computed with it.
    /// The index must have a [`Line::distance`].
    pub fn solutions_from(&self, index: u64, watch: Watch) -> Result<Vec<[Huge; 2]>> {
        let tie = self.tie(index);
        let mut solutions = Vec::with_capacity(1);
        for (entry, distance) in tie.clone().filter_map(|index| self.entry(index)) {
            self.check_size(distance)?;
            let signed = if entry.conjugate { -distance } else { distance };
            solutions.push(expand(&self.d, &self.classes[entry.class], signed, watch)?);
        }
        solutions.sort_unstable();
        solutions.drain(..(index - tie.start) as usize);
        Ok(solutions)
    }

    pub fn solution(&self, index: u64, watch: Watch) -> Result<[Huge; 2]> {
        Ok(self.solutions_from(index, watch)?.swap_remove(0))
    }

    pub fn check_size(&self, distance: f64) -> Result<()> {
        check_integer(self.digits(distance), USE_MAGNITUDE)
    }

    /// ε = a + b√D as [a, b], which takes each solution to the one a period later.
    pub fn unit(&self, watch: Watch) -> Result<[Huge; 2]> {
        unit_at(&self.d, self.period.unwrap_or(f64::INFINITY), watch)
    }
}

/// The unit of norm +1 at a distance.
pub fn unit_at(d: &BigInt, distance: f64, watch: Watch) -> Result<[Huge; 2]> {
    check_integer(distance / LN_10, USE_MAGNITUDE)?;
    expand(d, &Class::units(), distance, watch)
}
