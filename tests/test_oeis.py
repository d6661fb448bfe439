"""Checks against the OEIS. Its terms are CC BY-SA, so they are not kept here: see docs/contributing.md."""

import json
import os
from pathlib import Path

import pytest
from helpers import take
from oracles import is_square
from trinum import pell, polygonal, recurrence, solutions, square_family

pytestmark = pytest.mark.skipif("TRINUM_OEIS" not in os.environ, reason="TRINUM_OEIS names no file of OEIS terms")


@pytest.fixture(scope="module")
def oeis():
    entries = json.loads(Path(os.environ["TRINUM_OEIS"]).read_text())
    return {name: entry["terms"] for name, entry in entries.items() if name.startswith("A")}


def test_table_1(oeis, paper):
    listed = [(row["k"], of, name) for row in paper["table1"] for of, name in row.items() if name in oeis]
    assert listed
    for k, of, name in listed:
        assert take(len(oeis[name]), recurrence(k, of)) == oeis[name]
        assert [getattr(row, of) for row in take(len(oeis[name]), solutions(k))] == oeis[name]


def unit(d):
    return (1, 0) if is_square(d) else pell.fundamental(d)


SEQUENCES = {
    "A001110": lambda: [0, *(row.k for row in take(50, square_family(1)))],
    "A001108": lambda: [0, *(row.xi for row in take(50, square_family(1)))],
    "A001109": lambda: [0, *(row.lam for row in take(50, square_family(1)))],
    "A002350": lambda: (unit(d)[0] for d in range(1, 999)),
    "A002349": lambda: (unit(d)[1] for d in range(1, 999)),
    "A031396": lambda: (d for d in range(1, 999) if pell.is_solvable(d, -1)),
    "A003285": lambda: (len(pell.continued_fraction(d)[1]) for d in range(1, 999)),
    "A036353": lambda: polygonal.common(4, 5),
    "A014979": lambda: polygonal.common(3, 5),
    "A046180": lambda: filter(None, polygonal.common(5, 6)),
    "A137693": lambda: (xi for _, xi in polygonal.multiples(2, 5) if xi),
    "A137694": lambda: (t for t, _ in polygonal.multiples(2, 5) if t),
    # An n-gon meets the triangles endlessly unless n − 2 is a square.
    "A188892": lambda: (m * m + 2 for m in range(1, 999) if take(3, polygonal.common(3, m * m + 2)) == [0, 1]),
}


@pytest.mark.parametrize("name", SEQUENCES)
def test_sequence(oeis, name):
    assert take(len(oeis[name]), SEQUENCES[name]()) == oeis[name]
