"""Marks a typed formula by comparing its values with the key's. Nothing is simplified symbolically."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from grader.formulas.grammar import Parser
from grader.formulas.sampling import Point, agrees, constant_ratio, sample
from grader.formulas.tokens import shown, tokenise
from grader.formulas.tree import MixedDimensionsError, Node, Sum, dimension_of, evaluate, is_constant, show
from grader.normalise import normalise
from grader.policy import Policy
from grader.reasons import ReadingError, Reason
from grader.senses import Sense, is_negative, take_senses
from grader.units import Dimension, Unit, describe_dimension
from grader.verdict import Preview, Verdict

MAX_LENGTH = 1000
_LAST_WORD = re.compile(r" ?\(([^()]+)\)$| ((?:anti |counter |in |to the )?[^ ()]+)$|([↑↓←→↻↺])$")


@dataclass(frozen=True, slots=True)
class Symbol:
    unit: Unit
    low: float
    high: float
    """The range, in SI, from which its values are drawn."""


def mark_expression(
    key: str,
    typed: str,
    symbols: Mapping[str, Symbol],
    unit: Unit,
    magnitude: bool = False,
    *,
    positive: str | None = None,
    policy: Policy | None = None,
) -> Verdict:
    """Marks a typed formula against the key, by comparing their values at sample points.

    Raises ValueError for a key that cannot be read or evaluated, and never for `typed`.
    """
    points, wanted = _key_values(key, tuple(symbols.items()))
    try:
        formula = read_formula(typed, symbols, unit, magnitude, positive)
    except ReadingError as error:
        return error.verdict()
    read_as = show(formula, shown)
    # Values come before dimensions: ln(a) - ln(b) is a right way to write ln(a/b).
    if agrees(formula, points, wanted, magnitude):
        return Reason.CORRECT.verdict("Correct.", read_as, 1.0)
    if agrees(formula, points, [-value for value in wanted], magnitude):
        credit = policy.wrong_sign_credit if policy else 0.0
        return Reason.WRONG_SIGN.verdict("Check the sign against the convention.", read_as, credit)
    if fault := _dimension_fault(formula, symbols, unit):
        return fault[0].verdict(fault[1], read_as)
    if constant_ratio(formula, points, wanted):
        return Reason.CONSTANT_FACTOR.verdict("Check the numerical factor.", read_as)
    return Reason.WRONG_EXPRESSION.verdict("That is not the right formula.", read_as)


def preview_expression(
    typed: str,
    symbols: Mapping[str, Symbol],
    unit: Unit | None = None,
    magnitude: bool = False,
    positive: str | None = None,
) -> Preview:
    """How a typed formula would be read. Given the part's `unit`, a denominator runs as far as in marking."""
    try:
        return Preview(True, show(read_formula(typed, symbols, unit, magnitude, positive), shown))
    except ReadingError as error:
        return error.preview()


@lru_cache(maxsize=512)
def _key_values(key: str, symbols: tuple[tuple[str, Symbol], ...]) -> tuple[list[Point], list[float]]:
    try:
        tree = Parser(tokenise(normalise(key, 4 * MAX_LENGTH), tuple(name for name, _ in symbols))).parse()
    except ReadingError as error:
        raise ValueError(f"cannot read the key {key!r}: {error}") from None
    return sample(tree, {name: (symbol.low, symbol.high) for name, symbol in symbols})


def read_formula(
    typed: str, symbols: Mapping[str, Symbol], unit: Unit | None, magnitude: bool, positive: str | None
) -> Node:
    """The tree of a typed formula. A `unit` settles how far a denominator runs. Raises ReadingError."""
    text = normalise(typed, MAX_LENGTH)
    if re.search(r" or |;|=.*,.*=", text):
        raise ReadingError(Reason.SEVERAL_VALUES, "Give one formula.")
    text, senses = _without_sense(re.split("[=≈:]", text)[-1].strip().rstrip(" ."), tuple(symbols))
    tokens = tokenise(text, tuple(symbols))
    parser = Parser(tokens)
    formula, other = parser.parse(), Parser(tokens, short_denominators=True).parse()
    if other != formula and not _dimension_fault(other, symbols, unit):
        if _dimension_fault(formula, symbols, unit):
            formula = other
        elif parser.doubtful:
            both = f"{show(formula, shown)} or {show(other, shown)}"
            raise ReadingError(Reason.AMBIGUOUS, f"Add brackets to show what is under the line: {both}?")
    minus = isinstance(formula, Sum) and len(formula.terms) == 1
    if senses and not magnitude and is_negative(minus, tuple(senses), positive) != minus:
        return Sum(((-1, formula),))
    return formula


def _without_sense(text: str, symbols: tuple[str, ...]) -> tuple[str, list[Sense]]:
    """Takes a closing word such as "hogging", unless it can be read as symbols."""
    if last := _LAST_WORD.search(text):
        word = last[last.lastindex or 0]
        rest, senses = take_senses(word)
        if senses and not rest.strip():
            try:
                tokenise(word.strip(), symbols)
            except ReadingError:
                return text[: last.start()].rstrip(" ,"), senses
    return text, []


def _dimension_fault(formula: Node, symbols: Mapping[str, Symbol], unit: Unit | None) -> tuple[Reason, str] | None:
    if is_constant(formula) and evaluate(formula, {}) == 0:
        return None
    try:
        found = dimension_of(formula, {name: _without_angle(symbol.unit) for name, symbol in symbols.items()})
    except MixedDimensionsError as error:
        return Reason.MIXED_DIMENSIONS, str(error)
    if unit is None or found == _without_angle(unit):
        return None
    return (
        Reason.WRONG_DIMENSION,
        f"That is {describe_dimension(found)}; {describe_dimension(unit.dimension)} is asked for.",
    )


def _without_angle(unit: Unit) -> Dimension:
    """In a formula an angle is in radians, which are a pure number."""
    return unit.dimension._replace(angle=0)
