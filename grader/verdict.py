"""What the grader says of one answer."""

from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    PARTIAL = "partial"
    INCORRECT = "incorrect"
    INVALID = "invalid"
    BLANK = "blank"
    UNMARKED = "unmarked"


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    reason: str
    """A stable code, shared by feedback, tests and statistics."""
    feedback: str
    read_as: str = ""
    credit: float = 0.0
    """The share of the part's marks that is earned, from 0 to 1."""
    value: float | None = None
    """What was read, in SI, if it is a quantity of the right dimension."""
    slip: str | None = None
    """The id of the template's slip that leads to this answer."""


@dataclass(frozen=True, slots=True)
class Preview:
    """How text would be read, with no word on whether it is right."""

    readable: bool
    read_as: str = ""
    message: str = ""
    """How to mend text that cannot be read."""
