"""Measures how time grows with size, and plots the cost of a rank against k.

Usage: python benches/growth.py [plot.png]
"""

import random
import statistics
import sys
import time
from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import islice
from math import isqrt, log10

import matplotlib.pyplot as plt
import trinum
from memory import peak_megabytes

SAMPLE = 21

# A call at size n, its usual size, and the power of n that docs/limits.md promises, logarithms aside.
LAWS: dict[str, tuple[Callable[[int], object], int, int]] = {
    "solution(2, n)": (partial(trinum.solution, 2), 10**6, 1),
    "to_decimal(2**n - 1)": (lambda n: trinum.to_decimal((1 << n) - 1), 10**7, 1),
    "n solutions of k = 2": (lambda n: deque(islice(trinum.solutions(2), n), 0), 10**4, 2),
    "square_multipliers(below=n)": (lambda n: deque(trinum.square_multipliers(below=n), 0), 10**6, 1),
    "survey of n k from 10^8": (lambda n: deque(trinum.survey(range(10**8, 10**8 + n), progress=False), 0), 10**4, 1),
}


def seconds(call: Callable[[], object], repeats: int) -> float:
    def once() -> float:
        started = time.perf_counter()
        call()
        return time.perf_counter() - started

    return min(once() for _ in range(repeats))


def rank_costs(plot: str | None) -> None:
    print(f"| k, the next {SAMPLE} non-squares after | Median | Slowest |\n|---|--:|--:|")
    medians, slowest = {}, {}
    for exponent in range(2, 25, 2):
        ks = islice((k for k in range(10**exponent + 1, 10**exponent + 99) if isqrt(k) ** 2 != k), SAMPLE)
        times = [seconds(partial(trinum.rank, k), 5 if exponent < 18 else 1) for k in ks]
        medians[exponent], slowest[exponent] = statistics.median(times), max(times)
        print(f"| 10^{exponent} | {medians[exponent] * 1e3:.3g} ms | {slowest[exponent] * 1e3:,.3f} ms |", flush=True)
    fitted = [exponent for exponent in medians if exponent >= 10]
    slope, intercept = statistics.linear_regression(fitted, [log10(medians[exponent]) for exponent in fitted])
    print(f"\nFrom 10^10 up, the median grows as k^{slope:.3f}.\n")
    if plot:
        ks_shown = [10.0**exponent for exponent in medians]
        quarter = [10 ** (intercept + slope * 17 + (exponent - 17) / 4) for exponent in medians]
        plt.figure(figsize=(7, 3.8), layout="constrained")
        plt.loglog(ks_shown, list(slowest.values()), "^", label=f"slowest of {SAMPLE}")
        plt.loglog(ks_shown, list(medians.values()), "o", label="median")
        plt.loglog(ks_shown, quarter, color="grey", linewidth=0.8, label="slope 1/4")
        plt.gca().set(xlabel="k", ylabel="seconds for rank(k)")
        plt.legend(frameon=False)
        plt.savefig(plot, dpi=100)


def hardest() -> None:
    draw = random.Random(5)
    ks = [draw.randrange(9 * 10**23, 10**24) for _ in range(100)]
    times = [seconds(partial(trinum.rank, k), 1) for k in ks]
    peak = peak_megabytes()
    smooth = seconds(partial(trinum.rank, 897612484786617601), 1)
    print(
        f"Of 100 random k just under 10^24, the median takes {statistics.median(times):.2f} s and the slowest "
        f"{max(times):.1f} s, in at most {peak:.0f} MB.\n"
        f"k = 897612484786617601, where k − 1 has 103,680 divisors, takes {smooth:.2f} s.\n"
    )


def tenfold() -> None:
    print("| Call | n | Time | At 10·n | Growth | Expected |\n|---|--:|--:|--:|--:|--:|")
    for name, (call, n, power) in LAWS.items():
        usual, larger = (seconds(partial(call, size), 3) for size in (n, 10 * n))
        print(f"| `{name}` | {n:,} | {usual:.3g} s | {larger:.3g} s | {larger / usual:.0f}× | {10**power}× |")


if __name__ == "__main__":
    rank_costs(sys.argv[1] if sys.argv[1:] else None)
    hardest()
    tenfold()
