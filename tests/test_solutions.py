"""Completeness and order, against brute force, planted pairs and two other solvers."""

import math
from itertools import pairwise, takewhile

import gmpy2
import oracles
import pytest
import trinum
from helpers import take
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from oracles import is_square, non_squares, tri
from trinum import magnitude, parameters, rank, recurrence, solution, solutions

QUANTITIES = ("t", "xi", "T_t", "T_xi")


def test_brute_force():
    for k in range(700):
        expected = oracles.scan_triangular(k, 3000)
        assert list(solutions(k, below=3000)) == expected
        assert list(takewhile(lambda row: row.t < 3000, solutions(k))) == expected


def test_every_small_pair_whose_numbers_divide_is_found():
    for t in range(1, 60):
        for xi in range(t, 2000):
            if tri(xi) % tri(t) == 0:
                assert (t, xi) in solutions(tri(xi) // tri(t), below=t + 1)


@given(st.integers(1, 3000), st.integers(1, 10**7), st.integers(-1, 0), st.booleans())
def test_planted_pairs_in_large_k(t, multiple, offset, beside_t):
    xi = 2 * tri(t) * multiple + offset + (t + 1) * (beside_t and offset == -1)
    k = tri(xi) // tri(t)
    found = list(solutions(k, below=t + 1))
    assert found[-1] == (t, xi)
    assert found == oracles.scan_triangular(k, t + 1)


def test_pari_agrees_on_every_small_k():
    for k in non_squares(2500):
        r = rank(k)
        assert r == oracles.pari_rank(k)
        assert take(3 * r + 1, solutions(k)) == oracles.pari_triangular(k, 3 * r + 1)


def test_sympy_agrees():
    for k in non_squares(100):
        assert take(20, solutions(k)) == oracles.triangular_from(k, oracles.sympy_classes(k, 1 - k), 20)


AWKWARD = st.one_of(
    st.integers(1, 10**5).map(lambda m: 8 * m),
    st.integers(1, 10**4).map(lambda m: 256 * m),
    # A prime of this form has an odd period.
    st.integers(1, 3 * 10**6).map(gmpy2.next_prime).filter(lambda p: p % 4 == 1).map(int),
    st.builds(lambda g, m: g * g * m + 1, st.sampled_from([2, 3, 4, 6, 8, 9, 15, 32]), st.integers(1, 10**4)),
    st.integers(10**7, 3 * 10**7),
)


@settings(max_examples=200)
@given(AWKWARD)
def test_pari_agrees_on_awkward_k(k):
    assume(not is_square(k))
    classes, r = oracles.pari_classes(k, 1 - k), rank(k)
    assert r == oracles.rank_from(k, classes)
    assert take(r + 2, solutions(k)) == oracles.triangular_from(k, classes, r + 2)


# Near a square the cycle is short, so PARI can check k on both sides of each word size: 2^61 for k − 1, 2^96 for
# k, and a quarter of each for 8 | k.
@pytest.mark.parametrize("bits", [32, 53, 59, 61, 64, 94, 96, 128])
def test_pari_agrees_across_word_sizes(bits):
    middle = math.isqrt(2**bits)
    for m in range(middle - 4, middle + 5):
        for k in (m * m + 1, m * m - 1, m * m + m, m * m + 2, m * m - 4):
            if k.bit_length() < 100 or k == m * m + 1:
                classes, r = oracles.pari_classes(k, 1 - k), rank(k)
                assert r == oracles.rank_from(k, classes)
                assert take(2 * r + 2, solutions(k)) == oracles.triangular_from(k, classes, 2 * r + 2)


@pytest.mark.parametrize("k", [10**40 + 1, (2**27 - 1) ** 2 + 1, 6**60 + 1, 30**20 + 1, 2**300 + 1, 2**128 - 1])
def test_huge_k_with_a_short_cycle(k):
    expected = oracles.pari_triangular(k, 12)
    assert take(12, solutions(k)) == expected
    # Neighbours here are too close for floats to order.
    assert [solution(k, n) for n in range(12)] == expected
    assert [next(solutions(k, start=n)) for n in range(12)] == expected
    assert take(9, solutions(k, start=3)) == expected[3:]


@given(st.integers(0, 3000), st.integers(0, 40), st.integers(0, 40), st.integers(-1, 1))
def test_start_and_below_cut_the_same_sequence(k, start, stop, offset):
    everything = take(90, solutions(k))
    assert take(50, solutions(k, start=start)) == everything[start : start + 50]
    below = max(0, everything[min(stop, len(everything) - 1)].t + offset)
    assert list(solutions(k, start=start, below=below)) == [row for row in everything[start:] if row.t < below]


def test_single_solutions_and_the_extension_to_negative_n():
    for k in non_squares(150):
        for n, (t, xi) in enumerate(oracles.pari_triangular(k, 25)):
            assert solution(k, n) == (t, xi)
            assert solution(k, -n - 1) == (t, -xi - 1)


def test_a_far_solution_matches_gmp():
    n = 300_000
    a, b = gmpy2.lucasv(6, 1, n) // 2, 2 * gmpy2.lucasu(6, 1, n)
    assert (solution(2, n) == ((a + b) // 2, (a + 2 * b) // 2)) is True


def test_zero_and_one():
    assert take(3, solutions(0, start=10**30)) == [(10**30 + i, 0) for i in range(3)]
    assert (solution(0, 7), solution(1, 10**50)) == ((7, 0), (10**50, 10**50))
    assert rank(0) == rank(1) == 0


@pytest.mark.parametrize(("k", "n"), [(49, 1), (36, 2), (36, -1), (0, -1), (1, -5), (36, 10**30)])
def test_an_index_with_no_solution(k, n):
    for function in (solution, magnitude):
        with pytest.raises(IndexError, match=f"n must be .* for k = {k}, got {n}"):
            function(k, n)


def test_nothing_is_computed_that_is_not_asked_for():
    assert rank(10**18 + 9) == 36
    assert rank(10**20 + 39) == 8
    assert 462e6 < magnitude(10**18 + 9, 36) < 463e6
    assert next(solutions(10**18 + 9)) == (0, 0)
    assert list(solutions(10**18 + 9, start=10**30, below=10**100)) == []
    assert (1, 10**15 + 2) in list(solutions(tri(10**15 + 2), below=10**6))


def test_a_solution_of_a_third_of_a_million_digits():
    k = 10**12 + 24
    t, xi = map(gmpy2.mpz, solution(k, 5))
    assert (tri(xi) == k * tri(t)) is True
    assert magnitude(k, 4) < magnitude(k, 5) < magnitude(k, 6)
    assert magnitude(k, 5) == pytest.approx(math.log10(int(t)), rel=1e-12)


def test_magnitude():
    for k in [*range(200), 48024900, 10**40 + 1]:
        rows = take(30, solutions(k)) if is_square(k) else oracles.pari_triangular(k, 30)
        for n, (t, _) in enumerate(rows):
            assert magnitude(k, n) == (pytest.approx(math.log10(t), rel=1e-11, abs=0) if t else -math.inf)
    assert magnitude(tri(10**9), 1) == 0
    assert magnitude(5, -7) == pytest.approx(math.log10(2090))
    assert magnitude(2, 10**100) == pytest.approx(1e100 * math.log10(3 + math.sqrt(8)), rel=1e-11)


def test_recurrences_give_every_term():
    for k in non_squares(300):
        rows = [trinum.Solution(*row) for row in oracles.pari_triangular(k, 4 * rank(k) + 1)]
        for of in QUANTITIES:
            expected, rule = [getattr(row, of) for row in rows], recurrence(k, of)
            assert take(len(rows), rule) == [rule.term(n) for n in range(len(rows))] == expected
            assert rule.term(-3) == getattr(solution(k, -3), of)


@given(
    st.sampled_from(non_squares(100)),
    st.sampled_from(QUANTITIES),
    st.integers(-300, 300),
    st.integers(1, 10**25),
)
def test_terms_modulo_anything(k, of, n, mod):
    rule = recurrence(k, of)
    for modulus in (mod, mod % 50 + 1, rule.coefficient - 2):
        assert rule.term(n, mod=modulus) == getattr(solution(k, n), of) % modulus


def test_a_term_at_ten_to_the_thousand():
    n, mod = 10**1000, 10**9 + 7
    a, b = gmpy2.lucasv_mod(6, 1, n, 4 * mod) // 2, 2 * gmpy2.lucasu_mod(6, 1, n, 4 * mod)
    assert recurrence(2).term(n, mod=mod) == (a + b) // 2 % mod


def test_parameters_come_from_the_solutions_around_the_rank():
    for k in non_squares(500):
        row = parameters(k)
        (before, _), (at, _) = list(pairwise(oracles.pari_triangular(k, row.rank + 1)))[-1]
        assert row == (k, oracles.pari_rank(k), before, at, before + at, before * at)


@pytest.mark.parametrize("call", [parameters, recurrence, lambda k: trinum.identities(k, 1)])
@pytest.mark.parametrize("k", [0, 1, 36, 10**40])
def test_a_square_k_has_no_period(call, k):
    with pytest.raises(ValueError, match=rf"k must not be a square, got {k}; solutions"):
        call(k)


def test_t_zero_needs_no_search():
    k = (2**89 - 1) * (2**107 - 1) + 1
    assert [solution(k, 0), solution(k, -1), magnitude(k, 0)] == [(0, 0), (0, -1), -math.inf]
    found = [list(solutions(k, start=start, below=below)) for start, below in [(0, 0), (0, 1), (1, 1)]]
    assert found == [[], [(0, 0)], []]
