"""Lines and plane shapes."""

from __future__ import annotations

from cmath import phase
from math import tau
from typing import Literal

from pydantic import Field

from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, Box, Spot, arc, ellipse, rectangle, spaced, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import ZERO, Expr, Few, Fill, Name, Point, Side, Spec, Stroke, Wording
from generator.figures.symbols import curved_arrow
from generator.figures.values import Values


class _Open(Part):
    stroke: Stroke = "solid"
    arrow: Literal["none", "end", "both"] = "none"
    label: Wording | None = None
    side: Side | None = None

    def trace(self, values: Values) -> list[Spot]:
        raise NotImplementedError

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = self.trace(values)
        yield spots
        points, head = canvas.all_px(spots), 13 if self.stroke == "thick" else 9
        if self.arrow == "none":
            canvas.line(points, self.stroke)
        else:
            curved_arrow(canvas, points, self.stroke, head)
        if self.arrow == "both":
            canvas.head(points[0], points[0] - points[1], head)
        a, b = points[(len(points) - 1) // 2 :][:2]
        normal = unit(b - a) * 1j
        ways = [DIRECTIONS[self.side]] if self.side else sorted((normal, -normal), key=lambda way: -way.imag)
        anchors = [(a + (b - a) * share, way) for share in (0.5, 0.35, 0.65) for way in ways]
        canvas.label(values.text(self.label), *anchors)


class Line(_Open):
    short = "through"
    through: Few[Point] = Field(min_length=2)

    def trace(self, values: Values) -> list[Spot]:
        return [values.spot(point) for point in self.through]


class Arc(_Open):
    at: Point | None = None
    radius: Expr
    start: Expr = Field(alias="from")
    end: Expr = Field(alias="to")

    def trace(self, values: Values) -> list[Spot]:
        centre, nudge = values.spot(self.at)
        points = arc(centre, values.size(self.radius), values.number(self.start), values.number(self.end))
        return [Spot(point, nudge) for point in points]


class Curve(_Open):
    variable: Name = "t"
    start: Expr = Field(ZERO, alias="from")
    end: Expr = Field(Expr("1"), alias="to")
    x: Expr
    y: Expr
    samples: int = Field(48, ge=2, le=400)
    fill: Fill = "none"
    close: Few[Point] = ()

    def trace(self, values: Values) -> list[Spot]:
        steps = spaced(values.number(self.start), values.number(self.end), self.samples)
        bound = (values.bind(self.variable, step) for step in steps)
        return [Spot(complex(each.number(self.x), each.number(self.y))) for each in bound]

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        if self.fill == "none" and not self.close:
            yield from super().draw(values, canvas)
            return
        spots = self.trace(values) + [values.spot(point) for point in self.close]
        yield spots
        points = canvas.all_px(spots)
        canvas.shape(points, self.fill, self.stroke)
        canvas.label(values.text(self.label), (Box.around(points).centre, 0))


class _Closed(Part):
    fill: Fill = "none"
    stroke: Stroke = "solid"
    label: Wording | None = None

    def rings(self, values: Values) -> list[list[Spot]]:
        """The outline, and then any holes."""
        raise NotImplementedError

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        rings = self.rings(values)
        yield rings[0]
        outline, *holes = (canvas.all_px(ring) for ring in rings)
        canvas.shape(outline, self.fill, self.stroke, holes)
        canvas.label(values.text(self.label), (Box.around(outline).centre, 0))


class Polygon(_Closed):
    short = "through"
    through: Few[Point] = Field(min_length=3)

    def rings(self, values: Values) -> list[list[Spot]]:
        return [[values.spot(point) for point in self.through]]


class Rect(_Closed):
    start: Point | None = Field(None, alias="from")
    end: Point = Field(alias="to")

    def rings(self, values: Values) -> list[list[Spot]]:
        a, b = values.spot(self.start), values.spot(self.end)
        return [list(map(Spot, rectangle(a.model, b.model), rectangle(a.nudge, b.nudge)))]


class Circle(_Closed):
    at: Point | None = None
    radius: Expr
    inner: Expr | None = None
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")

    def rings(self, values: Values) -> list[list[Spot]]:
        centre, nudge = values.spot(self.at)
        span = values.number(self.start), values.number(self.end, tau)
        outer, inner = arc(centre, values.size(self.radius), *span), values.number(self.inner)
        bore = arc(centre, inner, *span) if inner > 0 else []
        whole = self.start is None and self.end is None
        rings = [outer, bore] if whole else [outer + (bore[::-1] or [centre])]
        return [[Spot(point, nudge) for point in ring] for ring in rings if ring]


class Ellipse(_Closed):
    at: Point | None = None
    width: Expr
    height: Expr

    def rings(self, values: Values) -> list[list[Spot]]:
        centre, nudge = values.spot(self.at)
        return [[Spot(p, nudge) for p in ellipse(centre, values.size(self.width) / 2, values.size(self.height) / 2)]]


class Leg(Spec):
    short = "to"
    to: Point
    about: Point | None = None
    clockwise: bool = False


class Outline(_Closed):
    short = "through"
    through: Few[Leg] = Field(min_length=2)

    def rings(self, values: Values) -> list[list[Spot]]:
        spots: list[Spot] = []
        for leg in self.through:
            end = values.spot(leg.to)
            if leg.about and spots:
                centre = values.spot(leg.about).model
                reach = spots[-1].model - centre
                turn = (phase(end.model - centre) - phase(reach)) % tau - (tau if leg.clockwise else 0)
                spots += (Spot(p, end.nudge) for p in arc(centre, abs(reach), phase(reach), phase(reach) + turn))
            spots.append(end)
        return [spots]
