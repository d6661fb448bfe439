//! Running the core without the GIL, with Ctrl-C working, and turning its errors into exceptions.

use std::sync::{Mutex, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use pyo3::exceptions::{
    PyIndexError, PyKeyboardInterrupt, PyMemoryError, PyOverflowError, PyRuntimeError, PyValueError,
};
use pyo3::prelude::*;

use crate::{Error, Result, Watch};

pyo3::create_exception!(
    trinum,
    LimitError,
    PyOverflowError,
    "A result or a search is past one of trinum's limits. The message names the limit, and what to use instead."
);

/// Taking the GIL more often would stall the work behind other threads.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(40);

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        let text = error.to_string();
        match error {
            Error::Domain(_) => PyValueError::new_err(text),
            Error::Index(_) => PyIndexError::new_err(text),
            Error::Limit(_) => LimitError::new_err(text),
            Error::Memory => PyMemoryError::new_err(text),
            Error::Interrupted => PyKeyboardInterrupt::new_err(()),
            Error::Internal(_) => PyRuntimeError::new_err(text),
        }
    }
}

/// Runs `work` without the GIL. If a signal handler raises, the work stops and that exception is the result.
pub fn call<T: Send>(py: Python, work: impl FnOnce(Watch) -> Result<T> + Send) -> PyResult<T> {
    let (caller, raised, last_check) = (thread::current().id(), OnceLock::new(), Mutex::new(None));
    let should_stop = || {
        if raised.get().is_none()
            && thread::current().id() == caller
            && let Ok(mut last_check) = last_check.lock()
            && last_check.get_or_insert_with(Instant::now).elapsed() > SIGNAL_INTERVAL
        {
            if let Some(Err(error)) = Python::try_attach(|py| py.check_signals()) {
                raised.get_or_init(|| error);
            }
            *last_check = None;
        }
        raised.get().is_some()
    };
    let result = py.detach(|| work(Watch(&should_stop)));
    raised.into_inner().map_or_else(|| Ok(result?), Err)
}
