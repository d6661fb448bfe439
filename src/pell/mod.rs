//! x² − D·y² = N, for all integers D and N.

mod finite;
mod fraction;
mod line;
mod stream;

pub use fraction::continued_fraction;
pub(crate) use line::{Line, Scope};
pub(crate) use stream::{Chart, Stream};

use std::f64::consts::LN_2;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::arith::argument::{at_least, coefficient};
use crate::arith::decimal::brief;
use crate::arith::factor::{Factors, factor};
use crate::arith::word::exact_root;
use crate::arith::{Huge, HugeOps, Int};
use crate::limits::{CANDIDATES, USE_MAGNITUDE, about, check_result};
use crate::quadratic::{Equation, fundamental_unit};
use crate::rows::{Listed, Progression};
use crate::{Error, Result, Rows, Watch};

/// The solutions with x, y ≥ 0, in one of their three shapes.
pub(crate) enum Solved {
    /// Ascending in y.
    Finite(Vec<[BigInt; 2]>),
    /// x = first + slope·y, for every y.
    Straight { first: BigInt, slope: BigInt },
    /// The solutions on the line, with each x multiplied by `scale`.
    Periodic { line: Line, scale: BigInt },
}

/// Solves any equation. `factor_n` is called only if the factors of N are needed.
pub(crate) fn solve(
    d: &BigInt,
    n: &BigInt,
    factor_n: impl FnOnce() -> Result<Factors>,
    scope: Scope,
    watch: Watch,
) -> Result<Solved> {
    let root = exact_root(d);
    Ok(match root {
        Some(slope) if n.is_zero() => Solved::Straight { first: BigInt::zero(), slope },
        Some(slope) if slope.is_zero() => {
            exact_root(n).map_or(Solved::Finite(Vec::new()), |first| Solved::Straight { first, slope })
        }
        Some(root) => Solved::Finite(finite::by_divisor_pairs(&root, n, &factor_n()?, watch)?),
        None if n.is_zero() => Solved::Finite(vec![[BigInt::zero(), BigInt::zero()]]),
        None if d.is_negative() && n.is_negative() => Solved::Finite(Vec::new()),
        None => {
            let (equation, scale) = without_common_square(d.clone(), n.clone(), factor_n()?);
            if d.is_negative() {
                let solutions = finite::by_cornacchia(&equation, watch)?;
                Solved::Finite(solutions.into_iter().map(|[x, y]| [x * &scale, y]).collect())
            } else {
                Solved::Periodic { line: Line::new(equation, scope, watch)?, scale }
            }
        }
    })
}

/// If f² divides D and N then f divides x. Returns the equation for x/f, and the largest such f.
fn without_common_square(mut d: BigInt, mut n: BigInt, mut factors: Factors) -> (Equation, BigInt) {
    let mut scale = BigInt::one();
    for (p, exponent) in &mut factors {
        let square = &*p * &*p;
        while *exponent >= 2 && d.is_multiple_of(&square) {
            (d, n, scale) = (d / &square, n / &square, scale * &*p);
            *exponent -= 2;
        }
    }
    factors.retain(|(_, exponent)| *exponent > 0);
    (Equation { d, n, factors, odd_content: false }, scale)
}

/// Checks a `below` argument. Returns it, with a scope that covers y ≤ 2·below + 1.
pub(crate) fn bound(below: Option<&BigInt>) -> Result<(Option<Huge>, Scope)> {
    below.map_or(Ok(()), |below| at_least("below", below, 0))?;
    Ok((below.map(Huge::of), below.map_or(Scope::Solutions, |below| Scope::Below((below.bits() + 1) as f64 * LN_2))))
}

fn solve_checked(d: &BigInt, n: &BigInt, scope: Scope, watch: Watch) -> Result<Solved> {
    coefficient("D", d)?;
    coefficient("N", n)?;
    solve(d, n, || factor(n, "N", watch), scope, watch)
}

/// Every [x, y] with x ≥ 0 and 0 ≤ y < below, ascending in y.
pub fn solutions(d: &BigInt, n: &BigInt, below: Option<&BigInt>, watch: Watch) -> Result<Box<dyn Rows>> {
    let (end, scope) = bound(below)?;
    Ok(match solve_checked(d, n, scope, watch)? {
        Solved::Finite(all) => {
            let wanted = all.iter().take_while(|[_, y]| below.is_none_or(|below| y < below));
            Listed::boxed(wanted.map(|pair| pair.each_ref().map(Huge::of)).collect())
        }
        Solved::Straight { first, slope } => Progression::boxed(
            [first.to_huge(), Huge::from(0)],
            [slope.to_huge(), Huge::from(1)],
            end.map(|end| (1, end)),
        ),
        Solved::Periodic { line, scale } => {
            Box::new(Stream::new(line, Chart::Plain { scale: scale.to_huge() }, 0, end))
        }
    })
}

pub fn is_solvable(d: &BigInt, n: &BigInt, watch: Watch) -> Result<bool> {
    coefficient("D", d)?;
    coefficient("N", n)?;
    // (√N, 0) needs neither factors nor a cycle.
    Ok(exact_root(n).is_some()
        || match solve(d, n, || factor(n, "N", watch), Scope::Distances, watch)? {
            Solved::Finite(all) => !all.is_empty(),
            Solved::Straight { .. } => true,
            Solved::Periodic { line, .. } => line.rank() > 0,
        })
}

fn check_irrational(d: &BigInt) -> Result<()> {
    coefficient("D", d)?;
    if d.is_negative() || exact_root(d).is_some() {
        return Err(Error::Domain(format!(
            "D must be positive and not a square, got {}; pell.solutions() takes any D",
            brief(d)
        )));
    }
    Ok(())
}

/// The natural log of the fundamental unit of Z[√D], whatever its norm.
pub fn regulator(d: &BigInt, watch: Watch) -> Result<f64> {
    check_irrational(d)?;
    Ok(fundamental_unit(d, watch)?.distance)
}

/// The least positive [x, y] with x² − D·y² = 1.
pub fn fundamental(d: &BigInt, watch: Watch) -> Result<[Huge; 2]> {
    check_irrational(d)?;
    line::unit_at(d, fundamental_unit(d, watch)?.period(), watch)
}

/// Of each class, the member with the least y ≥ 0, and x ≥ 0 on a tie. They are sorted by (y, x).
pub fn classes(d: &BigInt, n: &BigInt, watch: Watch) -> Result<Vec<[Huge; 2]>> {
    check_irrational(d)?;
    if n.is_zero() {
        return Err(Error::Domain("N must not be 0, got 0; pell.solutions() takes any N".into()));
    }
    let Solved::Periodic { line, scale } = solve_checked(d, n, Scope::Solutions, watch)? else { return Ok(Vec::new()) };
    let Some(period) = line.period.filter(|_| line.rank() > 0) else { return Ok(Vec::new()) };
    // The unit of D is a power of the unit of D/scale², so one period of D holds several of the line.
    let power = if scale.is_one() { 1.0 } else { (fundamental_unit(d, watch)?.period() / period).round() };
    let count = power * line.rank() as f64;
    if count > CANDIDATES {
        return Err(Error::Limit(format!(
            "there are {} classes, past the limit of {CANDIDATES}; pell.solutions() yields the solutions lazily",
            about(count)
        )));
    }
    // Solutions i and `mirror_sum` − i are conjugate up to the unit, so the first half gives them all.
    let mirror_sum = count as u64 - u64::from(!line.starts_on_axis);
    let half = 0..=mirror_sum / 2;
    let distances = half.clone().filter_map(|index| line.distance(index));
    distances.clone().try_for_each(|distance| line.check_size(distance))?;
    check_result(distances.map(|distance| 4.0 * line.digits(distance)).sum(), USE_MAGNITUDE)?;

    let mut rows = Stream::new(line, Chart::Plain { scale: scale.to_huge() }, 0, None);
    let mut classes = Vec::new();
    for index in half {
        watch.check()?;
        let Some([x, y]) = rows.next(watch)? else { break };
        if !(x.is_nought() || y.is_nought() || 2 * index == mirror_sum) {
            classes.push([-x, y.clone()]);
        }
        classes.push([x.clone(), y.clone()]);
    }
    Ok(classes)
}
