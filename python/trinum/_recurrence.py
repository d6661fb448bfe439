"""The record for Theorem 1's recurrences."""

from collections.abc import Generator
from dataclasses import dataclass
from typing import Literal, SupportsIndex

from . import _core, _display
from ._lazy import first_column

# A union, because stubtest takes a lone Literal for something else.
Quantity = Literal["t", "xi"] | Literal["T_t", "T_xi"]
QUANTITIES: tuple[Quantity, ...] = ("t", "xi", "T_t", "T_xi")


@dataclass(frozen=True, repr=False)
class Recurrence:
    """X_n = coefficient·X_(n−lag) − X_(n−2·lag) + constant, where `initial` holds the first 2·lag terms.

    Iterating it yields the terms from n = 0, and it prints as its equation.

    >>> from itertools import islice
    >>> from trinum import recurrence
    >>> print(recurrence(5, "xi"))
    ξ_n = 18·ξ_(n−2) − ξ_(n−4) + 8
    >>> list(islice(recurrence(5, "xi"), 6))
    [0, 5, 14, 99, 260, 1785]
    """

    of: Quantity
    lag: int
    coefficient: int
    constant: int
    initial: tuple[int, ...]

    def __post_init__(self) -> None:
        if len(self.initial) != 2 * self.lag:
            raise ValueError(f"initial must hold 2·lag terms, got {len(self.initial)}")

    def __iter__(self) -> Generator[int, None, None]:
        return first_column(_core.terms(self.coefficient, self.constant, self.initial))

    def term(self, n: SupportsIndex, *, mod: SupportsIndex | None = None) -> int:
        """X_n in O(log n) products, or its residue modulo `mod` ≥ 1. A negative n runs the recurrence backwards.

        Without `mod`, a term past 10^8 digits is a LimitError. With it, n and mod may have 10,000 digits.

        >>> from trinum import recurrence
        >>> recurrence(2).term(5), recurrence(2).term(5, mod=1000)
        (2870, 870)
        """
        return _core.term(self.coefficient, self.constant, self.initial, n, mod)

    def __str__(self) -> str:
        return _display.equation(self.of, self.lag, self.coefficient, self.constant)

    def __repr__(self) -> str:
        return _display.record_text("Recurrence", vars(self).items())

    def _repr_latex_(self) -> str:
        initial = _display.latex(_display.terms(self.initial))
        return rf"${_display.latex(str(self))},\quad\text{{from }} {initial}$"
