//! One interface over machine words and `BigInt`, so that each algorithm is written once.

use std::fmt::Debug;
use std::hash::Hash;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{NumRef, Signed, ToPrimitive};

use super::{Huge, HugeOps, Size};

pub trait Int: Clone + Debug + Hash + Integer + Signed + NumRef + ToPrimitive + From<i32> + Into<BigInt> {
    /// The caller has chosen the type by a bound on the value.
    fn from_big(value: &BigInt) -> Self;

    fn to_huge(&self) -> Huge;

    /// The size of the absolute value.
    fn size(&self) -> Size;

    /// The floor of the quotient by a positive divisor, and the remainder.
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        self.div_mod_floor(divisor)
    }

    fn quotient(&self, divisor: &Self) -> Self {
        self.divide(divisor).0
    }

    /// The least non-negative residue.
    fn residue(&self, modulus: &Self) -> Self {
        self.divide(modulus).1
    }

    /// The floor of the square root of a non-negative value.
    fn floor_root(&self) -> Self;

    /// The cost, in steps, of a continued-fraction step on numbers of this type and length.
    fn step_cost(_bits: u64) -> u64 {
        1
    }
}

/// An integer type with a wider one for its products.
pub trait Word: Int {
    type Wide: Int + From<Self>;

    fn narrow(wide: Self::Wide) -> Self;

    fn widen(&self) -> Self::Wide {
        Self::Wide::from(self.clone())
    }

    fn times(&self, other: &Self) -> Self::Wide {
        self.widen() * other.widen()
    }
}

impl Int for i64 {
    fn from_big(value: &BigInt) -> Self {
        value.to_i64().expect("bounded by the choice of type")
    }

    fn to_huge(&self) -> Huge {
        Huge::from(*self)
    }

    #[inline]
    fn size(&self) -> Size {
        Size::new(self.abs() as f64, 0)
    }

    #[inline(always)]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        if (self | divisor) as u64 >> 32 == 0 {
            let (dividend, divisor) = (*self as u32, *divisor as u32);
            return ((dividend / divisor).into(), (dividend % divisor).into());
        }
        // 64-bit division is slow on many processors. A float guesses, and the remainder confirms.
        let guess = (*self as f64 / *divisor as f64) as i64;
        let rest = self - guess * divisor;
        if (0..*divisor).contains(&rest) { (guess, rest) } else { self.div_mod_floor(divisor) }
    }

    fn floor_root(&self) -> Self {
        self.isqrt()
    }
}

impl Int for i128 {
    fn from_big(value: &BigInt) -> Self {
        value.to_i128().expect("bounded by the choice of type")
    }

    fn to_huge(&self) -> Huge {
        i64::try_from(*self).map_or_else(|_| Huge::from(*self), Huge::from)
    }

    fn size(&self) -> Size {
        Size::new(self.abs() as f64, 0)
    }

    #[inline]
    fn divide(&self, divisor: &Self) -> (Self, Self) {
        if let (Ok(dividend), Ok(divisor)) = (i32::try_from(*self), i32::try_from(*divisor)) {
            return (dividend.div_euclid(divisor).into(), dividend.rem_euclid(divisor).into());
        }
        let quotient = self.div_euclid(*divisor);
        (quotient, self - quotient * divisor)
    }

    fn floor_root(&self) -> Self {
        i64::try_from(*self).map_or_else(|_| self.isqrt(), |word| word.isqrt().into())
    }
}

impl Int for BigInt {
    fn from_big(value: &BigInt) -> Self {
        value.clone()
    }

    fn to_huge(&self) -> Huge {
        Huge::of(self)
    }

    fn size(&self) -> Size {
        let words = self.iter_u64_digits();
        let dropped = words.len().saturating_sub(2);
        let top = words.rev().take(2).fold(0.0, |top, word| top * 2f64.powi(64) + word as f64);
        Size::new(top, 64 * dropped as i64)
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        // The library's long division is slow for the small quotients of Euclid's algorithm. A float guesses those.
        if divisor.bits() > 64 && self.bits() < divisor.bits() + 30 && self.is_positive() {
            let guess = Size::ONE.scaled(self.size(), divisor.size()).ln().exp() as u32;
            let rest = self - divisor * guess;
            if !rest.is_negative() && rest < *divisor {
                return (guess.into(), rest);
            }
        }
        self.div_mod_floor(divisor)
    }

    fn floor_root(&self) -> Self {
        self.to_u64().map_or_else(|| self.sqrt(), |word| word.isqrt().into())
    }

    fn step_cost(bits: u64) -> u64 {
        24 + bits / 100
    }
}

impl Word for i64 {
    type Wide = i128;

    fn narrow(wide: i128) -> Self {
        debug_assert!(i64::try_from(wide).is_ok());
        wide as i64
    }
}

impl Word for BigInt {
    type Wide = BigInt;

    fn narrow(wide: BigInt) -> Self {
        wide
    }
}

/// Conversion of a value that is known to fit.
pub trait Cast<T> {
    fn cast(self) -> T;
}

impl<T> Cast<T> for T {
    fn cast(self) -> T {
        self
    }
}

impl Cast<i64> for BigInt {
    fn cast(self) -> i64 {
        i64::from_big(&self)
    }
}

/// The square root of a perfect square.
pub fn exact_root<T: Int>(value: &T) -> Option<T> {
    let root = (!value.is_negative()).then(|| value.floor_root())?;
    (root.clone() * &root == *value).then_some(root)
}
