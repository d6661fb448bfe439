from collections import defaultdict

import pytest
from helpers import take
from hypothesis import given
from hypothesis import strategies as st
from oracles import scan_triangular, tri
from trinum import rank, solutions, square_family, square_multipliers


def test_every_square_multiplier_is_listed():
    # λ ≥ 4t + 2, so the scan misses nothing.
    expected = [(lam, lam**2, t, xi) for lam in range(2, 1500) for t, xi in scan_triangular(lam**2, lam)[1:]]
    assert list(square_multipliers(below=1500)) == expected
    assert take(len(expected), square_multipliers()) == expected


@pytest.mark.parametrize(("below", "count"), [(0, 0), (6, 0), (7, 1), (35, 8), (36, 9)])
def test_below_is_exclusive(below, count):
    assert len(list(square_multipliers(below=below))) == count


def test_the_merge_and_the_single_solver_agree():
    by_lam = defaultdict(list)
    rows = list(square_multipliers(below=50_000))
    assert rows == sorted(rows)
    for row in rows:
        by_lam[row.lam].append((row.t, row.xi))
    for lam in range(2, 50_000):
        assert list(solutions(lam**2)) == [(0, 0), *by_lam[lam]]


def test_the_count_to_ten_million():
    def family_size(t):
        before, lam, count = 1, 4 * t + 2, 0
        while lam < 10**7:
            before, lam, count = lam, (4 * t + 2) * lam - before, count + 1
        return count

    assert sum(1 for _ in square_multipliers(below=10**7)) == sum(map(family_size, range(1, 2_500_001)))


@given(st.integers(1, 10**30) | st.integers(1, 9), st.integers(2, 60))
def test_a_planted_solution_is_recovered(t, n):
    rows = take(n, square_family(t))
    assert all(tri(row.xi) == row.k * tri(t) and row.k == row.lam**2 and row.t == t for row in rows)
    assert (t, rows[-1].xi) in solutions(rows[-1].k)
    assert rank(rows[-1].k) == 0


def test_a_square_of_nearly_ten_thousand_digits():
    row = take(6501, square_family(1))[-1]
    assert (list(solutions(row.k)) == [(0, 0), (1, row.xi)]) is True


def test_a_square_without_solutions_ends():
    assert list(solutions(49)) == [(0, 0)]
