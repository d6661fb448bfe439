"""The progress bar of a survey."""

import sys
import time
from collections.abc import Sized
from contextlib import suppress
from typing import Any

# By default, a run this long in seconds gets a bar.
_LONG_RUN = 1.0


class Progress:
    """Counts rows. It loads tqdm only when there is a bar to show, and writes only to stderr."""

    def __init__(self, rows: object, wanted: bool | None) -> None:
        self._total: int | None = None
        with suppress(OverflowError):
            self._total = len(rows) if isinstance(rows, Sized) else None
        self._wanted = _has_audience() if wanted is None else wanted
        self._delay = 0.0 if wanted else _LONG_RUN
        self._started = time.monotonic()
        self._done = 0
        self._bar: Any = None

    def advance(self, rows: int) -> None:
        self._done += rows
        if self._bar is not None:
            self._bar.update(rows)
        elif self._wanted and time.monotonic() - self._started >= self._delay:
            from tqdm import tqdm

            # Without the monitor thread, which would outlive the survey.
            bar_class = type("Bar", (tqdm,), {"monitor_interval": 0})
            self._bar = bar_class(total=self._total, initial=self._done, unit=" k", miniters=1, file=sys.stderr)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def _has_audience() -> bool:
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return in_notebook or (sys.stderr is not None and sys.stderr.isatty())
