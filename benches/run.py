"""Times each workload beside its peer, checks the answers, and prints a Markdown table.

Usage: python benches/run.py [part of a workload's name ...]
"""

import gc
import multiprocessing
import os
import platform
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import gmpy2
import sympy
import trinum
from cypari import pari
from memory import peak_megabytes
from workloads import WORKLOADS, Workload

# Each side runs in turn until this many seconds are spent, and its best time counts.
SECONDS = 4.0


def race(*contenders: Callable[[], Any]) -> tuple[list[float], list[Any]]:
    """The best time and the result of each. Taking turns exposes them to the same noise."""
    best, spent = [float("inf")] * len(contenders), [0.0] * len(contenders)
    results: list[Any] = [None] * len(contenders)
    while min(spent) < SECONDS / len(contenders):
        turn = spent.index(min(spent))
        results[turn] = None
        gc.disable()  # As timeit does.
        started = time.perf_counter()
        results[turn] = contenders[turn]()
        elapsed = time.perf_counter() - started
        gc.enable()
        best[turn], spent[turn] = min(best[turn], elapsed), spent[turn] + elapsed
    return best, results


def peak_growth(index: int) -> float:
    """How far a workload raises this process's peak resident memory, in MB."""
    before = peak_megabytes()
    WORKLOADS[index].ours()
    return peak_megabytes() - before


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def row(workload: Workload, memory: float) -> tuple[bool, str]:
    (ours, *peers), (our_result, peer_result, *_) = race(workload.ours, *workload.peers.values())
    agree, answer = workload.check(our_result, peer_result)
    peer, name = min(zip(peers, workload.peers, strict=True))
    ratio = peer * workload.scale / ours
    verdict = "goal" if ratio >= workload.goal else "floor" if ratio >= workload.floor else "**neither**"
    cells = [
        workload.name,
        answer if agree else "**WRONG**",
        duration(ours),
        name,
        duration(peer * workload.scale),
    ]
    cells += [f"**{ratio:,.0f}×**" if ratio >= 100 else f"**{ratio:.3g}×**"]
    cells += [f"{workload.floor:g}× / {workload.goal:g}×", verdict, f"{memory:.0f} MB"]
    return agree, "| " + " | ".join(cells) + " |"


def products(workload: Workload) -> str:
    """The time as a multiple of one product of two numbers half as long as the result, by GMP on one core."""
    x, y = (gmpy2.mpz(part) for part in workload.ours())
    x, y = x >> x.bit_length() // 2, y >> y.bit_length() // 2
    (ours, product), _ = race(workload.ours, lambda: x * y)
    return f"| {workload.name} | {duration(ours)} | {duration(product)} | **{ours / product:.1f}** |"


def main(patterns: list[str]) -> int:
    chosen = [i for i, one in enumerate(WORKLOADS) if not patterns or any(p in one.name for p in patterns)]
    # One fresh process each, before this one has any freed memory to reuse.
    with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
        memory = pool.map(peak_growth, chosen, chunksize=1)
    versions = f"PARI {'.'.join(map(str, pari.version()))}, SymPy {sympy.__version__}, {gmpy2.mp_version()}"
    print(f"trinum {trinum.__version__}, Python {platform.python_version()}, {versions}, {os.cpu_count()} cores\n")
    print("| Workload | Answer | trinum | Peer | Peer's time | Ratio | Floor / goal | Meets | Peak memory |")
    print("|---|---|--:|---|--:|--:|--:|---|--:|")
    all_agree = True
    for index, megabytes in zip(chosen, memory, strict=True):
        agree, line = row(WORKLOADS[index], megabytes)
        all_agree &= agree
        print(line, flush=True)
    if large := [WORKLOADS[index] for index in chosen if WORKLOADS[index].against_product]:
        print("\n| Workload | trinum | One half-size product | Multiple |\n|---|--:|--:|--:|")
        print(*map(products, large), sep="\n")
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
