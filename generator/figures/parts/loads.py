"""Loads and supports, for drawing on anything."""

from __future__ import annotations

from cmath import rect
from itertools import pairwise
from math import copysign, pi, radians, tau
from typing import ClassVar

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Few, Pixels, Point, Shown, Side, Wording
from generator.figures.values import Values


class _Load(Part):
    value: Shown | None = None
    label: Wording | None = None

    def amount(self, values: Values) -> float:
        return values.number(self.value, 1.0)

    def words(self, values: Values) -> str:
        return values.label(self.value) if self.label is None else values.text(self.label)


class Force(_Load):
    at: Point | None = None
    angle: Expr | None = None
    towards: Point | None = None
    push: bool = False
    length: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        if not (amount := self.amount(values)):
            return
        spot = values.spot(self.at)
        yield [spot]
        at = canvas.px(spot)
        direction = rect(1, values.number(self.angle, -pi / 2))
        if self.towards:
            direction = unit(canvas.px(values.spot(self.towards)) - at)
        # A reversed arrow stays on the same side of its point, and so stays outside the body.
        pushes = self.push != (amount < 0)
        length = values.number(self.length, symbols.ARROW)
        symbols.force(canvas, at, direction * copysign(1, amount), self.words(values), pushes, length)


class Moment(_Load):
    at: Point | None = None
    anticlockwise: bool = False
    side: Side = "above"
    radius: Pixels = 19
    sweep: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        if not (amount := self.amount(values)):
            return
        spot = values.spot(self.at)
        yield [spot]
        clockwise = (amount > 0) != self.anticlockwise
        sweep = values.number(self.sweep, min(radians(230), 76 / self.radius))
        facing = DIRECTIONS[self.side] or 1j
        symbols.moment(canvas, canvas.px(spot), clockwise, self.words(values), facing, self.radius, sweep)


class Torque(_Load):
    at: Point | None = None
    angle: Expr | None = None
    radius: Pixels = 26
    double: bool = False

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        if not (amount := self.amount(values)):
            return
        spot = values.spot(self.at)
        yield [spot]
        vector = rect(copysign(1, amount), values.number(self.angle))
        if self.double:
            symbols.moment_vector(canvas, canvas.px(spot), vector, self.words(values), pushes=amount < 0)
        else:
            symbols.torque(canvas, canvas.px(spot), vector, self.words(values), self.radius)


class Distributed(_Load):
    start: Point = Field(alias="from")
    end: Point = Field(alias="to")
    end_value: Shown | None = None
    angle: Expr | None = None
    length: Pixels = 24

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        first = self.amount(values)
        last = values.number(self.end_value, first)
        if not (peak := max(first, last, key=abs)):
            return
        spots = values.spot(self.start), values.spot(self.end)
        yield spots
        start, end = canvas.all_px(spots)
        away = unit(end - start) * 1j if self.angle is None else -rect(1, values.number(self.angle))
        reaches = away * self.length * first / peak, away * self.length * last / peak
        symbols.spread_load(canvas, start, end, reaches, pulls=peak < 0)
        if self.end_value is None:
            shares = (0.5, 0.25, 0.75)
            canvas.label(self.words(values), *((start + (end - start) * s + reaches[0], away) for s in shares))
            return
        canvas.label(self.words(values) if first else "", (start + reaches[0], away))
        canvas.label(values.label(self.end_value) if last else "", (end + reaches[1], away))


class Pressure(_Load):
    at: Point | None = None
    radius: Expr
    outside: bool = False
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        if not self.amount(values):
            return
        spot = values.spot(self.at)
        yield [spot]
        radius = values.size(self.radius) * canvas.scales["x"]
        span = values.number(self.start), values.number(self.end, tau)
        symbols.pressure(canvas, canvas.px(spot), radius, not self.outside, self.words(values), span)


class Ground(Part):
    short = "through"
    through: Few[Point] = Field(min_length=2)

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = [values.spot(point) for point in self.through]
        yield spots
        for start, end in pairwise(canvas.all_px(spots)):
            symbols.ground(canvas, start, end)


class _Support(Part):
    short = "at"
    kind: ClassVar[str]
    at: Point
    side: Side = "below"
    angle: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        behind = (DIRECTIONS[self.side] or -1j) * rect(1, values.number(self.angle))
        symbols.support(canvas, self.kind, canvas.px(spot), behind)


class Pin(_Support):
    kind = "pin"


class Roller(_Support):
    kind = "roller"


class Fixed(_Support):
    kind = "fixed"
