"""Memory grows as docs/limits.md says. How time grows is measured by benches/growth.py."""

import pytest
from helpers import linux_only, needs_fft, run_python

pytestmark = linux_only

MB = 10**6


def peak_growth(code, warm_up="pass"):
    """How far `code` raises the peak resident memory of a fresh process, in bytes."""
    return int(
        run_python(f"""
        import collections, re
        drain = lambda items: collections.deque(items, 0)
        peak = lambda: 1024 * int(re.search(r"VmHWM:\\s+(\\d+)", open("/proc/self/status").read())[1])
        {warm_up}
        before = peak()
        {code}
        print(peak() - before)
    """)
    )


@needs_fft
@pytest.mark.parametrize("n", [10**7, 10**8])
def test_an_expansion_peaks_under_twenty_times_its_result(n):
    result = 2 * n * 2.5431 / 8
    assert result < peak_growth(f"solution(2, {n})") < 20 * result


def test_a_stream_holds_only_its_last_periods():
    # All of these together would take 3 GB.
    assert peak_growth("drain(islice(solutions(2), 100_000))") < 10 * MB


@pytest.mark.parametrize("code", ["survey(range(COUNT), workers=2)", "square_multipliers(below=4 * COUNT)"])
def test_long_ranges_take_no_more_memory_than_short_ones(code):
    short, long = (f"drain({code.replace('COUNT', count)})" for count in ("100_000", "1_000_000"))
    assert peak_growth(long, warm_up=short) < 8 * MB


@pytest.mark.parametrize("k", [897612484786617601, 10**24 + 7, 10**24 - 5])
def test_a_large_rank_takes_under_a_gigabyte(k):
    assert peak_growth(f"rank({k})") < 1000 * MB


def test_a_million_calls_leak_nothing():
    calls = [
        "triangular(big)",
        "triangular_root(big)",
        "to_decimal(big)",
        "next(solutions(61, start=40))",
        "solution(61, -40)",
        "magnitude(61, 40)",
        "rank(61)",
        "parameters(661)",
        "recurrence(2).term(200)",
        "identities(2, 1)",
        "next(square_family(big))",
        "next(square_multipliers())",
        "next(survey([61], workers=1))",
        "pell.classes(13, 27)",
        "pell.fundamental(661)",
        "pell.continued_fraction(19)",
        "next(polygonal.common(3, 5))",
        "fails(rank, 2.5)",
        "fails(rank, -big)",
        "fails(solution, 2, big)",
    ]
    define = (
        "import contextlib; big = 10**99; "
        "exec('def fails(f, *a):\\n with contextlib.suppress(TypeError, ValueError, LimitError): f(*a)'); "
        f"repeat = lambda times: drain(({', '.join(calls)}) for _ in range(times)); repeat(1000)"
    )
    # The smallest leak, 16 bytes from one of the calls, would come to 0.8 MB.
    assert peak_growth(f"repeat({10**6 // len(calls)})", warm_up=define) < 0.5 * MB
