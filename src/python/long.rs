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
        let magnitude = match *value.words() {
            [] => 0.into_pyobject(py)?,
            [word] => word.into_pyobject(py)?,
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
    use std::mem::MaybeUninit;
    use std::slice;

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
        // SAFETY: the object is a positive int that nothing else has seen, with room for `count` aligned digits at
        // `offset`. `fill` writes them all, and the last is not 0, as CPython requires.
        let digits = unsafe { slice::from_raw_parts_mut(object.as_ptr().byte_add(offset).cast(), count) };
        fill(digits, &value.words());
        Ok(object.cast_into()?)
    }

    /// Writes every 30-bit digit. 15 words are exactly 32 digits, so whole blocks need only constant shifts.
    fn fill(digits: &mut [MaybeUninit<u32>], words: &[u64]) {
        let mut done = 0;
        for (digits, words) in digits.as_chunks_mut::<32>().0.iter_mut().zip(words.as_chunks::<15>().0) {
            macro_rules! unrolled {
                ($($i:literal)*) => { $(digits[$i].write(digit(words, $i));)* };
            }
            unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
            done += 32;
        }
        for (i, slot) in digits.iter_mut().enumerate().skip(done) {
            slot.write(digit(words, i));
        }
    }

    #[inline(always)]
    fn digit(words: &[u64], index: usize) -> u32 {
        let word = |i: usize| u128::from(words.get(30 * index / 64 + i).copied().unwrap_or(0));
        ((word(1) << 64 | word(0)) >> (30 * index % 64)) as u32 & 0x3fff_ffff
    }
}

#[cfg(not(all(unix, not(any(Py_3_14, Py_LIMITED_API, Py_GIL_DISABLED, PyPy, GraalPy)))))]
mod direct {
    pub(super) use super::portable_magnitude as magnitude;
}
