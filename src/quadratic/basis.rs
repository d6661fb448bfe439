//! The exact record of a walk between ideals: the two vectors in which the current form is written.

use crate::arith::{Huge, HugeOps, Int};

/// Machine words until they overflow.
pub enum Basis {
    Small([[i64; 2]; 2]),
    Large(Box<[[Huge; 2]; 2]>),
}

impl Basis {
    pub const IDENTITY: Self = Self::Small([[1, 0], [0, 1]]);

    pub fn new<T: Int>(vectors: &[[T; 2]; 2]) -> Self {
        let small = |[x, y]: &[T; 2]| Some([x.to_i64()?, y.to_i64()?]);
        match (small(&vectors[0]), small(&vectors[1])) {
            (Some(first), Some(second)) => Self::Small([first, second]),
            _ => Self::Large(Box::new(vectors.each_ref().map(|vector| vector.each_ref().map(Int::to_huge)))),
        }
    }

    pub fn first(&self) -> [Huge; 2] {
        match self {
            Self::Small([first, _]) => first.map(Huge::from),
            Self::Large(vectors) => vectors[0].clone(),
        }
    }

    /// Follows a step whose normalization added t·a.
    #[inline(always)]
    pub fn step<T: Int>(&mut self, t: &T) {
        match self {
            Self::Small(vectors) => vectors.swap(0, 1),
            Self::Large(vectors) => vectors.swap(0, 1),
        }
        self.reflect(t);
    }

    /// Follows [`Ring::conjugate`](super::Ring::conjugate): second ← t·first − second.
    #[inline(always)]
    pub fn reflect<T: Int>(&mut self, t: &T) {
        if let Self::Small([first, second]) = self
            && let Some(t) = t.to_i64()
            && let Some(x) = first[0].checked_mul(t).and_then(|x| x.checked_sub(second[0]))
            && let Some(y) = first[1].checked_mul(t).and_then(|y| y.checked_sub(second[1]))
        {
            *second = [x, y];
        } else {
            self.reflect_large(&t.to_huge());
        }
    }

    /// second ← second + t·first
    pub fn shift<T: Int>(&mut self, t: &T) {
        self.reflect(&T::zero());
        self.reflect(t);
    }

    #[cold]
    fn reflect_large(&mut self, t: &Huge) {
        match self {
            Self::Small(vectors) => {
                *self = Self::Large(Box::new(vectors.map(|vector| vector.map(Huge::from))));
                self.reflect_large(t);
            }
            Self::Large(vectors) => {
                let [first, second] = &mut **vectors;
                second[0].subtract_from_product(t, &first[0]);
                second[1].subtract_from_product(t, &first[1]);
            }
        }
    }
}
