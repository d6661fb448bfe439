//! The principal cycle, searched by Shanks's baby steps and giant steps.
//!
//! Baby steps walk out from the origin to a distance W. Conjugation mirrors the cycle, so the table covers the
//! window [−W, W], and a walk that meets a point of symmetry has seen everything. A giant step multiplies by an
//! ideal at a distance just under 2W, and so cannot jump over the window.
//!
//! The table departs from the textbook by keeping only *marks*: the ideals with a large partial quotient, about one
//! in twelve. A lookup first walks to the next mark, which costs less than the cache misses that it saves.

use rustc_hash::FxHashMap;

use super::ideal::{Ideal, Ring};
use crate::arith::{Int, Size, Word};
use crate::limits::{ATTEMPT_STEPS, about};
use crate::{Effort, Error, Result};

/// The least partial quotient of a mark.
const MARKED: i32 = 16;
/// Of all ideals, the share that are marks: log₂(1 + 1/16), by Gauss and Kuzmin.
const MARK_DENSITY: f64 = 0.0875;
/// The mean distance of a step: Lévy's constant.
const STEP_DISTANCE: f64 = 1.1866;
/// The most steps that go into a table, which then takes 280 MB.
const TABLE_STEPS: u64 = 80_000_000;

/// Where a generator lies, and whether its norm has the other sign than the one asked for.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub distance: f64,
    pub opposite: bool,
}

impl Place {
    /// For the fundamental unit: the distance of the least unit of norm +1.
    pub fn period(self) -> f64 {
        if self.opposite { 2.0 * self.distance } else { self.distance }
    }

    fn mirrored(self, mirror: bool) -> Self {
        Self { distance: if mirror { -self.distance } else { self.distance }, ..self }
    }
}

pub struct Cycle<'a, T: Word> {
    pub ring: Ring<T>,
    pub effort: Effort<'a>,
    /// The place of each mark's generator, for a positive norm. The key is |a| and the lesser b of the mark and its
    /// conjugate.
    marks: FxHashMap<(T, T), Place>,
    least_quotient: T,
    /// The last ideal walked to, which is a mark.
    edge: Ideal<T>,
    steps: u64,
    /// The most steps from one mark to the next, within the window.
    longest_gap: u64,
    /// Whether the window covers the whole cycle.
    pub is_whole: bool,
    /// The fundamental unit, which is `opposite` if its norm is −1.
    pub unit: Option<Place>,
    step_cost: u64,
    giant_cost: u64,
}

impl<'a, T: Word> Cycle<'a, T> {
    pub fn new(ring: Ring<T>, effort: Effort<'a>) -> Self {
        let mut marks = FxHashMap::with_capacity_and_hasher(56, Default::default());
        marks.insert((T::one(), ring.root.clone()), Place { distance: 0.0, opposite: false });
        let step_cost = T::step_cost(ring.bits / 2);
        Self {
            least_quotient: T::from(MARKED).min(ring.root.clone() + &ring.root),
            edge: ring.origin(),
            giant_cost: (30 + ring.bits / 2) * step_cost,
            ring,
            effort,
            marks,
            steps: 0,
            longest_gap: 1,
            is_whole: false,
            unit: None,
            step_cost,
        }
    }

    /// Finds the fundamental unit, or shows that it is farther than `reach`.
    pub fn find_unit(&mut self, reach: f64) -> Result<()> {
        // Giant steps gain nothing until the window is well wider than their slack.
        while !self.is_whole && self.edge.distance() < 2.0 * self.ring.slack() {
            self.extend(self.steps + 8 * self.ring.bits.min(512))?;
            self.check_effort(self.edge.distance())?;
        }
        let mut probe = self.edge.clone();
        // Each round spends as much on giant steps as on widening the window by half.
        while self.unit.is_none() && probe.distance().max(2.0 * self.edge.distance()) < reach {
            self.check_effort(probe.distance())?;
            let added = (self.steps / 2).max(500).min(ATTEMPT_STEPS / 16 / self.step_cost);
            self.extend(self.steps + added)?;
            if self.is_whole {
                break;
            }
            if probe.size.is_below(self.edge.size) {
                probe = self.edge.clone();
            }
            let strides = (added * self.step_cost / self.giant_cost) as f64;
            let end = probe.distance() + 2.0 * self.edge.distance() * strides;
            self.unit = self.search(&mut probe, &self.stride(), end.min(reach))?.map(|found| found.mirrored(true));
        }
        Ok(())
    }

    fn check_effort(&self, searched: f64) -> Result<()> {
        if self.effort.spent() < ATTEMPT_STEPS || self.is_whole {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "the cycle is past the limit of the search: the unit has more than {searched:.0e} digits, where typical k \
             and D up to 10^24 are within reach; below= finds the small solutions without the unit",
            searched = searched / std::f64::consts::LN_10
        )))
    }

    /// Widens the window as far as pays for `count` searches, each out to `reach` on both sides.
    pub fn prepare(&mut self, count: u64, reach: f64, budget: f64) -> Result<()> {
        if self.is_whole {
            return Ok(());
        }
        let work = (count * self.giant_cost) as f64 * reach / STEP_DISTANCE;
        // A search that succeeds goes half way, on average.
        let best = (0.6 * work / self.step_cost as f64).sqrt().min(reach / STEP_DISTANCE);
        let steps = (best as u64).min(TABLE_STEPS / self.step_cost).max(self.steps);
        let predicted = work / steps as f64;
        if predicted > budget {
            return Err(Error::Limit(format!(
                "locating {count} ideals on this cycle would take {} steps, past the search limit of {budget:e}; \
                 below= finds the small solutions with less",
                about(predicted)
            )));
        }
        self.extend(steps)
    }

    /// The generator of a reduced ideal, relative to the ideal's own distance, if it is within `reach` of the origin.
    pub fn place(&mut self, ideal: Ideal<T>, stride: Option<&Ideal<T>>, reach: f64) -> Result<Option<Place>> {
        let Some(stride) = stride else {
            return self.look_up(&mut { ideal });
        };
        let mut conjugate = ideal.clone();
        self.ring.conjugate(&mut conjugate);
        for (mut probe, mirror) in [(ideal, false), (conjugate, true)] {
            let start = probe.distance();
            let found = self.search(&mut probe, stride, start + reach + 1.0 - self.edge.distance())?;
            // Without the unit, a place out of reach says nothing about the other side.
            if let Some(found) = found.filter(|found| self.unit.is_some() || (found.distance + start).abs() <= reach) {
                return Ok(Some(found.mirrored(mirror)));
            }
        }
        Ok(None)
    }

    /// The ideal of a giant step: as far out as is sure not to jump over the window.
    pub fn stride(&self) -> Ideal<T> {
        let longest = 2.0 * self.edge.distance() - self.ring.slack();
        let mut stride = self.ring.product(&self.edge, &self.edge);
        self.ring.conjugate(&mut stride);
        while -stride.distance() > longest {
            self.ring.advance(&mut stride);
        }
        self.ring.conjugate(&mut stride);
        stride
    }

    /// Takes giant steps until the probe is in the window, or past the distance `end`.
    fn search(&mut self, probe: &mut Ideal<T>, stride: &Ideal<T>, end: f64) -> Result<Option<Place>> {
        // A size exceeds e^distance by up to √(2√D).
        let end = Size::exp(end + self.ring.bits as f64);
        loop {
            let found = self.look_up(probe)?;
            if found.is_some() || end.is_below(probe.size) {
                return Ok(found);
            }
            self.effort.spend(self.giant_cost)?;
            *probe = self.ring.product(probe, stride);
        }
    }

    /// Walks the probe to its next mark, and looks for that in the table.
    #[inline]
    fn look_up(&mut self, probe: &mut Ideal<T>) -> Result<Option<Place>> {
        for _ in 0..self.longest_gap {
            let conjugate_b = probe.b.clone();
            if self.ring.advance(probe) >= self.least_quotient {
                let (key, mirror) = key(probe, conjugate_b);
                return Ok(self.marks.get(&key).map(|mark| Place {
                    distance: mark.mirrored(mirror).distance - probe.distance(),
                    opposite: mark.opposite != probe.a.is_negative(),
                }));
            }
        }
        self.effort.spend(self.longest_gap * self.step_cost)?;
        Ok(None)
    }

    /// Takes baby steps to the first mark after step number `steps`, or to the middle of the cycle.
    fn extend(&mut self, steps: u64) -> Result<()> {
        let expected = steps.saturating_sub(self.steps) as f64 * MARK_DENSITY;
        self.marks.try_reserve(expected as usize).map_err(|_| Error::Memory)?;
        let mut ideal = self.edge.clone();
        while self.steps < steps && !self.is_whole {
            let mut gap = 0;
            let (is_mark, conjugate_b) = loop {
                let (conjugate_b, size) = (ideal.b.clone(), ideal.size);
                let opposite = (ideal.a.clone() + &ideal.c).is_zero();
                let is_mark = self.ring.advance(&mut ideal) >= self.least_quotient;
                gap += 1;
                // At the middle, this ideal is the conjugate of the last one (norm −1), or its own (norm +1).
                if opposite || ideal.b == conjugate_b {
                    let unit = ideal.size.scaled(if opposite { size } else { ideal.size }, ideal.a.size());
                    self.unit = Some(Place { distance: unit.ln(), opposite });
                    self.is_whole = true;
                    gap *= 2;
                }
                if is_mark || self.is_whole {
                    break (is_mark, conjugate_b);
                }
            };
            if is_mark {
                let (key, mirror) = key(&ideal, conjugate_b);
                let place = Place { distance: ideal.distance(), opposite: ideal.a.is_negative() };
                self.marks.entry(key).or_insert(place.mirrored(mirror));
            }
            self.steps += gap;
            self.longest_gap = self.longest_gap.max(gap);
            self.effort.spend(gap * self.step_cost)?;
        }
        self.edge = ideal;
        Ok(())
    }
}

/// The key of a mark, and whether it names the mark's conjugate.
#[inline]
fn key<T: Int>(mark: &Ideal<T>, conjugate_b: T) -> ((T, T), bool) {
    let mirror = conjugate_b < mark.b;
    ((mark.a.abs(), if mirror { conjugate_b } else { mark.b.clone() }), mirror)
}
