"""The Pell equation x² − D·y² = N.

For a positive non-square D, finding the solutions takes about D^(1/4) steps and the factors of N. Computing one
then takes a few products of half its length.
"""

from collections.abc import Generator
from typing import SupportsIndex

from . import _core
from ._lazy import generator

__all__ = ["classes", "continued_fraction", "fundamental", "is_solvable", "regulator", "solutions"]


def solutions(
    D: SupportsIndex, N: SupportsIndex = 1, *, below: SupportsIndex | None = None
) -> Generator[tuple[int, int], None, None]:
    """Every (x, y) with x ≥ 0 and 0 ≤ y < below, ascending in y, for any integers D and N.

    The generator ends if there are no more. With `below`, the size of the unit does not matter.

    >>> list(solutions(34, 4, below=1000)), list(solutions(-1, 25))
    ([(2, 0), (70, 12), (4898, 840)], [(5, 0), (4, 3), (3, 4), (0, 5)])
    """
    return generator(_core.pell_solutions(D, N, below))


def is_solvable(D: SupportsIndex, N: SupportsIndex) -> bool:
    """Whether there is a solution in integers. For a positive non-square D, none is computed.

    >>> is_solvable(34, -1), is_solvable(10**18 + 9, -1)
    (False, True)
    """
    return _core.pell_is_solvable(D, N)


def fundamental(D: SupportsIndex) -> tuple[int, int]:
    """The least positive (x, y) with x² − D·y² = 1, for a positive non-square D.

    It takes about D^(1/4) steps, and a few products of half the length of x.

    >>> fundamental(61)
    (1766319049, 226153980)
    """
    return _core.pell_fundamental(D)


def classes(D: SupportsIndex, N: SupportsIndex) -> list[tuple[int, int]]:
    """One (x, y) per class of solutions, for a positive non-square D and N ≠ 0, sorted by (y, x).

    Solutions are in one class if their ratio is a unit of norm 1. Each class is given by its member with the least
    y ≥ 0, and x ≥ 0 on a tie.

    >>> classes(13, 27)
    [(-12, 3), (12, 3), (-40, 11), (40, 11)]
    """
    return _core.pell_classes(D, N)


def regulator(D: SupportsIndex) -> float:
    """The natural log of the fundamental unit of Z[√D], whatever its norm, for a positive non-square D.

    It takes about D^(1/4) steps.

    >>> round(regulator(2), 6)  # ln(1 + √2)
    0.881374
    """
    return _core.pell_regulator(D)


def continued_fraction(D: SupportsIndex) -> tuple[int, tuple[int, ...]]:
    """(a0, period) of √D, for D ≥ 0. The period is empty for a square.

    A period past 10^7 terms is a LimitError, and the limit is lower for D above 2^96.

    >>> continued_fraction(19)
    (4, (2, 1, 3, 1, 2, 8))
    """
    return _core.pell_continued_fraction(D)
