"""What must hold for any text at all. The property tests and the fuzzer share these checks."""

import math

from grader.expression import Symbol, mark_expression, preview_expression
from grader.policy import Policy
from grader.quantity import mark_quantity, preview_quantity
from grader.tolerance import Key
from grader.units import parse_unit
from grader.verdict import Preview, Status, Verdict
from grader.working import MAX_LINES, read_working

_WORDS = r"""10 000 1.5 1e 1e60 e-59 ^9 ^0 ^-1 10^ 1/2 pi sqrt lakh zero kN MPa mm kg lb ft in deg rad rpm min per sq cu
(T) up left hogging from at or is approx \frac \sqrt \text \bar \circ \, sin cos ln exp max sigma_x theta L1 GJ EI"""
PIECES = [*"0123456789.,+-*/^()[]{}|_=:;'\"%$\\xeEwLINmCK×·√π°²⁻½μσθ↓±\0\ud800", *" " * 6, *_WORDS.split()]
"""Fragments of the two grammars, from which text that gets deep into them can be put together."""
UNITS = [parse_unit(unit) for unit in ("MPa", "kN*m", "mm", "deg", "", "percent", "degC", "rpm")]
_POLICIES = [Policy(), Policy(decimal_mark=",", missing_unit_credit=0.5)]
_DECLARED = {"w": "N/m", "L": "m", "L1": "m", "E": "Pa", "I": "m^4", "sigma_x": "Pa", "theta": "rad", "GJ": "N*m^2"}
_SYMBOLS = {name: Symbol(parse_unit(unit), 0.5, 3) for name, unit in _DECLARED.items()}


def check_quantity(text: str, variant: int) -> None:
    unit, policy = UNITS[variant % len(UNITS)], _POLICIES[variant // len(UNITS) % 2]
    positive, magnitude = (None, "tension", "up", None)[variant // 16 % 4], variant // 16 % 4 == 3
    keys = (Key(si, unit, positive=positive, magnitude=magnitude) for si in (0.0, -12.5))
    verdicts = [mark_quantity(key, text, policy) for key in keys]
    _check(verdicts, preview_quantity(text, unit, policy, positive, magnitude))
    if policy.decimal_mark == "." and len(text) < 200:
        # A leading space takes the text off the short path for plain answers, which must change nothing.
        assert (
            mark_quantity(Key(-12.5, unit, positive=positive, magnitude=magnitude), " " + text, policy) == verdicts[1]
        )


def check_expression(text: str) -> None:
    unit = parse_unit("m")
    verdicts = [mark_expression(key, text, _SYMBOLS, unit) for key in ("0", "w*L**4/(8*E*I)")]
    _check(verdicts, preview_expression(text, _SYMBOLS, unit))


def check_working(text: str, variant: int) -> None:
    """Any text short of the limits is read, and each line either has a finite value or says why not."""
    text = text.replace("_", "\n")[: 2 * MAX_LINES]
    for line in read_working(text, _POLICIES[variant % 2].decimal_mark):
        preview = line.preview()
        assert preview.readable == (line.reading is not None) == bool(preview.read_as) != bool(preview.message)
        assert (preview.read_as + preview.message).isprintable()
        assert line.reading is None or math.isfinite(line.reading.si)
        assert 1 <= line.number <= len(text.splitlines())


def _check(verdicts: list[Verdict], preview: Preview) -> None:
    for verdict in verdicts:
        # An unread answer costs no attempt, so it must say nothing of the key.
        assert (verdict.status not in (Status.INVALID, Status.BLANK)) == preview.readable
        assert preview.readable or verdict.feedback == preview.message
        assert bool(verdict.read_as) == preview.readable
        assert verdict.feedback
        assert (verdict.feedback + verdict.read_as).isprintable()
        assert 0 <= verdict.credit <= 1
        assert verdict.value is None or math.isfinite(verdict.value)
