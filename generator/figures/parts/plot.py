"""A graph: curves of expressions, or lines through points, with values marked."""

from __future__ import annotations

from math import ceil, floor, log10
from typing import Self

from pydantic import Field, model_validator

from generator.customary import customary_unit
from generator.figures import symbols
from generator.figures.canvas import Anchor, Canvas, Path
from generator.figures.geometry import DIRECTIONS, Box, unit
from generator.figures.part import Part, Steps
from generator.figures.parts.distribution import sample
from generator.figures.spec import (
    Conditional,
    Expr,
    Few,
    Fill,
    Name,
    OneOrFew,
    Point,
    Side,
    Spec,
    Stroke,
    UnitName,
    Wording,
)
from generator.figures.values import Values
from grader.display import format_number, format_quantity
from grader.units import Unit, parse_unit

_Ticks = dict[float, str]
_GRID_ROOM = 440, 300
_LEAST_SQUARE = 6
"""In pixels. Finer lines would run together in print."""


class Axis(Spec):
    short = "label"
    label: Wording | None = None
    unit: UnitName | None = None

    def shown_unit(self, values: Values) -> Unit | None:
        """What the scale is numbered in: the author's unit, or its US counterpart if the problem prints that."""
        if self.unit is None or values.scope.symbolic:
            return None
        written = parse_unit(self.unit)
        customary = customary_unit(written)
        printed = values.scope.quantity(customary.to_si(1), self.unit)
        return customary if printed == format_quantity(1, customary, 4) else written

    def title(self, values: Values) -> str:
        title, shown = values.text(self.label), self.shown_unit(values)
        return f"{title} ({shown.pretty})" if shown and shown.pretty else title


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
    grid: bool = False

    @model_validator(mode="after")
    def _grid_has_numbers(self) -> Self:
        if self.grid and not self.is_numbered:
            raise ValueError("a grid needs a unit on each axis; for a pure number write unit: ''")
        return self

    @property
    def is_numbered(self) -> bool:
        return self.x.unit is not None and self.y.unit is not None

    def traces(self, values: Values) -> list[list[complex]]:
        """The points of each curve, and each marked point by itself, in SI."""
        curves = [self._points(values, graph) for graph in values.present(self.curves)]
        return curves + [[values.spot(mark.at).model] for mark in values.present(self.marks)]

    def square(self, values: Values) -> complex:
        """The width and height of a square of its grid, in SI."""
        _, x_ticks, y_ticks = self._scales(values, self.traces(values), gridded=True)
        xs, ys = _grid_lines(list(x_ticks), _GRID_ROOM[0]), _grid_lines(list(y_ticks), _GRID_ROOM[1])
        return complex(xs[1] - xs[0], ys[1] - ys[0])

    def _scales(self, values: Values, traces: list[list[complex]], gridded: bool) -> tuple[Box, _Ticks, _Ticks]:
        """A gridded frame ends on round numbers all round, so that its edge tells nothing."""
        data = Box.around(point for trace in traces for point in trace)
        x_unit, y_unit = self.x.shown_unit(values), self.y.shown_unit(values)
        left = min(0, data.left) if data.left <= data.width * (0.5 if x_unit else 1) else data.left - data.width * 0.2
        frame = Box(left, min(0, data.bottom), data.right, max(0, data.top))
        x_ticks = _ticks(left, frame.right, x_unit, enclosing=gridded)
        y_ticks = _ticks(frame.bottom, frame.top, y_unit, enclosing=True)
        if gridded and not (x_ticks and y_ticks):
            raise ValueError("a graph with a grid needs curves that run some way along both axes")
        across = (complex(x, frame.bottom) for x in x_ticks if gridded)
        return Box.around([*frame.corners, *(complex(left, y) for y in y_ticks), *across]), x_ticks, y_ticks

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
        # A numerical problem's scope names the values that only a graph shows.
        wanted = self.grid or bool(getattr(values.scope, "plotted", ()))
        gridded = wanted and self.is_numbered and not values.scope.symbolic
        traces = [*(points for _, points in graphs), *([point] for _, point in marks)]
        frame, x_ticks, y_ticks = self._scales(values, traces, gridded)
        canvas.stretch, canvas.room = True, _GRID_ROOM if gridded else (230, 160) if canvas.shared else (330, 190)
        yield frame.corners
        zero = canvas.px(complex(0 if frame.left <= 0 <= frame.right else frame.left))
        page = Box.around(canvas.all_px(frame.corners))
        # A numbered scale runs along the foot, where no curve crosses its numbers.
        origin = complex(zero.real, page.bottom if x_ticks else zero.imag)
        for graph, points in graphs:
            if graph.fill != "none":
                canvas.shape(canvas.all_px([points[0].real, *points, points[-1].real]), graph.fill, "none")
        if gridded:
            _draw_grid(canvas, frame, list(x_ticks), list(y_ticks))
        if zero.imag - origin.imag > 1:
            canvas.line([complex(page.left, zero.imag), complex(page.right, zero.imag)], "hair")
        titles = [axis.title(values) for axis in (self.x, self.y)]
        symbols.axis(canvas, complex(page.left, origin.imag), complex(page.right + 24, origin.imag), titles[0])
        symbols.axis(canvas, complex(origin.real, page.bottom), complex(origin.real, page.top + 22), titles[1])
        canvas.say(
            f"a graph of {titles[1] or 'one quantity'} against {titles[0] or 'another'}{', on a grid' * gridded}"
        )
        for x, number in x_ticks.items():
            if abs(canvas.px(x).real - origin.real) > 8:
                _draw_tick(canvas, complex(canvas.px(x).real, origin.imag), -1j, number)
        for y, number in y_ticks.items():
            _draw_tick(canvas, complex(origin.real, canvas.px(1j * y).imag), -1, number)
        for mark, point in marks:
            at, way = canvas.px(point), DIRECTIONS[mark.side]
            feet = ((mark.x, complex(at.real, origin.imag), -1j), (mark.y, complex(origin.real, at.imag), -1 + 0j))
            for wording, foot, outward in feet:
                if wording is not None:
                    canvas.guides.append(((at, foot), "guide"))
                    canvas.label(values.text(wording), (foot, outward), small=True)
            symbols.disc(canvas, at)
            canvas.label(values.text(mark.label), (at + 3 * way, way))
            if words := ", ".join(filter(None, map(values.text, (mark.label, mark.x, mark.y)))):
                canvas.say(f"a point is marked {words}")
        lines = [canvas.all_px(points) for _, points in graphs]
        for (graph, _), line in zip(graphs, lines, strict=True):
            canvas.line(line, graph.stroke)
            others = [point for other in lines if other is not line for point in other]
            canvas.label(values.text(graph.label), *_places_beside(line, others))


def _places_beside(line: list[complex], others: list[complex]) -> list[Anchor]:
    """Places for a curve's name, with those where it could be taken for another curve's last."""
    steps = (int((len(line) - 1) * share) for share in (0.55, 0.4, 0.7, 0.85, 0.25))
    above = [((line[i] + line[i + 1]) / 2, unit(line[i + 1] - line[i]) * 1j) for i in steps]

    def clearance(anchor: Anchor) -> float:
        centre = anchor[0] + 14 * anchor[1]
        return min([28, *(abs(point - centre) for point in others)])

    return sorted([*above, *((at, -way) for at, way in above)], key=clearance, reverse=True)


def _grid_lines(ticks: list[float], pixels: float) -> list[float]:
    """The finest round division of the numbered intervals that leaves the lines apart."""
    intervals = len(ticks) - 1
    count = intervals * next((n for n in (10, 5, 2) if pixels / (intervals * n) >= _LEAST_SQUARE), 1)
    return [ticks[0] + (ticks[-1] - ticks[0]) * index / count for index in range(count + 1)]


def _draw_grid(canvas: Canvas, frame: Box, x_ticks: list[float], y_ticks: list[float]) -> None:
    fine = _grid_lines(x_ticks, _GRID_ROOM[0]), _grid_lines(y_ticks, _GRID_ROOM[1])
    for (xs, ys), stroke in ((fine, "grid"), ((x_ticks, y_ticks), "ruling")):
        upright = [(complex(x, frame.bottom), complex(x, frame.top)) for x in xs]
        level = [(complex(frame.left, y), complex(frame.right, y)) for y in ys]
        canvas.add(Path([canvas.all_px(line) for line in (*upright, *level)], stroke))


def _draw_tick(canvas: Canvas, at: complex, outward: complex, number: str) -> None:
    canvas.line([at, at + outward * 4], "hair")
    canvas.label(number, (at + outward * 3, outward), (at, -outward), small=True)


def _ticks(low: float, high: float, shown: Unit | None, enclosing: bool = False) -> _Ticks:
    """Round numbers of the unit, by their place in SI. They lie within the range, or reach just beyond it."""
    if shown is None or high <= low:
        return {}
    low, high = shown.from_si(low), shown.from_si(high)
    power = 10.0 ** floor(log10((high - low) / 5))
    step = next(power * size for size in (1, 2, 5, 10) if (high - low) / (power * size) <= 7)
    below, above = low / step, high / step
    first, last = (floor(below + 1e-6), ceil(above - 1e-6)) if enclosing else (ceil(below - 1e-6), floor(above + 1e-6))
    return {shown.to_si(step * n): format_number(step * n, 6) for n in range(first, last + 1)}
