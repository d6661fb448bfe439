//! Any k ≥ 0: tells its three kinds apart, and answers for each.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::periodic::{Periodic, log10};
use super::square::square_solutions;
use crate::arith::argument::{at_least, coefficient};
use crate::arith::decimal::brief;
use crate::arith::word::exact_root;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::check_integer;
use crate::pell::{Scope, bound};
use crate::rows::{Listed, Progression};
use crate::{Error, Result, Rows, Watch};

pub struct Multiplier {
    k: BigInt,
    kind: Kind,
}

enum Kind {
    /// k is 0 or 1, and ξ = k·t for every t.
    Linear,
    /// k = λ², with finitely many solutions.
    Square(BigInt),
    NonSquare,
}

impl Multiplier {
    pub fn new(k: BigInt) -> Result<Self> {
        at_least("k", &k, 0)?;
        coefficient("k", &k)?;
        let kind = match exact_root(&k) {
            Some(_) if k.bits() <= 1 => Kind::Linear,
            Some(lambda) => Kind::Square(lambda),
            None => Kind::NonSquare,
        };
        Ok(Self { k, kind })
    }

    /// The period's structure, which only a non-square k has.
    pub fn periodic(&self, watch: Watch) -> Result<Periodic> {
        match self.kind {
            Kind::NonSquare => Periodic::new(&self.k, Scope::Solutions, watch),
            _ => Err(Error::Domain(format!(
                "k must not be a square, got {}; solutions(k) lists the solutions of any k",
                brief(&self.k)
            ))),
        }
    }

    /// The number of solutions per period, or 0 for a square.
    pub fn rank(&self, watch: Watch) -> Result<usize> {
        match self.kind {
            Kind::NonSquare => Ok(Periodic::new(&self.k, Scope::Distances, watch)?.rank()),
            _ => Ok(0),
        }
    }

    /// The rank r and log₁₀ t_r, for a survey.
    pub fn summary(&self, watch: Watch) -> Result<(usize, Option<f64>)> {
        let Kind::NonSquare = self.kind else { return Ok((0, None)) };
        let periodic = Periodic::new(&self.k, Scope::Distances, watch)?;
        Ok((periodic.rank(), Some(periodic.magnitude(&periodic.rank().into(), watch)?)))
    }

    /// The solutions from index `start`, while t < below.
    pub fn solutions(&self, start: &BigInt, below: Option<&BigInt>, watch: Watch) -> Result<Box<dyn Rows>> {
        at_least("start", start, 0)?;
        let (end, scope) = bound(below)?;
        match &self.kind {
            Kind::Linear => {
                let step = [Huge::from(1), self.k.to_huge()];
                Ok(Progression::boxed(self.solution(start, watch)?, step, end.map(|end| (0, end))))
            }
            Kind::Square(lambda) => {
                let all = square_solutions(lambda, watch)?.into_iter().skip(start.to_usize().unwrap_or(usize::MAX));
                Ok(Listed::boxed(all.take_while(|[t, _]| end.as_ref().is_none_or(|end| t < end)).collect()))
            }
            // t = 0 is a solution of every k, and needs no search.
            Kind::NonSquare if below.is_some_and(|below| below.bits() <= 1) => {
                let wanted = start.is_zero() && below.is_some_and(One::is_one);
                Ok(Listed::boxed(wanted.then(|| [0, 0].map(Huge::from)).into_iter().collect()))
            }
            Kind::NonSquare => Periodic::new(&self.k, scope, watch)?.stream(start, end),
        }
    }

    /// [t_n, ξ_n]
    pub fn solution(&self, n: &BigInt, watch: Watch) -> Result<[Huge; 2]> {
        let missing =
            |indices: String| Error::Index(format!("n must be {indices} for k = {}, got {}", brief(&self.k), brief(n)));
        match &self.kind {
            Kind::Linear if n.is_negative() => Err(missing("at least 0".into())),
            Kind::Linear => {
                let t = n.to_huge();
                check_integer(t.digits(), "use a smaller index")?;
                Ok([t, (n * &self.k).to_huge()])
            }
            Kind::Square(lambda) => {
                let mut all = square_solutions(lambda, watch)?;
                let index = n.to_usize().filter(|index| *index < all.len());
                let index = index.ok_or_else(|| missing(format!("from 0 to {}", all.len() - 1)))?;
                Ok(all.swap_remove(index))
            }
            Kind::NonSquare if has_t_zero(n) => Ok([Huge::from(0), n.to_huge()]),
            Kind::NonSquare => self.periodic(watch)?.solution(n, watch),
        }
    }

    /// log₁₀ t_n
    pub fn magnitude(&self, n: &BigInt, watch: Watch) -> Result<f64> {
        match self.kind {
            Kind::NonSquare if !has_t_zero(n) => Periodic::new(&self.k, Scope::Distances, watch)?.magnitude(n, watch),
            _ => Ok(log10(&self.solution(n, watch)?[0])),
        }
    }
}

/// Solutions 0 and −1 are (0, 0) and (0, −1), for every non-square k.
fn has_t_zero(n: &BigInt) -> bool {
    matches!(n.to_i8(), Some(-1 | 0))
}
