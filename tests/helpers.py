import subprocess
import sys
import textwrap
from itertools import islice
from pathlib import Path

import pytest
from trinum import _core

ROOT = Path(__file__).parents[1]

PRELUDE = """
import math, sys, time
from itertools import islice
import trinum
from trinum import *
primorial = lambda last: math.prod(p for p in range(2, last + 1) if all(p % q for q in range(2, p)))
"""

needs_fft = pytest.mark.skipif(not _core.HAS_FFT, reason="millions of digits take minutes without the fft feature")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="relies on Linux's process accounting")


def take(count, items):
    return list(islice(items, count))


def run_python(code):
    """The output of `code` in a fresh interpreter, which must end normally and quietly."""
    done = subprocess.run(
        [sys.executable, "-c", PRELUDE + textwrap.dedent(code)], capture_output=True, text=True, timeout=200
    )
    assert (done.returncode, done.stderr) == (0, ""), done.stdout + done.stderr
    return done.stdout.strip()
