"""Real generators over the core's iterators. The iterator is made first, so bad arguments fail at the call."""

from collections.abc import Generator, Iterable
from itertools import repeat
from typing import Any, TypeVar

Row = TypeVar("Row", bound=tuple[Any, ...])
Item = TypeVar("Item")


def generator(items: Iterable[Item]) -> Generator[Item, None, None]:
    # `yield from` would pass send() on to an iterator that has none.
    for item in items:  # noqa: UP028
        yield item


def as_records(record: type[Row], rows: Iterable[tuple[Any, ...]]) -> Iterable[Row]:
    # This skips the named tuple's constructor, which is Python code.
    return map(tuple.__new__, repeat(record), rows)


def first_column(rows: Iterable[tuple[int, ...]]) -> Generator[int, None, None]:
    return (row[0] for row in rows)
