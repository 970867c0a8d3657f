"""A diagram as text: `80 level; 30 line -10; 160 arch 200 peak 205`, a stretch at a time from the left.

Nothing here is given the key, so neither the reading nor a refusal can depend on it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.display import format_number, format_quantity
from grader.reading import MAX_LENGTH, read_quantity
from grader.reasons import ReadingError, Reason
from grader.units import Unit, describe_dimension
from grader.verdict import Preview

UNSET = "?"


class Shape(StrEnum):
    LEVEL = "level"
    LINE = "line"
    ARCH = "arch"
    BOWL = "bowl"


CURVES = frozenset({Shape.ARCH, Shape.BOWL})
SHAPE_WORDS = {Shape.LEVEL: "level", Shape.LINE: "sloping line", Shape.ARCH: "curve ∩", Shape.BOWL: "curve ∪"}

_STRETCH = re.compile(
    rf"(?P<start>\?|[^?]+?) (?P<shape>{'|'.join(Shape)}|\?)(?: (?P<end>\?|[^?]+?))??(?: peak (?P<peak>\?|[^?]+))?",
    re.IGNORECASE,
)
_FORM = f"write its first value, its shape ({', '.join(Shape)}) and its last value, as in 30 line -10"


@dataclass(frozen=True, slots=True)
class Stretch:
    """The diagram between two key points, in SI. What has not been drawn is None."""

    start: float | None = None
    shape: Shape | None = None
    end: float | None = None
    peak: float | None = None
    """The value where a curve turns, if it does so between its ends."""


@dataclass(frozen=True, slots=True)
class Axes:
    """What a student is told of a diagram before drawing it."""

    points: tuple[str, ...]
    """The names of the key points, from left to right."""
    unit: Unit
    positive: str | None = None

    @property
    def stretches(self) -> list[str]:
        return [f"{a} to {b}" for a, b in zip(self.points, self.points[1:], strict=False)]


def read_diagram(typed: str, axes: Axes, decimal_mark: str = ".") -> list[Stretch]:
    """Reads a typed diagram into its stretches, or raises ReadingError. A bare number is in the axis's unit."""
    names = axes.stretches
    if len(typed) > MAX_LENGTH * len(names):
        raise ReadingError(Reason.TOO_LONG, f"This diagram may have at most {MAX_LENGTH * len(names):,} characters.")
    texts = [" ".join(text.split()) for text in typed.split(";")]
    if not "".join(texts).strip(f"{UNSET} "):
        raise ReadingError(Reason.BLANK, "Nothing was drawn.")
    if len(texts) == len(names) + 1 and not texts[-1]:
        texts.pop()
    if len(texts) != len(names):
        cause = f"Give {len(names)} stretch{'es' * (len(names) > 1)} ({'; '.join(names)}), with ; between them"
        raise ReadingError(Reason.UNREADABLE, f"{cause}. For each, {_FORM}.")
    drawn = []
    for name, text in zip(names, texts, strict=True):
        try:
            drawn.append(_read_stretch(text, axes, decimal_mark))
        except ReadingError as error:
            raise ReadingError(error.reason, f"From {name}: {error}") from None
    return drawn


def preview_diagram(typed: str, axes: Axes, decimal_mark: str = ".") -> Preview:
    """How a typed diagram would be read, or why it cannot be."""
    try:
        return Preview(True, describe_diagram(read_diagram(typed, axes, decimal_mark), axes))
    except ReadingError as error:
        return error.preview()


def write_diagram(stretches: Sequence[Stretch], unit: Unit) -> str:
    """Writes stretches as text that `read_diagram` reads back the same with either decimal mark."""

    def number(si: float | None) -> str:
        return UNSET if si is None else re.sub(r"(\.\d{3})$", r"\g<1>0", f"{unit.from_si(si) + 0.0:.6g}")

    return "; ".join(
        f"{number(each.start)} {each.shape or UNSET} {number(each.end)}"
        + ("" if each.peak is None else f" peak {number(each.peak)}")
        for each in stretches
    )


def describe_diagram(stretches: Sequence[Stretch], axes: Axes, figures: int = 8) -> str:
    """Says in words what is drawn on each stretch."""

    def described(each: Stretch) -> str:
        ends = (each.start, each.end)
        start, end = (UNSET if si is None else format_number(unit.from_si(si), figures) for si in ends)
        if each == Stretch():
            return "not drawn"
        if each.shape is Shape.LEVEL:
            return f"level at {start} {unit.pretty}"
        peak = "" if each.peak is None else f", peak {format_quantity(unit.from_si(each.peak), unit, figures)}"
        return f"{SHAPE_WORDS[each.shape] if each.shape else 'no shape'} from {start} to {end} {unit.pretty}{peak}"

    unit = axes.unit
    return "; ".join(f"{name}: {described(each)}" for name, each in zip(axes.stretches, stretches, strict=True))


def _read_stretch(text: str, axes: Axes, decimal_mark: str) -> Stretch:
    if not text.strip(f"{UNSET} "):
        return Stretch()
    match = _STRETCH.fullmatch(text) if len(text) <= MAX_LENGTH else None
    if not match:
        raise ReadingError(Reason.UNREADABLE, f"{_FORM}.")
    shape = None if match["shape"] == UNSET else Shape(match["shape"].lower())
    start, end, peak = (_read_value(match[name], axes, decimal_mark) for name in ("start", "end", "peak"))
    if peak is not None and shape not in CURVES:
        raise ReadingError(Reason.UNREADABLE, "only a curve has a peak.")
    if shape is Shape.LEVEL:
        if len(levels := {start, end} - {None}) > 1:
            raise ReadingError(Reason.AMBIGUOUS, "a level stretch has the same value at both ends.")
        start = end = next(iter(levels), None)
    return Stretch(start, shape, end, peak)


def _read_value(text: str | None, axes: Axes, decimal_mark: str) -> float | None:
    if text is None or text == UNSET:
        return None
    reading = read_quantity(text, axes.unit, decimal_mark, axes.positive)
    if not reading.suits:
        raise ReadingError(Reason.UNREADABLE, f"{reading.text} is not {describe_dimension(axes.unit.dimension)}.")
    return reading.si
