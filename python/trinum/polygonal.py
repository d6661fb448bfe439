"""Polygonal numbers P(s, n) = ((s − 2)·n² − (s − 4)·n)/2 that are multiples of others."""

import operator
from collections.abc import Generator
from numbers import Rational
from typing import TYPE_CHECKING, SupportsIndex

from . import _core, _display
from ._lazy import first_column, generator

if TYPE_CHECKING:
    from fractions import Fraction

__all__ = ["common", "index", "multiples", "number"]


def number(sides: SupportsIndex, n: SupportsIndex) -> int:
    """P(sides, n), for sides ≥ 3 and n ≥ 0.

    >>> [number(5, n) for n in range(6)]
    [0, 1, 5, 12, 22, 35]
    """
    return _core.polygonal_number(sides, n)


def index(sides: SupportsIndex, value: SupportsIndex) -> int | None:
    """The n ≥ 0 with P(sides, n) = value, or None.

    >>> index(5, 35), index(5, 36)
    (5, None)
    """
    return _core.polygonal_index(sides, value)


def multiples(
    k: "SupportsIndex | Fraction",
    sides: SupportsIndex = 3,
    of: SupportsIndex | None = None,
    *,
    below: SupportsIndex | None = None,
) -> Generator[tuple[int, int], None, None]:
    """Every (t, xi), both ≥ 0, with P(sides, xi) = k·P(of, t) and t < below, ascending in t.

    k is a positive integer or Fraction, and `of` defaults to `sides`. The generator ends once it has proved that
    there are no more. The costs and limits are those of a Pell equation with D near k·sides·of.

    >>> from fractions import Fraction
    >>> list(multiples(Fraction(3, 4), below=1000)), list(multiples(10, 5))
    ([(0, 0), (7, 6), (104, 90)], [(0, 0)])
    """
    try:
        ratio = (k.numerator, k.denominator) if isinstance(k, Rational) else (operator.index(k), 1)
    except TypeError:
        raise TypeError(f"k must be an integer or a Fraction, got {_display.received(k)}") from None
    return generator(_core.polygonal_multiples(ratio, sides, sides if of is None else of, below))


def common(m: SupportsIndex, n: SupportsIndex) -> Generator[int, None, None]:
    """The numbers that are both m-gonal and n-gonal, ascending from 0. It ends if there are no more.

    >>> from itertools import islice
    >>> list(islice(common(3, 4), 5)), list(common(3, 11))
    ([0, 1, 36, 1225, 41616], [0, 1])
    """
    return first_column(_core.polygonal_common(m, n))
