//! Solves T_ξ = k·T_t, where T_t = t(t+1)/2, and the Pell and polygonal equations around it.
//!
//! The notation follows V. Pletser, "Recurrent Relations for Multiple of Triangular Numbers being Triangular
//! Numbers", arXiv:2101.00998.
//!
//! ```
//! use trinum::{Watch, triangular::Multiplier};
//!
//! let k = Multiplier::new(61.into())?;
//! assert_eq!(k.rank(Watch::NEVER)?, 8);
//! # Ok::<(), trinum::Error>(())
//! ```
//!
//! The layers, each using only those before it: [`arith`], `quadratic`, [`pell`], [`triangular`] and [`polygonal`],
//! and last the Python bindings.

pub mod arith;
mod error;
pub mod limits;
pub mod pell;
pub mod polygonal;
#[cfg(feature = "python")]
mod python;
mod quadratic;
mod rows;
#[cfg(test)]
mod test_support;
pub mod triangular;
mod watch;

pub use error::{Error, Result};
pub use rows::Rows;
pub use watch::{Effort, Watch};
