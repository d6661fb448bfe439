//! Finding where each class of solutions of x² − D·y² = N lies, without computing any.
//!
//! A candidate ideal gives a class exactly when it reduces onto the principal cycle, with a generator whose norm
//! has the sign of N.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Tier;
use super::candidates::{Candidates, Equation};
use super::cycle::{Cycle, Place};
use super::ideal::Ring;
use crate::arith::Word;
use crate::arith::word::Cast;
use crate::{Effort, Error, Result, Watch};

/// The solutions that generate content·[norm, root − √D]. It also stands for the conjugate class.
#[derive(Clone, Debug)]
pub struct Class {
    pub content: BigInt,
    /// N / content²
    pub norm: BigInt,
    pub root: BigInt,
    /// The distance of the member nearest to 0.
    pub distance: f64,
}

impl Class {
    /// The units of norm +1.
    pub fn units() -> Self {
        Self { content: BigInt::one(), norm: BigInt::one(), root: BigInt::zero(), distance: 0.0 }
    }

    /// Such a class lies at distance 0, or at half a period.
    pub fn is_own_conjugate(&self) -> bool {
        self.root.is_zero() || (&self.root << 1u32).magnitude() == self.norm.magnitude()
    }
}

pub struct Located {
    /// ln ε, for the least unit ε > 1 of norm +1. Without it, only the classes within the horizon are listed.
    pub period: Option<f64>,
    pub classes: Vec<Class>,
}

/// The classes of solutions with a member no farther than `horizon`, which may be infinite, and perhaps the others.
/// A search of more than `budget` steps is refused.
pub fn locate(equation: &Equation, horizon: f64, budget: f64, watch: Watch) -> Result<Located> {
    match Tier::of(&equation.d, &equation.n) {
        Tier::Words => locate_in::<i64, i64>(equation, horizon, budget, watch),
        Tier::BigNorm => locate_in::<BigInt, i64>(equation, horizon, budget, watch),
        Tier::Big => locate_in::<BigInt, BigInt>(equation, horizon, budget, watch),
    }
}

pub(super) fn locate_in<S: Word + Cast<T>, T: Word>(
    equation: &Equation,
    horizon: f64,
    budget: f64,
    watch: Watch,
) -> Result<Located> {
    let mut effort = Effort::new(watch);
    let candidates = Candidates::<S>::new(equation, &mut effort)?;
    let mut classes = Vec::new();
    if candidates.count() == 0 {
        return Ok(Located { period: None, classes });
    }
    let mut cycle = Cycle::<T>::new(Ring::new(&equation.d), effort);
    // Reducing a candidate moves it by less than ln|N| and the slack.
    let reach = horizon + equation.n.bits() as f64 + cycle.ring.slack();
    cycle.find_unit(2.0 * reach)?;
    let reach = cycle.unit.map_or(reach, |unit| reach.min(unit.distance / 2.0));
    cycle.prepare(candidates.count(), reach, budget)?;
    let unit = cycle.unit.filter(|unit| cycle.is_whole || unit.distance / 2.0 <= reach);
    let stride = (!cycle.is_whole).then(|| cycle.stride());

    let outer = Ring::<S>::new(&equation.d);
    candidates.for_each(|candidate| {
        cycle.effort.spend(candidates.reduction_cost)?;
        let norm = if equation.n.is_negative() { -candidate.norm } else { candidate.norm };
        let mut ideal = outer.ideal(norm.clone(), &candidate.root);
        outer.reduce(&mut ideal, drop);
        let place = cycle.place(ideal.cast(), stride.as_ref(), reach)?;
        if let Some(distance) = place.and_then(|place| nearest_with_right_sign(place, cycle.unit)) {
            let (content, root) = (candidate.content.into(), candidate.root.into());
            classes.push(Class { content, norm: norm.into(), root, distance });
        }
        Ok(())
    })?;
    Ok(Located { period: unit.map(Place::period), classes })
}

fn nearest_with_right_sign(place: Place, unit: Option<Place>) -> Option<f64> {
    let Some(unit) = unit else {
        return (!place.opposite).then_some(place.distance);
    };
    if place.opposite && !unit.opposite {
        return None;
    }
    let distance = place.distance + if place.opposite { unit.distance } else { 0.0 };
    Some(distance - (distance / unit.period()).round() * unit.period())
}

/// The place of the fundamental unit: its distance is the regulator, and it is `opposite` if its norm is −1.
pub fn fundamental_unit(d: &BigInt, watch: Watch) -> Result<Place> {
    fn find<T: Word>(d: &BigInt, watch: Watch) -> Result<Place> {
        let mut cycle = Cycle::<T>::new(Ring::new(d), Effort::new(watch));
        cycle.find_unit(f64::INFINITY)?;
        cycle.unit.ok_or(Error::Internal("an unbounded search ended without the unit"))
    }
    if Tier::of(d, &BigInt::one()) == Tier::Big { find::<BigInt>(d, watch) } else { find::<i64>(d, watch) }
}
