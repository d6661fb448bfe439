//! Picks from a Pell equation's solutions those whose indices are whole, and proves it when there are no more.
//!
//! Within a class, each coordinate follows X_(q+1) = 2a·X_q − X_(q−1), so its residues are purely periodic. They are
//! stepped in place of the solutions. A class whose residues come round without a hit never has one.

use std::collections::VecDeque;
use std::mem::swap;

use num_bigint::BigInt;

use super::{Axis, indices};
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::{ATTEMPT_STEPS, about};
use crate::pell::Line;
use crate::{Effort, Error, Result, Rows, Watch};

/// The residues of [x, y] at two successive members of a class.
type State = [[Huge; 2]; 2];

struct Orbit {
    /// The index, on the line, of the member that is due.
    index: u64,
    /// The member before that one, and that one.
    state: State,
    /// The state at which the class began, until it has a hit.
    start: Option<State>,
}

pub struct Sieve {
    line: Line,
    scale: Huge,
    axes: [Axis; 2],
    below: Option<Huge>,
    /// The steps of the axes.
    moduli: [Huge; 2],
    /// The residues at which an index is whole.
    targets: [Huge; 2],
    /// The line's first period, shortened, as far as it has been seen.
    first_period: Vec<[Huge; 2]>,
    /// 2a by each modulus, and the classes that may still have a hit, in the order in which they are due.
    orbits: Option<([Huge; 2], VecDeque<Orbit>)>,
    row: Option<[Huge; 2]>,
}

impl Sieve {
    pub fn new(line: Line, scale: BigInt, axes: [Axis; 2], below: Option<Huge>) -> Self {
        let moduli = axes.each_ref().map(|axis| axis.step.to_huge());
        let targets = axes.each_ref().map(|axis| (-&axis.offset).residue(&axis.step).to_huge());
        let (scale, first_period) = (scale.to_huge(), Vec::new());
        Self { line, scale, axes, below, moduli, targets, first_period, orbits: None, row: None }
    }

    fn residues(&self, pair: [Huge; 2]) -> [Huge; 2] {
        [0, 1].map(|i| pair[i].floor_divide(&self.moduli[i]).1)
    }

    /// A short number with the same residues.
    fn shorten(&self, value: &Huge) -> Huge {
        value.floor_divide(&(&self.moduli[0] * &self.moduli[1])).1
    }

    fn next_pair(&mut self, watch: Watch) -> Result<Option<[Huge; 2]>> {
        let mut missed_digits = 0.0;
        loop {
            watch.check()?;
            let seen = self.first_period.len();
            let index = if seen < self.line.rank() { Some(seen as u64) } else { self.next_hit(watch)? };
            let Some((index, distance)) = index.and_then(|index| Some((index, self.line.distance(index)?))) else {
                return Ok(None);
            };
            // Only computing a solution of the first period tells whether it is a hit. A digit costs about two steps.
            let digits = self.line.digits(distance);
            if seen < self.line.rank() && missed_digits > 1e6 && 2.0 * (missed_digits + digits) > ATTEMPT_STEPS as f64 {
                return Err(past_limit(digits));
            }
            let [x, y] = self.line.solution(index, watch)?;
            if seen < self.line.rank() {
                self.first_period.push([self.shorten(&x), self.shorten(&y)]);
            }
            if let Some(pair) = indices(&self.axes, [x * &self.scale, y]) {
                return Ok(Some(pair));
            }
            missed_digits += digits;
        }
    }

    /// Each class at its second member, which is ε = a + b√D times its first.
    fn start_orbits(&self, watch: Watch) -> Result<([Huge; 2], VecDeque<Orbit>)> {
        let [a, b] = self.line.unit(watch)?.map(|part| self.shorten(&part));
        let bd = self.shorten(&(&b * self.line.d.to_huge()));
        let residues = |x: Huge, y: Huge| self.residues([x * &self.scale, y]);
        let orbits = self.first_period.iter().zip(self.line.rank() as u64..).map(|([x, y], index)| {
            let state = [residues(x.clone(), y.clone()), residues(&a * x + &bd * y, &b * x + &a * y)];
            Orbit { index, start: Some(state.clone()), state }
        });
        Ok((self.residues([&a << 1u32, &a << 1u32]), orbits.collect()))
    }

    /// The index of the next solution after the first period whose residues are the targets.
    fn next_hit(&mut self, watch: Watch) -> Result<Option<u64>> {
        let rank = self.line.rank() as u64;
        if self.line.distance(rank).is_none() {
            return Ok(None);
        }
        if self.orbits.is_none() {
            self.orbits = Some(self.start_orbits(watch)?);
        }
        let Some((trace, orbits)) = &mut self.orbits else { return Ok(None) };
        let words = (self.moduli[0].bit_length() + self.moduli[1].bit_length()) / 64;
        let mut effort = Effort::new(watch);
        while let Some(mut orbit) = orbits.pop_front().filter(|orbit| self.line.distance(orbit.index).is_some()) {
            effort.spend(10 + 5 * words + words * words / 4)?;
            if effort.spent() > ATTEMPT_STEPS {
                return Err(past_limit(self.line.digits(self.line.distance(orbit.index).unwrap_or_default())));
            }
            let (index, [before, due]) = (orbit.index, &mut orbit.state);
            let is_hit = *due == self.targets;
            for i in 0..2 {
                before[i].subtract_from_product(&trace[i], &due[i]);
                before[i] = before[i].floor_divide(&self.moduli[i]).1;
            }
            swap(before, due);
            orbit.index += rank;
            orbit.start.take_if(|_| is_hit);
            if orbit.start.as_ref() != Some(&orbit.state) {
                orbits.push_back(orbit);
            }
            if is_hit {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }
}

fn past_limit(digits: f64) -> Error {
    Error::Limit(format!(
        "the search for whole indices is past its limit: any further solution has {} digits or more; \
         polygonal.multiples(…, below=) ends the search at a bound",
        about(digits)
    ))
}

impl Rows for Sieve {
    fn next(&mut self, watch: Watch) -> Result<Option<&[Huge]>> {
        let row = if self.row.is_none() { Some([Huge::from(0), Huge::from(0)]) } else { self.next_pair(watch)? };
        let Some(row) = row.filter(|[t, _]| self.below.as_ref().is_none_or(|below| t < below)) else {
            return Ok(None);
        };
        Ok(Some(&self.row.insert(row)[..]))
    }

    fn next_is_quick(&self) -> bool {
        false
    }
}
