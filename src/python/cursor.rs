//! Lazy results as a Python iterator.

use pyo3::prelude::*;
use pyo3::types::PyTuple;

use super::call::call;
use super::long::tuple;
use crate::{Rows, Watch};

/// Yields tuples of ints.
#[pyclass(module = "trinum._core")]
pub struct Cursor(pub Box<dyn Rows>);

#[pymethods]
impl Cursor {
    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyTuple>>> {
        // list() of an endless generator never returns to the interpreter, which would look for Ctrl-C.
        py.check_signals()?;
        let rows = &mut self.0;
        let row = if rows.next_is_quick() { rows.next(Watch::NEVER)? } else { call(py, |watch| rows.next(watch))? };
        row.map(|row| tuple(py, row)).transpose()
    }
}
