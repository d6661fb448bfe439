import math
import random
from itertools import takewhile

import gmpy2
import oracles
import pytest
import sympy
from cypari import pari
from helpers import take
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from oracles import is_square, non_squares
from trinum import pell, to_decimal


def test_brute_force_over_a_grid():
    for d in range(-40, 101):
        for n in range(-100, 101):
            expected = oracles.scan_pell(d, n, 120)
            assert list(pell.solutions(d, n, below=120)) == expected
            assert list(takewhile(lambda pair: pair[1] < 120, pell.solutions(d, n))) == expected
            assert pell.is_solvable(d, n) == bool(take(1, pell.solutions(d, n)))


@given(
    st.integers(-60, 60),
    st.integers(-60, 60),
    st.sampled_from([2, 3, 4, 6, 8, 9, 12]),
    st.integers(0, 3),
    st.integers(0, 3),
)
@settings(max_examples=1500)
def test_brute_force_where_d_and_n_share_factors(d, n, shared, d_power, n_power):
    d, n = d * shared**d_power, n * shared**n_power
    assert list(pell.solutions(d, n, below=500)) == oracles.scan_pell(d, n, 500)


def check_against_pari(d, n):
    unit, theirs = oracles.pari_unit(d), oracles.pari_classes(d, n)
    assert pell.classes(d, n) == oracles.canonical(d, unit, theirs)
    assert pell.is_solvable(d, n) == bool(theirs)
    count = 2 * len(theirs) + 3
    assert take(count, pell.solutions(d, n)) == oracles.in_order(d, unit, theirs, count)


def test_pari_agrees_over_a_grid():
    for d in non_squares(110):
        for n in [*range(-64, 0), *range(1, 65), 4 * d, -d * d, 2**10, -(3**6)]:
            check_against_pari(d, n)


@given(st.integers(2, 10**6), st.integers(0, 10**5), st.integers(0, 300), st.sampled_from([1, 2, 4, 6, 35]))
@settings(max_examples=300)
def test_pari_agrees_on_planted_norms(d, x, y, scale):
    d //= scale**2  # PARI can take many minutes where D is near 10^9.
    assume(not is_square(d) and (x or y))
    check_against_pari(d * scale**2, (x * x - d * y * y) * scale**2)


def test_sympy_agrees():
    for d in non_squares(30):
        for n in [*range(-20, 0), *range(1, 21)]:
            assert pell.classes(d, n) == oracles.canonical(d, oracles.pari_unit(d), oracles.sympy_classes(d, n))


LARGE = st.one_of(
    st.integers(-(10**14), 10**14),
    st.integers(1, 10**7).map(lambda root: root**2),
    st.builds(int.__add__, st.sampled_from([2**61, 2**64, 2**96, -(2**64)]), st.integers(-99, 99)),
)


@given(LARGE, st.integers(0, 10**11), st.integers(0, 10**4))
@settings(max_examples=200)
def test_planted_solutions_of_large_equations(d, x, y):
    # This keeps N easy to factor.
    x, y = (math.isqrt(d * y * y) + x % 1000, y) if d > 10**14 else (x, y % 100 if d < -(10**14) else y)
    n = x * x - d * y * y
    found = list(pell.solutions(d, n, below=y + 1))
    assert found[-1] == (x, y)
    assert found == oracles.scan_pell(d, n, y + 1)


def test_a_large_square_common_to_d_and_n():
    p = 10**9 + 7
    assert take(3, pell.solutions(2 * p * p, 7 * p * p)) == [(3 * p, 1), (5 * p, 3), (13 * p, 9)]
    assert pell.classes(p * p - 1, 4) == [(2, 0)]


def test_sums_of_two_squares_are_counted_by_divisors():
    n = 5**3 * 13**2 * 17 * 29 * (10**9 + 9) * 7**2 * 2
    found = list(pell.solutions(-1, n))
    assert len(set(found)) == len(found) == 4 * 3 * 2 * 2 * 2
    assert all(x * x + y * y == n for x, y in found)


def test_differences_of_squares_with_large_factors():
    p, q = 10**12 + 39, 2**89 - 1
    assert list(pell.solutions(1, p * q)) == [
        ((q + p) // 2, (q - p) // 2),
        ((p * q + 1) // 2, (p * q - 1) // 2),
    ]


@pytest.mark.parametrize(("small", "large"), [(6, 20), (8, 14), (10, 10), (12, 12), (14, 15), (15, 22), (10, 60)])
def test_planted_semiprimes_split(small, large):
    draw = random.Random(small)
    for _ in range(20):
        p, q = sorted(int(gmpy2.next_prime(draw.randrange(10**size, 2 * 10**size))) for size in (small, large))
        assert next(pell.solutions(1, p * q)) == ((q + p) // 2, (q - p) // 2)


def test_cases_that_other_solvers_get_wrong():
    assert pell.fundamental(61) == (1766319049, 226153980)
    assert len(pell.classes(2445, -20)) == 3
    assert (445, 9) in pell.classes(2445, -20)
    assert take(2, pell.solutions(34, 4)) == [(2, 0), (70, 12)]
    assert pell.classes(13, 25) == [(5, 0)]
    assert list(pell.solutions(-2, 16)) == [(4, 0)]


def test_the_cattle_of_archimedes():
    _, y = pell.fundamental(410286423278424)
    text = to_decimal(224571490814418 * gmpy2.mpz(y) ** 2)
    assert (len(text), text[:10], text[-10:]) == (206_545, "7760271406", "9455081800")


def test_units_and_regulators_match_pari():
    regulator = pari("(d) -> log(1.0 * quadunit(4*d))")
    for d in [*non_squares(3000), *range(10**9, 10**9 + 30), 10**11 + 3, 2**96 - 1, 2**96 + 1, 10**60 + 2]:
        assert (pell.fundamental(d) == oracles.pari_unit(d)) is True, d
        assert pell.regulator(d) == pytest.approx(float(regulator(d)), rel=1e-12)


@pytest.mark.parametrize("d", [10**15 + 37, 10**18 + 9, 2**64 + 13, 10**21 + 117, 10**24 + 7])
def test_large_regulators_match_pari(d):
    assert pell.regulator(d) == pytest.approx(float(pari(f"quadclassunit({4 * d})")[3]), rel=1e-12)


def test_solvability_needs_no_solution():
    # For a prime, x² − p·y² = −1 is solvable exactly when p ≡ 1 (mod 4), and −2 when p ≡ 3 (mod 8).
    p = 10**20
    for _ in range(6):
        p = int(gmpy2.next_prime(p))
        assert (pell.is_solvable(p, -1), pell.is_solvable(p, -2) and p % 4 == 3) == (p % 4 == 1, p % 8 == 3)


def test_below_never_pays_for_the_unit():
    d = 10**60 + 12345678901234567891
    assert list(pell.solutions(d, 1, below=10**500)) == [(1, 0)]


def test_continued_fractions():
    for d in [*range(150), 2**96 + 2, 10**40 - 1]:
        first, *period = sympy.continued_fraction_periodic(0, 1, d)
        assert pell.continued_fraction(d) == (first, tuple(*period))


def test_a_long_continued_fraction_converges_to_the_unit():
    d = 10**9 + 7
    first, period = pell.continued_fraction(d)
    before, x = 1, first
    for quotient in period[:-1]:
        before, x = x, quotient * x + before
    assert (x == oracles.pari_unit(d)[0]) is True


@pytest.mark.parametrize("call", [pell.fundamental, pell.regulator, lambda d: pell.classes(d, 1)])
@pytest.mark.parametrize("d", [-3, 0, 1, 49])
def test_d_must_be_positive_and_not_a_square(call, d):
    with pytest.raises(ValueError, match=f"D must be positive and not a square, got {d}"):
        call(d)
