"""The rods of a `space` figure in pixels, and what they carry."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from generator.figures.canvas import Canvas
from generator.figures.parts.space import solids
from generator.figures.parts.space.solids import End, Solid
from generator.figures.parts.space.view import Vector

_WHEEL, _BEARING, _WALL = 9.0, 12.0, 6.0


class Leg(NamedTuple):
    """A straight length of rod."""

    start: End
    end: End
    radius: float
    bore: float
    fill: str

    @property
    def axis(self) -> Vector:
        return (self.end.at - self.start.at).unit

    @property
    def length(self) -> float:
        return abs(self.end.at - self.start.at)

    def along(self, point: Vector) -> float | None:
        """How far along it the point is, if the point is on its axis."""
        distance = (point - self.start.at).dot(self.axis)
        on_line = abs(self.start.at + self.axis * distance - point) < 0.5
        return distance if on_line and -0.5 < distance < self.length + 0.5 else None


@dataclass
class Scene:
    legs: list[Leg] = field(default_factory=list)
    solids: list[Solid] = field(default_factory=list)
    _collars: list[tuple[Vector, float]] = field(default_factory=list)
    """Where something hides a length of rod, and how long that is."""

    def add_rod(self, points: Sequence[Vector], radius: float, bore: float, fill: str) -> None:
        """Adds a round bar through these points, as a leg for each straight run."""
        corners = [points[0]]
        for before, at, after in zip(points, points[1:], points[2:], strict=False):
            if (at - before).unit.dot((after - at).unit) < 1 - 1e-9:
                corners.append(at)
        ends = [End(corners[0]), *(End(at, bend=True) for at in corners[1:]), End(points[-1])]
        self.legs += (Leg(start, end, radius, bore, fill) for start, end in pairwise(ends))

    def leg_at(self, point: Vector, what: str) -> Leg:
        """The thickest leg through the point. `what` names the thing to be put there, for the error."""
        found = [leg for leg in self.legs if leg.along(point) is not None]
        if not found:
            raise ValueError(f"{what} must be on a rod")
        return max(found, key=lambda leg: leg.radius)

    def radius_at(self, point: Vector) -> float:
        """The radius of the thickest rod through a point, or 0 if none passes through it."""
        return max((leg.radius for leg in self.legs if leg.along(point) is not None), default=0.0)

    def add_wheel(self, at: Vector, radius: float, teeth: bool) -> None:
        """Adds a disc or a gear, square to the rod that passes through `at`."""
        axis = self.leg_at(at, "a wheel").axis
        disc = solids.slab(solids.circle(radius), at, axis, _WHEEL, "light")
        self.solids.append(solids.gear(radius, at, axis, _WHEEL) if teeth else disc)
        self._collars.append((at, _WHEEL))

    def add_bearing(self, at: Vector) -> None:
        """Adds a square block round the rod that passes through `at`."""
        leg = self.leg_at(at, "a bearing")
        self.solids.append(solids.slab(solids.square(leg.radius + 6), at, leg.axis, _BEARING, "white"))
        self._collars.append((at, _BEARING))

    def add_wall(self, at: Vector) -> None:
        """Adds a hatched wall across the rod at `at`, on the side of the rod's nearer end."""
        leg = self.leg_at(at, "a wall")
        behind = leg.axis * (-1 if abs(at - leg.start.at) < leg.length / 2 else 1)
        wall = solids.slab(solids.square(leg.radius + 22), at + behind * (_WALL / 2), leg.axis, _WALL, "hatch")
        self.solids.append(wall)

    def paint(self, canvas: Canvas) -> None:
        """Draws all the solids, from the furthest to the nearest."""
        for solid in sorted([*self.solids, *self._rods()], key=lambda solid: solid.nearness):
            for face in solid.faces:
                canvas.shape(*face)

    def _rods(self) -> Iterator[Solid]:
        last: Solid | None = None
        for before, leg in zip([None, *self.legs], self.legs, strict=False):
            pieces = [solids.rod(start, end, leg.radius, leg.fill, leg.bore) for start, end in self._pieces(leg)]
            yield from pieces
            if before and last and pieces and leg.start.bend and not self._collared(leg.start.at):
                under = leg.end.at if pieces[0].nearness < last.nearness else before.start.at
                patch = solids.elbow(leg.start.at, under, leg.radius, leg.fill)
                yield Solid(max(pieces[0].nearness, last.nearness), [patch])
            last = pieces[-1] if pieces else None

    def _collared(self, point: Vector) -> bool:
        return any(abs(at - point) < 0.5 for at, _ in self._collars)

    def _pieces(self, leg: Leg) -> Iterator[tuple[End, End]]:
        """The lengths of a leg that are not inside a wheel or a bearing."""
        hidden = sorted((x, length / 2) for at, length in self._collars if (x := leg.along(at)) is not None)
        start, reached = leg.start, 0.0
        for x, half in hidden:
            if x - half > reached:
                yield start, End(leg.start.at + leg.axis * (x - half))
            reached = x + half
            start = End(leg.start.at + leg.axis * reached)
        if reached < leg.length:
            yield start, leg.end
        elif hidden:
            # A stub shows that the rod passes through.
            yield start, End(start.at + leg.axis * 5)
