"""Bolts, rivets and pins, and the flat links that pins join."""

from __future__ import annotations

from cmath import phase, rect
from math import pi, tau
from typing import Literal

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas, Path
from generator.figures.geometry import arc, ellipse, rectangle, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Few, Fill, Pixels, Point, Shown, Wording
from generator.figures.values import Values

Fastener = Literal["bolt", "rivet", "pin"]
MAX_BOLTS = 24


def draw_fastener(canvas: Canvas, kind: Fastener, start: complex, end: complex, width: float) -> None:
    """Draws a bolt, rivet or pin from the side. Its head is at `start`, and it grips as far as `end`."""
    along, half, head = unit(end - start), width / 2, min(9.0, max(4.0, 0.55 * width))

    def block(at: complex, near: float, far: float, reach: float) -> list[complex]:
        return [at + along * p for p in rectangle(complex(near, -reach), complex(far, reach))]

    beyond = {"bolt": head + 4, "rivet": 0, "pin": 8}[kind]
    canvas.shape(block(start, 0, abs(end - start) + beyond, half), "white")
    if kind == "rivet":
        for at, way in ((start, -along), (end, along)):
            canvas.shape([at + way * p for p in ellipse(0, head, half + 4, -pi / 2, pi / 2)], "white")
        return
    canvas.shape(block(start, -head, 0, half + 4), "white")
    if kind == "bolt":
        canvas.shape(block(end, 0, head, half + 4), "white")
    else:
        symbols.disc(canvas, end + along * 4, 1.4)


def draw_fastener_end(canvas: Canvas, at: complex, radius: float) -> None:
    """Draws a bolt, rivet or pin seen along its axis."""
    canvas.shape(arc(at, radius)[::3], "white", "thin")
    canvas.add(Path([(at - way * (radius + 3), at + way * (radius + 3)) for way in (1, 1j)], "hair"))


def counted(values: Values, count: Expr, key: str, most: int) -> int:
    """The value of `count`, which is refused unless it is from 1 to `most`."""
    found = round(values.number(count))
    if not 1 <= found <= most:
        raise ValueError(f"`{key}` must be from 1 to {most}")
    return found


class Bolt(Part):
    start: Point = Field(alias="from")
    end: Point = Field(alias="to")
    diameter: Shown
    kind: Fastener = "bolt"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = values.spot(self.start), values.spot(self.end)
        yield spots
        start, end = canvas.all_px(spots)
        draw_fastener(canvas, self.kind, start, end, values.size(self.diameter) * canvas.scales["x"])
        canvas.label(values.diameter(self.diameter), (start + unit(start - end) * 3, unit(start - end)), leader=True)


class BoltCircle(Part):
    describes_itself = True
    at: Point | None = None
    diameter: Shown
    count: Expr
    bolt: Shown
    shaft: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot, pitch, bolt = values.spot(self.at), values.size(self.diameter) / 2, values.size(self.bolt)
        count, rim = counted(values, self.count, "count", MAX_BOLTS), pitch + 1.4 * bolt
        yield [spot.model - rim * (1 + 1j), spot.model + rim * (1 + 1j)]
        centre, scale = canvas.px(spot), canvas.scales["x"]
        canvas.shape(arc(centre, rim * scale), "light")
        canvas.line(arc(centre, pitch * scale), "centre")
        if shaft := values.number(self.shaft):
            canvas.shape(arc(centre, shaft * scale / 2), "hatch")
            canvas.label(values.diameter(self.shaft), (centre, -1j), leader=True)
        for index in range(count):
            draw_fastener_end(canvas, centre + rect(pitch * scale, pi / 2 + tau * index / count), bolt * scale / 2)
        between = rect(1, pi / 2 - pi / count * (1 + 2 * (count // 8)))
        symbols.callout(canvas, centre, pitch * scale, between, values.diameter(self.diameter), clear=rim * scale)
        canvas.label(values.diameter(self.bolt), (centre + pitch * scale * 1j, unit(-0.6 + 1j)), leader=True)
        canvas.say(f"a flange with {count} bolts {values.diameter(self.bolt)}".strip())
        canvas.say(f"they are evenly spaced on a circle {values.diameter(self.diameter)}".strip())


class Link(Part):
    """A flat bar with round ends, straight or cranked."""

    short = "through"
    through: Few[Point] = Field(min_length=2)
    width: Pixels = 16
    pins: Few[Point] | None = None
    fill: Fill = "light"
    label: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = [values.spot(point) for point in self.through]
        yield spots
        points = canvas.all_px(spots)
        canvas.shape(_flank(points, self.width / 2) + _flank(points[::-1], self.width / 2), self.fill)
        pins = [points[0], points[-1]] if self.pins is None else canvas.all_px(map(values.spot, self.pins))
        for pin in pins:
            symbols.disc(canvas, pin, max(2.5, self.width / 5), "white")
        middle, side = (points[0] + points[1]) / 2, unit(points[1] - points[0]) * 1j
        ways = sorted((side, -side), key=lambda way: -way.imag)
        canvas.label(values.text(self.label), *((middle + way * self.width / 2, way) for way in ways))


def _flank(points: list[complex], half: float) -> list[complex]:
    """The right-hand edge of a strip along the points, and the round end after it."""
    edge = [points[0] - 1j * half * unit(points[1] - points[0])]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        way, onward = unit(corner - before), unit(after - corner)
        turn = phase(onward / way)
        if turn >= 0:
            edge += arc(corner, half, phase(-1j * way), phase(-1j * way) + turn)
        else:
            edge.append(corner - 1j * unit(way + onward) * half / max(0.3, abs(way + onward) / 2))
    heading = phase(points[-1] - points[-2])
    return edge + arc(points[-1], half, heading - pi / 2, heading + pi / 2)
