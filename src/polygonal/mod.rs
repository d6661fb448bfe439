//! Polygonal numbers P(s, n) = ((s − 2)·n² − (s − 4)·n)/2, and the equation P(sides, ξ) = k·P(of, t).
//!
//! With the *root* X = 2(s − 2)·n − (s − 4), X² = 8(s − 2)·P + (s − 4)². So the equation becomes u·X² − v·Y² = M,
//! and with x = u·X it is the Pell equation x² − uv·Y² = uM. A solution counts only if both indices are whole.

mod numbers;
mod sieve;

pub use numbers::{index, number};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use self::numbers::Axis;
use self::sieve::Sieve;
use crate::arith::argument::coefficient;
use crate::arith::decimal::brief;
use crate::arith::factor::{factor, merged};
use crate::arith::modular::gcd_cofactor;
use crate::arith::{Huge, HugeOps, Int};
use crate::pell::{Scope, Solved, bound, solve};
use crate::rows::{Listed, Progression};
use crate::{Error, Result, Rows, Watch};

/// Every [t, ξ] with P(sides, ξ) = k·P(of, t) and t < below, ascending from [0, 0]. `k` is [numerator, denominator].
pub fn multiples(
    k: [&BigInt; 2],
    sides: &BigInt,
    of: &BigInt,
    below: Option<&BigInt>,
    watch: Watch,
) -> Result<Box<dyn Rows>> {
    if !k.iter().all(|part| part.is_positive()) {
        let fraction = if k[1].is_one() { String::new() } else { format!("/{}", brief(k[1])) };
        return Err(Error::Domain(format!("k must be positive, got {}{fraction}", brief(k[0]))));
    }
    k.iter().try_for_each(|part| coefficient("k", part))?;
    let (xi_root, t_root) = (Axis::of_polygon("sides", sides)?, Axis::of_polygon("of", of)?);
    let (end, mut scope) = bound(below)?;
    let (u, v) = (k[1] * &t_root.step, k[0] * &xi_root.step);
    let common = u.gcd(&v);
    let (u, v) = (u / &common, v / common);
    let m = &u * xi_root.offset.pow(2) - &v * t_root.offset.pow(2);
    let (d, n) = (&u * v, &u * &m);
    coefficient("the Pell equation's D", &d)?;
    coefficient("the Pell equation's N", &n)?;

    let factor_n =
        || Ok(merged(factor(&u, "the Pell equation's N", watch)?, factor(&m, "the Pell equation's N", watch)?));
    if let Scope::Below(ln) = &mut scope {
        *ln += t_root.step.size().ln();
    }
    let solved = solve(&d, &n, factor_n, scope, watch)?;
    let axes = [Axis { step: xi_root.step * &u, offset: xi_root.offset * &u }, t_root];
    let mut rows = vec![[Huge::from(0), Huge::from(0)]];
    match solved {
        Solved::Periodic { line, scale } => return Ok(Box::new(Sieve::new(line, scale, axes, end))),
        Solved::Finite(all) => rows.extend(all.iter().filter_map(|pair| indices(&axes, pair.each_ref().map(Huge::of)))),
        Solved::Straight { slope, .. } => {
            if let Some((first, step)) = on_straight_line(&axes, &slope) {
                return Ok(Progression::after(rows.swap_remove(0), first, step, end.map(|end| (0, end))));
            }
        }
    }
    rows.retain(|[t, _]| end.as_ref().is_none_or(|end| t < end));
    Ok(Listed::boxed(rows))
}

/// [t, ξ] at a solution [x, Y], if both are whole and positive.
fn indices(axes: &[Axis; 2], [x, y]: [Huge; 2]) -> Option<[Huge; 2]> {
    Some([axes[1].index(y)?, axes[0].index(x)?])
}

/// The first [t, ξ] with t ≥ 1 and x = slope·Y, and the step to the next.
fn on_straight_line([x, y]: &[Axis; 2], slope: &BigInt) -> Option<([Huge; 2], [Huge; 2])> {
    // x.step·ξ = rate·t + start
    let (rate, start) = (slope * &y.step, &x.offset - slope * &y.offset);
    let (common, inverse) = gcd_cofactor(&rate, &x.step);
    let (shift, rest) = start.div_rem(&common);
    let t_step = &x.step / &common;
    let t = (-shift * inverse - BigInt::one()).residue(&t_step) + BigInt::one();
    let xi = (&rate * &t + start) / &x.step;
    rest.is_zero().then(|| ([t, xi].map(|part| part.to_huge()), [t_step, rate / common].map(|part| part.to_huge())))
}

/// The numbers that are both m-gonal and n-gonal, ascending from 0, as rows of one.
pub fn common(m: &BigInt, n: &BigInt, watch: Watch) -> Result<Box<dyn Rows>> {
    Axis::of_polygon("m", m)?;
    let (polygon, one) = (Axis::of_polygon("n", n)?, &BigInt::one());
    Ok(Box::new(Common { pairs: multiples([one, one], m, n, None, watch)?, polygon, row: [Huge::from(0)] }))
}

struct Common {
    pairs: Box<dyn Rows>,
    polygon: Axis,
    row: [Huge; 1],
}

impl Rows for Common {
    fn next(&mut self, watch: Watch) -> Result<Option<&[Huge]>> {
        let Some(pair) = self.pairs.next(watch)? else { return Ok(None) };
        self.row = [self.polygon.number(&pair[0])?];
        Ok(Some(&self.row))
    }

    fn next_is_quick(&self) -> bool {
        self.pairs.next_is_quick()
    }
}
