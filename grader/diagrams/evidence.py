"""Judges whether a diagram was worked from this beam's loads and lengths, or could have been copied."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from grader.diagrams.key import DiagramKey, Working, expected_at, extremes, needs_peak
from grader.diagrams.reading import Stretch

WITHOUT_WORKING = 0.2
"""The most for shapes, zeros and copied answers alone, which can be had by a glance or from a neighbour."""
_ENOUGH = 0.5

_Banded = Sequence[tuple[Working, float]]


def most_credit(key: DiagramKey, drawn: Sequence[Stretch], others: Sequence[Working]) -> float:
    """The most that a diagram may earn: all, once half of its jumps, changes and peaks are right."""
    workings = key.with_bands(each for each in others if not each.restates)
    peaked = (index for index, each in enumerate(key.true.stretches) if needs_peak(each, key.band))
    tests = [*_values_right(key, drawn, workings), *(_peak_right(key, drawn[i], i, workings) for i in peaked)]
    shown = min(1.0, fmean(tests) / _ENOUGH) if tests else 0.0
    # Squared, since neighbours often have one load or length in common.
    return WITHOUT_WORKING + (1 - WITHOUT_WORKING) * shown**2


def _values_right(key: DiagramKey, drawn: Sequence[Stretch], workings: _Banded) -> Iterator[bool]:
    """For each value that takes work, whether it is right outright or by its change from the one before."""
    values = [value for each in drawn for value in (each.start, each.end)]
    for place, typed in enumerate(values):
        expected = expected_at(key.true, place)
        right = typed is not None and abs(typed - expected) <= key.band
        if not place:
            copies = typed is not None and any(abs(typed - expected_at(each, 0)) <= band for each, band in workings)
            if abs(expected) > key.band and (right or not copies):
                yield right
        elif abs(expected - expected_at(key.true, place - 1)) > key.band:
            follows = _change_right(values[place - 1], typed, place, workings)
            if abs(expected) > key.band or (follows and not right):
                yield right or follows


def _change_right(before: float | None, typed: float | None, place: int, workings: _Banded) -> bool:
    if before is None or typed is None:
        return False
    changes = ((expected_at(each, place) - expected_at(each, place - 1), band) for each, band in workings)
    return any(abs(typed - before - change) <= band < abs(change) for change, band in changes)


def _peak_right(key: DiagramKey, drawn: Stretch, index: int, workings: _Banded) -> bool:
    """Whether the peak is the true one, or the whole stretch follows from one working."""
    if drawn.start is None or drawn.end is None or drawn.peak is None:
        return False
    if any(abs(drawn.peak - peak) <= key.band for peak in key.true.stretches[index].peaks):
        return True
    for working, band in workings:
        expected = working.stretches[index]
        shift = drawn.start - expected.start
        peaks = any(abs(drawn.peak - shift - peak) <= band for peak in extremes(expected))
        if peaks and abs(drawn.end - shift - expected.end) <= band:
            return True
    return False
