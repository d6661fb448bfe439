//! The integer type of solutions: Malachite's with the `fft` feature, num-bigint's without it.
//!
//! No other module names Malachite. They use the operators that both types have, and [`HugeOps`].

use std::borrow::Cow;

use num_bigint::BigInt;

#[cfg(feature = "fft")]
pub type Huge = malachite_nz::integer::Integer;
#[cfg(not(feature = "fft"))]
pub type Huge = BigInt;

/// What the two libraries spell differently.
pub trait HugeOps: Sized {
    fn of(value: &BigInt) -> Self;
    fn to_big(&self) -> BigInt;
    /// The 64-bit digits of the absolute value, least significant first.
    fn words(&self) -> Cow<'_, [u64]>;
    fn bit_length(&self) -> u64;
    fn is_below_zero(&self) -> bool;
    fn squared(&self) -> Self;
    /// `self += a·b`
    fn add_product(&mut self, a: &Self, b: &Self);
    /// `self = a·b − self`
    fn subtract_from_product(&mut self, a: &Self, b: &Self);
    /// The quotient by a divisor that leaves no remainder.
    fn exact_quotient(self, divisor: &Self) -> Self;
    /// The floor of the quotient, and the remainder.
    fn floor_divide(&self, divisor: &Self) -> (Self, Self);
    /// The square root of a perfect square, which must not be negative.
    fn exact_root(&self) -> Option<Self>;

    fn absolute(self) -> Self
    where
        Self: std::ops::Neg<Output = Self>,
    {
        if self.is_below_zero() { -self } else { self }
    }

    /// The number of decimal digits, or up to 0.31 more, as a prediction.
    fn digits(&self) -> f64 {
        self.bit_length() as f64 * std::f64::consts::LOG10_2
    }

    fn is_nought(&self) -> bool {
        self.bit_length() == 0
    }
}

#[cfg(feature = "fft")]
mod malachite {
    use malachite_base::num::arithmetic::traits::{AddMulAssign, CheckedSqrt, DivExact, DivMod, NegAssign, Square};
    use malachite_base::num::logic::traits::SignificantBits;
    use malachite_nz::natural::Natural;
    use num_bigint::{BigInt, Sign};
    use num_traits::{Signed, ToPrimitive};

    use super::{Cow, Huge, HugeOps};

    impl HugeOps for Huge {
        fn of(value: &BigInt) -> Self {
            if let Some(word) = value.to_i64() {
                return word.into();
            }
            let magnitude = Natural::from_owned_limbs_asc(value.magnitude().to_u64_digits());
            Self::from_sign_and_abs(!value.is_negative(), magnitude)
        }

        fn to_big(&self) -> BigInt {
            let words = self.words();
            let halves = words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]);
            BigInt::new(if self.is_below_zero() { Sign::Minus } else { Sign::Plus }, halves.collect())
        }

        fn words(&self) -> Cow<'_, [u64]> {
            self.unsigned_abs_ref().as_limbs_asc().into()
        }

        fn bit_length(&self) -> u64 {
            self.significant_bits()
        }

        fn is_below_zero(&self) -> bool {
            *self < 0
        }

        fn squared(&self) -> Self {
            self.square()
        }

        fn add_product(&mut self, a: &Self, b: &Self) {
            self.add_mul_assign(a, b);
        }

        fn subtract_from_product(&mut self, a: &Self, b: &Self) {
            self.neg_assign();
            self.add_mul_assign(a, b);
        }

        fn exact_quotient(self, divisor: &Self) -> Self {
            self.div_exact(divisor)
        }

        fn floor_divide(&self, divisor: &Self) -> (Self, Self) {
            self.div_mod(divisor)
        }

        fn exact_root(&self) -> Option<Self> {
            self.unsigned_abs_ref().checked_sqrt().map(Self::from)
        }
    }
}

#[cfg(not(feature = "fft"))]
impl HugeOps for BigInt {
    fn of(value: &BigInt) -> Self {
        value.clone()
    }

    fn to_big(&self) -> BigInt {
        self.clone()
    }

    fn words(&self) -> Cow<'_, [u64]> {
        self.magnitude().to_u64_digits().into()
    }

    fn bit_length(&self) -> u64 {
        self.bits()
    }

    fn is_below_zero(&self) -> bool {
        num_traits::Signed::is_negative(self)
    }

    fn squared(&self) -> Self {
        self * self
    }

    fn add_product(&mut self, a: &Self, b: &Self) {
        *self += a * b;
    }

    fn subtract_from_product(&mut self, a: &Self, b: &Self) {
        *self = a * b - &*self;
    }

    fn exact_quotient(self, divisor: &Self) -> Self {
        self / divisor
    }

    fn floor_divide(&self, divisor: &Self) -> (Self, Self) {
        num_integer::Integer::div_mod_floor(self, divisor)
    }

    fn exact_root(&self) -> Option<Self> {
        super::word::exact_root(self)
    }
}
