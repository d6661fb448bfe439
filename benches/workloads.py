"""The workloads: what trinum does, what its peer does, and the check that their answers agree."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from math import isclose
from typing import Any

import gmpy2
import oracles
import trinum
from cypari import pari
from sympy.solvers.diophantine.diophantine import diop_DN
from trinum import pell


@dataclass(frozen=True)
class Workload:
    name: str
    ours: Callable[[], Any]
    #: The fastest of these is the one compared.
    peers: dict[str, Callable[[], Any]]
    floor: float
    goal: float
    #: Takes our result and the first peer's. Returns whether they agree, and the answer in short.
    check: Callable[[Any, Any], tuple[bool, str]]
    #: How many times more work we do than the peer.
    scale: float = 1
    #: Whether to compare with one product of half the result's length.
    against_product: bool = False


def gp(code: str) -> Callable[[], Any]:
    """A computation that runs wholly inside PARI, compiled beforehand."""
    closure: Callable[[], Any] = pari(f"() -> {code}")
    return closure


def digits(n: int) -> str:
    return f"{len(trinum.to_decimal(n)):,} digits"


def first(k: int, count: int) -> list[trinum.Solution]:
    return list(islice(trinum.solutions(k), count))


def from_classes(k: int, classes: Any, count: int) -> Any:
    return oracles.triangular_from(k, [(oracles.to_int(x), oracles.to_int(y)) for x, y in classes], count)


def by_hand() -> Iterator[tuple[int, int]]:
    t, xi, next_t, next_xi = 0, 0, 2, 3
    while True:
        yield t, xi
        t, xi, next_t, next_xi = next_t, next_xi, 6 * next_t - t + 2, 6 * next_xi - xi + 2


def solver() -> Iterator[Workload]:
    ks = oracles.non_squares(10**4)
    yield Workload(
        "first 10 solutions, k ≤ 10^4",
        lambda: [first(k, 10) for k in ks],
        {"qfbsolve, quadunit": gp("[[qfbsolve(Qfb(1,0,-k),1-k,3), quadunit(4*k)] | k <- [2..10^4], !issquare(k)]")},
        4,
        20,
        lambda ours, peer: (
            ours == [from_classes(k, row[0], 10) for k, row in zip(ks, peer, strict=True)],
            f"{10 * len(ours):,} solutions",
        ),
    )
    k = 100000036
    yield Workload(
        f"first 33 solutions, k = {k}",
        lambda: first(k, 33),
        {"qfbsolve": gp(f"qfbsolve(Qfb(1,0,-{k}),1-{k},3)")},
        50,
        500,
        lambda ours, peer: (ours == from_classes(k, peer, 33), digits(ours[-1].t)),
    )
    few = oracles.non_squares(100)
    yield Workload(
        "first 10 solutions, k ≤ 100",
        lambda: [first(k, 10) for k in few],
        {"SymPy diop_DN": lambda: [diop_DN(k, 1 - k) for k in few]},
        500,
        5000,
        lambda ours, peer: (
            ours == [oracles.triangular_from(k, row, 10) for k, row in zip(few, peer, strict=True)],
            f"{10 * len(ours)} solutions",
        ),
    )
    n = 10**7
    yield Workload(
        "solution(2, 10**7)",
        lambda: trinum.solution(2, n),
        {
            "PARI power": gp(f"(3 + 2*quadgen(8))^{n}"),
            "gmpy2 lucasu, lucasv": lambda: (gmpy2.lucasu(6, 1, n), gmpy2.lucasv(6, 1, n)),
        },
        1.2,
        3,
        lambda ours, peer: (2 * ours.t + 1 == oracles.to_int(peer.real() + peer.imag()), digits(ours.t)),
    )
    yield Workload(
        "streaming 10,000 solutions, k = 2",
        lambda: deque(islice(trinum.solutions(2), 10_000), 1),
        {"Python generator": lambda: deque(islice(by_hand(), 10_000), 1)},
        1,
        2,
        lambda ours, peer: (ours == peer, digits(ours[0].t)),
    )


def is_unit(ours: tuple[int, int], peer: Any) -> bool:
    peer = peer if peer.norm() == 1 else peer * peer
    return ours == (oracles.to_int(peer.real()), oracles.to_int(peer.imag()))


def one_unit(name: str, d: int, floor: float, goal: float) -> Workload:
    return Workload(
        f"pell.fundamental({name})",
        lambda: pell.fundamental(d),
        {"quadunit": gp(f"quadunit(4*{d})")},
        floor,
        goal,
        lambda ours, peer: (is_unit(ours, peer), digits(ours[0])),
        against_product=True,
    )


def units() -> Iterator[Workload]:
    yield one_unit("10^12+24", 10**12 + 24, 4, 20)
    yield one_unit("10^14+31", 10**14 + 31, 4, 20)
    yield one_unit("410286423278424", 410286423278424, 1, 3)
    ds = oracles.non_squares(10**5)
    yield Workload(
        "pell.fundamental, D ≤ 10^5",
        lambda: [pell.fundamental(d) for d in ds],
        {"quadunit": gp("[quadunit(4*d) | d <- [2..10^5], !issquare(d)]")},
        1,
        3,
        lambda ours, peer: (all(map(is_unit, ours, peer)), f"{len(ours):,} units"),
    )


def surveys() -> Iterator[Workload]:
    ks = range(10**6 + 1, 10**6 + 50_001)

    def run(workers: int) -> list[trinum.Summary]:
        return list(trinum.survey(ks, workers=workers, progress=False))

    def rank_sum(rows: list[trinum.Summary]) -> str:
        return f"Σ rank = {sum(row.rank for row in rows):,}"

    yield Workload(
        "survey of 50,000 k from 10^6+1, 1 thread",
        lambda: run(1),
        {"qfbsolve, 1,000 k × 50": gp("[qfbsolve(Qfb(1,0,-k),1-k,3) | k <- [10^6+1..10^6+1000]]")},
        100,
        1000,
        lambda ours, peer: (
            all(row.rank == oracles.rank_from(row.k, classes) for row, classes in zip(ours, peer, strict=False)),
            rank_sum(ours),
        ),
        scale=50,
    )
    yield Workload(
        "the same on 2 threads",
        lambda: run(2),
        {"itself on 1 thread": lambda: run(1)},
        1.6,
        1.95,
        lambda ours, peer: (ours == peer, rank_sum(ours)),
    )
    k = 10**20 + 39
    yield Workload(
        "rank(10**20 + 39)",
        lambda: trinum.rank(k),
        {"quadclassunit": gp(f"quadclassunit(4*{k})")},
        0.1,
        1,
        lambda ours, peer: (
            ours == 8 and isclose(pell.regulator(k), float(peer[3]), rel_tol=1e-12),
            str(ours),
        ),
    )


WORKLOADS = [*solver(), *units(), *surveys()]
