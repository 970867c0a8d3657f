"""A number's reader, as text that its page carries. With it any worker reads what is typed, and asks no database.

A reading is never stored and gives no mark, so a student who alters the text misleads only themselves.
"""

from functools import lru_cache
from typing import cast, get_args

from courses.core import limits
from courses.core.errors import InputError
from generator.number_reader import NumberReader
from generator.text.american import Wording
from grader.policy import Policy
from grader.tolerance import Positive
from grader.units import parse_unit
from grader.verdict import Preview

_YES = "y"


def reader_text(reader: NumberReader) -> str:
    """The part's half of the text."""
    return f"{reader.positive or ''}|{_YES * reader.magnitude}|{reader.wording}|{reader.unit}"


def under_policy(reader: str, policy: Policy) -> str:
    """The whole text, from the part's half."""
    return f"{policy.decimal_mark}|{_YES * (policy.missing_unit_credit is not None)}|{reader}"


def read_by(reader: str, typed: str) -> Preview:
    """How typed text is read by the reader whose whole text this is."""
    if len(typed) > limits.ANSWER_CHARACTERS:
        raise InputError(f"an answer may have at most {limits.ANSWER_CHARACTERS:,} characters")
    try:
        number, policy = _parsed(reader[: limits.NAME_CHARACTERS])
    except ValueError:
        raise InputError("that is not the reader of an answer box; reload the page") from None
    return number.preview(typed, policy)


@lru_cache(maxsize=1000)
def _parsed(text: str) -> tuple[NumberReader, Policy]:
    decimal_mark, unit_optional, positive, magnitude, wording, unit = text.split("|")
    if positive not in ("", *get_args(Positive)) or wording not in get_args(Wording) or " where " in unit:
        raise ValueError(text)
    parse_unit(unit)
    policy = Policy.model_validate({"decimal_mark": decimal_mark, "missing_unit_credit": 1 if unit_optional else None})
    return NumberReader(unit, positive or None, bool(magnitude), cast(Wording, wording)), policy
