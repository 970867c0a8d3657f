"""The reason codes of verdicts. They are stored and counted, so a code never changes its meaning."""

from enum import StrEnum

from grader.verdict import Preview, Status, Verdict


class Reason(StrEnum):
    CORRECT = "correct"
    OWN_VALUES = "own-values"
    CARRIED = "carried"
    BLANK = "blank"
    UNMARKED = "unmarked"

    # Read, and wrong.
    SLIP = "slip"
    WRONG_SIGN = "wrong-sign"
    WRONG_DIMENSION = "wrong-dimension"
    UNIT_PREFIX = "unit-prefix"
    POWER_OF_TEN = "power-of-ten"
    DEGREES_RADIANS = "degrees-radians"
    REVOLUTIONS_RADIANS = "revolutions-radians"
    TOO_FEW_FIGURES = "too-few-figures"
    ROUNDED_EARLY = "rounded-early"
    WRONG_VALUE = "wrong-value"
    CONSTANT_FACTOR = "constant-factor"
    MIXED_DIMENSIONS = "mixed-dimensions"
    WRONG_EXPRESSION = "wrong-expression"
    PARTLY_RIGHT = "partly-right"
    WRONG_CHOICE = "wrong-choice"
    WRONG_DIAGRAM = "wrong-diagram"

    # Not read.
    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"
    SEVERAL_VALUES = "several-values"
    OUT_OF_RANGE = "out-of-range"
    TOO_LONG = "too-long"
    MISSING_UNIT = "missing-unit"
    UNKNOWN_UNIT = "unknown-unit"
    SENSE_CONFLICT = "sense-conflict"
    SENSE_UNSUITED = "sense-unsuited"
    UNKNOWN_SYMBOL = "unknown-symbol"
    UNKNOWN_OPTION = "unknown-option"

    def verdict(self, feedback: str, read_as: str, credit: float = 0.0, value: float | None = None) -> Verdict:
        """The verdict on an answer that was read. Its status follows from the credit."""
        status = _EARNING.get(self, Status.PARTIAL) if credit else Status.INCORRECT
        return Verdict(status, self._value_, feedback, read_as, credit, value)


_EARNING = {Reason.CORRECT: Status.CORRECT, Reason.OWN_VALUES: Status.CORRECT, Reason.CARRIED: Status.CARRIED}


class ReadingError(ValueError):
    """Text that cannot be read. The message tells a student how to mend it."""

    def __init__(self, reason: Reason, message: str) -> None:
        super().__init__(message)
        self.reason = reason

    def verdict(self) -> Verdict:
        """The `blank` or `invalid` verdict that tells the student of this fault."""
        return Verdict(Status.BLANK if self.reason is Reason.BLANK else Status.INVALID, self.reason.value, str(self))

    def preview(self) -> Preview:
        return Preview(False, message=str(self))
