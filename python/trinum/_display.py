"""Text and LaTeX for records, at any size of integer."""

import re
from collections.abc import Iterable, Sequence

from . import _core

_SHOWN_TERMS = 8
_LINE_DIGITS = 80
_TERM_FORMATS = {"t": "t_{}", "xi": "ξ_{}", "T_t": "T(t_{})", "T_xi": "T(ξ_{})"}
_LATEX_NAMES = {
    "xi": r"\xi",
    "lam": r"\lambda",
    "rank": "r",
    "t_prev": "t_{r-1}",
    "t_rank": "t_r",
    "kappa": r"\kappa",
    "gamma": r"\gamma",
    "magnitude": r"\log_{10} t_r",
}
_LATEX_SIGNS = {
    "−": "-",
    "≠": r"\ne",
    "·": r"\,",
    "²": "^2",
    "ξ": r"\xi ",
    "κ": r"\kappa ",
    "γ": r"\gamma ",
    "μ": r"\mu ",
}


def received(value: object) -> str:
    """A value of the wrong type, for an error message."""
    try:
        shown = f"{value!r:.80}"
    except Exception:  # For instance, it holds an integer past Python's cap on digits.
        shown = "a value"
    return f"{shown} of type {type(value).__name__}"


def text(value: object) -> str:
    """A repr in which a long integer is cut to its ends and digit count, and a long tuple to its ends."""
    if type(value) is int:
        return _core.shorten(value)
    if type(value) is tuple:
        return f"({terms(value)})"
    return repr(value)


def terms(values: Sequence[object]) -> str:
    if len(values) <= _SHOWN_TERMS:
        return ", ".join(map(text, values))
    return f"{terms(values[: _SHOWN_TERMS - 2])}, ..., {text(values[-1])}"


def record_text(name: str, fields: Iterable[tuple[str, object]]) -> str:
    return f"{name}({', '.join(f'{field}={text(value)}' for field, value in fields)})"


def equation(of: str, lag: int, coefficient: int, constant: int) -> str:
    now, before, first = map(_TERM_FORMATS[of].format, ("n", f"(n−{lag})", f"(n−{2 * lag})"))
    return f"{now} = {text(coefficient)}·{before} − {first} + {text(constant)}"


def latex(formula: str) -> str:
    """Typesets the plain notation of `text`, of the identities and of the recurrences."""
    formula = re.sub(r"_\(([^()]*)\)", r"_{\1}", formula)
    formula = re.sub(r"T\(([tξ]_(?:\w|\{[^{}]*\}))\)", r"T_{\1}", formula)
    formula = re.sub(r" (\(\d+ digits\))", r"\\ \\text{\1}", formula)
    return formula.replace("...", r"\ldots ").translate(str.maketrans(_LATEX_SIGNS))


def record_latex(fields: Iterable[tuple[str, object]]) -> str:
    shown = [(_LATEX_NAMES.get(field, field), text(value)) for field, value in fields if value is not None]
    if sum(len(value) for _, value in shown) <= _LINE_DIGITS:
        return "$" + r",\quad ".join(f"{name} = {latex(value)}" for name, value in shown) + "$"
    lines = r" \\ ".join(f"{name} &= {latex(value)}" for name, value in shown)
    return rf"$\begin{{aligned}} {lines} \end{{aligned}}$"
