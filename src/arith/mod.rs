//! Integer arithmetic that knows nothing of quadratic equations.
//!
//! Coefficients, of 10,000 digits at most, are [`BigInt`](num_bigint::BigInt)s or machine words.
//! Solutions, of up to 10^8 digits, are [`Huge`].

pub mod argument;
pub mod decimal;
mod ecm;
pub mod factor;
pub mod huge;
pub mod lucas;
pub mod modular;
pub mod parallel;
pub mod root;
pub mod size;
#[cfg(test)]
mod tests;
pub mod word;

pub use huge::{Huge, HugeOps};
pub use size::Size;
pub use word::{Int, Word};
