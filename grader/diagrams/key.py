"""A diagram as it should be drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.diagrams.reading import Axes, Shape, Stretch

_WIDEST_BAND = 5
"""A wild reaction must not widen the band until the loads no longer matter."""


class Expected(NamedTuple):
    """A stretch as it should be drawn, in SI."""

    start: float
    end: float
    shapes: tuple[Shape, ...]
    """More than one for a curve that bends both ways."""
    peaks: tuple[float, ...] = ()


class Working(NamedTuple):
    """A whole diagram, as it follows from some of the student's own answers."""

    stretches: Sequence[Expected]
    carried: tuple[str, ...] = ()
    """The wrong answers that it rests on, as feedback names them."""
    restates: bool = False
    """Whether it only puts an answer in the place of a true value, and works nothing from it."""

    @property
    def greatest(self) -> float:
        return max(abs(value) for each in self.stretches for value in (each.start, each.end, *each.peaks))

    def drawn(self) -> list[Stretch]:
        """This diagram as a student who got it right would draw it."""
        return [
            Stretch(each.start, each.shapes[0], each.end, max(each.peaks, key=abs, default=None))
            for each in self.stretches
        ]


class Advice(NamedTuple):
    """The rule that fixes each feature of a stretch. It holds no number of the key."""

    start: str
    shape: str
    end: str
    peak: str


@dataclass(frozen=True, slots=True)
class DiagramKey:
    axes: Axes
    true: Working
    advice: Sequence[Advice]
    band: float
    """How far, in SI, a value may lie to either side."""
    closing: float = 0.0
    """How far rounding may leave a diagram from closing, where it is zero at an end of the beam."""

    def with_bands(self, others: Iterable[Working]) -> list[tuple[Working, float]]:
        """The true diagram and then the others, those that carry fewest errors first, each with its own band."""
        return [
            (each, self.band * min(_WIDEST_BAND, max(1.0, each.greatest / (self.true.greatest or each.greatest or 1))))
            for each in (self.true, *sorted(others, key=lambda each: len(each.carried)))
        ]


def expected_at(working: Working, place: int) -> float:
    """A value by its place among the starts and ends of the stretches, from the left."""
    stretch = working.stretches[place // 2]
    return stretch.end if place % 2 else stretch.start


def needs_peak(expected: Expected, band: float) -> bool:
    """Whether a stretch's peak must be given. One that can hardly be told from an end need not be given."""
    return any(min(abs(peak - expected.start), abs(peak - expected.end)) > band for peak in expected.peaks)


def extremes(expected: Expected) -> tuple[float, ...]:
    """What may be given as a peak. A curve that does not turn is greatest at an end, and it is no error to say so."""
    return expected.peaks or (expected.start, expected.end)
