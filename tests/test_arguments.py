"""The rules that every function follows, and a fuzz of the whole API."""

from decimal import Decimal
from fractions import Fraction

import gmpy2
import numpy
import pytest
import sympy
import trinum
from helpers import take
from hypothesis import given, settings
from hypothesis import strategies as st
from oracles import is_square, polygon, tri
from trinum import LimitError, pell, polygonal, symbolic

Z = sympy.Symbol("z")


def ascending(values):
    return values == sorted(set(values))


def solves(k, rows):
    return ascending([t for t, _ in rows]) and all(tri(xi) == k * tri(t) for t, xi in rows)


def solves_pell(d, n, rows):
    return all(x * x - d * y * y == n for x, y in rows)


def solves_square(rows):
    return ascending(rows) and all(row.k == row.lam**2 and solves(row.k, [row[2:]]) for row in rows)


# A function, good arguments with the least allowed value of each, and a check of any result.
API = [
    (trinum.triangular, {"n": (5, None)}, lambda got, n: got == tri(n)),
    (trinum.is_triangular, {"m": (15, None)}, lambda got, m: got == is_square(8 * m + 1)),
    (
        trinum.triangular_root,
        {"m": (15, None)},
        lambda got, m: tri(got) == m if is_square(8 * m + 1) else got is None,
    ),
    (trinum.to_decimal, {"n": (5, None)}, lambda got, n: gmpy2.mpz(got) == n),
    (
        trinum.solutions,
        {"k": (5, 0), "start": (1, 0), "below": (99, 0)},
        lambda got, k, start, below: solves(k, got) and all(t < below for t, _ in got),
    ),
    (trinum.solution, {"k": (5, 0), "n": (3, None)}, lambda got, k, n: solves(k, [got])),
    (trinum.magnitude, {"k": (5, 0), "n": (3, None)}, lambda got, k, n: (got < 0) == (n in (0, -1))),
    (trinum.rank, {"k": (61, 0)}, lambda got, k: (got == 0) == is_square(k)),
    (trinum.parameters, {"k": (61, 0)}, lambda got, k: is_square(8 * k * tri(got.t_rank) + 1)),
    (
        trinum.recurrence,
        {"k": (5, 0)},
        lambda got, k: all(is_square(8 * k * tri(t) + 1) for t in got.initial[:3]),
    ),
    (trinum.recurrence(5).term, {"n": (9, None), "mod": (7, 1)}, lambda got, n, mod: 0 <= got < mod),
    (trinum.recurrence(5).term, {"n": (9, None)}, lambda got, n: is_square(40 * tri(got) + 1)),
    (trinum.identities, {"k": (5, 0), "n": (3, None)}, lambda got, k, n: all(one.holds for one in got)),
    (trinum.square_family, {"t": (2, 1)}, lambda got, t: solves_square(got)),
    (trinum.square_multipliers, {"below": (20, 0)}, lambda got, below: solves_square(got)),
    (lambda k: [*trinum.survey([k])], {"k": (61, 0)}, lambda got, k: got[0].k == k),
    (lambda k: symbolic.closed_form(k, Z), {"k": (2, 0)}, lambda got, k: got.free_symbols == {Z}),
    (lambda k: symbolic.generating_function(k, Z), {"k": (2, 0)}, lambda got, k: got.subs(Z, 0) == 0),
    (lambda n: symbolic.square_polynomials(n, Z), {"n": (3, 0)}, lambda got, n: got[0].subs(Z, 0) == n),
    (
        pell.solutions,
        {"D": (13, None), "N": (27, None), "below": (99, 0)},
        lambda got, D, N, below: solves_pell(D, N, got) and ascending([y for _, y in got] + [below]),
    ),
    (pell.is_solvable, {"D": (13, None), "N": (27, None)}, lambda got, D, N: got or not is_square(N + D)),
    (pell.fundamental, {"D": (61, 1)}, lambda got, D: solves_pell(D, 1, [got]) and got[1] > 0),
    (pell.classes, {"D": (13, 1), "N": (27, None)}, lambda got, D, N: solves_pell(D, N, got[:9])),
    (pell.regulator, {"D": (61, 1)}, lambda got, D: got > D.bit_length() / 3),
    (
        pell.continued_fraction,
        {"D": (61, 0)},
        lambda got, D: got[1][-1:] == (() if is_square(D) else (2 * got[0],)),
    ),
    (polygonal.number, {"sides": (5, 3), "n": (4, 0)}, lambda got, sides, n: got == polygon(sides, n)),
    (
        polygonal.index,
        {"sides": (5, 3), "value": (22, None)},
        lambda got, sides, value: got is None or polygon(sides, got) == value,
    ),
    (
        polygonal.multiples,
        {"k": (2, 1), "sides": (5, 3), "of": (5, 3), "below": (99, 0)},
        lambda got, k, sides, of, below: all(polygon(sides, xi) == k * polygon(of, t) and t < below for t, xi in got),
    ),
    (
        polygonal.common,
        {"m": (3, 3), "n": (4, 3)},
        lambda got, m, n: (
            ascending(got) and all(is_square(8 * (s - 2) * v + (s - 4) ** 2) for v in got for s in (m, n))
        ),
    ),
]
OPTIONAL = {"below", "mod", "of"}

every_function = pytest.mark.parametrize(
    ("function", "arguments", "check"), API, ids=[f"{entry[0].__name__}-{i}" for i, entry in enumerate(API)]
)


def good(arguments):
    return {name: value for name, (value, _) in arguments.items()}


def outcome(function, arguments):
    result = function(**arguments)
    return take(4, result) if hasattr(result, "send") else result


def plain(value):
    if isinstance(value, trinum.Recurrence):
        value = list(vars(value).values())
    if isinstance(value, list | tuple):
        return all(map(plain, value))
    return type(value) in (int, bool, float, str)


@every_function
def test_other_libraries_integers_are_accepted(function, arguments, check):
    expected = outcome(function, good(arguments))
    assert check(expected, **good(arguments))
    for kind in (numpy.int64, numpy.uint8, sympy.Integer, gmpy2.mpz):
        got = outcome(function, {name: kind(value) for name, value in good(arguments).items()})
        assert got == expected
        assert plain(got) or "symbolic" in function.__code__.co_names


@every_function
def test_other_types_are_refused_at_the_call(function, arguments, check):
    for name in arguments:
        for bad in (
            5.0,
            "5",
            b"5",
            None,
            [10**5000],
            5j,
            Decimal(5),
            numpy.float64(5),
            sympy.Float(5),
            gmpy2.mpfr(5),
            Z,
        ):
            if bad is not None or name not in OPTIONAL:
                with pytest.raises(
                    TypeError, match=f"^{name} must be an integer.* got .* of type {type(bad).__name__}"
                ):
                    function(**{**good(arguments), name: bad})


@every_function
def test_values_outside_the_domain_are_refused_at_the_call(function, arguments, check):
    for name, (_, least) in arguments.items():
        if least is not None:
            for bad, shown in (
                (least - 1, least - 1),
                (-(10**5000), r"-1000000000\.\.\.0000000000 \(5001 digits\)"),
            ):
                with pytest.raises(ValueError, match=f"^{name} must be .*, got {shown}"):
                    function(**{**good(arguments), name: bad})
        else:
            assert check(outcome(function, {**good(arguments), name: -3}), **{**good(arguments), name: -3})


def test_the_quantity_is_checked():
    for call in (trinum.recurrence, lambda k, of: symbolic.closed_form(k, Z, of)):
        for bad in ("T", "\ud800"):
            with pytest.raises(ValueError, match="of must be 't', 'xi', 'T_t' or 'T_xi', got '"):
                call(2, bad)
        with pytest.raises(TypeError, match="of must be"):
            call(2, None)


def test_a_recurrence_made_by_hand_cannot_crash():
    for fields in (("t", 1, 2, 0, (0, 1)), ("t", 0, 6, 2, ()), ("t", 1, 6, 2, (0,)), ("t", 2, 6, 2, (0, 2))):
        with pytest.raises(ValueError, match="must"):
            trinum.Recurrence(*fields).term(9)


# Most sizes between these are answered too, but would take seconds each.
EDGES = [2**31, 2**32, 2**62, 2**64, 2**96, 2**128, 10**40, 10**10_000, 10**20_000]
EXTREME = st.one_of(
    st.integers(-4, 70),
    st.integers(-4, 70),
    st.builds(
        lambda edge, sign, off: sign * edge + off,
        st.sampled_from(EDGES),
        st.sampled_from([1, 1, -1]),
        st.integers(-1, 1),
    ),
    st.sampled_from([None, 2.0, float("nan"), "7", Fraction(1, 2), True, object()]),
)


@every_function
@given(data=st.data())
@settings(max_examples=40)
def test_extreme_arguments_give_a_verified_answer_or_a_documented_error(function, arguments, check, data):
    drawn = {name: data.draw(EXTREME) for name in arguments}
    typed = all(isinstance(value, int) for value in drawn.values())
    allowed = (LimitError, TypeError, ValueError, IndexError)
    if typed:
        below_least = any(least is not None and drawn[name] < least for name, (_, least) in arguments.items())
        degenerate = is_square(drawn.get("k", drawn.get("D", 2))) or drawn.get("N") == 0
        allowed = (LimitError, ValueError, IndexError) if below_least or degenerate else (LimitError,)
    try:
        got = outcome(function, drawn)
    except allowed:
        return
    if typed:
        assert not below_least
        assert check(got, **{name: int(value) for name, value in drawn.items()})


@pytest.mark.parametrize(
    "call",
    [
        lambda bad: trinum.recurrence(2, bad),
        lambda bad: trinum.survey(bad),
        lambda bad: trinum.survey([2], executor=bad),
        lambda bad: trinum.survey([2], progress=bad),
        lambda bad: symbolic.closed_form(2, bad),
    ],
)
def test_type_errors_show_the_value(call):
    with pytest.raises(TypeError, match="got 57 of type int"):
        call(57)
    with pytest.raises(TypeError, match="got a value of type int"):
        call(10**5000)
