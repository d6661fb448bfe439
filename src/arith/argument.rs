//! Checks on integer arguments. Each message names the argument, the rule and the value.

use num_bigint::BigInt;

use super::decimal::brief;
use super::{Huge, HugeOps};
use crate::limits::COEFFICIENT_DIGITS;
use crate::{Error, Result};

pub fn at_least(name: &str, value: &BigInt, least: i32) -> Result<()> {
    if *value < least.into() {
        return Err(Error::Domain(format!("{name} must be at least {least}, got {}", brief(value))));
    }
    Ok(())
}

/// Refuses a coefficient with too many digits.
pub fn coefficient(name: &str, value: &BigInt) -> Result<()> {
    let surely_short = value.bits() < 3 * u64::from(COEFFICIENT_DIGITS);
    if surely_short || value.magnitude() < BigInt::from(10).pow(COEFFICIENT_DIGITS).magnitude() {
        return Ok(());
    }
    Err(Error::Limit(format!(
        "{name} has about {:.0} digits, past the limit of 10,000 digits; use a shorter {name}",
        Huge::of(value).digits().ceil()
    )))
}
