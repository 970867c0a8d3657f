"""Names, notes, dimensions, angles and axes."""

from __future__ import annotations

from cmath import phase, rect
from math import pi, tau
from typing import ClassVar, Literal, Self

from pydantic import Field, model_validator

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Few, Pixels, Point, Shown, Side, Wording
from generator.figures.values import Values


class Dot(Part):
    short = "at"
    at: Point
    label: Wording | None = None
    side: Side = "above-right"
    mark: Literal["dot", "ring", "cross", "none"] = "dot"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        at, way = canvas.px(spot), DIRECTIONS[self.side]
        if self.mark == "cross":
            canvas.lines([(at - 5, at + 5), (at - 5j, at + 5j)], "thin")
        elif self.mark != "none":
            symbols.disc(canvas, at, *((2.4, "black") if self.mark == "dot" else (3.4, "white")))
        name = self.at.name if self.at.name and self.label is None else values.text(self.label)
        canvas.label(name, (at + way, way))


class Text(Part):
    leader: ClassVar[bool] = False
    at: Point
    label: Wording
    side: Side = "centre"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        canvas.label(values.text(self.label), (canvas.px(spot), DIRECTIONS[self.side]), leader=self.leader)


class Note(Text):
    leader = True
    side: Side = "above-right"


class Dimension(Part):
    start: Point | None = Field(None, alias="from")
    end: Point | None = Field(None, alias="to")
    label: Wording | None = None
    through: Few[Point] = ()
    labels: Few[Wording] = ()
    side: Literal["below", "above", "left", "right", "aligned", "on"] | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if len(self.through) != len(self.labels) + 1 if self.through else not (self.end and self.label):
            raise ValueError("give `from`, `to` and `label`, or `through` with `labels` for the gaps between")
        return self

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = [values.spot(point) for point in self.through or (self.start, self.end)]
        yield spots
        points = canvas.all_px(spots)
        along = unit(points[-1] - points[0])
        side = self.side or ("below" if abs(along.imag) < 1e-3 else "right" if abs(along.real) < 1e-3 else "aligned")
        labels = [values.text(label) for label in self.labels or (self.label,)]
        canvas.dimension(points, labels, DIRECTIONS.get(side, along * 1j), direct=side == "on")


class Radius(Part):
    at: Point | None = None
    value: Shown
    angle: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot, way = values.spot(self.at), rect(1, values.number(self.angle, pi / 4))
        if not (size := values.number(self.value)):
            return
        yield [spot, spot.model + way * size]
        centre, label = canvas.px(spot), values.radius(self.value)
        symbols.disc(canvas, centre, 1.2)
        symbols.callout(canvas, centre, size * canvas.scales["x"], way, label, across=False)


class Diameter(Radius):
    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot, way = values.spot(self.at), rect(1, values.number(self.angle, pi / 4))
        if not (size := values.number(self.value) / 2):
            return
        yield [spot.model - way * size, spot.model + way * size]
        symbols.callout(canvas, canvas.px(spot), size * canvas.scales["x"], way, values.diameter(self.value))


class Angle(Part):
    at: Point | None = None
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")
    between: tuple[Point, Point] | None = None
    label: Wording | None = None
    radius: Pixels = 28
    reference: bool = False
    square: bool = False

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        at, start, end = canvas.px(spot), values.number(self.start), values.number(self.end)
        if self.between:
            start, end = (phase(canvas.px(values.spot(point)) - at) for point in self.between)
            end = start + (end - start + pi) % tau - pi
        if abs(end - start) < 1e-9:
            return
        if self.reference:
            canvas.line([at, at + rect(self.radius + 16, start)], "hair")
        if self.square:
            canvas.line([at + rect(9, start), at + rect(9, start) + rect(9, end), at + rect(9, end)], "hair")
        else:
            symbols.angle_mark(canvas, at, start, end, values.text(self.label), self.radius)


class Axes(Part):
    at: Point | None = None
    angle: Expr | None = None
    labels: tuple[Wording, Wording] = (Wording("$x$"), Wording("$y$"))
    length: Pixels = 40
    to: Point | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = [values.spot(self.at), *([values.spot(self.to)] if self.to else [])]
        yield spots
        at, along = canvas.px(spots[0]), rect(1, values.number(self.angle))
        reach = (canvas.px(spots[1]) - at) / along + 24 + 24j if self.to else self.length * (1 + 1j)
        symbols.axis(canvas, at, at + along * reach.real, values.text(self.labels[0]))
        symbols.axis(canvas, at, at + along * reach.imag * 1j, values.text(self.labels[1]))
