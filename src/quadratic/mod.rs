//! The ring Z[√D] for positive non-square D, and its elements of norm N.
//!
//! An element α has the *distance* δ = ½·ln|α/ᾱ|, which adds under multiplication. [`locate`] finds the
//! distance of every class of solutions without computing any. [`expand`] computes the solution at a distance.

mod basis;
mod candidates;
mod compose;
mod cycle;
mod expand;
mod ideal;
mod locate;
#[cfg(test)]
mod tests;

pub use candidates::{Candidates, Equation};
pub use expand::expand;
pub use ideal::Ring;
pub use locate::{Class, fundamental_unit, locate};

use num_bigint::BigInt;

/// Which numbers fit machine words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    Words,
    /// Reduced ideals fit, but ideals of norm N do not.
    BigNorm,
    Big,
}

impl Tier {
    /// The largest intermediate of a composition is under 32·D^(5/4), and must fit an `i128`.
    /// Reducing an ideal of norm N meets nothing above 2·max(|N|, 8√D), which must fit an `i64`.
    pub fn of(d: &BigInt, n: &BigInt) -> Self {
        match (d.bits(), n.bits()) {
            (..=96, ..=61) => Self::Words,
            (..=96, _) => Self::BigNorm,
            _ => Self::Big,
        }
    }
}
