"""Reads the command line's numbers exactly: 1000000, 1_000_000, 1,000,000, 1e6, 10^6+3 or 10**6+3."""

import re
from decimal import Decimal
from math import log10, prod

from ._core import LimitError

_MOST_DIGITS = 100_000
_MOST_TOKENS = 100

_DIGITS = r"[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+(?:_[0-9]+)*"
_FACTOR = re.compile(rf"({_DIGITS})(?:(?:\.([0-9]+))?[eE]\+?([0-9]+)|\^({_DIGITS}))?")


def parse_integer(text: str) -> int:
    """A sum of products of numbers and powers. Anything else is a ValueError."""
    compact = re.sub(r" ?([-+*^]) ?", r"\1", " ".join(text.replace("**", "^").replace("−", "-").split()))
    # The split keeps each sign with its term, and leaves the + of 1e+6 alone.
    terms = re.split(r"(?<=[^eE])(?=[-+])", compact)
    if len(terms) + compact.count("*") > _MOST_TOKENS:
        raise _refusal(text)
    return sum(_term(term, text) for term in terms)


def _term(term: str, text: str) -> int:
    sign = -1 if term.startswith("-") else 1
    factors = [_factor(factor, text) for factor in re.sub(r"^[-+]", "", term).split("*")]
    _check_length(sum(log10(factor or 1) for factor in factors), text)
    return sign * prod(factors)


def _factor(factor: str, text: str) -> int:
    match = _FACTOR.fullmatch(factor)
    if match is None:
        raise _refusal(text)
    _check_length(len(factor), text)
    whole, fraction, tens, power = (re.sub("[,_]", "", part or "") for part in match.groups())
    # Unlike int(), Decimal reads any number of digits.
    value, shift, exponent = (int(Decimal(part)) for part in (whole + fraction, tens or "0", power or "1"))
    _check_length(min(shift, 10**9) + min(exponent, 10**9) * log10(value or 1), text)
    scaled, rest = divmod(pow(value, exponent) * 10**shift, 10 ** len(fraction))
    if rest:
        raise _refusal(text)
    return int(scaled)


def _check_length(digits: float, text: str) -> None:
    if digits > _MOST_DIGITS:
        raise LimitError(f"{text[:40]!r} is past the limit of {_MOST_DIGITS:,} digits for a typed number")


def _refusal(text: str) -> ValueError:
    return ValueError(f"expected an integer such as 1000000, 1,000,000, 1e6 or 10^6+3, got {text[:40]!r}")
