//! Computing the solution at a known distance, by doubling.
//!
//! To reach a generator of size S, reach one near √S, square it and its ideal, and walk the few steps that remain.
//! The walk amounts to a small factor (u + v√D)/w, which is applied in linear time. The norm n of x + y√D is small
//! and known, so its square (2x² − n) + 2xy√D takes two products, or two squarings.
//!
//! Sizes only steer. The last ideal is compared exactly with the one sought, which proves that the norm is N.

use num_bigint::BigInt;
use num_traits::One;

use super::Tier;
use super::basis::Basis;
use super::ideal::{Ideal, Ring};
use super::locate::Class;
use crate::arith::parallel::{PRODUCT_BITS, both};
use crate::arith::word::Cast;
use crate::arith::{Huge, HugeOps, Int, Size, Word};
use crate::{Error, Result, Watch};

/// Up to this log of its size, walking to a generator is faster than doubling.
const WALKED: f64 = 40.0;
/// From this many bits up, the linear passes are shared between cores too.
const LINEAR_BITS: u64 = 1_500_000;

/// x + y√D as [x, y].
type Element = [Huge; 2];

/// [|x|, |y|] for the member of `class` at `distance`, which must be right to within 0.1.
pub fn expand(d: &BigInt, class: &Class, distance: f64, watch: Watch) -> Result<Element> {
    match Tier::of(d, &class.norm) {
        Tier::Words => expand_in::<i64, i64>(d, class, distance, watch),
        Tier::BigNorm => expand_in::<BigInt, i64>(d, class, distance, watch),
        Tier::Big => expand_in::<BigInt, BigInt>(d, class, distance, watch),
    }
}

fn expand_in<S: Word + Cast<T>, T: Word>(d: &BigInt, class: &Class, distance: f64, watch: Watch) -> Result<Element> {
    let outer = Ring::<S>::new(d);
    let mut goal = outer.ideal(S::from_big(&class.norm), &S::from_big(&class.root));
    let (a, b) = (goal.a.to_huge(), goal.b.to_huge());
    let mut basis = Basis::IDENTITY;
    outer.reduce(&mut goal, |t| basis.step(&t));
    let goal: Ideal<T> = goal.cast();

    let expander = Expander { ring: Ring::new(d), d: Huge::of(d), watch };
    let (mut element, _) = expander.reach(goal.size.ln() + distance, Some(&goal))?;
    // Undo the reduction, by the conjugate of its factor, and restore the content.
    let [x, y] = basis.first();
    if !y.is_nought() {
        element = expander.times(&element, [x * a + &y * b, -y], &goal.a.to_huge());
    }
    if !class.content.is_one() {
        element = element.map(|part| part * Huge::of(&class.content));
    }
    Ok(element.map(HugeOps::absolute))
}

struct Expander<'a, T: Word> {
    ring: Ring<T>,
    d: Huge,
    watch: Watch<'a>,
}

impl<T: Word> Expander<'_, T> {
    /// A generator whose size has a log near `ln_size`, with its reduced ideal. That is `goal`, if one is given.
    fn reach(&self, ln_size: f64, goal: Option<&Ideal<T>>) -> Result<(Element, Ideal<T>)> {
        if ln_size.abs() <= WALKED.max(self.ring.bits as f64) {
            let (mut ideal, mut basis) = (self.ring.origin(), Basis::IDENTITY);
            self.walk(&mut ideal, &mut basis, ln_size, goal)?;
            let [mut x, y] = basis.first();
            x.add_product(&y, &self.ring.root.to_huge());
            return Ok(([x, y], ideal));
        }
        let (element, half) = self.reach(ln_size / 2.0, None)?;
        let (mut ideal, frame) = self.ring.compose(&half, &half);
        let mut basis = Basis::new(&frame.basis);
        basis.shift(&frame.shift);
        self.ring.reduce(&mut ideal, |t| basis.step(&t));
        self.walk(&mut ideal, &mut basis, ln_size, goal)?;

        let [r, y] = basis.first();
        let factor = [r * frame.v2.to_huge() + &y * frame.b2.to_huge(), y];
        let square = self.square(element, &half.a.to_huge())?;
        Ok((self.times(&square, factor, &frame.divisor.to_huge()), ideal))
    }

    /// Walks to the first ideal past a size, or to `goal` if it is there.
    fn walk(&self, ideal: &mut Ideal<T>, basis: &mut Basis, ln_size: f64, goal: Option<&Ideal<T>>) -> Result<()> {
        // No unit is under e^0.88, so the goal occurs only once in this range of sizes.
        let (low, high) = (Size::exp(ln_size - 0.3), Size::exp(ln_size + 0.3));
        if low.is_below(ideal.size) {
            basis.reflect(&self.ring.conjugate(ideal));
            while ideal.size.scaled(low, ideal.a.size()).is_below(Size::ONE) {
                self.advance(ideal, basis);
            }
            basis.reflect(&self.ring.conjugate(ideal));
        }
        while ideal.size.is_below(low) {
            self.advance(ideal, basis);
        }
        while goal.is_some_and(|goal| goal.a != ideal.a || goal.b != ideal.b) {
            if high.is_below(ideal.size) {
                return Err(Error::Internal("an ideal is not where the search placed it"));
            }
            self.advance(ideal, basis);
        }
        Ok(())
    }

    #[inline(always)]
    fn advance(&self, ideal: &mut Ideal<T>, basis: &mut Basis) {
        let q = self.ring.advance(ideal);
        basis.step(&if ideal.a.is_negative() { -q } else { q });
    }

    fn square(&self, [x, y]: Element, norm: &Huge) -> Result<Element> {
        if x.bit_length() < PRODUCT_BITS {
            return Ok([(x.squared() << 1u32) - norm, (x * y) << 1u32]);
        }
        // A squaring costs two thirds of a product, and y² = (x² − n)/D comes free.
        self.watch.check()?;
        let from_x = || {
            let x2 = x.squared();
            let dy2 = &x2 - norm;
            (&x2 + &dy2, dy2.exact_quotient(&self.d) + x2)
        };
        let ((rational, squares), sum_squared) = both(true, from_x, || (&x + &y).squared());
        self.watch.check()?;
        Ok([rational, sum_squared - squares])
    }

    /// (x + y√D)(u + v√D)/w, which is known to be whole.
    fn times(&self, [x, y]: &Element, [u, v]: Element, w: &Huge) -> Element {
        let combine = |of_x: &Huge, of_y: &Huge| {
            let mut sum = x * of_x;
            sum.add_product(y, of_y);
            sum.exact_quotient(w)
        };
        both(x.bit_length() > LINEAR_BITS, || combine(&u, &(&v * &self.d)), || combine(&v, &u)).into()
    }
}
