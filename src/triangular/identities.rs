//! The paper's identities, with both sides evaluated from solutions that are each computed on their own.
//!
//! Equation 2.25 has its sign corrected. Equations 2.1 and 2.29 are cross-multiplied where they would divide by 0.

use num_bigint::BigInt;

use super::numbers::triangular;
use super::periodic::{Parameters, Periodic};
use crate::arith::{Huge, HugeOps};
use crate::limits::{USE_MAGNITUDE, check_integer, check_result};
use crate::{Result, Watch};

#[derive(Debug)]
pub struct Identity {
    /// Its number in the paper.
    pub equation: &'static str,
    pub text: &'static str,
    pub left: Huge,
    pub right: Huge,
}

/// Equations 2.1, 2.3, 2.18 and 2.24 to 2.31 at index n, which is μ in 2.31.
pub fn identities(k: &Periodic, n: &BigInt, watch: Watch) -> Result<Vec<Identity>> {
    let r = BigInt::from(k.rank());
    let sizes = [2.0 * (k.digits(&(n - &r)) + k.digits(&(n + &r))), k.digits(&(n * &r)), k.digits(&(&r * 2))];
    sizes.iter().try_for_each(|digits| check_integer(*digits, USE_MAGNITUDE))?;
    check_result(6.0 * sizes[0] + 2.0 * sizes[1] + 14.0 * sizes[2], USE_MAGNITUDE)?;
    evaluate(n, &k.parameters(watch)?, |index| k.solution(&index, watch), watch)
}

fn evaluate(
    n: &BigInt,
    parameters: &Parameters,
    solution: impl Fn(BigInt) -> Result<[Huge; 2]>,
    watch: Watch,
) -> Result<Vec<Identity>> {
    let (r, kappa, one) = (&BigInt::from(parameters.rank), &parameters.kappa, &Huge::from(1));
    let [t_n, xi_n] = &solution(n.clone())?;
    let [t_before, xi_before] = &solution(n - r)?;
    let [t_after, xi_after] = &solution(n + r)?;
    let [t_r, xi_r] = &solution(r.clone())?;
    let [t_prev, xi_prev] = &solution(r - 1)?;
    let [t_2r, _] = &solution(r * 2)?;
    let [t_2r_prev, _] = &solution(r * 2 - 1)?;
    let [t_mu, xi_mu] = &solution(n * r)?;
    let [t_mu_prev, xi_mu_prev] = &solution(n * r - 1)?;

    let times = |a: &Huge, b: &Huge| watch.check().map(|()| a * b);
    let tri = |index: &Huge| watch.check().and_then(|()| triangular(index));
    // κ(a + 2ab + b) − (a − b)²
    let invariant = |a: &Huge, b: &Huge| Ok(times(kappa, &(a + b + (times(a, b)? << 1u32)))? - (a - b).squared());
    let triangular_sides = |before, at, after, prev, rank| -> Result<_> {
        let at = tri(at)?;
        Ok((times(&tri(before)?, &tri(after)?)?, times(&(&at - tri(prev)?), &(at - tri(rank)?))?))
    };
    let identity = |equation, text, (left, right)| Identity { equation, text, left, right };
    Ok(vec![
        identity(
            "2.1",
            "t_(2r) − t_(r−1) = (2κ + 3)·t_r",
            (t_2r - t_prev, times(&((kappa << 1u32) + Huge::from(3)), t_r)?),
        ),
        identity("2.3", "t_r + t_(r−1) = ξ_r − ξ_(r−1) − 1", (t_r + t_prev, xi_r - xi_prev - one)),
        identity(
            "2.18",
            "κ·(t_n + 2·t_n·t_(n−r) + t_(n−r)) − (t_n − t_(n−r))² = γ",
            (invariant(t_n, t_before)?, times(t_prev, t_r)?),
        ),
        identity(
            "2.24",
            "t_(n−r)·t_(n+r) = (t_n − t_(r−1))·(t_n − t_r)",
            (times(t_before, t_after)?, times(&(t_n - t_prev), &(t_n - t_r))?),
        ),
        identity(
            "2.25",
            "ξ_(n−r)·ξ_(n+r) = (ξ_n + 1 + ξ_(r−1))·(ξ_n − ξ_r)",
            (times(xi_before, xi_after)?, times(&(xi_n + one + xi_prev), &(xi_n - xi_r))?),
        ),
        identity(
            "2.26",
            "T(t_(n−r))·T(t_(n+r)) = (T(t_n) − T(t_(r−1)))·(T(t_n) − T(t_r))",
            triangular_sides(t_before, t_n, t_after, t_prev, t_r)?,
        ),
        identity(
            "2.27",
            "T(ξ_(n−r))·T(ξ_(n+r)) = (T(ξ_n) − T(ξ_(r−1)))·(T(ξ_n) − T(ξ_r))",
            triangular_sides(xi_before, xi_n, xi_after, xi_prev, xi_r)?,
        ),
        identity(
            "2.28",
            "(2·t_(r−1) + 1)·(t_r + t_(r−1)) = t_(2r−1) − 2·t_(r−1)",
            (times(&((t_prev << 1u32) + one), &(t_r + t_prev))?, t_2r_prev - (t_prev << 1u32)),
        ),
        identity(
            "2.29",
            "t_r·(t_(2r−1) − t_r) = t_(r−1)·(t_(2r) − t_(r−1))",
            (times(t_r, &(t_2r_prev - t_r))?, times(t_prev, &(t_2r - t_prev))?),
        ),
        identity(
            "2.30",
            "(ξ_n − ξ_(n−r))² − κ·(ξ_n + 2·ξ_n·ξ_(n−r) + ξ_(n−r)) = ξ_r·(ξ_(r−1) + 1)",
            (-invariant(xi_n, xi_before)?, times(xi_r, &(xi_prev + one))?),
        ),
        identity("2.31", "t_(μr) + t_(μr−1) = ξ_(μr) − ξ_(μr−1) − 1", (t_mu + t_mu_prev, xi_mu - xi_mu_prev - one)),
    ])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::triangular::Multiplier;

    #[test]
    fn a_wrong_solution_makes_an_identity_fail() {
        let k = Multiplier::new(13.into()).unwrap().periodic(Watch::NEVER).unwrap();
        let parameters = k.parameters(Watch::NEVER).unwrap();
        // k = 13 has rank 4, so n = 10 uses these indices.
        for (spoiled, column) in
            [3, 4, 6, 10, 14, 39, 40].into_iter().flat_map(|n| [(n, 0), (n, 1)]).chain([(7, 0), (8, 0)])
        {
            let solution = |index: BigInt| {
                let mut row = k.solution(&index, Watch::NEVER)?;
                row[column] += Huge::from(i32::from(index == spoiled.into()));
                Ok(row)
            };
            let all = evaluate(&10.into(), &parameters, solution, Watch::NEVER).unwrap();
            assert!(all.iter().any(|identity| identity.left != identity.right), "{spoiled} {column}");
        }
    }
}
