"""The named tuples that the functions return."""

from typing import Any, NamedTuple

from . import _core, _display


def _repr(self: Any) -> str:
    return _display.record_text(type(self).__name__, self._asdict().items())


def _repr_latex(self: Any) -> str:
    return _display.record_latex(self._asdict().items())


class Solution(NamedTuple):
    """A pair with T_ξ = k·T_t.

    >>> Solution(2, 5).T_xi
    15
    """

    t: int
    xi: int

    @property
    def T_t(self) -> int:
        """The triangular number that is multiplied."""
        return _core.triangular(self.t)

    @property
    def T_xi(self) -> int:
        """The triangular number that is the multiple."""
        return _core.triangular(self.xi)


class Parameters(NamedTuple):
    """A row of the paper's Table 4: the rank r, t_(r−1), t_r and their sum κ, with their product γ."""

    k: int
    rank: int
    t_prev: int
    t_rank: int
    kappa: int
    gamma: int


class SquareSolution(NamedTuple):
    """A solution (t, ξ) for the square multiplier k = λ²."""

    lam: int
    k: int
    t: int
    xi: int


class Summary(NamedTuple):
    """A row of a survey: the rank r, and log10 of t_r. For a square k they are 0 and None."""

    k: int
    rank: int
    magnitude: float | None


class Identity(NamedTuple):
    """One of the paper's identities, by its number and text, with both sides evaluated."""

    equation: str
    text: str
    left: int
    right: int
    holds: bool

    def _repr_latex_(self) -> str:
        sides = f"{_display.text(self.left)} {'=' if self.holds else '≠'} {_display.text(self.right)}"
        return rf"$({self.equation})\quad {_display.latex(self.text)}:\quad {_display.latex(sides)}$"


# A NamedTuple cannot inherit methods.
for _record in (Solution, Parameters, SquareSolution, Summary, Identity):
    _record.__repr__ = _repr  # type: ignore[method-assign]
    if _record is not Identity:
        _record._repr_latex_ = _repr_latex  # type: ignore[method-assign, union-attr]
