//! The product of two reduced ideals, by a short form of Shanks's NUCOMP.
//!
//! The product is g·[v₁v₂, b₂ + v₂r − √D], where g = gcd(a₁, a₂, b₁ + b₂) and vᵢ = aᵢ/g. With R = X·v₁ + Y·r its
//! form is (v₂R² + 2b₂RY + g·c₂Y²)/v₁. Euclid's algorithm on (v₁, r), stopped at R ≈ D^(1/4), therefore all but
//! reduces it, on numbers no larger than √D.
//!
//! With |v₂| ≤ |v₁| the new a is under 8√D, and the new b is under 16·D^(3/4) before it is normalized.

use std::mem::replace;

use num_traits::Signed;

use super::ideal::{Ideal, Ring};
use crate::arith::modular::gcd_cofactor;
use crate::arith::{Int, Size, Word};

/// How a product's generator arises: it is α₁α₂·(v₂R + b₂Y + Y√D)/divisor, with (R, Y) the first basis vector.
pub struct Frame<T: Word> {
    pub v2: T,
    pub b2: T,
    pub divisor: T::Wide,
    /// The form's basis, once `shift` times the first vector is added to the second.
    pub basis: [[T; 2]; 2],
    pub shift: T::Wide,
}

impl<T: Word> Ring<T> {
    /// An ideal equivalent to the product, at most a few steps from reduced.
    #[inline]
    pub fn compose(&self, left: &Ideal<T>, right: &Ideal<T>) -> (Ideal<T>, Frame<T>) {
        let (first, second) = if left.a.abs() >= right.a.abs() { (left, right) } else { (right, left) };
        let (g, r) = content_and_offset(first, second);
        let (v1, v2) = (first.a.clone() / &g, second.a.clone() / &g);

        let (mut current, mut previous) = ([v1.abs(), T::zero()], [r, T::one()]);
        let mut proper = v1.is_positive();
        while current[0] > self.fourth_root {
            let [r, y] = previous;
            let (q, rest) = r.divide(&current[0]);
            let next = [rest, y - q * &current[1]];
            previous = replace(&mut current, next);
            proper = !proper;
        }
        if !proper {
            previous = previous.map(|entry| -entry);
        }

        let [r, y] = &current;
        let along_r = v2.times(r) + second.b.times(y);
        let along_y = second.b.times(r) + g.times(&second.c) * y.widen();
        let pair_with = |[r, y]: &[T; 2]| (r.widen() * &along_r + y.widen() * &along_y) / v1.widen();
        let (a, b) = (T::narrow(pair_with(&current)), pair_with(&previous));
        let q = (self.top(&a.abs()).widen() - &b).quotient(&a.abs().widen());
        let b = T::narrow(b + a.abs().widen() * &q);
        let c = T::narrow((b.times(&b) - &self.d) / a.widen());

        // Of the element and its conjugate, measure the one whose two terms do not cancel.
        let divisor = first.a.times(&v2);
        let larger = self.sum_size(&along_r, y);
        let size = first.size.scaled(second.size, g.size());
        let size = if along_r.is_negative() == y.is_negative() {
            size.scaled(larger, v1.size().scaled(v2.size(), Size::ONE))
        } else {
            size.scaled(a.size(), larger)
        };
        let shift = if a.is_negative() { -q } else { q };
        (Ideal { a, b, c, size }, Frame { v2, b2: second.b.clone(), divisor, basis: [current, previous], shift })
    }

    /// The reduced product: a giant step.
    pub fn product(&self, left: &Ideal<T>, right: &Ideal<T>) -> Ideal<T> {
        let mut product = self.compose(left, right).0;
        self.reduce(&mut product, drop);
        debug_assert!((product.distance() - left.distance() - right.distance()).abs() < self.slack());
        product
    }
}

/// The g and r of the module's formula, with 0 ≤ r < |v₁|.
#[inline]
fn content_and_offset<T: Word>(first: &Ideal<T>, second: &Ideal<T>) -> (T, T) {
    let norm = first.a.abs();
    let (gcd, u) = gcd_cofactor(&second.a.abs(), &norm);
    let u = if second.a.is_negative() { -u } else { u };
    let offset = u.times(&(first.b.clone() - &second.b));
    if gcd.is_one() {
        return (gcd, T::narrow(offset.residue(&norm.widen())));
    }
    // g = x·(b₁ + b₂) + y·gcd
    let sum = first.b.clone() + &second.b;
    let (g, x) = gcd_cofactor(&sum, &gcd);
    let y = (g.widen() - x.times(&sum)) / gcd.widen();
    let modulus = (norm / &g).widen();
    let r = (offset.residue(&modulus) * y - x.times(&second.c)).residue(&modulus);
    (g, T::narrow(r))
}
