"""The sequences as SymPy expressions. SymPy is loaded on first use: `pip install sympy`.

SymPy prints integers with str(), so showing an expression with very long ones meets Python's cap on digits.
"""

from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _core, _display
from ._paper import parameters, recurrence
from ._recurrence import Quantity

if TYPE_CHECKING:
    from sympy import Expr, Symbol
else:
    Expr = Symbol = Any

__all__ = ["closed_form", "generating_function", "square_polynomials"]

# Within these SymPy takes a few seconds. Its time grows as the rank times the square of the digits.
_MOST_TERMS = 2000
_MOST_DIGITS_AT_RANK_1 = 10**6


def closed_form(k: SupportsIndex, n: Symbol, of: Quantity = "t") -> Expr:
    """An exact expression in the symbol n for "t", "xi", "T_t" or "T_xi", for a non-square k.

    With q = ⌊n/r⌋ and ε = κ + 1 + b√k, it is A·ε^q + Ā·ε̄^q + C, with ε² in place of ε for "T_t" and "T_xi". For a
    rank r > 1, A depends on n mod r, through a Piecewise. Substitute an index and expand to get the term. A
    negative index leaves surds in denominators, which `radsimp` clears.

    >>> from sympy import Symbol
    >>> n = Symbol("n")
    >>> closed_form(5, n).subs(n, 6).expand()
    2090
    """
    sympy = _sympy_with("n", n)
    _check_size(k, of)
    rule, row = recurrence(k, of), parameters(k)
    # The roots of z² − coefficient·z + 1 are a ± b√k.
    a, b = row.kappa + 1, row.t_rank - row.t_prev
    if of in ("T_t", "T_xi"):
        a, b = 2 * a * a - 1, 2 * a * b
    root = sympy.sqrt(row.k)
    fixed = sympy.Rational(-rule.constant, rule.coefficient - 2)
    q = sympy.floor(n / rule.lag) if rule.lag > 1 else n

    def branch(offset: int) -> Expr:
        first, second = rule.initial[offset] - fixed, rule.initial[offset + rule.lag] - fixed
        rational, surd = first / 2, (second - a * first) / (2 * b * row.k) * root
        return (rational + surd) * (a + b * root) ** q + (rational - surd) * (a - b * root) ** q + fixed

    if rule.lag == 1:
        return branch(0)
    cases = ((branch(offset), sympy.Eq(sympy.Mod(n, rule.lag), offset)) for offset in range(rule.lag))
    return sympy.Piecewise(*cases, evaluate=False)


def generating_function(k: SupportsIndex, z: Symbol, of: Quantity = "t") -> Expr:
    """The rational function Σ X_n·z^n of "t", "xi", "T_t" or "T_xi", for a non-square k.

    >>> from sympy import Symbol
    >>> generating_function(2, Symbol("z"))
    2*z/((1 - z)*(z**2 - 6*z + 1))
    """
    sympy = _sympy_with("z", z)
    _check_size(k, of)
    rule = recurrence(k, of)
    lag, terms = rule.lag, rule.initial
    # Times 1 − c·z^r + z^(2r), the series is this head followed by the constant for ever.
    head = [*terms[:lag], *(terms[n + lag] - rule.coefficient * terms[n] for n in range(lag)), rule.constant]
    steps = (now - before for before, now in zip([0, *head], head, strict=False))
    numerator = sympy.Add(*(step * z**power for power, step in enumerate(steps)))
    return numerator / ((1 - z) * (1 - rule.coefficient * z**lag + z ** (2 * lag)))


def square_polynomials(n: SupportsIndex, t: Symbol) -> tuple[Expr, Expr]:
    """(λ_n, ξ_n) for n ≥ 0, as polynomials in the symbol t, with T_ξ = λ²·T_t: Lemma 3 and Table 5.

    >>> from sympy import Symbol
    >>> square_polynomials(2, Symbol("t"))
    (4*t + 2, 4*t**2 + 4*t)
    """
    sympy = _sympy_with("t", t)
    n = _core.integer("n", n)
    if n < 0:
        raise ValueError(f"n must be at least 0, got {_display.text(n)}")
    _check_terms("n", n)
    # These are Chebyshev's U_(n−1)(2t + 1) and (T_n(2t + 1) − 1)/2.
    binomial = sympy.binomial
    lam = sympy.Add(*(4**j * binomial(n + j, 2 * j + 1) * t**j for j in range(n)))
    xi = sympy.Add(*(4**j * n * binomial(n + j, 2 * j) / (2 * (n + j)) * t**j for j in range(1, n + 1)))
    return lam, xi


def _sympy_with(name: str, symbol: object) -> Any:
    """The SymPy module, once the argument `name` is known to be one of its symbols."""
    try:
        import sympy
    except ImportError as error:
        raise ImportError("trinum.symbolic needs SymPy: run `pip install sympy`") from error
    if not isinstance(symbol, sympy.Symbol):
        raise TypeError(f"{name} must be a SymPy Symbol, got {_display.received(symbol)}")
    return sympy


def _check_size(k: SupportsIndex, of: Quantity) -> None:
    r = _core.rank(k)
    _check_terms("the rank", r)
    if r > 0:
        digits = _core.magnitude(k, 2 * r) * (2 if of in ("T_t", "T_xi") else 1)
        if digits > (limit := _MOST_DIGITS_AT_RANK_1 / r**0.5):
            raise _core.LimitError(
                f"the terms have about {digits:.0f} digits, past the limit of {limit:.0f} for a SymPy expression of "
                f"rank {r}; recurrence() gives the numbers"
            )


def _check_terms(name: str, count: int) -> None:
    if count > _MOST_TERMS:
        raise _core.LimitError(
            f"{name} is {_display.text(count)}, past the limit of {_MOST_TERMS} for a SymPy expression; "
            "recurrence() and square_family() give the numbers"
        )
