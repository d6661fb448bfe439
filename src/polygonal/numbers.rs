//! Single polygonal numbers and their inverse, through the root X = 2(s − 2)·n − (s − 4).

use num_bigint::BigInt;

use crate::arith::argument::{at_least, coefficient};
use crate::arith::root::whole_root;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::check_integer;
use crate::{Result, Watch};

/// A coordinate of the Pell equation as a function of an index: step·index − offset.
pub(super) struct Axis {
    pub step: BigInt,
    pub offset: BigInt,
}

impl Axis {
    /// The root X of a polygon.
    pub fn of_polygon(name: &str, sides: &BigInt) -> Result<Self> {
        at_least(name, sides, 3)?;
        coefficient(name, sides)?;
        Ok(Self { step: (sides - 2) * 2, offset: sides - 4 })
    }

    /// The index at a coordinate, if it is whole and positive.
    pub fn index(&self, coordinate: Huge) -> Option<Huge> {
        let (index, rest) = (coordinate + self.offset.to_huge()).floor_divide(&self.step.to_huge());
        (rest.is_nought() && !index.is_nought() && !index.is_below_zero()).then_some(index)
    }

    pub fn number(&self, n: &Huge) -> Result<Huge> {
        let half_step = self.step.to_huge() >> 1u32;
        check_integer(2.0 * n.digits() + half_step.digits(), "use a smaller index")?;
        Ok((n.squared() * half_step - n * self.offset.to_huge()) >> 1u32)
    }
}

/// P(sides, n), for n ≥ 0.
pub fn number(sides: &BigInt, n: &BigInt) -> Result<Huge> {
    let polygon = Axis::of_polygon("sides", sides)?;
    at_least("n", n, 0)?;
    polygon.number(&n.to_huge())
}

/// The n ≥ 0 with P(sides, n) = value.
pub fn index(sides: &BigInt, value: &Huge, watch: Watch) -> Result<Option<Huge>> {
    let polygon = Axis::of_polygon("sides", sides)?;
    if value.is_nought() || value.is_below_zero() {
        return Ok(value.is_nought().then(|| value.clone()));
    }
    let root = whole_root(value, polygon.step.to_huge() << 2u32, polygon.offset.to_huge().squared(), watch)?;
    Ok(root.and_then(|root| polygon.index(root)))
}
