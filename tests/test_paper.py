"""The paper's tables, its identities, and the five places where it is wrong."""

from fractions import Fraction
from math import isqrt

import oracles
import pytest
import sympy
from helpers import take
from oracles import non_squares
from trinum import (
    identities,
    parameters,
    rank,
    recurrence,
    solution,
    solutions,
    square_family,
    square_multipliers,
    symbolic,
)

EQUATIONS = ["2.1", "2.3", "2.18", *(f"2.{number}" for number in range(24, 32))]


def test_table_2(paper):
    assert len(paper["table2"]) == 14
    for row in paper["table2"]:
        k, n = row["k"], row["n"]
        assert solution(k, n) == (row["t"], row["xi"])
        for lag in (1, 2):
            if printed := row.get(f"ratio_{lag}"):
                places = len(printed.partition(".")[2])
                assert round(Fraction(row["t"], solution(k, n - lag).t), places) == Fraction(printed)


def test_table_3(paper):
    assert len(paper["table3"]) == 24
    for row in paper["table3"]:
        rule = recurrence(row["k"], row["of"])
        assert {"k": row["k"], **vars(rule), "initial": list(rule.initial)} == row


def test_table_4(paper):
    assert [parameters(k)[:5] for k in non_squares(102)] == [tuple(row.values()) for row in paper["table4"]]


def test_table_5_and_its_misprint(paper):
    t = sympy.Symbol("t")
    assert [row["n"] for row in paper["table5"]] == list(range(2, 9))
    for row in paper["table5"]:
        printed, true = (
            sympy.sympify(row["printed"]).subs("u", 4 * t + 2),
            symbolic.square_polynomials(row["n"], t)[0],
        )
        assert ((printed - true).expand() == 0) == (row["n"] != 8)
    assert (printed.subs(t, 1), true.subs(t, 1)) == (209280, 235416)
    assert sympy.sympify("(((u**2-6)*u**2+10)*u**2-4)*u").subs("u", 4 * t + 2).expand() == true


def test_table_6(paper):
    rows = [(t, n, row.k, row.xi) for t in range(1, 7) for n, row in enumerate(take(5, square_family(t)), 1)]
    assert rows == sorted(tuple(row.values()) for row in paper["table6"])


def test_table_7(paper):
    assert [row._asdict() for row in square_multipliers(below=100)] == paper["table7"]


def test_every_identity_holds():
    for k in non_squares(2000):
        r = rank(k)
        for n in {-2, 0, 1, r, 2 * r + 1}:
            found = identities(k, n)
            assert [(one.equation, one.holds) for one in found] == [(number, True) for number in EQUATIONS]
            assert all(one.left == one.right for one in found)


def test_the_identities_are_those_of_the_paper():
    """Each left side, from Table 2's solutions for k = 5, where r = 2 and κ = 8, at n = 3."""
    t, xi, tri = [0, 2, 6, 44, 116, 798, 2090], [0, 5, 14, 99, 260, 1785, 4674], oracles.tri
    assert [one.left for one in identities(5, 3)] == [
        t[4] - t[1],
        t[2] + t[1],
        8 * (t[3] + 2 * t[3] * t[1] + t[1]) - (t[3] - t[1]) ** 2,
        t[1] * t[5],
        xi[1] * xi[5],
        tri(t[1]) * tri(t[5]),
        tri(xi[1]) * tri(xi[5]),
        (2 * t[1] + 1) * (t[2] + t[1]),
        t[2] * (t[3] - t[2]),
        (xi[3] - xi[1]) ** 2 - 8 * (xi[3] + 2 * xi[3] * xi[1] + xi[1]),
        t[6] + t[5],
    ]


def test_a_square_can_have_two_solutions():
    assert list(solutions(6930**2)) == [(0, 0), (1, 9800), (1732, 12006224)]
    lams = [row.lam for row in square_multipliers(below=6930)]
    assert len(lams) == len(set(lams))


def test_equation_2_25_as_printed_fails_whenever_the_rank_exceeds_one():
    for k in non_squares(300):
        r = rank(k)
        xi = [row.xi for row in take(3 * r + 2, solutions(k))]
        n = 2 * r + 1
        assert (xi[n - r] * xi[n + r] == (xi[n] + 1 - xi[r - 1]) * (xi[n] - xi[r])) == (r == 1)


def test_the_ratio_bounds_are_printed_the_wrong_way_round():
    for k in non_squares(2000, first=5):
        s, row = isqrt(k), parameters(k)
        assert Fraction(s + 2, s) < Fraction(row.t_rank, row.t_prev) <= Fraction(s + 1, s - 1)


@pytest.mark.parametrize("k", [66, 145, 190, 287])
def test_equation_2_1_can_hold_before_the_rank(k):
    true_rank = oracles.pari_rank(k)
    t = [row.t for row in take(2 * true_rank + 1, solutions(k))]
    assert rank(k) == true_rank > 1
    assert all(t[2 * r] - t[r - 1] == (2 * (t[r] + t[r - 1]) + 3) * t[r] for r in (1, true_rank))
