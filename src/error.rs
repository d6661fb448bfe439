//! The one error type. Each variant is one Python exception.

use std::fmt;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// An argument breaks a rule.
    Domain(String),
    /// No solution has this index.
    Index(String),
    /// The work or the result is past one of the [`limits`](crate::limits).
    Limit(String),
    /// The machine cannot supply the memory for a result within the limits.
    Memory,
    /// The caller's [`Watch`](crate::Watch) asked to stop.
    Interrupted,
    /// An exact check contradicted the search. This is a bug.
    Internal(&'static str),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Domain(text) | Self::Index(text) | Self::Limit(text) => f.write_str(text),
            Self::Memory => f.write_str("not enough memory for a result of this size"),
            Self::Interrupted => f.write_str("interrupted"),
            Self::Internal(text) => write!(f, "a bug in trinum, please report it: {text}"),
        }
    }
}

impl std::error::Error for Error {}
