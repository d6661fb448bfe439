"""The command line: `python -m trinum`, also installed as `trinum`."""

import argparse
import io
import os
import re
import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from typing import NoReturn

from . import _display
from ._core import VERSION, LimitError, to_decimal
from ._formats import FORMATS
from ._notation import parse_integer
from ._paper import solutions
from ._recurrence import QUANTITIES
from ._survey import survey_batches

# A pipe takes a write of this many bytes whole or not at all, so even a killed survey ends on a whole row.
_ATOMIC_WRITE = 4096


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command, and returns the exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        # argparse would take -1e3 for an option.
        words = [re.sub(r"^(?=-\d)", " ", word) for word in (sys.argv[1:] if argv is None else argv)]
        arguments = _parser().parse_args(words)
        with closing(arguments.command(arguments)) as pieces:
            for piece in pieces:
                sys.stdout.write(piece)
                sys.stdout.flush()
    except (ValueError, LimitError) as error:
        return _fail(error, 2)
    except KeyboardInterrupt:
        return 130
    except (OSError, MemoryError) as error:
        # Python flushes stdout again at exit, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0 if isinstance(error, BrokenPipeError) else _fail(error, 1)
    return 0


def _fail(error: Exception, status: int) -> int:
    print("trinum:", " ".join(str(error).split()) or type(error).__name__, file=sys.stderr)
    return status


def _solve(arguments: argparse.Namespace) -> Generator[str, None, None]:
    count = 10 if arguments.count is None and arguments.below is None else arguments.count
    if count is not None and count < 0:
        raise ValueError(f"--count must be at least 0, got {_display.text(count)}")
    rows = solutions(arguments.k, below=arguments.below)
    if count is not None:
        rows = (row for _, row in zip(range(count), rows, strict=False))
    columns = QUANTITIES if arguments.of is None else (arguments.of,)
    yield from FORMATS[arguments.format](arguments.k, rows, columns)


def _survey(arguments: argparse.Namespace) -> Generator[str, None, None]:
    first, last = arguments.first, arguments.last
    if not 0 <= first <= last:
        raise ValueError(f"FIRST must be from 0 to LAST, got {_display.text(first)} and {_display.text(last)}")
    # A bar would be torn by rows that go to the same terminal.
    progress = False if sys.stdout.isatty() else None
    with closing(survey_batches(range(first, last + 1), arguments.workers, None, progress)) as batches:
        yield "k,rank,magnitude\n"
        show = str if last < 10**100 else to_decimal
        rows_per_write = max(1, _ATOMIC_WRITE // (len(to_decimal(last)) + 34))
        for batch in batches:
            lines = [f"{show(k)},{rank},{'' if size is None else size}\n" for k, rank, size in batch]
            for start in range(0, len(lines), rows_per_write):
                yield "".join(lines[start : start + rows_per_write])


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(message)


def _number(text: str) -> int:
    try:
        return parse_integer(text.strip())
    except (ValueError, LimitError) as error:
        raise argparse.ArgumentTypeError(error) from None


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="trinum",
        description="Which triangular numbers are k times another: T_xi = k * T_t.",
        epilog="Numbers may be typed as 1000000, 1_000_000, 1,000,000, 1e6, 10^6+3 or 10**6+3.",
    )
    parser.add_argument("--version", action="version", version=f"trinum {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="{solve,survey}")

    solve = commands.add_parser("solve", help="the recurrences and solutions of one k", epilog=parser.epilog)
    solve.add_argument("k", metavar="K", type=_number, help="the multiplier, at least 0")
    solve.add_argument("--count", metavar="N", type=_number, help="at most N solutions (10, unless --below is given)")
    solve.add_argument("--below", metavar="T", type=_number, help="only the solutions with t < T")
    solve.add_argument("--format", choices=FORMATS, default="table", help="all but table print integers in full")
    solve.add_argument("--of", choices=QUANTITIES, help="this quantity alone (a bfile holds t by default)")
    solve.set_defaults(command=_solve)

    survey = commands.add_parser("survey", help="CSV of k, rank and log10 of t_r", epilog=parser.epilog)
    survey.add_argument("first", metavar="FIRST", type=_number, help="the first k")
    survey.add_argument("last", metavar="LAST", type=_number, help="the last k, which is included")
    survey.add_argument("--workers", metavar="N", type=_number, help="threads (one per core by default)")
    survey.set_defaults(command=_survey)
    return parser
