"""Marks a typed quantity."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Literal, NamedTuple, get_args

from grader.diagnosis import diagnose
from grader.display import format_quantity, with_commas
from grader.policy import Policy
from grader.reading import Reading, read_quantity
from grader.reasons import ReadingError, Reason
from grader.tolerance import Key, Positive, Tolerance
from grader.units import ANGLE, Unit, describe_dimension
from grader.verdict import Preview, Verdict


class Alternative(NamedTuple):
    """Another value that a part's working can lead to."""

    si: float
    kind: Literal["own", "carried", "shared", "slip"]
    """From the student's accepted earlier answers, from their wrong ones, by the error behind one, or by a slip."""
    sources: tuple[str, ...] = ()
    """The earlier parts that were used, as they are named in feedback."""
    slip: str | None = None
    hint: str = ""


Alternatives = Callable[[], Iterable[Alternative]]


def mark_quantity(key: Key, typed: str, policy: Policy, alternatives: Alternatives | None = None) -> Verdict:
    """Marks a typed quantity.

    Tries the true key, then each alternative in order, then the errors that need no template.
    """
    try:
        reading = _read(typed, key.unit, policy, key.positive, key.magnitude)
    except ReadingError as error:
        return error.verdict()
    if not reading.suits:
        given, wanted = describe_dimension(reading.unit.dimension), describe_dimension(key.unit.dimension)
        return Reason.WRONG_DIMENSION.verdict(f"That is {given}; {wanted} is asked for.", reading.text)
    if key.accepts(reading.si):
        verdict = Reason.CORRECT.verdict("Correct.", reading.text, 1.0, reading.si)
    else:
        verdict = _mark_miss(key, reading, policy, alternatives() if alternatives else ())
    if reading.unit_assumed and verdict.credit and policy.missing_unit_credit != 1:
        credit = verdict.credit * (policy.missing_unit_credit or 0.0)
        feedback = "The unit is missing." + ("" if verdict.reason == Reason.CORRECT else f" {verdict.feedback}")
        return Reason.MISSING_UNIT.verdict(feedback, reading.text, credit, reading.si)
    return verdict


def preview_quantity(
    typed: str, unit: Unit, policy: Policy, positive: str | None = None, magnitude: bool = False
) -> Preview:
    """How a typed quantity would be read, or why it cannot be. It needs no key, so gives nothing away."""
    try:
        reading = _read(typed, unit, policy, positive, magnitude)
    except ReadingError as error:
        return error.preview()
    if reading.suits and not reading.unit.pretty and unit.pretty:
        return Preview(True, f"{reading.text} ({format_quantity(unit.from_si(reading.si), unit, 8)})")
    return Preview(True, reading.text)


def compare(
    expected: str,
    typed: str,
    *,
    tolerance: Tolerance | float | str | None = None,
    positive: str | None = None,
    magnitude: bool = False,
    decimal_mark: str = ".",
) -> Verdict:
    """Marks `typed` against a quantity such as "63.7 MPa". A temperature is a difference.

    Raises ValueError for a bad `expected` or option, and never for `typed`.
    """
    if positive is not None and positive not in get_args(Positive):
        raise ValueError(f"positive must be one of {', '.join(get_args(Positive))}")
    if decimal_mark not in _POLICIES:
        raise ValueError("decimal_mark must be '.' or ','")
    try:
        right = read_quantity(expected, None, ".", positive, magnitude)
    except ReadingError as error:
        raise ValueError(f"cannot read the expected value: {error}") from None
    rule = _DEFAULT_TOLERANCE if tolerance is None else Tolerance.model_validate(tolerance)
    key = Key(right.si, replace(right.unit, offset=0.0), rule, positive, magnitude)
    verdict = mark_quantity(key, typed, _POLICIES[decimal_mark])
    if decimal_mark == ",":
        return replace(verdict, feedback=with_commas(verdict.feedback), read_as=with_commas(verdict.read_as))
    return verdict


_DEFAULT_TOLERANCE = Tolerance()
_POLICIES = {".": Policy(decimal_mark="."), ",": Policy(decimal_mark=",")}


def _read(typed: str, unit: Unit, policy: Policy, positive: str | None, magnitude: bool) -> Reading:
    reading = read_quantity(typed, unit, policy.decimal_mark, positive, magnitude)
    if reading.unit_assumed and policy.missing_unit_credit is None:
        example = "deg or rad" if unit.dimension == ANGLE else unit.pretty
        raise ReadingError(Reason.MISSING_UNIT, f"Add the unit, such as {example}.")
    return reading


def _mark_miss(key: Key, reading: Reading, policy: Policy, alternatives: Iterable[Alternative]) -> Verdict:
    reversed_si = 2 * key.unit.offset - reading.si
    sign_credit = policy.wrong_sign_credit if key.accepts(reversed_si) else None
    for alternative in alternatives:
        other = key.moved_to(alternative.si)
        credit = policy.carried_credit if alternative.kind in ("carried", "shared") else 1.0
        if not other.accepts(reading.si):
            if sign_credit is None and alternative.kind != "slip" and other.accepts(reversed_si):
                sign_credit = policy.wrong_sign_credit * credit
        elif alternative.kind == "slip":
            feedback = alternative.hint or "That follows from a common slip. Check your method."
            verdict = Reason.SLIP.verdict(feedback, reading.text, sign_credit or 0.0, reading.si)
            return replace(verdict, slip=alternative.slip)
        elif alternative.kind == "own":
            return Reason.OWN_VALUES.verdict(f"Correct, using {_yours(alternative)}.", reading.text, credit, reading.si)
        else:
            error = "the same error as" if alternative.kind == "shared" else "an error from"
            feedback = f"The method is right, but it carries {error} {_yours(alternative)}."
            return Reason.CARRIED.verdict(feedback, reading.text, max(credit, sign_credit or 0.0), reading.si)
    if sign_credit is not None:
        return Reason.WRONG_SIGN.verdict(
            "Check the sign against the convention.", reading.text, sign_credit, reading.si
        )
    reason, feedback = diagnose(key, reading)
    if reading.remark:
        feedback += " Words of place were not marked: measure from where the question says."
    return reason.verdict(feedback, reading.text, 0.0, reading.si)


def _yours(alternative: Alternative) -> str:
    if not alternative.sources:
        return "your earlier answers"
    *others, last = alternative.sources
    return f"your answers for {', '.join(others)} and {last}" if others else f"your answer for {last}"
