//! The paper's equation, T_ξ = k·T_t. Rows are [t, ξ].

mod identities;
mod multiplier;
mod numbers;
mod periodic;
mod recurrence;
mod square;
mod survey;

pub use identities::{Identity, identities};
pub use multiplier::Multiplier;
pub use numbers::{triangular, triangular_root};
pub use periodic::{Parameters, Periodic};
pub use recurrence::{Quantity, Recurrence};
pub use square::{square_family, square_multipliers};
pub use survey::survey;
