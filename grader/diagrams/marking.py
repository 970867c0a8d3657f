"""Marks a diagram stretch by stretch, so that one error costs once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import isclose
from statistics import fmean
from typing import NamedTuple

from grader.diagrams.evidence import most_credit
from grader.diagrams.key import DiagramKey, Working, expected_at, extremes, needs_peak
from grader.diagrams.reading import Shape, Stretch, describe_diagram, read_diagram
from grader.policy import Policy
from grader.reasons import ReadingError, Reason
from grader.verdict import Verdict

SHAPE_SHARE = 1 / 3
"""Of a stretch's marks. Its values share the rest."""
_EARLIER_VALUE = "an earlier value of this diagram"
_MIRRORED = {Shape.ARCH: Shape.BOWL, Shape.BOWL: Shape.ARCH}


_Earned = frozenset[str] | None
"""None for a feature that is wrong; otherwise the errors that it carries, if any."""


class _Marks(NamedTuple):
    start: _Earned
    shape: _Earned
    end: _Earned
    peak: tuple[_Earned, ...]
    """Empty where none is needed and none is given."""
    repeats: bool
    """Whether its start only repeats the wrong value that ended the last stretch, which has been marked there."""

    @property
    def values(self) -> tuple[_Earned, ...]:
        return self.start, self.end, *self.peak


def mark_diagram(
    key: DiagramKey, typed: str, policy: Policy, workings: Callable[[], Iterable[Working]] = tuple, own: bool = False
) -> Verdict:
    """Marks a typed diagram against the true one, and against the `workings` that follow from other answers.

    `own` says that those answers are known to be this student's work, so that copying them on to it shows method.
    """
    try:
        drawn = read_diagram(typed, key.axes, policy.decimal_mark)
    except ReadingError as error:
        return error.verdict()
    read_as = describe_diagram(drawn, key.axes)
    if _all_right(_Marker(key, drawn, ()).marks()):
        return Reason.CORRECT.verdict("Correct.", read_as, 1.0)
    if ignores_loads(key, drawn):
        return Reason.WRONG_DIAGRAM.verdict("One level line takes no account of the loads.", read_as)
    others = list(workings())
    marker = _Marker(key, drawn, others)
    marks = marker.marks()
    if _all_right(marks):
        return Reason.OWN_VALUES.verdict("Correct, using your earlier answers.", read_as, 1.0)
    credit, faults = marker.credit(marks, policy), list(_faults(key, drawn, marks))
    carried = " and ".join(sorted({source for earned in _features(marks) for source in earned or ()}))
    if faults and _all_right(_Marker(key, [_upside_down(each) for each in drawn], ()).marks()):
        feedback = "The diagram is upside down. Check the signs against the convention."
        return Reason.WRONG_SIGN.verdict(feedback, read_as, round(max(credit, policy.wrong_sign_credit), 6))
    ceiling = 1.0 if own and carried else most_credit(key, drawn, others)
    credit = round(min(credit, ceiling), 6)
    if not faults and ceiling < 1:
        feedback = "It repeats your answers, but its values do not follow from this beam’s loads and lengths."
        return Reason.WRONG_DIAGRAM.verdict(feedback, read_as, credit)
    if not faults:
        return Reason.CARRIED.verdict(f"The method is right, but it carries an error from {carried}.", read_as, credit)
    if carried:
        faults.append(f"Other values are marked as following from {carried}.")
    return Reason.WRONG_DIAGRAM.verdict("\n\n".join(faults), read_as, credit)


def ignores_loads(key: DiagramKey, drawn: Sequence[Stretch]) -> bool:
    """Whether the drawing is one level line from end to end, where the true diagram is not."""
    return _one_level(drawn, key.band) and not _one_level(key.true.drawn(), key.band)


class _Marker:
    def __init__(self, key: DiagramKey, drawn: Sequence[Stretch], others: Sequence[Working]) -> None:
        self.key, self.drawn = key, drawn
        self.values = [value for each in drawn for value in (each.start, each.end)]
        self.workings = key.with_bands(others)

    def marks(self) -> list[_Marks]:
        values: list[_Earned] = []
        for place in range(len(self.values)):
            values.append(self._value(place, values[-1] if values else None))
        marks: list[_Marks] = []
        for i, (start, end) in enumerate(zip(values[::2], values[1::2], strict=True)):
            repeats = i > 0 and start is None and self._repeats(2 * i)
            marks.append(_Marks(start, self._shape(i), end, self._peak(i, start), repeats))
        return marks

    def credit(self, marks: Sequence[_Marks], policy: Policy) -> float:
        def worth(earned: _Earned) -> float:
            return 0.0 if earned is None else policy.carried_credit if earned else 1.0

        values, weights = [], []
        for index, each in enumerate(marks):
            level = each.end is None and self._repeats(2 * index + 1)
            for place, earned in enumerate(each.values):
                if not (each.repeats and (place == 0 or (place == 1 and level))):
                    values.append(worth(earned))
                    weights.append(1 / len(each.values))
        return SHAPE_SHARE * fmean(worth(each.shape) for each in marks) + (1 - SHAPE_SHARE) * fmean(values, weights)

    def _repeats(self, place: int) -> bool:
        """Whether a value is the same as the one before it, as it should be."""
        before, typed = self.values[place - 1 : place + 1]
        if before is None or typed is None or not isclose(before, typed, abs_tol=self.key.band):
            return False
        return abs(expected_at(self.key.true, place) - expected_at(self.key.true, place - 1)) <= self.key.band

    def _value(self, place: int, before: _Earned) -> _Earned:
        """Right outright, or by the right change from the student's own value before it."""
        typed = self.values[place]
        if typed is None:
            return None
        closes = place in (0, len(self.values) - 1) and not expected_at(self.key.true, place)
        if closes and abs(typed) <= self.key.closing:
            return frozenset()
        for working, band in self.workings:
            if abs(typed - expected_at(working, place)) <= band:
                return frozenset(working.carried)
        if not place or (previous := self.values[place - 1]) is None:
            return None
        for working, band in self.workings:
            change = expected_at(working, place) - expected_at(working, place - 1)
            if abs(typed - previous - change) <= band:
                # Repeating a value shows no method, so it stands or falls with the value that it repeats.
                return before if abs(change) <= band else _following(before, working)
        return None

    def _shape(self, index: int) -> _Earned:
        drawn = self.drawn[index]
        if drawn.start is None or drawn.end is None:
            return None
        rise = drawn.end - drawn.start
        for working, band in self.workings:
            expected = working.stretches[index]
            change = expected.end - expected.start
            if drawn.shape in (Shape.LEVEL, Shape.LINE):
                straight = expected.shapes[0] in (Shape.LEVEL, Shape.LINE)
                sloping = expected.shapes[0] is Shape.LINE and rise * change > 0
                fits = sloping or (straight and abs(change) <= band and abs(rise) <= band)
            else:
                fits = drawn.shape in expected.shapes
            if fits:
                return frozenset(working.carried)
        return None

    def _peak(self, index: int, start: _Earned) -> tuple[_Earned, ...]:
        drawn = self.drawn[index]
        if drawn.peak is None and not needs_peak(self.key.true.stretches[index], self.key.band):
            return ()
        if drawn.peak is not None:
            for working, band in self.workings:
                if any(abs(drawn.peak - peak) <= band for peak in extremes(working.stretches[index])):
                    return (frozenset(working.carried),)
        if drawn.start is None or drawn.end is None:
            return (None,)
        for working, band in self.workings:
            expected = working.stretches[index]
            shift = drawn.start - expected.start
            if drawn.peak is None:
                fits = not needs_peak(expected, band) and abs(drawn.end - shift - expected.end) <= band
            else:
                fits = any(abs(drawn.peak - shift - peak) <= band for peak in extremes(expected))
            if fits:
                return (_following(start, working),)
        return (None,)


def _one_level(drawn: Sequence[Stretch], band: float) -> bool:
    """Whether the whole diagram is drawn, and as one level line."""
    values = [value for each in drawn for value in (each.start, each.end) if value is not None]
    straight = all(each.shape in (Shape.LEVEL, Shape.LINE) for each in drawn)
    return straight and len(values) == 2 * len(drawn) and max(values) - min(values) <= band


def _following(before: _Earned, working: Working) -> _Earned:
    return frozenset([_EARLIER_VALUE] if before is None else before) | frozenset(working.carried)


def _features(marks: Sequence[_Marks]) -> Iterator[_Earned]:
    return (earned for each in marks for earned in (each.start, each.shape, each.end, *each.peak))


def _all_right(marks: Sequence[_Marks]) -> bool:
    return all(earned == frozenset() for earned in _features(marks))


def _faults(key: DiagramKey, drawn: Sequence[Stretch], marks: Sequence[_Marks]) -> Iterator[str]:
    """A paragraph for each stretch that has lost marks of its own."""
    points = key.axes.points
    for index, (name, each, earned) in enumerate(zip(key.axes.stretches, drawn, marks, strict=True)):
        advice, said = key.advice[index], []
        if each.start is None or each.end is None or each.shape is None:
            said.append("This stretch is not finished.")
        else:
            if earned.start is None and not earned.repeats:
                said.append(f"Check the value at {points[index]}: {advice.start}.")
            if earned.shape is None:
                said.append(f"Check the shape: {advice.shape}.")
            if earned.end is None and each.shape is not Shape.LEVEL:
                said.append(f"Check the value at {points[index + 1]}: {advice.end}.")
            if None in earned.peak:
                said.append(f"{'Give' if each.peak is None else 'Check'} the peak: {advice.peak}.")
        if not said and earned.end is None and not earned.repeats:
            said.append("Check its values.")
        if said:
            yield f"From {name}. {' '.join(said)}"


def _upside_down(drawn: Stretch) -> Stretch:
    start, end, peak = (None if value is None else -value for value in (drawn.start, drawn.end, drawn.peak))
    return Stretch(start, drawn.shape and _MIRRORED.get(drawn.shape, drawn.shape), end, peak)
