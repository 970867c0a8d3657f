"""Names the errors that can be recognised from the number alone. No message holds a figure of the key."""

import math

from grader.numerals import significant_figures
from grader.reading import Reading
from grader.reasons import Reason
from grader.tolerance import Key

_CLOSE = 0.03
"""The share of the key within which a miss looks like rounding."""
_ROUNDED = 0.05
"""Two figures are never further out. A number that is may be a guess, and to call it near would steer the next."""
_ANGLE_MIX_UPS = (
    (180 / math.pi, Reason.DEGREES_RADIANS, "Check whether your angle is in degrees or in radians."),
    (2 * math.pi, Reason.REVOLUTIONS_RADIANS, "Check whether you are counting revolutions or radians."),
    (30 / math.pi, Reason.REVOLUTIONS_RADIANS, "Check the conversion between rev/min and rad/s."),
)
_NOT_RIGHT = Reason.WRONG_VALUE, "That is not the right value."


def diagnose(key: Key, reading: Reading) -> tuple[Reason, str]:
    """The reason and feedback for a wrong answer of the right dimension."""
    expected, got = key.si - key.unit.offset, reading.si - key.unit.offset
    if key.is_zero or key.tolerance.exact or not got or not math.isfinite(expected):
        return _NOT_RIGHT
    ratio = abs(got / expected) if key.magnitude else got / expected
    if not 0 < ratio < math.inf:
        return _NOT_RIGHT
    if abs(ratio - 1) <= _ROUNDED and _is_key_rounded(key, reading):
        return Reason.TOO_FEW_FIGURES, "Give more significant figures."
    if abs(ratio - 1) <= _CLOSE:
        return Reason.ROUNDED_EARLY, "That is outside the tolerance. Keep at least four figures in your working."

    # A wide tolerance must not make every number look like one of these errors.
    slack = min(max(key.band / abs(expected), 0.005), 0.02)
    if key.unit.dimension.angle:
        for factor, reason, feedback in _ANGLE_MIX_UPS:
            if min(abs(ratio / factor - 1), abs(ratio * factor - 1)) <= slack:
                return reason, feedback
    decades = round(math.log10(ratio))
    if 0 < abs(decades) <= 24 and abs(ratio / 10**decades - 1) <= slack:
        if decades % 3 == 0 and reading.unit.pretty:
            return Reason.UNIT_PREFIX, "Check the prefix of your unit, and each conversion such as kN to N or m to mm."
        return Reason.POWER_OF_TEN, "Check your powers of ten and unit conversions."
    return _NOT_RIGHT


def _is_key_rounded(key: Key, reading: Reading) -> bool:
    figures = significant_figures(reading.digits)
    if not figures:
        return False
    exact = reading.unit.from_si(key.si) if key.unit.offset else key.si / reading.unit.factor
    return math.isclose(abs(float(f"{exact:.{figures}g}")), abs(reading.number))
