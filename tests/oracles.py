"""Independent answers: brute force, and the classes of PARI and SymPy put in order. Nothing here uses trinum."""

from collections import Counter
from math import isqrt

import gmpy2
from cypari import pari
from sympy.solvers.diophantine.diophantine import diop_DN

pari.allocatemem(2**27, 2**31, silent=True)


# GMP does the arithmetic here, as Python takes minutes over millions of digits.
def is_square(n):
    return gmpy2.is_square(n)


def non_squares(last, first=2):
    return [k for k in range(first, last + 1) if not is_square(k)]


def tri(n):
    return int(gmpy2.mpz(n) * (n + 1) // 2)


def polygon(sides, n):
    return int(((sides - 2) * gmpy2.mpz(n) * n - (sides - 4) * n) // 2)


def scan_pell(d, n, below):
    return [(isqrt(n + d * y * y), y) for y in range(below) if is_square(n + d * y * y)]


def scan_triangular(k, below):
    return [(t, isqrt(8 * k * tri(t) + 1) // 2) for t in range(below) if is_square(8 * k * tri(t) + 1)]


def to_int(value):
    """A PARI integer. int() would take quadratic time on a long one."""
    if abs(value) < 2**4096:
        return int(value)
    value = pari(value)
    half = int(pari("exponent")(value)) // 2
    high = value.shift(-half)
    return (to_int(high) << half) + to_int(value - high.shift(half))


def pari_unit(d):
    """The least solution of x² − d·y² = 1."""
    power = pari("(d) -> my(u = quadunit(4*d)); if(norm(u) < 0, u = u^2); [real(u), imag(u)]")(d)
    return to_int(power[0]), to_int(power[1])


def pari_classes(d, n):
    return [(to_int(x), to_int(y)) for x, y in pari(f"qfbsolve(Qfb(1, 0, {-d}), {n}, 3)")]


def sympy_classes(d, n):
    """SymPy leaves out some conjugates, so they are put back."""
    return [(sign * int(x), int(y)) for x, y in diop_DN(d, n) for sign in (1, -1)]


def times(d, one, other):
    return one[0] * other[0] + d * one[1] * other[1], one[0] * other[1] + one[1] * other[0]


def least_member(d, unit, member):
    """The member of a class with the least y ≥ 0, and x ≥ 0 on a tie."""

    def upright(pair):
        return max(pair, (-pair[0], -pair[1]), key=lambda pair: pair[::-1])

    while True:
        near = [upright(times(d, member, factor)) for factor in (unit, (1, 0), (unit[0], -unit[1]))]
        best = min(near, key=lambda pair: (pair[1], -pair[0]))
        if best == member:
            return best
        member = best


def canonical(d, unit, classes):
    return sorted({least_member(d, unit, member) for member in classes}, key=lambda pair: pair[::-1])


def in_order(d, unit, classes, count, keep=lambda x, y: True):
    """The first solutions with x, y ≥ 0 that pass `keep`, from one member of each class."""
    up = canonical(d, unit, classes)
    up += [(-x, y) for x, y in up]
    found = set()
    for periods in range(4 * count + 4):
        found |= {(abs(x), abs(y)) for x, y in up if keep(abs(x), abs(y))}
        up = [times(d, member, unit) for member in up]
        # Whatever is still to come has a y at least this large.
        edge = min((abs(y) for _, y in up), default=0)
        settled = sorted(pair for pair in found if pair[1] < edge)
        if periods and len(settled) >= count:
            return settled[:count]
    return sorted(found)[:count]


def triangular_from(k, classes, count):
    """The first (t, ξ), from the classes of x² − k·y² = 1 − k."""
    odd = in_order(k, pari_unit(k), classes, count, lambda x, y: x % 2 == y % 2 == 1)
    return [(y // 2, x // 2) for x, y in odd]


def pari_triangular(k, count):
    return triangular_from(k, pari_classes(k, 1 - k), count)


def rank_from(k, classes):
    """The number of solutions before (1 + √k)·ε, where ε is squared if it would change parities."""
    unit = pari_unit(k)
    a, b = unit if sum(unit) % 2 else times(k, unit, unit)
    classes = [(to_int(x), to_int(y)) for x, y in classes]
    return [t for t, _ in triangular_from(k, classes, 2 * len(classes) + 1)].index((a + b) // 2)


def pari_rank(k):
    return rank_from(k, pari_classes(k, 1 - k))


def rank_by_class_group(k):
    """The rank from PARI's narrow class group, under GRH, for a squarefree k ≢ 5 (mod 8). No cycle is searched.

    Another odd solution's ideal comes from that of α = 1 + √k by conjugating j factors of each prime ideal P, which
    changes its class by −2j·[P]. The rank counts the choices that leave the class as it is.
    """
    assert pari(k).issquarefree()
    assert k % 8 != 5
    cycles, primes = pari("""(k) -> my(K = bnfinit(x^2 - k, 1), C = bnrinit(K, [1, [1, 1]]));
        my(F = idealfactor(K, (1 + x) / if(k % 8 == 1, 2, 1)));
        [C.cyc, [[F[i, 1].p, F[i, 2], bnrisprincipal(C, F[i, 1], 0)] | i <- [1..#F~], F[i, 1].e == 1]]""")(k)
    cycles = [int(order) for order in cycles]
    identity = (0,) * len(cycles)
    counts = Counter([identity])
    for p, exponent, logs in primes:
        # Conjugating only some factors above 2 would make x and y even.
        choices = (0, int(exponent)) if p == 2 else range(int(exponent) + 1)
        before, counts = counts, Counter()
        for place, ways in before.items():
            for j in choices:
                counts[tuple((a + 2 * j * int(b)) % m for a, b, m in zip(place, logs, cycles, strict=True))] += ways
    return counts[identity]
