//! Ranks and magnitudes of many multipliers.

use num_bigint::BigInt;

use super::Multiplier;
use crate::arith::decimal::brief;
use crate::{Error, Watch};

/// Each k's [`Multiplier::summary`] up to the first k that fails, and an error that names that k.
pub fn survey(ks: Vec<BigInt>, watch: Watch) -> (Vec<(usize, Option<f64>)>, Option<Error>) {
    let mut rows = Vec::with_capacity(ks.len());
    for k in ks {
        match watch.check().and_then(|()| Multiplier::new(k.clone())?.summary(watch)) {
            Ok(row) => rows.push(row),
            Err(Error::Limit(text)) => {
                return (rows, Some(Error::Limit(format!("k = {}: {text}", brief(&k)))));
            }
            Err(error) => return (rows, Some(error)),
        }
    }
    (rows, None)
}
