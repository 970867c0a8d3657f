"""A graph: curves of expressions, or lines through points, with values marked."""

from __future__ import annotations

from math import ceil, floor, log10
from typing import Self

from pydantic import Field, model_validator

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, Box, unit
from generator.figures.parts.distribution import sample
from generator.figures.spec import (
    Conditional,
    Expr,
    Few,
    Fill,
    Name,
    OneOrFew,
    Part,
    Point,
    Side,
    Spec,
    Steps,
    Stroke,
    UnitName,
    Wording,
)
from generator.figures.values import Values
from grader.display import format_number
from grader.units import parse_unit


class Axis(Spec):
    short = "label"
    label: Wording | None = None
    unit: UnitName | None = None


class Graph(Conditional):
    short = "is"
    formula: Expr | None = Field(None, alias="is")
    through: Few[Point] = ()
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")
    label: Wording | None = None
    stroke: Stroke = "solid"
    fill: Fill = "none"

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if bool(self.formula) == (len(self.through) > 1):
            raise ValueError("give either `is`, or two or more points under `through`")
        return self


class Marked(Conditional):
    at: Point
    label: Wording | None = None
    side: Side = "above"
    x: Wording | None = None
    y: Wording | None = None


class Plot(Part):
    describes_itself = True
    variable: Name = "x"
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")
    x: Axis = Axis.model_construct()
    y: Axis = Axis.model_construct()
    curves: OneOrFew[Graph] = Field(max_length=8)
    marks: Few[Marked] = ()

    def _points(self, values: Values, graph: Graph) -> list[complex]:
        if not graph.formula:
            return [values.spot(point).model for point in graph.through]
        if not (graph.end or self.end):
            raise ValueError("a curve of an expression needs `to`, on itself or on the plot")
        span = values.number(graph.start or self.start), values.number(graph.end or self.end)
        return [complex(*p) for p in sample(lambda x: values.bind(self.variable, x).number(graph.formula), *span)]

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        graphs = [(graph, self._points(values, graph)) for graph in values.present(self.curves)]
        marks = [(mark, values.spot(mark.at).model) for mark in values.present(self.marks)]
        data = Box.around([*(p for _, points in graphs for p in points), *(p for _, p in marks)])
        left = min(0, data.left) if data.left <= data.width else data.left - data.width * 0.12
        frame = Box(left, min(0, data.bottom), data.right, max(0, data.top))
        canvas.stretch, canvas.room = True, (230, 160) if canvas.shared else (330, 190)
        yield frame.corners
        origin = canvas.px(complex(0 if left <= 0 <= frame.right else left))
        page = Box.around(canvas.all_px(frame.corners))
        for graph, points in graphs:
            if graph.fill != "none":
                canvas.shape(canvas.all_px([points[0].real, *points, points[-1].real]), graph.fill, "none")
        titles = [self._title(values, axis) for axis in (self.x, self.y)]
        symbols.axis(canvas, complex(page.left, origin.imag), complex(page.right + 24, origin.imag), titles[0])
        symbols.axis(canvas, complex(origin.real, page.bottom), complex(origin.real, page.top + 22), titles[1])
        canvas.say(f"a graph of {titles[1] or 'one quantity'} against {titles[0] or 'another'}")
        self._draw_scales(values, canvas, frame, origin)
        for mark, point in marks:
            at, way = canvas.px(point), DIRECTIONS[mark.side]
            feet = ((mark.x, complex(at.real, origin.imag), -1j), (mark.y, complex(origin.real, at.imag), -1 + 0j))
            for wording, foot, outward in feet:
                if wording is not None:
                    canvas.guides.append(((at, foot), "guide"))
                    canvas.label(values.text(wording), (foot, outward), small=True)
            symbols.disc(canvas, at)
            canvas.label(values.text(mark.label), (at, way))
            if words := ", ".join(filter(None, map(values.text, (mark.label, mark.x, mark.y)))):
                canvas.say(f"a point is marked {words}")
        for graph, points in graphs:
            line = canvas.all_px(points)
            canvas.line(line, graph.stroke)
            steps = (int((len(line) - 1) * share) for share in (0.55, 0.4, 0.7, 0.25, 0.85))
            middles = [((line[i] + line[i + 1]) / 2, unit(line[i + 1] - line[i]) * 1j) for i in steps]
            canvas.label(values.text(graph.label), *middles, *((at, -way) for at, way in middles))

    def _title(self, values: Values, axis: Axis) -> str:
        title = values.text(axis.label)
        pretty = parse_unit(axis.unit).pretty if axis.unit and not values.scope.symbolic else ""
        return f"{title} ({pretty})" if pretty else title

    def _draw_scales(self, values: Values, canvas: Canvas, frame: Box, origin: complex) -> None:
        for axis, low, high, along in ((self.x, frame.left, frame.right, 1), (self.y, frame.bottom, frame.top, 1j)):
            if axis.unit is None or values.scope.symbolic or high <= low:
                continue
            factor, outward = parse_unit(axis.unit).factor, -1j if along == 1 else -1
            for tick in _ticks(low / factor, high / factor):
                point = canvas.px(tick * factor * along)
                at = complex(point.real, origin.imag) if along == 1 else complex(origin.real, point.imag)
                if abs(at - origin) > 8 or along == 1j:
                    canvas.line([at, at + outward * 4], "hair")
                    ticked = at + outward * 3
                    canvas.label(format_number(tick, 6), (ticked, outward), (at, -outward), small=True)


def _ticks(low: float, high: float) -> list[float]:
    power = 10.0 ** floor(log10((high - low) / 5))
    step = next(power * size for size in (1, 2, 5, 10) if (high - low) / (power * size) <= 6)
    return [step * n for n in range(ceil(low / step - 1e-6), floor(high / step + 1e-6) + 1)]
