//! The extension module `trinum._core`: the only code that names PyO3.
//!
//! Each function converts its arguments, calls the core, and returns plain values. The records, defaults and
//! documentation are in the Python package.

mod batch;
mod call;
mod cursor;
mod long;

#[pyo3::pymodule]
mod _core {
    use pyo3::prelude::*;
    use pyo3::types::PyTuple;

    #[pymodule_export]
    use super::batch::{Brake, summarize};
    #[pymodule_export]
    use super::call::LimitError;
    use super::call::call;
    #[pymodule_export]
    use super::cursor::Cursor;
    use super::long::{self, Long, Object, huge, optional, tuple};
    use crate::arith::{Huge, decimal};
    use crate::triangular::{self as paper, Multiplier, Quantity, Recurrence};
    use crate::{pell, polygonal};

    type Int = Long<Huge>;
    type Tuple<'py> = Bound<'py, PyTuple>;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const HAS_FFT: bool = cfg!(feature = "fft");

    fn multiplier(k: &Object) -> PyResult<Multiplier> {
        Ok(Multiplier::new(long::integer("k", k)?)?)
    }

    fn recurrence_of(coefficient: &Object, constant: &Object, initial: &[Object]) -> PyResult<Recurrence> {
        let initial = initial.iter().map(|term| huge("a term", term)).collect::<PyResult<_>>()?;
        Ok(Recurrence::new(huge("coefficient", coefficient)?, huge("constant", constant)?, initial)?)
    }

    #[pyfunction]
    fn integer(name: &str, value: &Object) -> PyResult<Int> {
        huge(name, value).map(Long)
    }

    #[pyfunction]
    fn to_decimal(py: Python, n: &Object) -> PyResult<String> {
        let n = huge("n", n)?;
        call(py, |watch| decimal::to_decimal(&n, watch))
    }

    #[pyfunction]
    fn shorten(py: Python, n: &Object) -> PyResult<String> {
        let n = huge("n", n)?;
        call(py, |watch| decimal::shorten(&n, watch))
    }

    #[pyfunction]
    fn triangular(py: Python, n: &Object) -> PyResult<Int> {
        let n = huge("n", n)?;
        call(py, |_| paper::triangular(&n)).map(Long)
    }

    #[pyfunction]
    fn triangular_root(py: Python, m: &Object) -> PyResult<Option<Int>> {
        let m = huge("m", m)?;
        Ok(call(py, |watch| paper::triangular_root(&m, watch))?.map(Long))
    }

    #[pyfunction]
    fn solutions(py: Python, k: &Object, start: &Object, below: &Object) -> PyResult<Cursor> {
        let (k, start, below) = (multiplier(k)?, long::integer("start", start)?, optional("below", below)?);
        call(py, |watch| k.solutions(&start, below.as_ref(), watch)).map(Cursor)
    }

    #[pyfunction]
    fn solution<'py>(py: Python<'py>, k: &Object, n: &Object) -> PyResult<Tuple<'py>> {
        let (k, n) = (multiplier(k)?, long::integer("n", n)?);
        tuple(py, &call(py, |watch| k.solution(&n, watch))?)
    }

    #[pyfunction]
    fn magnitude(py: Python, k: &Object, n: &Object) -> PyResult<f64> {
        let (k, n) = (multiplier(k)?, long::integer("n", n)?);
        call(py, |watch| k.magnitude(&n, watch))
    }

    #[pyfunction]
    fn rank(py: Python, k: &Object) -> PyResult<usize> {
        let k = multiplier(k)?;
        call(py, |watch| k.rank(watch))
    }

    #[pyfunction]
    fn parameters(py: Python, k: &Object) -> PyResult<(usize, Int, Int, Int, Int)> {
        let k = multiplier(k)?;
        let found = call(py, |watch| k.periodic(watch)?.parameters(watch))?;
        Ok((found.rank, Long(found.t_prev), Long(found.t_rank), Long(found.kappa), Long(found.gamma)))
    }

    #[pyfunction]
    fn recurrence<'py>(py: Python<'py>, k: &Object, of: &str) -> PyResult<(usize, Int, Int, Tuple<'py>)> {
        let (k, of) = (multiplier(k)?, of.parse::<Quantity>()?);
        let found = call(py, |watch| k.periodic(watch)?.recurrence(of, watch))?;
        Ok((found.lag, Long(found.coefficient), Long(found.constant), tuple(py, &found.initial)?))
    }

    /// κ, γ, and each quantity's [coefficient, constant].
    #[pyfunction]
    fn rules<'py>(py: Python<'py>, k: &Object, quantities: Vec<String>) -> PyResult<(Int, Int, Vec<Tuple<'py>>)> {
        let k = multiplier(k)?;
        let (found, rules) = call(py, |watch| {
            let periodic = k.periodic(watch)?;
            let found = periodic.parameters(watch)?;
            let rules = quantities.iter().map(|of| periodic.rule(&found, of.parse()?, watch));
            let rules = rules.collect::<Result<Vec<_>, _>>()?;
            Ok((found, rules))
        })?;
        let rules = rules.iter().map(|rule| tuple(py, rule)).collect::<PyResult<_>>()?;
        Ok((Long(found.kappa), Long(found.gamma), rules))
    }

    #[pyfunction]
    fn terms(coefficient: &Object, constant: &Object, initial: Vec<Object>) -> PyResult<Cursor> {
        Ok(Cursor(recurrence_of(coefficient, constant, &initial)?.terms()))
    }

    #[pyfunction]
    fn term(
        coefficient: &Object,
        constant: &Object,
        initial: Vec<Object>,
        n: &Object,
        modulus: &Object,
    ) -> PyResult<Int> {
        let recurrence = recurrence_of(coefficient, constant, &initial)?;
        let (py, n, modulus) = (n.py(), long::integer("n", n)?, optional("mod", modulus)?);
        call(py, |watch| recurrence.term(&n, modulus.as_ref(), watch)).map(Long)
    }

    #[pyfunction]
    fn identities(py: Python, k: &Object, n: &Object) -> PyResult<Vec<(&'static str, &'static str, Int, Int)>> {
        let (k, n) = (multiplier(k)?, long::integer("n", n)?);
        let all = call(py, |watch| paper::identities(&k.periodic(watch)?, &n, watch))?;
        Ok(all.into_iter().map(|one| (one.equation, one.text, Long(one.left), Long(one.right))).collect())
    }

    #[pyfunction]
    fn square_family(t: &Object) -> PyResult<Cursor> {
        Ok(Cursor(paper::square_family(&long::integer("t", t)?)?))
    }

    #[pyfunction]
    fn square_multipliers(below: &Object) -> PyResult<Cursor> {
        Ok(Cursor(paper::square_multipliers(optional("below", below)?.as_ref())?))
    }

    #[pyfunction]
    fn pell_solutions(py: Python, d: &Object, n: &Object, below: &Object) -> PyResult<Cursor> {
        let (d, n, below) = (long::integer("D", d)?, long::integer("N", n)?, optional("below", below)?);
        call(py, |watch| pell::solutions(&d, &n, below.as_ref(), watch)).map(Cursor)
    }

    #[pyfunction]
    fn pell_is_solvable(py: Python, d: &Object, n: &Object) -> PyResult<bool> {
        let (d, n) = (long::integer("D", d)?, long::integer("N", n)?);
        call(py, |watch| pell::is_solvable(&d, &n, watch))
    }

    #[pyfunction]
    fn pell_fundamental<'py>(py: Python<'py>, d: &Object) -> PyResult<Tuple<'py>> {
        let d = long::integer("D", d)?;
        tuple(py, &call(py, |watch| pell::fundamental(&d, watch))?)
    }

    #[pyfunction]
    fn pell_classes(py: Python, d: &Object, n: &Object) -> PyResult<Vec<(Int, Int)>> {
        let (d, n) = (long::integer("D", d)?, long::integer("N", n)?);
        Ok(call(py, |watch| pell::classes(&d, &n, watch))?.into_iter().map(|[x, y]| (Long(x), Long(y))).collect())
    }

    #[pyfunction]
    fn pell_regulator(py: Python, d: &Object) -> PyResult<f64> {
        let d = long::integer("D", d)?;
        call(py, |watch| pell::regulator(&d, watch))
    }

    #[pyfunction]
    fn pell_continued_fraction<'py>(py: Python<'py>, d: &Object) -> PyResult<(Int, Tuple<'py>)> {
        let d = long::integer("D", d)?;
        let (first, period) = call(py, |watch| pell::continued_fraction(&d, watch))?;
        Ok((Long(first), tuple(py, &period)?))
    }

    #[pyfunction]
    fn polygonal_number(py: Python, sides: &Object, n: &Object) -> PyResult<Int> {
        let (sides, n) = (long::integer("sides", sides)?, long::integer("n", n)?);
        call(py, |_| polygonal::number(&sides, &n)).map(Long)
    }

    #[pyfunction]
    fn polygonal_index(py: Python, sides: &Object, value: &Object) -> PyResult<Option<Int>> {
        let (sides, value) = (long::integer("sides", sides)?, huge("value", value)?);
        Ok(call(py, |watch| polygonal::index(&sides, &value, watch))?.map(Long))
    }

    #[pyfunction]
    fn polygonal_multiples(
        py: Python,
        k: (Object, Object),
        sides: &Object,
        of: &Object,
        below: &Object,
    ) -> PyResult<Cursor> {
        let k = [long::integer("k", &k.0)?, long::integer("k", &k.1)?];
        let (sides, of, below) = (long::integer("sides", sides)?, long::integer("of", of)?, optional("below", below)?);
        call(py, |watch| polygonal::multiples(k.each_ref(), &sides, &of, below.as_ref(), watch)).map(Cursor)
    }

    #[pyfunction]
    fn polygonal_common(py: Python, m: &Object, n: &Object) -> PyResult<Cursor> {
        let (m, n) = (long::integer("m", m)?, long::integer("n", n)?);
        call(py, |watch| polygonal::common(&m, &n, watch)).map(Cursor)
    }
}
