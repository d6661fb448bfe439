//! Lenstra's elliptic curve method, on Montgomery curves B·y² = x³ + A·x² + x in Suyama's family.
//!
//! A curve finds the prime p if its order modulo p has one prime factor under 50·B₁ and the rest under B₁.
//! Everything is projective, so nothing is inverted. No kept crate has this method with a bound on its work.

use num_bigint::BigUint;
use num_integer::Integer;
use num_modular::{Montgomery, Reducer};
use num_prime::detail::SMALL_PRIMES;
use num_traits::{One, ToPrimitive};

/// The stride of stage 2.
const WHEEL: u64 = 210;
/// B₂/B₁, at which the two stages cost about the same.
const STAGE_RATIO: u64 = 50;
/// A curve takes about this many products for each unit of B₁.
pub const PRODUCTS_PER_BOUND: u64 = 38;

/// B₁ for the curve with this number. It grows, so that small factors come cheaply.
pub fn bound(curve: u64) -> u64 {
    (120 + 40 * curve + curve * curve).min(8000)
}

/// A proper divisor of the odd `n`, if the curve with this number finds one.
pub fn divisor(n: &BigUint, curve: u64) -> Option<BigUint> {
    let witnesses = match n.to_u128() {
        Some(n) => Curve::witnesses(&Montgomery::<u128>::new(n), curve).map(BigUint::from),
        None => Curve::witnesses(n, curve),
    };
    witnesses.iter().map(|witness| witness.gcd(n)).find(|gcd| !gcd.is_one() && gcd != n)
}

trait Modulus {
    type Residue: Clone;
    fn residue(&self, value: u64) -> Self::Residue;
    fn sum(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn difference(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn product(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
}

/// A residue in Montgomery's form has the same gcd with n as its value.
impl Modulus for Montgomery<u128> {
    type Residue = u128;

    fn residue(&self, value: u64) -> u128 {
        self.transform(value.into())
    }

    fn sum(&self, a: &u128, b: &u128) -> u128 {
        self.add(a, b)
    }

    fn difference(&self, a: &u128, b: &u128) -> u128 {
        self.sub(a, b)
    }

    fn product(&self, a: &u128, b: &u128) -> u128 {
        self.mul(a, b)
    }
}

/// Only a product reduces. Sums and differences are of reduced residues, and so stay under 2n.
impl Modulus for BigUint {
    type Residue = BigUint;

    fn residue(&self, value: u64) -> BigUint {
        value.into()
    }

    fn sum(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a + b
    }

    fn difference(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a >= b { a - b } else { self - b + a }
    }

    fn product(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self
    }
}

/// [X, Z], where x = X/Z.
type Point<M> = [<M as Modulus>::Residue; 2];

struct Curve<'a, M: Modulus> {
    n: &'a M,
    /// (A + 2)/4, as a numerator and a denominator.
    a24: Point<M>,
}

impl<'a, M: Modulus> Curve<'a, M> {
    /// For each stage, a residue that every prime it found divides.
    fn witnesses(n: &'a M, number: u64) -> [M::Residue; 2] {
        let sigma = number + 6;
        let (u, v) = (sigma * sigma - 5, 4 * sigma);
        let cube = |x: u64| n.product(&n.product(&n.residue(x), &n.residue(x)), &n.residue(x));
        let numerator = n.difference(&n.residue(0), &n.product(&cube(u - v), &n.residue(3 * u + v)));
        let curve = Self { n, a24: [numerator, n.product(&cube(u), &n.residue(16 * v))] };

        let bound = bound(number);
        let primes = SMALL_PRIMES.into_iter().map(u64::from).take_while(|&p| p <= bound);
        let point = primes.fold([cube(u), cube(v)], |point, p| curve.multiple(&point, p.pow(bound.ilog(p))));
        [point[1].clone(), curve.stage_two(&point, bound * STAGE_RATIO)]
    }

    /// The product of x(m·WHEEL·P) − x(j·P), which vanishes modulo p if P has order m·WHEEL ± j there.
    fn stage_two(&self, point: &Point<M>, bound: u64) -> M::Residue {
        let n = self.n;
        let spokes: Vec<_> = (1..WHEEL / 2).filter(|j| j.gcd(&WHEEL) == 1).map(|j| self.multiple(point, j)).collect();
        let stride = self.multiple(point, WHEEL);
        let (mut current, mut next) = (stride.clone(), self.double(&stride));
        let mut product = n.residue(1);
        for _ in 0..bound / WHEEL {
            for [x, z] in &spokes {
                product = n.product(&product, &n.difference(&n.product(&current[0], z), &n.product(&current[1], x)));
            }
            let after = self.add(&next, &stride, &current);
            (current, next) = (next, after);
        }
        product
    }

    /// Montgomery's ladder, for a positive `factor`.
    fn multiple(&self, point: &Point<M>, factor: u64) -> Point<M> {
        let (mut low, mut high) = (point.clone(), self.double(point));
        for bit in (0..factor.ilog2()).rev() {
            let middle = self.add(&low, &high, point);
            (low, high) =
                if factor >> bit & 1 == 1 { (middle, self.double(&high)) } else { (self.double(&low), middle) };
        }
        low
    }

    fn double(&self, [x, z]: &Point<M>) -> Point<M> {
        let n = self.n;
        let [plus, minus] = self.squares(x, z);
        let (four_xz, scaled) = (n.difference(&plus, &minus), n.product(&minus, &self.a24[1]));
        [n.product(&plus, &scaled), n.product(&four_xz, &n.sum(&scaled, &n.product(&four_xz, &self.a24[0])))]
    }

    /// P + Q, given P − Q.
    fn add(&self, [px, pz]: &Point<M>, [qx, qz]: &Point<M>, [dx, dz]: &Point<M>) -> Point<M> {
        let n = self.n;
        let one = n.product(&n.difference(px, pz), &n.sum(qx, qz));
        let other = n.product(&n.sum(px, pz), &n.difference(qx, qz));
        let [plus, minus] = self.squares(&one, &other);
        [n.product(dz, &plus), n.product(dx, &minus)]
    }

    /// (a + b)² and (a − b)².
    fn squares(&self, a: &M::Residue, b: &M::Residue) -> [M::Residue; 2] {
        [self.n.sum(a, b), self.n.difference(a, b)].map(|value| self.n.product(&value, &value))
    }
}
