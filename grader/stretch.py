"""Marks a formula in one variable with numbers for its coefficients, such as M(x) between two points of a beam."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.expression import MAX_LENGTH, Symbol, read_formula
from grader.formulas.tokens import shown
from grader.formulas.tree import Node, Number, evaluate, show, walk
from grader.normalise import normalise
from grader.policy import Policy
from grader.reasons import ReadingError, Reason
from grader.tolerance import Tolerance
from grader.unit_reading import read_unit
from grader.units import Unit, parse_unit
from grader.verdict import Preview, Verdict

POINTS = 21
_INSIDE = 1e-6
"""The ends are sampled from just inside, as the value may jump there."""
_WIDEST_BAND = 3
"""Terms that nearly cancel magnify the rounding of their coefficients. This many tolerances is the most allowed."""
_MOST_DECIMALS = 12
_LONGEST_UNIT = 24
_RANGE = re.compile(r"(?:[,;]| for| when| on) ?\(?[\d.]+(?: ?[a-z]{1,2})? ?[<≤]=? ?\w+ ?[<≤]=? ?[\d.]+[ a-z]{0,3}\)?$")
_BRACKET = re.compile(r"[<⟨〈]([^<>⟨⟩〈〉]+)[>⟩〉](\^0(?![.\d]))?")


@dataclass(frozen=True)
class Stretch:
    """Where a formula must hold, and the units that its numbers are in. Nothing here tells of the key."""

    variable: str
    argument: Unit
    unit: Unit
    start: float
    end: float
    tolerance: Tolerance
    positive: str | None = None
    magnitude: bool = False

    @cached_property
    def points(self) -> list[float]:
        """Where formulas are compared, in SI."""
        shares = (_INSIDE + (1 - 2 * _INSIDE) * index / (POINTS - 1) for index in range(POINTS))
        return [self.start + (self.end - self.start) * share for share in shares]

    def band(self, right: Sequence[float]) -> float:
        """How far a formula may stray: the tolerance, taken of the greatest right value on the stretch."""
        return self.tolerance.band(max(map(abs, right)) or self.unit.factor, self.unit)

    def gap(self, first: Sequence[float], second: Sequence[float]) -> float:
        """The greatest difference between two formulas' values at the points. It is infinite where one has none."""
        gaps = [abs(abs(a) - abs(b) if self.magnitude else a - b) for a, b in zip(first, second, strict=True)]
        return math.inf if any(map(math.isnan, gaps)) else max(gaps)


@dataclass(frozen=True)
class TypedFormula:
    """What a student typed, as a function of SI values."""

    tree: Node
    stretch: Stretch
    unit: Unit

    def at(self, x: float, nudged: Number | None = None) -> float:
        """The value at x, or NaN where there is none."""
        point = {self.stretch.variable: self.stretch.argument.from_si(x)}
        return self.unit.to_si(evaluate(self.tree, point, nudged))

    @property
    def read_as(self) -> str:
        return f"{show(self.tree, shown)} {self.unit.pretty}".strip()

    @cached_property
    def values(self) -> list[float]:
        return [self.at(x) for x in self.stretch.points]

    def matches(self, wanted: Sequence[float]) -> bool:
        """Whether it gives these values at the stretch's points, allowing for its coefficients being rounded."""
        band = self.stretch.band(wanted)
        return self.stretch.gap(self.values, wanted) <= min(band + self._rounding, _WIDEST_BAND * band)

    @cached_property
    def _rounding(self) -> float:
        decimals = [node for node in walk(self.tree) if isinstance(node, Number) and node.slack][:_MOST_DECIMALS]
        moved = ([self.at(x, number) for x in self.stretch.points] for number in decimals)
        return sum(gap / 2 for values in moved if (gap := self.stretch.gap(values, self.values)) < math.inf)


class OtherFormula(NamedTuple):
    """Another formula that the working can lead to, by its values at the stretch's points."""

    values: Sequence[float]
    carried: str = ""
    """The wrong answers that it rests on, as feedback names them."""
    slip: str | None = None
    hint: str = ""


def read_on_stretch(typed: str, stretch: Stretch, decimal_mark: str = ".") -> TypedFormula:
    """Reads a formula, with any `M =` before it and any unit or range after it. Raises ReadingError."""
    text = _RANGE.sub("", normalise(typed, MAX_LENGTH).rstrip(" ."))
    if decimal_mark == ",":
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    text = _BRACKET.sub(lambda found: f"(mac({found[1]})/({found[1]}))" if found[2] else f" mac({found[1]})", text)
    text, unit = _without_unit(text, stretch)
    symbols = {stretch.variable: Symbol(parse_unit(""), 0.0, 1.0)}
    return TypedFormula(read_formula(text, symbols, None, stretch.magnitude, stretch.positive), stretch, unit)


def preview_on_stretch(typed: str, stretch: Stretch, policy: Policy) -> Preview:
    """How the text would be read."""
    try:
        return Preview(True, read_on_stretch(typed, stretch, policy.decimal_mark).read_as)
    except ReadingError as error:
        return error.preview()


def mark_on_stretch(
    right: Sequence[float], typed: str, stretch: Stretch, policy: Policy, others: Callable[[], Iterable[OtherFormula]]
) -> Verdict:
    """Marks a typed formula that must hold along a stretch.

    Tries the right values, then each other formula in order, then the errors that need no template.
    """
    try:
        formula = read_on_stretch(typed, stretch, policy.decimal_mark)
    except ReadingError as error:
        return error.verdict()
    read_as = formula.read_as
    if formula.matches(right):
        return Reason.CORRECT.verdict("Correct.", read_as, 1.0)
    reversed_ = formula.matches([-value for value in right])
    sign_credit = policy.wrong_sign_credit if reversed_ else 0.0
    for other in (other for other in others() if formula.matches(other.values)):
        if other.slip:
            return replace(Reason.SLIP.verdict(other.hint, read_as, sign_credit), slip=other.slip)
        if not other.carried:
            return Reason.OWN_VALUES.verdict("Correct, using your earlier answers.", read_as, 1.0)
        feedback = f"The method is right, but it carries an error from {other.carried}."
        return Reason.CARRIED.verdict(feedback, read_as, max(policy.carried_credit, sign_credit))
    if reversed_:
        return Reason.WRONG_SIGN.verdict("Check the sign against the convention.", read_as, sign_credit)
    from_an_end = ([x - stretch.start for x in stretch.points], [stretch.end - x for x in stretch.points])
    if any(stretch.gap([formula.at(x) for x in points], right) <= stretch.band(right) for points in from_an_end):
        return Reason.WRONG_EXPRESSION.verdict(f"Measure {shown(stretch.variable)} as the question says.", read_as)
    return Reason.WRONG_EXPRESSION.verdict("That is not the right formula.", read_as)


def _without_unit(text: str, stretch: Stretch) -> tuple[str, Unit]:
    """Takes off a closing unit of the right kind, which stands for the whole formula."""
    for start in range(max(1, len(text) - _LONGEST_UNIT), len(text)):
        ending = text[start:].strip("() ")
        if text[start - 1] not in " )0123456789" or not ending[:1].isalpha() or ending == stretch.variable:
            continue
        try:
            unit = read_unit(ending, stretch.unit.dimension)
        except ValueError:
            continue
        if unit.dimension == stretch.unit.dimension:
            return text[:start].rstrip(" ,"), unit
    return text, stretch.unit
