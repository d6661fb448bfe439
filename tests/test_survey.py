import io
import math
import multiprocessing
import os
import signal
import sys
import threading
import time
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count

import numpy
import oracles
import pandas
import pytest
from helpers import take
from trinum import LimitError, _progress, magnitude, rank, survey

UNFACTORABLE = (2**89 - 1) * (2**107 - 1) + 1


def one_by_one(ks):
    return [(k, r, magnitude(k, r) if r else None) for k in ks for r in [rank(k)]]


def trinum_threads():
    return [thread for thread in threading.enumerate() if thread.name.startswith("trinum")]


def test_rows_match_pari():
    for k, r, size in survey([*range(400), *range(10**6, 10**6 + 60)]):
        if oracles.is_square(k):
            assert (r, size) == (0, None)
        else:
            assert r == oracles.pari_rank(k)
            assert size == pytest.approx(math.log10(oracles.pari_triangular(k, r + 1)[r][0]), rel=1e-11, abs=0)


@pytest.mark.parametrize("workers", [None, 1, 2, 7])
def test_any_iterable_in_any_order(workers):
    ks = [*range(9000, 0, -1), 10**18 + 9, 5, 5, 10**40 + 1, *range(3000)]
    rows = list(survey(iter([numpy.int64(7), *ks]), workers=workers))
    assert rows == one_by_one([7, *ks])
    assert type(rows[0].k) is int
    assert list(survey([], workers=workers)) == []


def test_pandas_takes_the_rows_as_they_are():
    frame = pandas.DataFrame(survey(range(2, 10**5)))
    assert list(frame.columns) == ["k", "rank", "magnitude"]
    assert len(frame) == 10**5 - 2
    assert frame.magnitude.isna().sum() == (frame["rank"] == 0).sum() == math.isqrt(10**5) - 1


def test_an_endless_source_is_read_only_a_little_ahead():
    source = count(2)
    rows = survey(source, workers=2)
    assert next(source) == 2
    assert take(100_000, rows)[-1].k == 100_002
    assert next(source) < 110_000
    assert take(1, survey(range(10**30))) == [(0, 0, None)]


def failing_source():
    yield from range(5000)
    raise OSError("the source broke")


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(
    ("bad", "error", "message"),
    [
        (-7, ValueError, "k must be at least 0, got -7"),
        (2.5, TypeError, "k must be an integer, got 2.5"),
        (UNFACTORABLE, LimitError, f"k = {UNFACTORABLE}: "),
        (10**10_000, LimitError, r"k = 1000000000\.\.\.0000000000 \(10001 digits\): "),
        (None, OSError, "the source broke"),
    ],
    ids=["negative", "float", "unfactorable", "long", "source"],
)
def test_a_failure_comes_after_the_rows_before_it(workers, bad, error, message):
    rows = survey(failing_source() if bad is None else [*range(5000), bad, *range(99)], workers=workers)
    assert [row.k for row in take(5000, rows)] == list(range(5000))
    with pytest.raises(error, match=message):
        next(rows)
    assert not trinum_threads()


def test_closing_stops_workers_in_the_middle_of_a_k():
    rows = survey([2, *range(10**24, 10**24 + 99)], workers=2)
    next(rows)
    assert trinum_threads()
    started = time.process_time()
    rows.close()
    assert time.process_time() - started < 1
    assert not trinum_threads()


def test_an_executor_has_a_bounded_number_of_batches_in_flight():
    class Counting(ThreadPoolExecutor):
        submitted = 0

        def submit(self, function, batch):
            self.submitted += len(batch)
            return super().submit(function, batch)

    with Counting(2) as pool:
        for row in take(1, survey(count(), executor=pool, workers=2)):
            assert row.k == 0
        before = pool.submitted
        for done, _ in zip(range(300_000), survey(count(), executor=pool, workers=2), strict=False):
            assert pool.submitted - before - done <= 6 * 16384


@pytest.fixture
def process_pool():
    with ProcessPoolExecutor(2, mp_context=multiprocessing.get_context("spawn")) as pool:
        yield pool


def test_a_process_pool(process_pool):
    rows = survey([*range(50_000), UNFACTORABLE], executor=process_pool)
    assert take(50_000, rows) == one_by_one(range(50_000))
    with pytest.raises(LimitError, match=str(UNFACTORABLE)):
        next(rows)


def test_a_process_pool_that_breaks_raises_after_an_unbroken_run_of_rows(process_pool):
    rows = survey(count(), executor=process_pool)
    seen = take(30_000, rows)
    os.kill(process_pool.submit(os.getpid).result(), signal.SIGKILL)
    with pytest.raises(BrokenExecutor):
        seen.extend(rows)
    assert [row.k for row in seen] == list(range(len(seen)))


@pytest.mark.filterwarnings("ignore")
def test_a_dask_cluster_that_loses_a_worker():
    from distributed import Client, LocalCluster

    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    }
    ks = range(10**6, 10**6 + 300_000)
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        pids = set(client.run(os.getpid).values())
        rows = survey(ks, executor=client.get_executor())
        seen = take(50_000, rows)
        os.kill(lost := min(pids), signal.SIGKILL)
        seen.extend(rows)
        assert lost not in client.run(os.getpid).values()
    assert seen == one_by_one(ks)


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("stream", "progress", "long_run", "shown"),
    [
        (Terminal, None, True, True),
        (Terminal, None, False, False),
        (Terminal, False, True, False),
        (io.StringIO, None, True, False),
        (io.StringIO, True, False, True),
    ],
)
def test_when_the_bar_appears(monkeypatch, capsys, stream, progress, long_run, shown):
    monkeypatch.setattr(_progress, "_LONG_RUN", 0 if long_run else math.inf)
    monkeypatch.setattr(sys, "stderr", stream())
    assert len(list(survey(range(3000), progress=progress))) == 3000
    assert ("3000/3000" in sys.stderr.getvalue()) == shown
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ({"ks": 5}, TypeError),
        ({"workers": 0}, ValueError),
        ({"workers": 10**9}, ValueError),
        ({"workers": 2.0}, TypeError),
        ({"executor": "dask"}, TypeError),
        ({"progress": "yes"}, TypeError),
    ],
)
def test_arguments_are_checked_at_the_call(arguments, error):
    with pytest.raises(error, match=f"^{next(iter(arguments))} must be"):
        survey(**{"ks": [2], **arguments})


def test_the_most_divisors_below_ten_to_the_eighteen():
    k = 897612484786617600 + 1  # k − 1 has 103,680 divisors.
    assert rank(k) == oracles.rank_by_class_group(k)


@pytest.mark.parametrize("k", [10**12 + 2, 10**15 + 3, 10**18 + 3, 10**18 + 9, 10**20 + 39, 10**22 + 2])
def test_large_ranks_match_the_class_group(k):
    assert rank(k) == oracles.rank_by_class_group(k)
