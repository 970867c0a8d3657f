"""Reads a typed quantity: an optional label, a number, its unit, and words of sense or place.

Nothing here is given the key's value, so neither the reading nor a refusal can depend on it.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from grader.arithmetic import NumberReader
from grader.display import format_quantity
from grader.labels import ASIDE, SECOND_ANSWER, from_the_number
from grader.normalise import normalise
from grader.reasons import ReadingError, Reason
from grader.senses import REMARK, Sense, is_negative, senses_in_prose, take_letter, take_senses
from grader.shortcut import read_plainly
from grader.unit_reading import as_the_part_means, read_unit
from grader.units import ANGLE, DIMENSIONLESS, NO_UNIT, Dimension, FurtherUnit, Unit, describe_dimension

MAX_LENGTH = 200
_SHOWN_FIGURES = 8
_SAME_VALUE, _ROUNDED_SIZE = 0.02, 0.3
"""How far a value in another unit, and a size to use, may be from the first value, as a share of the larger."""

_RESTATED = re.compile(
    r"(?P<first>.*?\d.*?)[ ,;]*"
    r"(?P<join>\(? ?(?:(?:so|hence|therefore|∴|→|->),? )?\b(?P<design>say|use|adopt|provide|take|choose|select)\b,? "
    r"|(?:\(|\b)(?:or|i\.? ?e\.?,?) | \((?:[=≈~] ?)?)"
    r"(?P<again>-?\.?\d(?:[^()]|\([^()]*\))*\)?)(?P<tail>.*)",
    re.IGNORECASE,
)
_PAIR = re.compile(r"(?:^|[=:] ?)\((?![1-9]\d{0,2},\d{3}\))-?\d+,-?\d+\)(?! ?[*x·/^(])")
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
    """What a typed quantity was taken to be."""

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
    """Reads typed text as a quantity, or raises ReadingError.

    With no `asked` unit, any kind is taken and a temperature is a difference.
    """
    try:
        return _read_one(typed, asked, decimal_mark, positive, magnitude)
    except ReadingError as error:
        if error.reason not in (Reason.BLANK, Reason.TOO_LONG):
            read = partial(_read_one, asked=asked, decimal_mark=decimal_mark, positive=positive, magnitude=magnitude)
            with suppress(ReadingError):
                if reading := _read_restated(normalise(typed, MAX_LENGTH), read):
                    return reading
        raise


def _read_restated(text: str, read: Callable[[str], Reading]) -> Reading | None:
    """The first value, if a second only gives it in another unit or rounds it to a size to use."""
    if not (found := _RESTATED.fullmatch(text)):
        return None
    again = found["again"].removesuffix(")") if "(" in found["join"] else found["again"]
    first, second = read(f"{found['first']} {found['tail']}"), read(f"{again} {found['tail']}")
    if first.unit_assumed and found["design"]:
        first = read(f"{found['first']} {second.unit.symbol} {found['tail']}")
    gap = abs(first.si - second.si) / (max(abs(first.si), abs(second.si)) or 1)
    if not found["design"]:
        agree = gap <= _SAME_VALUE and first.unit.pretty != second.unit.pretty and not second.unit_assumed
    else:
        # In "7.3, say 8" either may be what is asked for, as bolts and coils are counted whole.
        agree = gap <= _ROUNDED_SIZE and not (second.unit.dimension == DIMENSIONLESS and second.si.is_integer())
    return first if agree and first.unit.dimension == second.unit.dimension else None


def _read_one(typed: str, asked: Unit | None, decimal_mark: str, positive: str | None, magnitude: bool) -> Reading:
    wanted, further = (asked.dimension, asked.further) if asked else (None, ())
    # Most answers are a plain number and a unit that has been seen before, and need none of the grammar.
    plain = read_plainly(typed) if decimal_mark == "." else None
    if plain and (unit := _unit_alone(plain[2], wanted, further)):
        number, digits, remark = plain[0], plain[1], False
    else:
        text = normalise(typed, MAX_LENGTH)
        if _PAIR.search(text) and ("[" in typed or decimal_mark == "."):
            raise ReadingError(Reason.SEVERAL_VALUES, "Give one value, without brackets: no range or list.")
        text, senses, has_doubtful_dash = from_the_number(text, magnitude)
        if wanted == DIMENSIONLESS:
            text = _RATIO.sub("/", text).removesuffix(" (-)")
        reader = NumberReader(text, decimal_mark)
        number, rest = _add_subdivisions(reader.read(), reader.rest)
        digits, (unit, later_senses, remark) = reader.digits, _read_ending(rest, wanted, further)
        senses += later_senses
        if not magnitude and is_negative(number < 0, senses, positive):
            number = -abs(number)
        elif has_doubtful_dash and number and not magnitude and not any(sense.binding for sense in senses):
            raise ReadingError(Reason.AMBIGUOUS, "Is the dash a minus sign? Leave out the label, or put = after it.")
    if unit and asked:
        unit = as_the_part_means(unit, asked)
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
    text = text.rstrip(" .,;!?")
    if SECOND_ANSWER.search(text):
        raise ReadingError(Reason.SEVERAL_VALUES, "Give one value: no range or list.")
    if re.match(r"[.,]+\d", text):
        raise ReadingError(
            Reason.UNREADABLE, "Check the points and commas in the number: it may have one decimal mark."
        )
    if wanted == DIMENSIONLESS and text in ("x", "X", "*"):  # A factor, as in 4.7×
        text = ""
    senses: list[Sense] = []
    if wanted is not None and not wanted.temperature and not further:
        text, senses = take_letter(text, may_stand_alone=wanted == DIMENSIONLESS)
    if remark := REMARK.search(text):
        text, senses = text[: remark.start()].rstrip(" (,"), senses + senses_in_prose(text[remark.start() :])
        text += ")" * (text.count("(") - text.count(")"))
    bare, words = take_senses(text)
    bare = re.sub(r"\([ .,]*\)", " ", ASIDE.sub(" ", bare)).strip(" .,")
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
