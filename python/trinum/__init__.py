"""Which triangular numbers are k times another: the solutions (t, ξ) of T_ξ = k·T_t.

The notation follows V. Pletser, "Recurrent Relations for Multiple of Triangular Numbers being Triangular
Numbers", arXiv:2101.00998.

>>> import trinum
>>> [tuple(solution) for solution in trinum.solutions(5, below=200)]
[(0, 0), (2, 5), (6, 14), (44, 99), (116, 260)]

Arguments are anything with `__index__`. Another type is a TypeError, a value outside the domain is a
ValueError, and work or a result past the limits is a LimitError.

`trinum.pell` solves x² − D·y² = N, `trinum.polygonal` covers other polygons and rational k, and
`trinum.symbolic` gives SymPy expressions.
"""

from . import _core, pell, polygonal, symbolic
from ._core import LimitError
from ._integers import is_triangular, to_decimal, triangular, triangular_root
from ._paper import (
    identities,
    magnitude,
    parameters,
    rank,
    recurrence,
    solution,
    solutions,
    square_family,
    square_multipliers,
)
from ._records import Identity, Parameters, Solution, SquareSolution, Summary
from ._recurrence import Recurrence
from ._survey import survey

__version__: str = _core.VERSION

__all__ = [
    "Identity",
    "LimitError",
    "Parameters",
    "Recurrence",
    "Solution",
    "SquareSolution",
    "Summary",
    "identities",
    "is_triangular",
    "magnitude",
    "parameters",
    "pell",
    "polygonal",
    "rank",
    "recurrence",
    "solution",
    "solutions",
    "square_family",
    "square_multipliers",
    "survey",
    "symbolic",
    "to_decimal",
    "triangular",
    "triangular_root",
]

# Pickles name a class by its module. The public name is the one that never moves.
for _record in (Identity, Parameters, Recurrence, Solution, SquareSolution, Summary):
    _record.__module__ = __name__
del _record
