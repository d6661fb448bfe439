import random

import gmpy2
import pytest
from helpers import needs_fft
from hypothesis import given
from hypothesis import strategies as st
from trinum import is_triangular, to_decimal, triangular, triangular_root


def test_triangular_numbers_are_running_sums():
    sums = {sum(range(n + 1)): n for n in range(200)}
    for total, n in sums.items():
        assert triangular(n) == triangular(-n - 1) == total
    for m in range(-10, 19_000):
        assert (triangular_root(m), is_triangular(m)) == (sums.get(m), m in sums)


@pytest.mark.parametrize("n", [10**30, 2**26, 2**32 - 1, 2**63, 2**64, 3**5000], ids=lambda n: n.bit_length())
def test_neighbours_of_a_triangular_number_are_not(n):
    m = n * (n + 1) // 2
    assert [triangular_root(m + offset) for offset in (-1, 0, 1)] == [None, n, None]


@needs_fft
def test_a_root_long_enough_for_a_helper_thread():
    n = gmpy2.mpz(7) ** 4_000_000
    assert triangular_root(n * (n + 1) // 2) == n
    assert not is_triangular(n * (n + 1) // 2 + n)


def test_every_length_of_integer_crosses_into_python_intact():
    """Covers the code that writes an int's digits directly, on each side of its 30-, 64- and 960-bit boundaries."""
    from trinum._core import integer

    chance = random.Random(1)
    for bits in range(3000):
        for value in (2**bits, 2**bits - 1, chance.getrandbits(bits), -chance.getrandbits(bits)):
            back = integer("n", value)
            assert (type(back), back, hash(back), back.bit_length()) == (
                int,
                value,
                hash(value),
                value.bit_length(),
            )


@given(st.integers())
def test_short_decimals(n):
    assert to_decimal(n) == str(n)


@pytest.mark.parametrize("exponent", [5_000, 591_647, 591_648, pytest.param(3_000_000, marks=needs_fft)])
def test_long_decimals_match_gmp(exponent, lowest_digit_cap):
    n = -(gmpy2.mpz(7) ** exponent)
    assert (to_decimal(int(n)) == n.digits()) is True
