"""Keeps a bracket's figure legible, by judging roughly where its legs, arrows and dimensions fall on the page."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from generator.figures.geometry import Box, Edge, dot, spaced, unit
from generator.kinds.composers.combined.bracket import Bracket, Way
from generator.kinds.composers.draft import Givens, insist

SIZE = (270, 220)
"""Pixels that the bracket is fitted into."""
GAP = 48
"""Pixels from a leg to its dimension."""
_ARROW_AND_LABEL = 72
_SIDES = (Way("y", -1), Way("z", -1), Way("x"), Way("y"), Way("x", -1), Way("z"))


def dimension_sides(bracket: Bracket, givens: Givens, arrows: Sequence[tuple[int, Way]]) -> list[Way]:
    """Chooses a clear side for each leg's dimension. Each of `arrows` is a point's number and the side it stands on.

    A bracket that would cross itself or its arrows in the view is put back.
    """
    seen = list(accumulate((leg.way.vector.seen * givens[leg.length] for leg in bracket.legs), initial=0j))
    box = Box.around(seen)
    scale = min(room / span for room, span in zip(SIZE, (box.width, box.height), strict=True) if span > 1e-9)
    points = [point * scale for point in seen]
    legs = list(pairwise(points))
    insist(len(legs) < 3 or _clearance(legs[2], legs[:1]) > 50)
    lines = list(legs)
    for point, side in arrows:
        arrow = (points[point], points[point] + unit(side.vector.seen) * _ARROW_AND_LABEL)
        insist(_clearance(arrow, (line for line in lines if points[point] not in line)) > 24)
        lines.append(arrow)
    sides = []
    for leg, (start, end) in zip(bracket.legs, legs, strict=True):
        shifts = {side: unit(side.vector.seen) * GAP for side in _SIDES if side.axis != leg.way.axis}
        room = {side: _clearance((start + shift, end + shift), lines) for side, shift in shifts.items()}
        side = max(room, key=room.__getitem__)
        insist(room[side] > 14)
        sides.append(side)
        lines.append((start + shifts[side], end + shifts[side]))
    return sides


def _clearance(line: Edge, others: Iterable[Edge]) -> int:
    """Whole pixels from a line to the nearest of the others, so that rounding error settles no tie."""
    samples = [line[0] + (line[1] - line[0]) * share for share in spaced(0, 1, 8)]
    return round(min((_distance(point, other) for other in others for point in samples), default=1000))


def _distance(point: complex, line: Edge) -> float:
    start, run = line[0], line[1] - line[0]
    return abs(start + run * min(1, max(0, dot(point - start, run) / abs(run) ** 2)) - point)
