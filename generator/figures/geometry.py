"""Plane geometry. Points and directions are complex numbers, with y upward."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, floor, radians, tau
from typing import NamedTuple

Edge = tuple[complex, complex]
Ring = Sequence[complex]

_SLANT = 0.5**0.5
DIRECTIONS: dict[str, complex] = {
    "above": 1j,
    "below": -1j,
    "right": 1,
    "left": -1,
    "above-right": _SLANT * (1 + 1j),
    "above-left": _SLANT * (-1 + 1j),
    "below-right": _SLANT * (1 - 1j),
    "below-left": _SLANT * (-1 - 1j),
    "centre": 0,
}


class Spot(NamedTuple):
    """A point of the model, and a further shift in pixels."""

    model: complex
    nudge: complex = 0j


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        listed = list(points) or [0j]
        xs, ys = [p.real for p in listed], [p.imag for p in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[complex]:
        return rectangle(complex(self.left, self.bottom), complex(self.right, self.top))

    def grown(self, margin: float) -> Box:
        """The box with this margin added on every side."""
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def meets(self, other: Box) -> bool:
        """Whether two boxes overlap or touch."""
        return self[0] <= other[2] and other[0] <= self[2] and self[1] <= other[3] and other[1] <= self[3]

    def nearest(self, p: complex) -> complex:
        """The point of the box that is nearest to `p`, which is `p` itself if it is inside."""
        return complex(min(max(p.real, self.left), self.right), min(max(p.imag, self.bottom), self.top))

    def clip(self, a: complex, b: complex) -> tuple[float, float] | None:
        """The fractions of the way from a to b at which the line enters and leaves, if it does."""
        enter, leave = 0.0, 1.0
        for start, run, low, high in (
            (a.real, b.real - a.real, self.left, self.right),
            (a.imag, b.imag - a.imag, self.bottom, self.top),
        ):
            if abs(run) > 1e-9:
                first, second = (low - start) / run, (high - start) / run
                enter, leave = max(enter, min(first, second)), min(leave, max(first, second))
            elif not low <= start <= high:
                return None
        return (enter, leave) if enter <= leave else None


def unit(vector: complex) -> complex:
    """The vector of length 1 in the same direction. A zero vector gives +x."""
    return vector / abs(vector) if vector else 1 + 0j


def dot(a: complex, b: complex) -> float:
    """The scalar product of two vectors."""
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    """The vector product's z component: positive if `b` is anticlockwise from `a`."""
    return a.real * b.imag - a.imag * b.real


def spaced(start: float, end: float, gaps: int) -> list[float]:
    """Evenly spaced values from `start` to `end`, both included."""
    return [start + (end - start) * i / gaps for i in range(gaps + 1)]


def rectangle(a: complex, b: complex) -> list[complex]:
    """The four corners of the upright rectangle that has `a` and `b` as opposite corners."""
    return [a, complex(b.real, a.imag), b, complex(a.real, b.imag)]


def arc(centre: complex, radius: float, start: float = 0.0, end: float = tau) -> list[complex]:
    """Points along a circle between two angles, at most 5° apart. By default it is the whole circle."""
    end = start + max(-tau, min(tau, end - start))
    gaps = max(2, ceil(abs(end - start) / radians(5) - 1e-9))
    return [centre + rect(radius, angle) for angle in spaced(start, end, gaps)]


def ellipse(
    centre: complex, half_width: float, half_height: float, start: float = 0, end: float = tau
) -> list[complex]:
    """Points along an upright ellipse, which is an `arc` stretched to these half sizes."""
    return [centre + complex(p.real * half_width, p.imag * half_height) for p in arc(0, 1, start, end)]


def edges(ring: Ring) -> list[Edge]:
    """Each side of a closed outline, the closing one included."""
    return list(pairwise([*ring, ring[0]]))


def encloses(outline: Iterable[Edge], p: complex) -> bool:
    """Whether a point is inside an outline, by the even-odd rule."""
    x, y = p.real, p.imag
    inside = False
    for a, b in outline:
        if (a.imag > y) != (b.imag > y) and x < a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag):
            inside = not inside
    return inside


def hatching(outline: Iterable[Edge], direction: complex, pitch: float = 6.0) -> list[Edge]:
    """Parallel lines across whatever the edges enclose."""
    crossings: dict[int, list[float]] = {}
    for start, end in outline:
        a, b = sorted((start / direction, end / direction), key=lambda p: p.imag)
        for row in range(floor(a.imag / pitch - 0.37) + 1, floor(b.imag / pitch - 0.37) + 1):
            along = ((row + 0.37) * pitch - a.imag) / (b.imag - a.imag)
            crossings.setdefault(row, []).append(a.real + along * (b.real - a.real))
    lines: list[Edge] = []
    for row, found in sorted(crossings.items()):
        ends = [complex(x, (row + 0.37) * pitch) * direction for x in sorted(found)]
        lines += zip(ends[::2], ends[1::2], strict=False)
    return lines
