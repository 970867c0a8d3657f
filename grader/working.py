"""Reads a student's lines of working, such as `P/A = 63.7 MPa`. Nothing here knows the problem."""

import re
from typing import NamedTuple

from grader.reading import Reading, read_quantity
from grader.reasons import ReadingError, Reason
from grader.units import describe_dimension
from grader.verdict import Preview

MAX_LENGTH = 4000
MAX_LINES = 60
_MAX_LABEL = 40
_NEXT_STATEMENT = re.compile(r";|,\s+(?=[^\W\d]\w{0,20}\s?=)")
_EQUALS = re.compile("[=≈＝]")
_BULLET = re.compile(r"\s*(?:[-*•]|(?:[Ss]tep )?\d{1,2}[.):])\s+(?=[^\W\d]\S*\s?=)")


class Line(NamedTuple):
    """One statement of the working. A typed line holds several if semicolons part them."""

    number: int
    """Of the typed line, from 1."""
    label: str
    """What stands before the first equals sign."""
    reading: Reading | None
    """The value after the last equals sign."""
    message: str = ""
    """Why there is no reading."""

    def preview(self) -> Preview:
        """How the line is read, which says nothing of whether it is right."""
        if self.reading is None:
            return Preview(False, message=self.message)
        return Preview(True, f"{self.reading.text}, {describe_dimension(self.reading.unit.dimension)}")


def read_working(text: str, decimal_mark: str = ".") -> list[Line]:
    """Every statement that is not blank. Raises ReadingError only for working that is past the limits."""
    if len(text) > MAX_LENGTH:
        raise ReadingError(Reason.TOO_LONG, f"Working may have at most {MAX_LENGTH} characters.")
    statements = [
        (number, statement.strip())
        for number, line in enumerate(text.splitlines(), 1)
        for statement in _NEXT_STATEMENT.split(line)
        if statement.strip()
    ]
    if len(statements) > MAX_LINES:
        raise ReadingError(Reason.TOO_LONG, f"Working may have at most {MAX_LINES} lines.")
    return [_read_line(number, statement, decimal_mark) for number, statement in statements]


def _read_line(number: int, text: str, decimal_mark: str) -> Line:
    if bullet := _BULLET.match(text):
        text = text[bullet.end() :]
    first, *links = (link.strip() for link in _EQUALS.split(text))
    label = first[-_MAX_LABEL:] if links else ""
    # In `M = 19 kNm at x = 2 m` the last link is a place, so the reader is given the chain if it is short enough.
    value = " = ".join(links[-2:]) if links else first
    if not any(character.isdigit() for character in value):
        return Line(number, label, None, "There is no value here, so the line is passed over.")
    try:
        return Line(number, label, _read_value(value, decimal_mark))
    except ReadingError as error:
        return Line(number, label, None, str(error))


def _read_value(text: str, decimal_mark: str) -> Reading:
    """A line has no sign convention, so a word such as `compressive` is passed over."""
    try:
        return read_quantity(text, None, decimal_mark)
    except ReadingError as error:
        if error.reason not in (Reason.SENSE_UNSUITED, Reason.SENSE_CONFLICT):
            raise
        return read_quantity(text, None, decimal_mark, magnitude=True)
