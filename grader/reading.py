"""Reads a typed quantity: an optional label, a number, its unit, and words of sense or place.

Nothing here is given the key's value, so neither the reading nor a refusal can depend on it.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from grader.arithmetic import NUMBER_START, NumberReader
from grader.display import format_quantity
from grader.normalise import normalise
from grader.reasons import ReadingError, Reason
from grader.senses import Sense, is_negative, senses_in_prose, take_letter, take_senses
from grader.shortcut import read_plainly
from grader.unit_reading import read_unit
from grader.units import ANGLE, DIMENSIONLESS, NO_UNIT, Dimension, FurtherUnit, Unit, describe_dimension

MAX_LENGTH = 200
_SHOWN_FIGURES = 8

_LABEL_END = re.compile(r"=>|[<>]=|(?<!!)=|[≈≅≃≥≤⇒]|(?<!\d):(?:-(?= ))?|:(?= )|\bis\b")
_SECOND_ANSWER = re.compile(r"\b(?:or|and|but|not)\b|; ?\S|, (?:-?\d|\w+ ?=)", re.IGNORECASE)
_ASIDE = re.compile(
    r"[~∴∠]|\b(?:approx(?:imately|\.)?|appx|about|around|roughly|nearly|ans(?:wer)?|say|max(?:imum)?|minimum"
    r"|dia(?:meter)?|radius|length|magnitude|deflection|stress|shear|load|moment|torque|active"
    r"|hoop|longitudinal|circumferential|radial|axial|bending|principal|normal|major|minor|safe|in nature"
    r"|top|bottom|inner|outer|fib(?:re|er)s?|steel|copper|brass|alumini?um|timber|away|rounded(?: up| off)?"
    r"|only|each|run|long(?! ?ton)|thick|deep|wide|(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? figs?))(?![a-z])\.?",
    re.IGNORECASE,
)
_REMARK = re.compile(
    r"(?:^|(?<=[ (,°]))(?:@|(?:from|at|above|below|with|w\.?r\.?t|along|on|about (?=\w)"
    r"|(?:just )?(?:to the )?(?:left|right) of"
    r"|to (?:the )?(?:horizontal|vertical|\+?[xyz])|near|through|under (?=the |(?-i:[A-Z])\b)"
    r"|in (?:bar|rod|wire|cord|cable) (?=(?-i:[A-Z]))"
    r"|in (?:the (?!\S*(?:wise|ward))|member|(?-i:[A-Z]{2})\b(?<!LB|FT)))\b)",
    re.IGNORECASE,
)
_RAISED_DEGREE = re.compile(r"([*xX·] ?10\^0)|(?<=[\d ])\^(?:[o0]|\([o0]\))(?![\d.,])")
_BRACKETED = re.compile(r"\((?:[^()]|\([^()]*\))*\)\.?")
_RATIO = re.compile(r"(?<=\d)(?::| in )(?=\d)")
_IN_A_PHRASE = re.compile(r"\bin [a-z]{3}", re.IGNORECASE)
_SMALL = r"(\d{1,2}(?:[.,]\d+)?(?: \d{1,2}/\d{1,2})?) ?"
_SUBDIVIDED = (
    (re.compile(rf"(?:'|ft\.?|feet|foot)[ -]*{_SMALL}(?:\"|in(?:ch(?:es)?)?\b)", re.IGNORECASE), "ft", (12,)),
    (
        re.compile(rf"(?:°|deg(?:rees?)?) ?{_SMALL}(?:'|min(?:ute)?s?\b)(?: ?{_SMALL}(?:\"|sec(?:ond)?s?\b))?", re.I),
        "deg",
        (60, 60),
    ),
)


class Reading(NamedTuple):
    number: float
    unit: Unit
    si: float
    digits: str
    """The numeral as typed, without its power of ten; empty if the number was calculated."""
    suits: bool
    """Whether it is the kind of quantity that is asked for."""
    unit_assumed: bool
    """True if it needed a unit and had none, and so was read in the part's."""
    remark: bool
    """True if words of place, such as "from A", were passed over."""

    @property
    def text(self) -> str:
        return format_quantity(self.number, self.unit, _SHOWN_FIGURES)


class _Ending(NamedTuple):
    unit: Unit | None
    senses: tuple[Sense, ...]
    remark: bool


def read_quantity(
    typed: str, asked: Unit | None, decimal_mark: str = ".", positive: str | None = None, magnitude: bool = False
) -> Reading:
    """Raises ReadingError. With no `asked` unit, any kind is taken and a temperature is a difference."""
    wanted, further = (asked.dimension, asked.further) if asked else (None, ())
    # Most answers are a plain number and a unit that has been seen before, and need none of the grammar.
    plain = read_plainly(typed) if decimal_mark == "." else None
    if plain and (unit := _unit_alone(plain[2], wanted, further)):
        number, digits, remark = plain[0], plain[1], False
    else:
        text, senses = _from_the_number(normalise(typed, MAX_LENGTH), magnitude)
        if wanted == DIMENSIONLESS:
            text = _RATIO.sub("/", text).removesuffix(" (-)")
        reader = NumberReader(text, decimal_mark)
        number, rest = _add_subdivisions(reader.read(), reader.rest)
        digits, (unit, later_senses, remark) = reader.digits, _read_ending(rest, wanted, further)
        if not magnitude and is_negative(number < 0, senses + later_senses, positive):
            number = -abs(number)
    if magnitude:
        number = abs(number)
    if asked is None:
        unit = unit or NO_UNIT
        return Reading(number, unit, number * unit.factor, digits, True, False, remark)
    assumed = False
    if unit is None:
        # Where per cent or microstrain is shown, 0.0004 is the plain ratio, but 400 has lost its unit.
        is_ratio = wanted == DIMENSIONLESS and (asked.factor == 1 or abs(number) < 1)
        unit, assumed = (NO_UNIT, False) if is_ratio else (asked, number != 0)
    si = unit.to_si(number) if asked.offset else number * unit.factor
    suits = unit.dimension == wanted or _suits_but_for_angle(unit.dimension, asked.dimension)
    return Reading(number, unit, si, digits, suits, assumed, remark)


def read_value(text: str, unit: Unit) -> float:
    """The SI value of a pinned given or an example. Raises ValueError unless it is of the unit's kind."""
    reading = read_quantity(text, unit)
    if reading.unit_assumed:
        raise ReadingError(Reason.MISSING_UNIT, f"{reading.number:g} needs a unit, such as {unit.symbol}.")
    if not reading.suits:
        given, wanted = describe_dimension(reading.unit.dimension), describe_dimension(unit.dimension)
        raise ReadingError(Reason.WRONG_DIMENSION, f"{reading.text} is {given}, but {wanted} is needed.")
    return reading.si


def _from_the_number(text: str, magnitude: bool) -> tuple[str, tuple[Sense, ...]]:
    """Drops the label and any words before the number, and gives the senses among them."""
    senses: list[Sense] = []
    if _LABEL_END.search(text):
        text, senses = _without_label(text)
    if "^" in text:
        text = _RAISED_DEGREE.sub(lambda match: match[1] or "°", text)
    if _BRACKETED.fullmatch(text):
        text = text.rstrip(".")[1:-1].strip()
    if magnitude:
        text = re.sub(r"^(?:±|\+/?-) ?", "", text)
    start = NUMBER_START.search(text)
    if not start:
        raise ReadingError(Reason.UNREADABLE, "No number was found. Give a number and then its unit, like 12.5 kN.")
    if start.start():
        # A leading (c) letters the part, as the question does.
        words, letter = take_letter(text[: start.start()].removeprefix("(c)"), may_stand_alone=False)
        words, leading = take_senses(words)
        words = _ASIDE.sub(" ", words)
        if not re.fullmatch(r"[ (),]*(?:(?:in|of|by|at) +)*|[øØ⌀φΦ] ?|\(?[a-h]\) ", words):
            raise ReadingError(Reason.UNREADABLE, "Start with one number, or put = between a label and the number.")
        text, senses = text[start.start() :], senses + letter + leading
    return text, tuple(senses)


def _without_label(text: str) -> tuple[str, list[Sense]]:
    """In a chain such as `P/A = 20000/314 = 63.7 MPa` the last link is the answer."""
    start = 0
    for end in _LABEL_END.finditer(text):
        link = text[start : end.start()].strip()
        if NUMBER_START.match(link):
            if _REMARK.search(link):  # 19 kNm at x = 2 m
                break
            if _SECOND_ANSWER.search(link + "=") or end[0] in ("<=", ">=", "≤", "≥"):
                raise ReadingError(Reason.SEVERAL_VALUES, "Give one value: no range or list.")
        start = end.end()
    return text[start:].strip(), senses_in_prose(text[:start])


def _add_subdivisions(number: float, rest: str) -> tuple[float, str]:
    """Folds inches into feet, and minutes and seconds into degrees."""
    for pattern, unit, ratios in _SUBDIVIDED:
        if match := pattern.match(rest):
            size = -1.0 if str(number).startswith("-") else 1.0
            for written, ratio in zip(match.groups(), ratios, strict=True):
                amount, size = NumberReader((written or "0").replace(",", "."), ".").read(), size / ratio
                if amount >= ratio:
                    raise ReadingError(Reason.AMBIGUOUS, f"The smaller unit must be under {ratio}; or give a decimal.")
                number += amount * size
            return number, f"{unit} {rest[match.end() :]}"
    return number, rest


@lru_cache(maxsize=4096)
def _unit_alone(text: str, wanted: Dimension | None, further: tuple[FurtherUnit, ...] = ()) -> Unit | None:
    """None unless the text is a unit and nothing more."""
    try:
        ending = _read_ending(normalise(text, MAX_LENGTH), wanted, further)
    except ReadingError:
        return None
    return None if ending.senses or ending.remark else ending.unit


@lru_cache(maxsize=4096)
def _read_ending(text: str, wanted: Dimension | None, further: tuple[FurtherUnit, ...] = ()) -> _Ending:
    """Reads all that follows the number. A class types few different endings, so they are remembered."""
    text = text.rstrip(" .,;!")
    if _SECOND_ANSWER.search(text):
        raise ReadingError(Reason.SEVERAL_VALUES, "Give one value: no range or list.")
    if re.match(r"[.,]+\d", text):
        raise ReadingError(
            Reason.UNREADABLE, "Check the points and commas in the number: it may have one decimal mark."
        )
    senses: list[Sense] = []
    if wanted is not None and not wanted.temperature and not further:
        text, senses = take_letter(text, may_stand_alone=wanted == DIMENSIONLESS)
    if remark := _REMARK.search(text):
        text, senses = text[: remark.start()].rstrip(" (,"), senses + senses_in_prose(text[remark.start() :])
        text += ")" * (text.count("(") - text.count(")"))
    bare, words = take_senses(text)
    bare = re.sub(r"\([ .,]*\)", " ", _ASIDE.sub(" ", bare)).strip(" .,")
    unit = read_unit(bare, wanted, further) if bare else None
    # The "in" of "5 kN in tension" is no inch, but that of "50 lb in clockwise" is.
    if (
        unit
        and unit.dimension != wanted
        and (preposition := re.search(r"(?:^| )in$", bare))
        and _IN_A_PHRASE.search(text)
    ):
        bare = bare[: preposition.start()]
        unit = read_unit(bare, wanted, further) if bare else None
    return _Ending(unit, (*senses, *words), remark is not None)


def _suits_but_for_angle(typed: Dimension, wanted: Dimension) -> bool:
    """A shear strain or a curvature may be given in radians, but an angle may not do without its unit."""
    if typed.angle and typed._replace(angle=0, temperature=typed.angle) == wanted:
        raise ReadingError(Reason.AMBIGUOUS, "Say which degrees you mean: °C or °F.")
    if wanted.angle and wanted != ANGLE and typed == wanted._replace(angle=0):
        raise ReadingError(Reason.MISSING_UNIT, "Put the unit of angle in as well: rad, deg or rev.")
    return wanted in (DIMENSIONLESS, Dimension(length=-1)) and typed == wanted.times(ANGLE)
