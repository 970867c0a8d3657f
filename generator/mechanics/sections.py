"""Properties of a cross-section built from shapes and cut-outs. x is to the right and y upward."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from math import atan2, hypot, inf, pi
from typing import NamedTuple

from generator.mechanics.linear import StructureError
from generator.mechanics.outlines import Outline, Point
from generator.mechanics.piecewise import NOISE

MAX_EDGES = 1000


class PrincipalAxes(NamedTuple):
    major: float
    minor: float
    angle: float
    """From +x anticlockwise to the axis of the major second moment, in (-π/2, π/2]."""


class Section:
    """The solids must not overlap one another, and the holes must lie within them. Axes pass through the centroid."""

    def __init__(self, solids: Sequence[Outline], holes: Sequence[Outline] = ()) -> None:
        edges = [(sign, edge) for sign, shapes in ((1, solids), (-1, holes)) for shape in shapes for edge in shape]
        if len(edges) > MAX_EDGES:
            raise StructureError(f"a section may have at most {MAX_EDGES:,} edges")
        self._edges = [
            (sign if edge.end[1] > edge.start[1] else -sign, edge, min(levels), max(levels))
            for sign, edge in edges
            if len(levels := {edge.start[1], edge.end[1]}) == 2
        ]
        corner = edges[0][1].start if edges else (0.0, 0.0)
        self._size = max((hypot(e.end[0] - corner[0], e.end[1] - corner[1]) for _, e in edges), default=0.0)
        self.area = self._integral(1, 0, corner)
        if self.area <= NOISE * self._size**2:
            raise StructureError("the section has no area left once its holes are cut")
        self.centroid: Point = (
            corner[0] + self._integral(2, 0, corner) / 2 / self.area,
            corner[1] + self._integral(1, 1, corner) / self.area,
        )

    def _integral(self, p: int, q: int, origin: Point, above: float = -inf) -> float:
        return sum(
            sign * edge.integral(p, q, origin, max(low, above), high)
            for sign, edge, low, high in self._edges
            if high > above
        )

    @cached_property
    def I_xx(self) -> float:
        return self._integral(1, 2, self.centroid)

    @cached_property
    def I_yy(self) -> float:
        return self._integral(3, 0, self.centroid) / 3

    @cached_property
    def I_xy(self) -> float:
        product = self._integral(2, 1, self.centroid) / 2
        return product if abs(product) > NOISE * min(self.I_xx, self.I_yy) else 0.0

    @property
    def principal(self) -> PrincipalAxes:
        mean, half = (self.I_xx + self.I_yy) / 2, (self.I_xx - self.I_yy) / 2
        radius = hypot(half, self.I_xy)
        angle = atan2(-self.I_xy, half) / 2 if radius > NOISE * mean else 0.0
        return PrincipalAxes(mean + radius, mean - radius, angle if angle > -pi / 2 else pi / 2)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """The levels of the lowest and the highest fibre."""
        levels = sorted({y for _, _, low, high in self._edges for y in (low, high)})
        areas = {y: self._integral(1, 0, self.centroid, y) for y in levels}
        bottom = max(y for y in levels if areas[y] > self.area * (1 - NOISE))
        return bottom, min(y for y in levels if areas[y] < self.area * NOISE)

    def first_moment(self, y: float) -> float:
        """Of the area above the level y, about the neutral axis."""
        return max(0.0, self._integral(1, 1, self.centroid, y))
