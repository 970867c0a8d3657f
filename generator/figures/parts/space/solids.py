"""Solids in pixels, as outlines that are painted from the furthest to the nearest."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from generator.figures.geometry import Ring, arc, cross, rectangle
from generator.figures.parts.machine.wheels import toothed
from generator.figures.parts.space.view import Vector


class Face(NamedTuple):
    outline: Ring
    fill: str
    stroke: str = "solid"


class Solid(NamedTuple):
    nearness: float
    faces: Sequence[Face]


def flat(shape: Iterable[complex], centre: Vector, axis: Vector) -> list[complex]:
    """A plane shape as it is seen when it lies square to `axis`."""
    first, second = (way.seen for way in axis.square_to())
    return [centre.seen + first * p.real + second * p.imag for p in shape]


def circle(radius: float) -> list[complex]:
    """The outline of a circle about the origin, as a coarse polygon."""
    return arc(0, radius)[:-1:2]


def hull(points: Iterable[complex]) -> list[complex]:
    """The least convex outline round the points."""
    ordered = sorted(points, key=lambda p: (p.real, p.imag))
    outline: list[complex] = []
    for run in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for p in run:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], p - chain[-2]) <= 1e-9:
                chain.pop()
            chain.append(p)
        outline += chain[:-1]
    return outline


class End(NamedTuple):
    at: Vector
    bend: bool = False
    """Whether the rod turns a corner here, and so is rounded."""


def rod(start: End, end: End, radius: float, fill: str, bore: float = 0.0) -> Solid:
    """A straight length of round bar. The end that faces the reader is shown, unless it is a bend."""
    axis = (end.at - start.at).unit
    far, near = sorted((start, end), key=lambda each: each.at.nearness)
    rims = [
        [each.at.seen + p for p in circle(radius)] if each.bend else flat(circle(radius), each.at, axis)
        for each in (far, near)
    ]
    faces = [Face(hull(rims[0] + rims[1]), fill)]
    if not near.bend:
        faces.append(Face(rims[1], "mid", "thin"))
        if bore:
            faces.append(Face(flat(circle(bore), near.at, axis), "white", "thin"))
    return Solid((start.at.nearness + end.at.nearness) / 2, faces)


def elbow(corner: Vector, onward: Vector, radius: float, fill: str) -> Face:
    """Paints out the line where one leg of a bend is drawn over the leg that runs towards `onward`."""
    reach = (onward - corner).unit * min(3 * radius, abs(onward - corner) / 2)
    return Face(hull(at.seen + p for at in (corner, corner + reach) for p in circle(radius - 0.7)), fill, "none")


def slab(shape: Ring, centre: Vector, axis: Vector, thickness: float, fill: str) -> Solid:
    """A convex shape given a thickness along `axis`."""
    back, front = (flat(shape, at, axis) for at in _faces(centre, axis, thickness))
    return Solid(centre.nearness, [Face(hull(back + front), "mid"), Face(front, fill)])


def gear(radius: float, centre: Vector, axis: Vector, thickness: float) -> Solid:
    """A toothed wheel at `centre`, square to `axis`."""
    teeth = toothed(radius)
    back, front = (flat(teeth, at, axis) for at in _faces(centre, axis, thickness))
    tips = [Face([back[i], back[i + 1], front[i + 1], front[i]], "mid", "hair") for i in range(1, len(teeth), 4)]
    return Solid(centre.nearness, [Face(back, "dark", "thin"), *tips, Face(front, "light", "thin")])


def square(half: float) -> list[complex]:
    """The corners of a square about the origin, whose side is twice `half`."""
    return rectangle(-half * (1 + 1j), half * (1 + 1j))


def _faces(centre: Vector, axis: Vector, thickness: float) -> list[Vector]:
    return sorted((centre + axis * (side * thickness / 2) for side in (1, -1)), key=lambda at: at.nearness)
