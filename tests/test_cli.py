import csv
import io
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import gmpy2
import oracles
import pytest
from helpers import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from trinum import LimitError
from trinum._cli import main
from trinum._notation import parse_integer

COMMAND = [sys.executable, "-m", "trinum"]


@pytest.fixture
def run(capsys):
    def run(line):
        status = main(line.split())
        out, err = capsys.readouterr()
        assert (status, err) == (0, "")
        return out

    return run


def test_the_default_report(run):
    heading, table = run("solve 5").split("\n\n")
    assert heading.splitlines()[1:] == [
        "rank 2, κ = 8, γ = 12",
        "t_n = 18·t_(n−2) − t_(n−4) + 8",
        "ξ_n = 18·ξ_(n−2) − ξ_(n−4) + 8",
        "T(t_n) = 322·T(t_(n−2)) − T(t_(n−4)) + 24",
        "T(ξ_n) = 322·T(ξ_(n−2)) − T(ξ_(n−4)) + 120",
    ]
    assert [tuple(map(int, line.split()[1:3])) for line in table.splitlines()[1:]] == oracles.pari_triangular(5, 10)


def test_squares_and_unreachable_units_still_get_a_table(run):
    assert run("solve 48024900").split()[-4:-2] == ["1732", "12006224"]
    assert "every t is a solution" in run("solve 1")
    assert "limit of 10^8 digits" in run("solve 10^18+9 --below 1e6")


def test_count_and_below(run):
    assert run("solve 2 --format bfile --count 3 --of xi") == "0 0\n1 3\n2 20\n"
    assert run("solve 2 --format bfile --below 84") == "0 0\n1 2\n2 14\n"
    assert run("solve 2 --format bfile --below 84 --count 1e30") == "0 0\n1 2\n2 14\n"
    assert len(run("solve 2 --format csv --below 1e100").splitlines()) == 133
    assert len(run("solve 2 --count 250").split("\n\n")[1].splitlines()) == 251
    assert json.loads(run("solve 2 --format json --count 0")) == {"k": 2, "solutions": []}


def test_machine_formats_print_integers_in_full(run, lowest_digit_cap):
    t, xi = oracles.pari_triangular(2, 1000)[-1]
    last = {"n": 999, "t": t, "xi": xi, "T_t": oracles.tri(t), "T_xi": oracles.tri(xi)}
    assert json.loads(run("solve 2 --count 1000 --format json"), parse_int=gmpy2.mpz)["solutions"][-1] == last
    *_, row = csv.DictReader(io.StringIO(run("solve 2 --count 1000 --format csv")))
    assert {name: gmpy2.mpz(text) for name, text in row.items()} == last
    assert "(765 digits)" in run("solve 2 --count 1000")


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("solve.csv", "solve 5 --count 4 --format csv"),
        ("solve.json", "solve 5 --count 4 --format json"),
        ("solve.bfile", "solve 5 --count 4 --format bfile"),
    ],
)
def test_stored_formats_have_not_changed(run, name, line):
    assert run(line) == (ROOT / "tests" / "stored" / name).read_text()


def test_survey(run):
    assert run("survey 2 4 --workers 1") == "k,rank,magnitude\n2,1,0.3010299956639812\n3,1,0.0\n4,0,\n"
    assert [line.split(",")[0] for line in run("survey 1e4 20,000").splitlines()[1:]] == [
        str(k) for k in range(10**4, 20_001)
    ]


@pytest.mark.parametrize(
    "line",
    [
        "",
        "bogus",
        "solve",
        "solve -3",
        "solve 2.5",
        "solve x",
        "solve 5 --count -1",
        "solve 5 --below -1",
        "solve 5 --of x",
        "solve 5 --format xml",
        "solve 10^10001",
        "solve 9^9^9",
        "solve 1e999999999999",
        "survey 5",
        "survey 9 2",
        "survey -1 2",
        "survey 2 9 --workers 0",
    ],
)
def test_bad_input_is_one_line_and_status_2(capsys, line):
    assert main(line.split()) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n"), err[:8]) == ("", 1, "trinum: ")


def test_rows_before_a_limit_are_printed(capsys):
    assert main(["solve", "10^20+39"]) == 2
    out, err = capsys.readouterr()
    assert "rank 8" in out
    assert out.split()[-5:] == ["0"] * 5
    assert "limit of 10^8 digits" in err


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1000000", 10**6),
        ("1_000_000", 10**6),
        ("1,000,000", 10**6),
        ("1e6", 10**6),
        ("1E+6", 10**6),
        ("10^6+3", 10**6 + 3),
        ("10**6+3", 10**6 + 3),
        (" 10 ^ 6 - 3 ", 10**6 - 3),
        ("1e23", 10**23),
        ("1.5e3", 1500),
        ("2*10^6+1", 2 * 10**6 + 1),
        ("-2^2", -4),
        ("0^0", 1),
        ("1^99999999999999999999", 1),
    ],
)
def test_numbers_are_read_exactly(text, value):
    assert parse_integer(text) == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "1,00",
        "1 000",
        "1.5",
        "5.0",
        "1.25e1",
        "1e-3",
        "2^-1",
        "1+",
        "--1",
        "0x10",
        "٣",
        "__import__('os')",
    ],
)
def test_other_text_is_refused(text):
    with pytest.raises(ValueError, match="expected an integer"):
        parse_integer(text)


def test_a_typed_number_can_be_longer_than_the_digit_cap(lowest_digit_cap):
    assert (parse_integer("9" * 5000) == 10**5000 - 1) is True


@given(st.text("0123456789+-*^,_e. ", max_size=12) | st.text(max_size=5))
@settings(max_examples=3000)
def test_any_text_is_read_as_pari_reads_it_or_refused(text):
    try:
        value = parse_integer(text)
    except (ValueError, LimitError):
        return
    plain = "".join(text.split()).replace("**", "^").replace(",", "").replace("_", "").replace("−", "-")
    if "e" not in plain.lower():
        assert (value == oracles.to_int(oracles.pari(plain))) is True
    elif plain.replace(".", "").replace("e", "").isdigit():
        assert (value == gmpy2.mpq(plain)) is True


def test_the_installed_script_on_an_ascii_terminal():
    script = Path(sys.executable).with_name("trinum")
    done = subprocess.run([script, "solve", "5"], capture_output=True, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"rank 2" in done.stdout


@pytest.mark.parametrize("line", ["survey 2 1e15", "solve 1 --count 1e15 --format csv", "solve 2 --count 1e15"])
def test_a_closed_pipe_ends_it_quietly(line):
    with subprocess.Popen([*COMMAND, *line.split()], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGKILL, -9)])
def test_a_stopped_survey_ends_on_a_whole_row(stop, status):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen([*COMMAND, "survey", "1e6", "1e15"], preexec_fn=restore, **pipes) as process:
        text = process.stdout.read(200_000)
        time.sleep(0.3)  # So that the signal finds it waiting on a full pipe.
        process.send_signal(stop)
        text += process.stdout.read()
        assert (process.stderr.read(), process.wait(60)) == ("", status)
    assert text.endswith("\n")
    rows = [line.split(",") for line in text.splitlines()[1:]]
    assert [(int(k), len(rest)) for k, *rest in rows] == [(10**6 + i, 2) for i in range(len(rows))]


def test_a_negative_expression_is_not_taken_for_an_option(capsys):
    assert main(["solve", "-1e3"]) == 2
    assert capsys.readouterr().err == "trinum: k must be at least 0, got -1000\n"
