//! The core's limits.
//!
//! Work is counted in *steps*, not seconds, so that a call succeeds or fails alike on every machine.
//! A step is one continued-fraction step in machine words: 15 to 40 ns.

use crate::{Error, Result};

/// Digits in k, D, N and the other coefficients of an equation.
pub const COEFFICIENT_DIGITS: u32 = 10_000;
/// Digits in one integer of a result.
pub const INTEGER_DIGITS: f64 = 1e8;
/// Digits in one whole result.
pub const RESULT_DIGITS: f64 = 1e9;
/// Ideals to locate or divisors to try, for one equation.
pub const CANDIDATES: f64 = 1e6;
/// Terms in the period of a continued fraction.
pub const PERIOD_TERMS: usize = 10_000_000;
/// Bits in a factor that trial division leaves, and that is not a perfect power.
pub const COFACTOR_BITS: u64 = 4096;
/// Steps spent on an attempt whose cost cannot be predicted.
pub const ATTEMPT_STEPS: u64 = 50_000_000;
/// Steps spent on a search whose cost is known beforehand.
pub const SEARCH_STEPS: f64 = 4e9;
/// The same, where the solutions found may then prove too long to compute. That refusal must come as soon as any.
pub const SOLVING_STEPS: f64 = 2.0 * ATTEMPT_STEPS as f64;

/// What to use instead of a solution that is too large.
pub const USE_MAGNITUDE: &str =
    "magnitude() and pell.regulator() give sizes without computing, and below= keeps to small solutions";

/// Refuses an integer of about `digits` digits, if that is too many.
pub fn check_integer(digits: f64, instead: &str) -> Result<()> {
    // Predictions run a little high, and must not refuse what is just inside.
    if digits > INTEGER_DIGITS + 2.0 {
        return Err(Error::Limit(format!(
            "an integer in the result would have {} digits, past the limit of 10^8 digits; {instead}",
            about(digits)
        )));
    }
    check_workspace(digits)
}

/// Makes sure of the memory for arithmetic on numbers of this length, most of which goes to transforms.
pub fn check_workspace(digits: f64) -> Result<()> {
    check_memory(digits * 13.0)
}

/// Refuses a result of about `digits` digits in all, if that is too many.
pub fn check_result(digits: f64, instead: &str) -> Result<()> {
    if digits > RESULT_DIGITS {
        return Err(Error::Limit(format!(
            "the result would have {} digits in all, past the limit of 10^9 digits; {instead}",
            about(digits)
        )));
    }
    check_memory(digits)
}

/// A failed allocation aborts the process, so ask for the memory once in a way that can fail.
pub fn check_memory(bytes: f64) -> Result<()> {
    if bytes > 1e7 {
        let mut probe = Vec::<u8>::new();
        // A helper thread's stack and heap take address space too.
        probe.try_reserve_exact((bytes + 1.5e8) as usize).map_err(|_| Error::Memory)?;
        std::hint::black_box(&probe);
    }
    Ok(())
}

/// A predicted size, for a message.
pub fn about(size: f64) -> String {
    match size {
        ..1e10 => format!("about {size:.0}"),
        ..1e300 => format!("about {size:.1e}"),
        _ => "more than 1e300".into(),
    }
}
