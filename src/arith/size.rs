//! A positive float with a 64-bit exponent: the approximate size of a number too large to compute.
//!
//! Multiplying sizes is far cheaper than adding a logarithm at each step, and no less accurate.

use std::f64::consts::LN_2;

/// mantissa · 2^exponent
#[derive(Clone, Copy, Debug)]
pub struct Size {
    mantissa: f64,
    exponent: i64,
}

impl Size {
    pub const ONE: Self = Self::new(1.0, 0);

    /// The mantissa must lie within 10^±75, so that a product of three cannot overflow.
    pub const fn new(mantissa: f64, exponent: i64) -> Self {
        Self { mantissa, exponent }
    }

    pub fn exp(ln: f64) -> Self {
        let exponent = if ln.abs() < 150.0 { 0 } else { (ln / LN_2) as i64 };
        Self::new((ln - exponent as f64 * LN_2).exp(), exponent)
    }

    pub fn ln(self) -> f64 {
        self.mantissa.ln() + self.exponent as f64 * LN_2
    }

    /// Adds a correction, which is negligible for a number that needs an exponent.
    #[inline]
    pub fn plus(self, correction: f64) -> Self {
        if self.exponent == 0 { Self::new(self.mantissa + correction, 0) } else { self }
    }

    pub fn sqrt(self) -> Self {
        Self::new((self.mantissa * (1 + (self.exponent & 1)) as f64).sqrt(), self.exponent >> 1)
    }

    /// self · numerator / denominator
    #[inline]
    pub fn scaled(self, numerator: Self, denominator: Self) -> Self {
        let mantissa = self.mantissa * (numerator.mantissa / denominator.mantissa);
        let exponent = self.exponent + numerator.exponent - denominator.exponent;
        if (1e-75..1e75).contains(&mantissa) {
            return Self::new(mantissa, exponent);
        }
        let shift = (mantissa.to_bits() >> 52) as i64 - 1023;
        Self::new(f64::from_bits(mantissa.to_bits().wrapping_sub((shift << 52) as u64)), exponent + shift)
    }

    #[inline]
    pub fn is_below(self, other: Self) -> bool {
        // Past 2^±600 the exponents alone decide.
        let shift = (self.exponent - other.exponent).clamp(-600, 600);
        self.mantissa * f64::from_bits(((1023 + shift) as u64) << 52) < other.mantissa
    }
}
