"""Ctrl-C, the GIL, threads and fork."""

import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import oracles
import psutil
import pytest
import trinum
from helpers import PRELUDE, linux_only, needs_fft, run_python, take
from jupyter_client.manager import start_new_kernel

pytestmark = linux_only

SEARCHES = [
    "rank(2**95 + 3)",
    "rank(2 * 10**40 + 1)",
    "rank(2**33001 + 1)",
    "rank(897612484786617601)",
    "rank(15**300 + 1)",
    "rank((2**89 - 1) * (2**107 - 1) + 1)",
    "rank((2**61 - 1) * (2**64 - 59) + 1)",
    "rank((2**1279 - 1) * (2**2203 - 1) + 1)",
    "pell.regulator(10**60 + 12345)",
    "pell.continued_fraction(10**999 + 7)",
    "pell.solutions(-1, 65**300)",
    "list(polygonal.multiples(2, 10**9 + 9))",
    "recurrence(2).term(10**9999, mod=10**9999 + 1)",
    "sum(map(len, square_multipliers()))",
    "list(survey(range(10**24, 10**25), workers=1))",
    "list(survey(range(10**24, 10**25), workers=2))",
]
# Each handles 30 million digits.
EXPANSIONS = [
    "solution(2, 39_000_000)",
    "next(solutions(61, start=24_000_000))",
    "recurrence(2).term(39_000_000)",
    "identities(2, 10**7)",
    "recurrence(10**14 + 31)",
    "to_decimal(giant)",
    "is_triangular(giant)",
    "polygonal.index(5, giant)",
]


@pytest.mark.parametrize("call", [*SEARCHES, *(pytest.param(call, marks=needs_fft) for call in EXPANSIONS)])
def test_ctrl_c_stops_a_call_within_a_second(call):
    # The delay is in processor time, which does not stretch on a busy machine. At most two threads work at once.
    code = f"""
        import os, random, signal, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        giant = random.Random(1).getrandbits(10**8) if "giant" in {call!r} else None
        clock = time.pthread_getcpuclockid(threading.get_ident())
        now = lambda: (time.clock_gettime(clock), time.process_time() / 2)
        def press():
            pressed.extend(now())
            os.kill(os.getpid(), signal.SIGINT)
        delays = []
        for wait in (0.05, 0.3, 0.8):
            pressed = []
            try:
                threading.Timer(wait, press).start()
                while True:
                    try:
                        {call}
                    except LimitError:
                        pass
            except KeyboardInterrupt:
                delays.extend(after - before for before, after in zip(pressed, now()))
        print(max(delays), rank(61), threading.active_count() <= 2)
    """
    delay, *afterwards = run_python(code).split()
    assert float(delay) < 1
    assert afterwards == ["8", "True"]


def test_a_signal_handlers_own_exception_comes_through():
    code = """
        import signal
        def give_up(*_):
            raise TimeoutError
        signal.signal(signal.SIGALRM, give_up)
        signal.setitimer(signal.ITIMER_REAL, 0.1)
        try:
            rank(15**300 + 1)
        except TimeoutError:
            print("timed out")
    """
    assert run_python(code) == "timed out"


def test_interrupting_a_jupyter_kernel():
    manager, client = start_new_kernel()
    try:
        kernel = psutil.Process(manager.provisioner.pid)
        # The first traceback loads modules, which is the kernel's time and not trinum's.
        client.execute_interactive(PRELUDE + "solution(2, None)", timeout=60, stop_on_error=False, output_hook=id)
        calls = ["rank(15**300 + 1)", "rank((2**89 - 1) * (2**107 - 1) + 1)"]
        for call in calls + ["while True: solution(2, 39_000_000)"] * trinum._core.HAS_FFT:
            started = kernel.cpu_times().user
            client.execute(call, stop_on_error=False)
            while kernel.cpu_times().user < started + 0.2:
                time.sleep(0.01)
            pressed = kernel.threads()[0].user_time
            manager.interrupt_kernel()
            assert client.get_shell_msg(timeout=60)["content"]["ename"] == "KeyboardInterrupt"
            assert kernel.threads()[0].user_time - pressed < 1
        assert client.execute_interactive("assert rank(61) == 8", timeout=60)["content"]["status"] == "ok"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


@pytest.mark.parametrize(
    "call",
    [
        lambda: trinum.rank(10**24 + 7),
        lambda: trinum.solution(2, 10**6),
        lambda: next(trinum.solutions(2, start=10**6)),
        lambda: trinum.to_decimal(1 << 2_000_000),
        lambda: trinum.pell.fundamental(10**12 + 24),
        lambda: list(trinum.survey([10**22 + 2], workers=1)),
    ],
)
def test_long_calls_release_the_gil(call):
    """With switching turned off, another thread runs only if the call lets go of the GIL."""
    interval, gate, ran = sys.getswitchinterval(), threading.Lock(), []
    gate.acquire()
    other = threading.Thread(target=lambda: ran.append(gate.acquire()))
    sys.setswitchinterval(1000)
    try:
        other.start()
        gate.release()
        for _ in range(20):
            if not ran:
                call()
        assert ran
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_many_threads_at_once():
    ks = [*oracles.non_squares(300), *[10**9 + 7] * 8]
    with ThreadPoolExecutor(16) as pool:
        found = list(pool.map(lambda k: take(8, trinum.solutions(k)), ks))
    expected = {k: oracles.pari_triangular(k, 8) for k in set(ks)}
    assert (found == [expected[k] for k in ks]) is True


def test_a_fork_after_threaded_calls():
    code = """
        import os
        work = lambda: (solution(2, 10**6), list(survey(range(9999), workers=2)))
        before = work()
        if os.fork() == 0:
            os._exit(7 if work() == before else 1)
        print(os.waitstatus_to_exitcode(os.wait()[1]))
    """
    assert run_python(code) == "7"


def test_exit_with_a_survey_still_open():
    assert run_python("rows = survey(range(10**9), workers=2); print(next(rows).k)") == "0"
