import copy
import multiprocessing
import pickle
import pydoc
from collections.abc import Generator

import gmpy2
import pandas
import pytest
import trinum
from helpers import ROOT, run_python, take
from IPython.core.formatters import DisplayFormatter
from trinum import (
    Identity,
    LimitError,
    Parameters,
    Recurrence,
    Solution,
    SquareSolution,
    Summary,
    pell,
    polygonal,
)

# What tests/stored/records-0.1.pickle holds. Every later release must load it.
STORED = [
    Solution(2, 5),
    Solution(3**3000, -(7**3000)),
    Parameters(5, 2, 2, 6, 8, 12),
    Recurrence("xi", 2, 18, 8, (0, 5, 14, 99)),
    Identity("2.3", "t_r + t_(r−1) = ξ_r − ξ_(r−1) − 1", 8, 8, True),
    SquareSolution(6, 36, 1, 8),
    Summary(3, 1, 0.0),
    Summary(4, 0, None),
]


def giants():
    k = 10**9 + 7
    return [
        trinum.solution(2, 10**5),
        trinum.solution(2, -(10**5)),
        trinum.parameters(k),
        trinum.recurrence(k, "T_xi"),
        trinum.identities(2, 5000)[4],
        take(2000, trinum.square_family(1))[-1],
        next(trinum.survey([2**3000])),
    ]


def test_stored_pickles_load():
    *records, error = pickle.loads((ROOT / "tests" / "stored" / "records-0.1.pickle").read_bytes())
    assert [(type(record), record) for record in records] == [(type(record), record) for record in STORED]
    assert records[3].term(4) == 260
    assert (type(error), str(error)) == (LimitError, "a limit")


def test_records_are_values():
    for record in [*STORED, *giants()]:
        for twin in (copy.copy(record), copy.deepcopy(record), pickle.loads(pickle.dumps(record))):
            assert (type(twin), twin, hash(twin)) == (type(record), record, hash(record))
        with pytest.raises(AttributeError):
            setattr(record, next(iter(getattr(record, "_fields", ["lag"]))), 1)


@pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning")
@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_records_and_errors_cross_between_processes(method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.map(copy.copy, STORED) == STORED
        assert pool.apply(trinum.recurrence, (5, "xi")) == STORED[3]
        with pytest.raises(LimitError, match=r"10\^8 digits") as caught:
            pool.apply(trinum.solution, (2, 10**15))
    assert isinstance(caught.value, OverflowError)
    assert copy.deepcopy(caught.value).args == caught.value.args


def test_short_records_print_as_they_are_typed():
    for record in STORED[:1] + STORED[2:]:
        assert eval(repr(record), vars(trinum)) == record


def test_giant_records_print_briefly(lowest_digit_cap):
    for record in giants():
        views, _ = DisplayFormatter().format(record)
        assert set(views) == {"text/plain", "text/latex"}
        for text in (repr(record), str(record), f"{record}", *views.values()):
            assert len(text) < 900
            assert "digits)" in text


def test_a_shortened_integer_shows_its_ends_and_its_length():
    text = (gmpy2.mpz(3) ** 3000).digits()
    assert repr(Solution(3**3000, 0)) == f"Solution(t={text[:10]}...{text[-10:]} ({len(text)} digits), xi=0)"


def test_equations_are_typeset():
    rule = trinum.recurrence(2, "T_xi")
    assert rule._repr_latex_() == r"$T_{\xi _n} = 34\,T_{\xi _{n-1}} - T_{\xi _{n-2}} + 6,\quad\text{from } 0, 6$"
    for identity in trinum.identities(5, 3):
        assert identity._repr_latex_().isascii()
        assert "_(" not in identity._repr_latex_()


def test_tuples_load_into_pandas():
    assert pandas.DataFrame(trinum.solutions(2, below=20)).to_dict("list") == {
        "t": [0, 2, 14],
        "xi": [0, 3, 20],
    }
    assert list(pandas.DataFrame(trinum.identities(5, 3))) == ["equation", "text", "left", "right", "holds"]


@pytest.mark.parametrize(
    "make",
    [
        lambda: trinum.solutions(2),
        lambda: trinum.square_family(1),
        trinum.square_multipliers,
        lambda: trinum.survey(range(99)),
        lambda: iter(trinum.recurrence(2)),
        lambda: pell.solutions(2),
        lambda: polygonal.multiples(2),
        lambda: polygonal.common(3, 4),
    ],
)
def test_generators_are_real(make):
    items = make()
    assert isinstance(items, Generator)
    assert [next(items), items.send("ignored")] == take(2, make())
    items.close()
    assert list(items) == []


def test_help_shows_the_documentation():
    for module in (trinum, pell, polygonal, trinum.symbolic):
        assert all(getattr(module, name).__doc__ for name in module.__all__)
    assert "Every solution of" in pydoc.render_doc(trinum)


def test_importing_loads_nothing_heavy():
    heavy = {
        "sympy",
        "numpy",
        "pandas",
        "tqdm",
        "distributed",
        "concurrent",
        "multiprocessing",
        "logging",
        "argparse",
    }
    assert run_python(f"print({heavy} & set(sys.modules))") == "set()"
