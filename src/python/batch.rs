//! One batch of a survey.

use std::sync::atomic::{AtomicBool, Ordering};

use pyo3::prelude::*;

use super::call::call;
use super::long::{Object, integer};
use crate::Watch;
use crate::triangular::survey;

/// Stops the batches that were given it, from another thread.
#[pyclass(module = "trinum._core", frozen)]
#[derive(Default)]
pub struct Brake(AtomicBool);

#[pymethods]
impl Brake {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    fn pull(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

type Columns = (Vec<usize>, Vec<Option<f64>>, Option<PyErr>);

/// The ranks and magnitudes of `ks` up to the first k that fails, and the exception for that k.
#[pyfunction]
pub fn summarize(py: Python, ks: Vec<Object>, brake: Option<&Brake>) -> PyResult<Columns> {
    let ks: Vec<_> = ks.iter().map(|k| integer("k", k)).collect::<PyResult<_>>()?;
    let (rows, error) = call(py, |signals| {
        let should_stop = || brake.is_some_and(|brake| brake.0.load(Ordering::Relaxed)) || signals.check().is_err();
        Ok(survey(ks, Watch(&should_stop)))
    })?;
    let (ranks, magnitudes) = rows.into_iter().unzip();
    Ok((ranks, magnitudes, error.map(PyErr::from)))
}
