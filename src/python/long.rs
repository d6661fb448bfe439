//! Integers across the boundary.

use num_bigint::BigInt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyTuple};

use crate::arith::{Huge, HugeOps};

pub type Object<'py> = Bound<'py, PyAny>;

/// Anything with `__index__`. The error names the argument.
pub fn integer(name: &str, value: &Object) -> PyResult<BigInt> {
    if let Ok(word) = value.extract::<i64>() {
        return Ok(word.into());
    }
    value.extract::<BigInt>().map_err(|error| {
        if !error.is_instance_of::<PyTypeError>(value.py()) {
            return error;
        }
        // A repr can fail, for instance on a list that holds a long integer.
        let shown = value.repr().map_or_else(|_| "a value".into(), |text| text.to_string());
        let kind = value.get_type().name().map(|name| name.to_string()).unwrap_or_default();
        PyTypeError::new_err(format!("{name} must be an integer, got {shown:.80} of type {kind}"))
    })
}

pub fn optional(name: &str, value: &Object) -> PyResult<Option<BigInt>> {
    (!value.is_none()).then(|| integer(name, value)).transpose()
}

pub fn huge(name: &str, value: &Object) -> PyResult<Huge> {
    Ok(Huge::of(&integer(name, value)?))
}

/// A result on its way to Python.
pub struct Long<T>(pub T);

impl<'py, T: std::borrow::Borrow<Huge>> IntoPyObject<'py> for Long<T> {
    type Target = PyInt;
    type Output = Bound<'py, PyInt>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let value = self.0.borrow();
        let magnitude = match value.words().len() {
            0 | 1 => value.words().next().unwrap_or(0).into_pyobject(py)?,
            _ => direct::magnitude(py, value)?,
        };
        if value.is_below_zero() { Ok(magnitude.neg()?.cast_into()?) } else { Ok(magnitude) }
    }
}

pub fn tuple<'py>(py: Python<'py>, values: &[Huge]) -> PyResult<Bound<'py, PyTuple>> {
    PyTuple::new(py, values.iter().map(Long))
}

pub(super) fn portable_magnitude<'py>(py: Python<'py>, value: &Huge) -> PyResult<Bound<'py, PyInt>> {
    value.to_big().magnitude().into_pyobject(py)
}

/// Before CPython 3.14 the public route reads one byte at a time, and costs more than a step of a recurrence.
#[cfg(all(unix, not(any(Py_3_14, Py_LIMITED_API, Py_GIL_DISABLED, PyPy, GraalPy))))]
mod direct {
    use pyo3::ffi;
    use pyo3::prelude::*;
    use pyo3::sync::PyOnceLock;
    use pyo3::types::PyInt;

    use crate::arith::{Huge, HugeOps};

    unsafe extern "C" {
        fn _PyLong_New(digits: ffi::Py_ssize_t) -> *mut ffi::PyObject;
    }

    /// Where an int's digits begin, if they are 30 bits in 4 bytes.
    fn digit_offset(py: Python) -> PyResult<Option<usize>> {
        static OFFSET: PyOnceLock<Option<usize>> = PyOnceLock::new();
        let find = || {
            let info = py.import("sys")?.getattr("int_info")?;
            let usual = info.getattr("bits_per_digit")?.eq(30)? && info.getattr("sizeof_digit")?.eq(4)?;
            PyResult::Ok(usual.then_some(py.get_type::<PyInt>().getattr("__basicsize__")?.extract()?))
        };
        OFFSET.get_or_try_init(py, find).copied()
    }

    /// The absolute value, which must not be 0.
    pub fn magnitude<'py>(py: Python<'py>, value: &Huge) -> PyResult<Bound<'py, PyInt>> {
        let Some(offset) = digit_offset(py)? else { return super::portable_magnitude(py, value) };
        let count = value.bit_length().div_ceil(30) as usize;
        // SAFETY: the thread is attached, and the call returns a new reference or sets an error.
        let object = unsafe { Bound::from_owned_ptr_or_err(py, _PyLong_New(count as ffi::Py_ssize_t))? };
        let mut words = value.words();
        // 15 words are exactly 32 digits.
        for start in (0..count).step_by(32) {
            let block: [u64; 15] = std::array::from_fn(|_| words.next().unwrap_or(0));
            let digits: [u32; 32] = std::array::from_fn(|i| {
                let (word, shift) = (30 * i / 64, 30 * i % 64);
                let carried = if shift > 34 { block[word + 1] << (64 - shift) } else { 0 };
                (block[word] >> shift | carried) as u32 & 0x3fff_ffff
            });
            // SAFETY: the object is a positive int that nothing else has seen, with room for `count` aligned digits
            // at `offset`. The loop writes each of them once, and the last is not 0, as CPython requires.
            unsafe {
                let target = object.as_ptr().byte_add(offset).cast::<u32>().add(start);
                target.copy_from_nonoverlapping(digits.as_ptr(), (count - start).min(32));
            }
        }
        Ok(object.cast_into()?)
    }
}

#[cfg(not(all(unix, not(any(Py_3_14, Py_LIMITED_API, Py_GIL_DISABLED, PyPy, GraalPy)))))]
mod direct {
    pub(super) use super::portable_magnitude as magnitude;
}
