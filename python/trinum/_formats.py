"""What `trinum solve` prints. Each format yields its text piece by piece, so output streams."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from . import _display
from ._core import LimitError, rules, to_decimal
from ._paper import rank
from ._records import Solution
from ._recurrence import Quantity

Columns = tuple[Quantity, ...]

# A table is aligned in blocks of this many rows.
_BLOCK = 100


def table(k: int, rows: Iterable[Solution], columns: Columns) -> Iterator[str]:
    for line in _heading(k, columns):
        yield line + "\n"
    cells = ([str(n), *(_display.text(getattr(row, name)) for name in columns)] for n, row in enumerate(rows))
    block = [["n", *columns]]
    while True:
        try:
            block.extend(islice(cells, _BLOCK))
        finally:
            # The rows before a failure are printed too.
            widths = [max(map(len, column)) for column in zip(*block, strict=True)]
            yield "".join("  ".join(map(str.rjust, line, widths)) + "\n" for line in block)
        if not block:
            return
        block = []


def _heading(k: int, columns: Columns) -> Iterator[str]:
    yield f"T_ξ = {_display.text(k)}·T_t"
    known = ""
    try:
        r = rank(k)
        known = f"rank {r}. "
        if r == 0:
            extent = "and every t is a solution" if k < 2 else "with finitely many solutions"
            yield f"{known}k is a square, {extent}"
        else:
            kappa, gamma, found = rules(k, columns)
            yield f"rank {r}, κ = {_display.text(kappa)}, γ = {_display.text(gamma)}"
            yield from (_display.equation(of, r, *rule) for of, rule in zip(columns, found, strict=True))
    except LimitError as error:
        yield f"{known}The recurrences are not shown: {error}"
    yield ""


def csv(k: int, rows: Iterable[Solution], columns: Columns) -> Iterator[str]:
    yield ",".join(["n", *columns]) + "\n"
    for n, row in enumerate(rows):
        yield ",".join([str(n), *(to_decimal(getattr(row, name)) for name in columns)]) + "\n"


def json(k: int, rows: Iterable[Solution], columns: Columns) -> Iterator[str]:
    # The json module refuses long integers, and would hold every row at once.
    yield f'{{"k": {to_decimal(k)}, "solutions": ['
    for n, row in enumerate(rows):
        fields = "".join(f', "{name}": {to_decimal(getattr(row, name))}' for name in columns)
        yield f'{"," if n else ""}\n  {{"n": {n}{fields}}}'
    yield "\n]}\n"


def bfile(k: int, rows: Iterable[Solution], columns: Columns) -> Iterator[str]:
    for n, row in enumerate(rows):
        yield f"{n} {to_decimal(getattr(row, columns[0]))}\n"


FORMATS: dict[str, Callable[[int, Iterable[Solution], Columns], Iterator[str]]] = {
    "table": table,
    "csv": csv,
    "json": json,
    "bfile": bfile,
}
