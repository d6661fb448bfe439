"""Each limit from far outside, under a memory cap, and from just inside."""

import re

import pytest
from helpers import linux_only, needs_fft, run_python

pytestmark = linux_only

ONE_INTEGER, ONE_RESULT, LENGTH = "limit of 10^8 digits", "limit of 10^9 digits", "limit of 10,000 digits"
FACTORING, CYCLE, DIVISORS = "limit of factoring", "limit of the search", "too many divisors"
HARD = "(2**89 - 1) * (2**107 - 1)"

REFUSALS = [
    *(
        (call, ONE_INTEGER)
        for call in [
            "solution(2, 10**15)",
            "solution(2, -10**400)",
            "solution(2, 131_000_000)",
            "solution(10**18 + 9, 36)",
            "solutions(2, start=10**15)",
            "list(solutions(10**20 + 39))",
            "parameters(10**18 + 9)",
            "recurrence(10**18 + 9)",
            "recurrence(2).term(10**15)",
            "recurrence(2).term(-10**400)",
            "identities(2, 10**8)",
            "triangular(1 << 170_000_000)",
            "solution(1, 1 << 340_000_000)",
            "polygonal.number(5, 1 << 170_000_000)",
            "pell.fundamental(10**18 + 9)",
            "pell.classes(10**18 + 9, -1)",
            "list(pell.solutions(10**18 + 9))",
            "list(polygonal.multiples(10**20 + 39))",
        ]
    ),
    ("recurrence(1927522396801)", ONE_RESULT),
    ("pell.classes(1927522396801, -1927522396800)", ONE_RESULT),
    *(
        (call.replace("K", "10**10_000"), LENGTH)
        for call in [
            "rank(K)",
            "rank(1 << 10**8)",
            "solutions(K)",
            "solution(K, 1)",
            "magnitude(K, 1)",
            "parameters(K)",
            "recurrence(K)",
            "identities(K, 1)",
            "square_family(K)",
            "list(survey([K]))",
            "pell.solutions(-K)",
            "pell.solutions(2, K)",
            "pell.is_solvable(K, 1)",
            "pell.fundamental(K + 1)",
            "pell.classes(2, K)",
            "pell.regulator(K + 1)",
            "pell.continued_fraction(K)",
            "polygonal.multiples(K)",
            "polygonal.common(3, K)",
            "recurrence(2).term(K, mod=7)",
        ]
    ),
    *(
        (call, FACTORING)
        for call in [
            f"rank({HARD} + 1)",
            f"solutions({HARD} + 1, below=9)",
            "rank((10**22 + 9) * (10**23 + 117) + 1)",
            "rank((2**1279 - 1) * (2**2203 - 1) + 1)",
            "rank(10**9999 + 7)",
            f"pell.solutions(-1, {HARD})",
            f"pell.solutions(4, {HARD})",
            f"pell.is_solvable(2, {HARD})",
            f"polygonal.multiples({HARD} + 1)",
        ]
    ),
    *(
        (call, CYCLE)
        for call in [
            "rank(2**95 + 3)",
            "rank(2 * 10**40 + 1)",
            "rank(2**33001 + 1)",
            "pell.regulator(10**9999 + 7)",
            "pell.fundamental(10**60 + 12345)",
            "polygonal.multiples(2 * 10**40 + 1)",
        ]
    ),
    *(
        (call, DIVISORS)
        for call in [
            "rank(primorial(53)**2 + 1)",
            "rank(10**9998 + 1)",
            "rank(primorial(8000) + 1)",
            "pell.solutions(1, primorial(99))",
            "pell.solutions(-1, 65**2000)",
        ]
    ),
    ("rank(primorial(61) * 6 + 1)", "search limit"),
    *(
        (call.replace("K", "(primorial(53) * 60 + 1)"), "search limit")
        for call in ["parameters(K)", "recurrence(K)", "identities(K, 1)", "solution(K, 1)", "pell.classes(K, 1 - K)"]
    ),
    ("pell.solutions(-1, 2**4423 - 1)", "more than 4096 bits"),
    ("symbolic.closed_form(10**12 + 24, __import__('sympy').Symbol('n'))", "for a SymPy expression"),
    ("symbolic.generating_function(10**12 + 24, __import__('sympy').Symbol('z'))", "for a SymPy expression"),
    ("pell.classes(2 * (10**9 + 7)**2, (10**9 + 7)**2)", "classes, past the limit"),
    ("pell.continued_fraction(10**18 + 9)", "limit of 10000000 terms"),
    ("pell.continued_fraction(10**9999 + 7)", "terms"),
    ("list(polygonal.multiples(2, 10**9 + 9))", "whole indices"),
    ("list(polygonal.common(2**62 - 1, 27))", "whole indices"),
    ("magnitude(2, 10**400)", "limit of a float"),
]


def cap(gigabytes):
    return f"import resource; resource.setrlimit(resource.RLIMIT_AS, (int({gigabytes}e9),) * 2)"


@pytest.mark.parametrize(("call", "limit"), REFUSALS, ids=[call for call, _ in REFUSALS])
def test_a_refusal_names_its_limit_promptly_and_in_little_memory(call, limit):
    # Processor time does not stretch on a busy machine, as time on the clock would.
    seconds, message = run_python(f"""
        {cap(2)}
        try:
            {call}
        except LimitError as error:
            print(time.thread_time(), error)
    """).split(" ", 1)
    assert limit in message
    assert re.search(r"; .*(\buse |\w\(|below=)", message), "it must say what to use instead"
    assert float(seconds) < 5


@needs_fft
def test_a_solution_just_inside_the_limit():
    code = """
        n = int(1e8 / math.log10(3 + 8**0.5))
        t = solution(2, n).t
        print(t.bit_length() * math.log10(2) // 10, t % 1009 == recurrence(2).term(n, mod=1009))
    """
    assert run_python(code) == "9999999.0 True"


@needs_fft
@pytest.mark.parametrize(
    "call",
    [
        "solution(2, 10**7)",
        "parameters(10**14 + 31)",
        "recurrence(2).term(10**7)",
        "to_decimal(giant)",
        "triangular(giant)",
        "is_triangular(giant)",
        "polygonal.index(5, giant)",
        "pell.continued_fraction(10**14 + 31)",
    ],
)
def test_too_little_memory_is_an_exception(call):
    code = f"""
        import resource
        giant, outcomes = (1 << 20_000_000) - 2, []
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        for megabytes in range(20, 900, 10):
            resource.setrlimit(resource.RLIMIT_AS, (used + megabytes * 10**6, resource.RLIM_INFINITY))
            try:
                {call}
                outcomes.append("done")
            except MemoryError:
                outcomes.append("refused")
            if outcomes.count("done") == 4:
                break
        print(outcomes[0], "done" in outcomes)
    """
    assert run_python(code) == "refused True"


@pytest.mark.parametrize(
    "claim",
    [
        "pell.fundamental(10**10_000 - 1) == (10**5000, 1)",
        "pell.continued_fraction(10**10_000 - 1) == (10**5000 - 1, (1, 2 * 10**5000 - 2))",
        "rank((10**5000 - 1) ** 2) == 0",
        "next(pell.solutions(2, 4**16_609)) == (2**16_609, 0)",
        "solution((m := (2**3217 - 1) ** 5) ** 2 + 1, 1).t == m // 2",
        "len(pell.continued_fraction(10**14 + 31)[1]) > 6_000_000",
        "rank(primorial(37) ** 2 + 1) >= 2",
        # Z[√2] has class number 1, and each of these primes splits, into 10 choices.
        "len(pell.classes(2, (7 * 17 * 23 * 31 * 41 * 47) ** 9)) == 10**6",
        pytest.param(
            "9e8 < sum(t.bit_length() for t in recurrence(720745225201).initial) * math.log10(2) < 1e9", marks=needs_fft
        ),
        "list(pell.solutions(1, p := 2**4096 - 2549)) == [(p // 2 + 1, p // 2)]",
        "symbolic.square_polynomials(2000, t := __import__('sympy').Symbol('t'))[0].subs(t, 0) == 2000",
    ],
)
def test_just_inside(claim):
    assert run_python(f"{cap(2)}; print({claim})") == "True"
