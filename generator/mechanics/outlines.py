"""Outlines made of straight edges and circular arcs, and exact integrals round them.

By Green's theorem a property of an area is the integral of some xᵖ yᑫ dy round its outline. A horizontal cut adds
nothing to such an integral, so the part of an area above a level needs only the part of each edge above it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import asin, ceil, comb, cos, floor, isfinite, pi, sin

from generator.mechanics.linear import StructureError

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Line:
    start: Point
    end: Point

    def x_at(self, y: float) -> float:
        (x0, y0), (x1, y1) = self.start, self.end
        return x0 + (x1 - x0) * (y - y0) / (y1 - y0)

    def integral(self, p: int, q: int, origin: Point, low: float, high: float) -> float:
        """Of xᵖ yᑫ dy from y = low to y = high, with x and y measured from the origin."""
        x, y = self.x_at(low) - origin[0], low - origin[1]
        dx, dy = self.x_at(high) - self.x_at(low), high - low
        return dy * sum(
            comb(p, i) * comb(q, j) * x ** (p - i) * dx**i * y ** (q - j) * dy**j / (i + j + 1)
            for i in range(p + 1)
            for j in range(q + 1)
        )


@dataclass(frozen=True, slots=True)
class Arc:
    """An arc within one quadrant."""

    start: Point
    end: Point
    centre: Point
    radius: float

    def _angle_at(self, y: float) -> float:
        height = (y - self.centre[1]) / self.radius
        # The arcsine would magnify rounding error at the top and the bottom.
        angle = asin(height if abs(height) < 1 - 1e-13 else round(height))
        return angle if self.start[0] + self.end[0] > 2 * self.centre[0] else pi - angle

    def integral(self, p: int, q: int, origin: Point, low: float, high: float) -> float:
        x, y = self.centre[0] - origin[0], self.centre[1] - origin[1]
        first, last = self._angle_at(low), self._angle_at(high)
        return sum(
            (comb(p, i) * comb(q, j) * x ** (p - i) * y ** (q - j) * self.radius ** (i + j + 1))
            * (_antiderivative(i + 1, j, last) - _antiderivative(i + 1, j, first))
            for i in range(p + 1)
            for j in range(q + 1)
        )


def _antiderivative(m: int, n: int, t: float) -> float:
    """Of cosᵐ t sinⁿ t, by the reduction formulas."""
    if m >= 2:
        return (cos(t) ** (m - 1) * sin(t) ** (n + 1) + (m - 1) * _antiderivative(m - 2, n, t)) / (m + n)
    if m == 1:
        return sin(t) ** (n + 1) / (n + 1)
    if n >= 2:
        return (-cos(t) * sin(t) ** (n - 1) + (n - 1) * _antiderivative(0, n - 2, t)) / n
    return -cos(t) if n else t


Edge = Line | Arc
Outline = tuple[Edge, ...]
"""Closed and anticlockwise."""


def polygon(corners: Sequence[Point]) -> Outline:
    """The outline through these corners, which may go round in either direction."""
    sides = list(pairwise([*corners, *corners[:1]]))
    twice_area = sum(a[0] * b[1] - b[0] * a[1] for a, b in sides)
    if not twice_area or not isfinite(twice_area):
        raise StructureError("a shape needs three or more corners that enclose an area")
    return tuple(Line(a, b) if twice_area > 0 else Line(b, a) for a, b in sides)


def rectangle(left: float, bottom: float, width: float, height: float) -> Outline:
    """The outline of an upright rectangle, from its bottom left corner and its size."""
    if not (width > 0 and height > 0):
        raise StructureError("a rectangle's width and height must be above zero")
    return polygon([(left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height)])


def sector(centre: Point, radius: float, start: float = 0.0, end: float = 2 * pi) -> Outline:
    """The outline of a sector, from one angle anticlockwise to another; by default the whole circle."""
    if not (radius > 0 and isfinite(radius + sum(centre)) and 0 < end - start <= 2 * pi + 1e-12):
        raise StructureError("a sector needs a radius above zero and an angle of up to one turn")
    quadrants = range(floor(start / (pi / 2) + 1e-9) + 1, ceil(end / (pi / 2) - 1e-9))
    angles = (start, *(quadrant * pi / 2 for quadrant in quadrants), end)
    rim = [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]
    arcs = tuple(Arc(a, b, centre, radius) for a, b in pairwise(rim))
    return arcs if end - start > 2 * pi - 1e-12 else (Line(centre, rim[0]), *arcs, Line(rim[-1], centre))
