"""The paper's equation T_ξ = k·T_t, for one k at a time.

For a non-square k, every function first *locates* the solutions, in about k^(1/4) steps, and then computes only
those that it returns.
"""

from collections.abc import Generator
from operator import index
from typing import SupportsIndex

from . import _core, _display
from ._lazy import as_records, generator
from ._records import Identity, Parameters, Solution, SquareSolution
from ._recurrence import QUANTITIES, Quantity, Recurrence


def solutions(
    k: SupportsIndex, *, start: SupportsIndex = 0, below: SupportsIndex | None = None
) -> Generator[Solution, None, None]:
    """Every solution of T_ξ = k·T_t for k ≥ 0, ascending in t from (0, 0), which has index 0.

    `start` jumps to that index. `below` stops before t reaches it, and searches only as far as the bound needs,
    though k − 1 is still factored. A square k > 1 has finitely many solutions, and the generator ends. It holds at
    most 2·rank solutions.

    >>> list(solutions(2, start=1, below=100))
    [Solution(t=2, xi=3), Solution(t=14, xi=20), Solution(t=84, xi=119)]
    """
    return generator(as_records(Solution, _core.solutions(k, start, below)))


def solution(k: SupportsIndex, n: SupportsIndex) -> Solution:
    """Solution number n, without the earlier ones, in the time of a few products of half its length.

    For a non-square k, n < 0 is the paper's extension: t_−n = t_(n−1) and ξ_−n = −(ξ_(n−1) + 1). Otherwise an
    index with no solution is an IndexError.

    >>> solution(5, 6), solution(5, -2)
    (Solution(t=2090, xi=4674), Solution(t=2, xi=-6))
    """
    return Solution(*_core.solution(k, n))


def magnitude(k: SupportsIndex, n: SupportsIndex) -> float:
    """log10 of t_n, to a relative error under 1e-9, without computing t_n. It is -inf for t = 0.

    >>> round(magnitude(2, 10**9))
    765551370
    """
    return _core.magnitude(k, n)


def rank(k: SupportsIndex) -> int:
    """The rank r, the number of solutions per period, without computing any. It is 0 for a square k.

    It takes about k^(1/4) steps and the factors of k − 1, as does the start of every other call for one k.

    >>> rank(61), rank(10**18 + 9), rank(49)
    (8, 36, 0)
    """
    return _core.rank(k)


def parameters(k: SupportsIndex) -> Parameters:
    """The row of Table 4 for a non-square k, with γ, in the time of a few products of κ's length.

    >>> parameters(5)
    Parameters(k=5, rank=2, t_prev=2, t_rank=6, kappa=8, gamma=12)
    """
    found = _core.parameters(k)
    return Parameters(index(k), *found)


def recurrence(k: SupportsIndex, of: Quantity = "t") -> Recurrence:
    """Theorem 1's recurrence of "t", "xi", "T_t" or "T_xi", for a non-square k. It computes 2·rank terms.

    >>> print(recurrence(2, "T_t"))
    T(t_n) = 34·T(t_(n−1)) − T(t_(n−2)) + 3
    """
    if not isinstance(of, str):
        raise TypeError(f"of must be a string, got {_display.received(of)}")
    if of not in QUANTITIES:
        raise ValueError(f"of must be 't', 'xi', 'T_t' or 'T_xi', got {of[:40]!r}")
    return Recurrence(of, *_core.recurrence(k, of))


def identities(k: SupportsIndex, n: SupportsIndex) -> list[Identity]:
    """Equations 2.1, 2.3, 2.18 and 2.24 to 2.31 for a non-square k, evaluated at any integer n (μ = n in 2.31).

    Equation 2.25 has its sign corrected, and 2.1 and 2.29 are cross-multiplied.

    >>> identities(5, 3)[1]
    Identity(equation='2.3', text='t_r + t_(r−1) = ξ_r − ξ_(r−1) − 1', left=8, right=8, holds=True)
    """
    return [Identity(number, text, a, b, a == b) for number, text, a, b in _core.identities(k, n)]


def square_family(t: SupportsIndex) -> Generator[SquareSolution, None, None]:
    """Every square k = λ² for which a given t ≥ 1 is a solution, ascending from k = 1: Theorem 4, Table 6.

    >>> from itertools import islice
    >>> [row.k for row in islice(square_family(1), 4)]
    [1, 36, 1225, 41616]
    """
    return generator(as_records(SquareSolution, _core.square_family(t)))


def square_multipliers(*, below: SupportsIndex | None = None) -> Generator[SquareSolution, None, None]:
    """Every solution with k = λ², 1 < λ < below and t ≥ 1, ascending by (λ, t): Table 7.

    There are about below/4 of them, and memory grows only as log λ.

    >>> list(square_multipliers(below=11))
    [SquareSolution(lam=6, k=36, t=1, xi=8), SquareSolution(lam=10, k=100, t=2, xi=24)]
    """
    return generator(as_records(SquareSolution, _core.square_multipliers(below)))
