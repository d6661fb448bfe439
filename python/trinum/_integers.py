"""Functions of one integer."""

from typing import SupportsIndex

from . import _core


def triangular(n: SupportsIndex) -> int:
    """T_n = n(n+1)/2 for any integer n, so that T_−n = T_(n−1).

    >>> triangular(100), triangular(-101)
    (5050, 5050)
    """
    return _core.triangular(n)


def is_triangular(m: SupportsIndex) -> bool:
    """Whether m is a triangular number. It costs one integer square root.

    >>> is_triangular(5050), is_triangular(5051)
    (True, False)
    """
    return _core.triangular_root(m) is not None


def triangular_root(m: SupportsIndex) -> int | None:
    """The n ≥ 0 with T_n = m, or None.

    >>> triangular_root(5050), triangular_root(5051)
    (100, None)
    """
    return _core.triangular_root(m)


def to_decimal(n: SupportsIndex) -> str:
    """The full decimal string of an integer of any size, whatever Python's cap on str(n).

    For d digits it costs O(log d) products of d digits.

    >>> len(to_decimal(7**100_000))
    84510
    """
    return _core.to_decimal(n)
