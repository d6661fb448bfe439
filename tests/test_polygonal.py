from fractions import Fraction
from itertools import takewhile

import gmpy2
import pytest
import sympy
from helpers import take
from hypothesis import given, settings
from hypothesis import strategies as st
from oracles import polygon
from trinum import pell, polygonal, solutions
from trinum.polygonal import common, multiples


def test_numbers_and_indices():
    for sides in range(3, 30):
        indices = {sum(1 + (sides - 2) * i for i in range(n)): n for n in range(60)}
        assert all(polygonal.number(sides, n) == value for value, n in indices.items())
        assert all(polygonal.index(sides, value) == indices.get(value) for value in range(-5, 1500))
    assert polygonal.index(10**30, polygon(10**30, 10**50)) == 10**50


def test_brute_force_over_a_grid():
    ks = {Fraction(p, q) for p in range(1, 17) for q in range(1, 6)}
    for sides in range(3, 13):
        indices = {polygon(sides, n): n for n in range(4000)}
        for of in range(3, 13):
            values = [polygon(of, t) for t in range(250)]
            for k in ks:
                scaled = [divmod(value * k.numerator, k.denominator) for value in values]
                expected = [
                    (t, indices[whole]) for t, (whole, rest) in enumerate(scaled) if not rest and whole in indices
                ]
                assert list(multiples(k, sides, of, below=250)) == expected
                assert list(takewhile(lambda pair: pair[0] < 250, multiples(k, sides, of))) == expected


def by_filtering(k, sides, of, below):
    """Every solution of the Pell equation, tested in full: no residues and no early end."""
    u, v = k.denominator * (of - 2), k.numerator * (sides - 2)
    for x, y in pell.solutions(u * v, u * (u * (sides - 4) ** 2 - v * (of - 4) ** 2), below=2 * of * below):
        t, xi = Fraction(y + of - 4, 2 * of - 4), (Fraction(x, u) + sides - 4) / (2 * sides - 4)
        if t.denominator == xi.denominator == 1 and 0 < t < below and xi > 0:
            yield t, xi


@given(st.fractions(Fraction(1, 8), 30, max_denominator=8), st.integers(3, 24), st.integers(3, 24))
@settings(max_examples=400)
def test_the_sieve_neither_skips_nor_ends_early(k, sides, of):
    square = k * (sides - 2) * (of - 2)
    below = 10**3 if gmpy2.is_square(square.numerator * square.denominator) else 10**400
    expected = [(0, 0), *by_filtering(k, sides, of, below)]
    assert list(takewhile(lambda pair: pair[0] < below, multiples(k, sides, of))) == expected


@given(st.integers(3, 200), st.integers(3, 200), st.integers(1, 300), st.integers(1, 300))
def test_planted_pairs(sides, of, t, xi):
    k = Fraction(polygon(sides, xi), polygon(of, t))
    assert list(multiples(k, sides, of, below=t + 1))[-1] == (t, xi)


def test_triangles_are_the_papers_case():
    for k in range(1, 200):
        assert take(12, multiples(k)) == take(12, solutions(k))


def test_it_ends_when_there_are_no_more():
    assert list(multiples(10, 5)) == list(multiples(2, 4)) == [(0, 0)]
    assert list(common(3, 11)) == [0, 1]


def test_straight_lines():
    assert take(3, multiples(1, 3, 6)) == [(0, 0), (1, 1), (2, 3)]
    assert take(3, multiples(Fraction(9, 4), 4)) == [(0, 0), (2, 3), (4, 6)]


def test_common_numbers():
    for m in range(3, 15):
        for n in range(3, 15):
            both = {polygon(m, i) for i in range(1500)} & {polygon(n, i) for i in range(1500)}
            assert list(takewhile(lambda value: value < 10**6, common(m, n))) == sorted(v for v in both if v < 10**6)


@pytest.mark.parametrize("k", [sympy.Rational(3, 4), gmpy2.mpq(3, 4)])
def test_other_libraries_rationals(k):
    assert take(2, multiples(k)) == [(0, 0), (7, 6)]


def test_a_negative_fraction_is_shown_whole():
    with pytest.raises(ValueError, match="k must be positive, got -3/4"):
        multiples(Fraction(-3, 4))
