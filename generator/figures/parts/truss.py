"""A pin-jointed plane truss."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from itertools import pairwise
from math import copysign, pi
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from generator.figures import symbols
from generator.figures.canvas import Anchor, Canvas
from generator.figures.geometry import DIRECTIONS, Box, Spot, dot, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import MAX_ITEMS, Conditional, Expr, Few, Name, Point, Shown, Wording
from generator.figures.values import Values


class Member(Conditional):
    short = "joins"
    joins: tuple[Name, Name]
    label: Wording | None = None
    dashed: bool = False

    @field_validator("joins", mode="before")
    @classmethod
    def _split(cls, data: Any) -> Any:
        return (data.split("-") if "-" in data else list(data)) if isinstance(data, str) else data


class JointSupport(Conditional):
    short = "kind"
    kind: Literal["pin", "roller"]
    side: Literal["below", "above", "left", "right"] = "below"


class JointLoad(Conditional):
    at: Name
    value: Shown
    angle: Expr | None = None


class Truss(Part):
    describes_itself = True
    joints: dict[Name, Point] = Field(min_length=2, max_length=MAX_ITEMS)
    members: Few[Member]
    supports: dict[Name, JointSupport] = Field({}, max_length=MAX_ITEMS)
    loads: Few[JointLoad] = ()
    dimensions: bool = False

    @model_validator(mode="after")
    def _joints_exist(self) -> Self:
        used = [*(name for m in self.members for name in m.joins), *self.supports, *(load.at for load in self.loads)]
        if unknown := [name for name in used if name not in self.joints]:
            raise ValueError(f"there is no joint named {unknown[0]}")
        return self

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        for name, point in self.joints.items():
            values.points[name] = values.spot(point)
        spots = {name: values.points[name] for name in self.joints}
        canvas.room = (260, 170) if canvas.shared else (400, 200)
        yield list(spots.values())
        joints = {name: canvas.px(spot) for name, spot in spots.items()}
        middle = sum(joints.values()) / len(joints)
        taken: dict[str, list[complex]] = {name: [] for name in joints}
        members = values.present(self.members)
        canvas.say(f"a pin-jointed truss with members {', '.join(''.join(member.joins) for member in members)}")
        for member in members:
            a, b = (joints[name] for name in member.joins)
            canvas.line([a, b], "dashed" if member.dashed else "thick")
            taken[member.joins[0]].append(unit(b - a))
            taken[member.joins[1]].append(unit(a - b))
        beside: dict[str, list[Anchor]] = {name: [] for name in joints}
        for name, support in self.supports.items():
            if values.holds(support.when):
                behind = DIRECTIONS[support.side]
                symbols.support(canvas, support.kind, joints[name], behind)
                taken[name] += [behind * rect(1, turn) for turn in (-0.5, 0.5)]
                beside[name] = [(joints[name] + behind * 10 + way * 9, way) for way in (behind * 1j, behind * -1j)]
                canvas.say(f"{name} is on a {support.kind}")
        for load in values.present(self.loads):
            if amount := values.number(load.value):
                way = rect(copysign(1, amount), values.number(load.angle, -pi / 2))
                # Where both sides are as free, the arrow stands outside the truss.
                bias = 1e-6 if dot(way, joints[load.at] - middle) > -1e-6 else -1e-6
                pushes = _crowding(-way, taken[load.at]) < _crowding(way, taken[load.at]) - bias
                away = -way if pushes else way
                start = joints[load.at] + away * 4
                if _crowding(away, taken[load.at]) > 0.99:
                    # Drawn along a member, the arrow would be lost in it.
                    start += 9 * max((way * 1j, way * -1j), key=lambda side: dot(side, joints[load.at] - middle))
                symbols.force(canvas, start, way, values.label(load.value), pushes)
                taken[load.at].append(away)
                heading = max(_HEADINGS, key=lambda name: dot(DIRECTIONS[name], way))
                canvas.say(f"a load {values.label(load.value)} acts {_HEADINGS[heading]} at {load.at}")
        for name, at in joints.items():
            symbols.disc(canvas, at, 3.6, "white")
            ways = [way for way in DIRECTIONS.values() if way]
            ways.sort(key=lambda way: _crowding(way, taken[name]) - 0.2 * dot(way, unit(at - middle)))
            canvas.label(name, *((at + way * 4, way) for way in ways[:3]), *beside[name])
        for member in members:
            a, b = (joints[name] for name in member.joins)
            normal = unit(b - a) * 1j
            normal *= copysign(1, dot(normal, (a + b) / 2 - middle))
            anchors = [(a + (b - a) * share, way) for share in (0.5, 0.33, 0.67) for way in (normal, -normal)]
            canvas.label(values.text(member.label), *anchors)
        if self.dimensions:
            self._dimension(values, canvas, spots, members)

    def _dimension(self, values: Values, canvas: Canvas, spots: dict[str, Spot], members: Sequence[Member]) -> None:
        models = [spot.model for spot in spots.values()]
        near = 1e-9 * abs(Box.around(models).width + Box.around(models).height)
        bars = [(spots[a].model, spots[b].model) for a, b in (member.joins for member in members)]

        def chain(points: list[complex], along: complex, outward: complex) -> None:
            labels = [values.scope.quantity(dot(b - a, along), "m") for a, b in pairwise(points)]
            canvas.dimension(canvas.all_px(points), labels, outward)

        for along, outward in ((1, -1j), (1j, 1)):
            stops: list[complex] = []
            for point in sorted(models, key=lambda point: (round(dot(point, along) / near), -dot(point, outward))):
                if not stops or dot(point - stops[-1], along) > near:
                    stops.append(point)
            # A line drawn down through the truss would pass for a member, so such joints are dimensioned above it.
            upper = [stop for stop in stops if along == 1 and any(_passes_under(bar, stop, near) for bar in bars)]
            chain([stop for stop in stops if stop not in upper], along, outward)
            if upper:
                chain([stops[0], *upper], along, -outward)
        origin = next(iter(spots))
        for name, spot in list(spots.items())[1:]:
            offset = spot.model - spots[origin].model
            x, y = (values.scope.quantity(part, "m") for part in (offset.real, offset.imag))
            canvas.say(f"{name} is at ({x}, {y}) from {origin}")


_HEADINGS = {"above": "upward", "below": "downward", "left": "to the left", "right": "to the right"} | {
    f"{height}-{side}": f"{word} and to the {side}"
    for height, word in (("above", "up"), ("below", "down"))
    for side in ("left", "right")
}


def _passes_under(bar: tuple[complex, complex], point: complex, near: float) -> bool:
    a, b = sorted(bar, key=lambda end: end.real)
    if not a.real + near < point.real < b.real - near:
        return False
    return (a + (b - a) * (point - a).real / (b - a).real).imag < point.imag - near


def _crowding(way: complex, taken: list[complex]) -> float:
    return max((dot(way, other) for other in taken), default=-1.0)
