"""A stress plotted against height, beside the section that carries it."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise

from pydantic import Field

from generator.figures.canvas import Canvas, Path
from generator.figures.geometry import edges, hatching, spaced, unit
from generator.figures.lettering import letter
from generator.figures.spec import Conditional, Expr, Few, Name, UnitName, Wording
from generator.figures.values import Values
from grader.units import parse_unit

WIDTH = 84


def sample(function: Callable[[float], float], start: float, end: float, gaps: int = 60) -> list[tuple[float, float]]:
    """Points of a curve, with both sides of each jump. The ends are taken from just inside."""
    hair = (end - start) * 1e-9
    points = [(x, function(x)) for x in spaced(start + hair, end - hair, gaps)]
    steep = 0.04 * max(abs(y) for _, y in points)
    found = points[:1]
    for low, high in pairwise(points):
        a, b = low, high
        while abs(b[1] - a[1]) > steep and abs(b[0] - a[0]) > abs(hair):
            if (x := (a[0] + b[0]) / 2) in (a[0], b[0]):
                break
            middle = x, function(x)
            a, b = (a, middle) if abs(middle[1] - a[1]) > abs(b[1] - middle[1]) else (middle, b)
        found += [a, b, high] if abs(b[1] - a[1]) > steep else [high]
    return found


class Distribution(Conditional):
    short = "is"
    formula: Expr = Field(alias="is")
    variable: Name = "y"
    unit: UnitName = UnitName("MPa")
    us: UnitName | None = None
    title: Wording | None = None
    marks: Few[Expr] = ()

    def draw_beside(
        self, values: Values, canvas: Canvas, heights: tuple[float, float], axes: list[float], edge: tuple[float, float]
    ) -> tuple[float, float]:
        """`heights` are the section's bottom and top, and `axes` the levels in pixels of lines to carry across.

        `edge` is where the drawing to its left ends, without and with its labels. Returns the same for itself.
        """
        guides_from, left = edge

        def stress(y: float) -> float:
            return values.bind(self.variable, y).number(self.formula)

        points = sample(stress, *heights)
        low, high = min(0, *(s for _, s in points)), max(0, *(s for _, s in points))
        if high == low:
            return edge
        keys = [(y, s) for y, s in self._keys(values, stress, points) if abs(s) > 1e-4 * (high - low)]
        labels = [self._label(values, s) for _, s in keys]
        ends = {points[0][0]: -1j, points[-1][0]: 1j}
        # A value at the top or bottom is centred over its corner, and the others stand beside the curve.
        widths = [
            (s, (letter(text, True).width + 6) / (1 + (y in ends))) for (y, s), text in zip(keys, labels, strict=True)
        ]
        before, after = (max((width for s, width in widths if s * way > 0), default=0) for way in (-1, 1))
        scale = WIDTH / (high - low)
        base = left + 18 - low * scale + before

        def plot(y: float, s: float = 0.0) -> complex:
            return complex(base + s * scale, canvas.px(1j * y).imag)

        ring = [plot(heights[0]), *(plot(y, s) for y, s in points), plot(heights[1])]
        canvas.add(Path(hatching(edges(ring), 1, 5), "hair"))
        canvas.shape(ring)
        for (y, s), label in zip(keys, labels, strict=True):
            way, vertical = (1 if s > 0 else -1), (1j if y > sum(heights) / 2 else -1j)
            ways = (ends.get(y, way), unit(way + vertical), -way if abs(s) * scale < 12 else way)
            canvas.label(label, *((plot(y, s), each) for each in ways), small=True)
        marked = [values.number(mark) for mark in self.marks]
        for y in marked:
            canvas.line([plot(y), plot(y, stress(y))])
        guides = {round(plot(y).imag, 2): "guide" for y in (*heights, *marked)}
        for level, stroke in (guides | {round(level, 2): "centre" for level in axes}).items():
            canvas.guides.append(((complex(guides_from, level), complex(base, level)), stroke))
        title = values.text(self.title)
        canvas.label(title, (plot(heights[0], (low + high) / 2) - 22j, -1j))
        reaching = f", with the values {', '.join(labels)}" if any(labels) else ""
        canvas.say(f"{title or 'the stress'} is plotted beside it{reaching}")
        return base, base + high * scale + after

    def _label(self, values: Values, stress: float) -> str:
        if values.scope.symbolic:
            return ""
        label = values.scope.quantity(stress, self.unit)
        converted = not label.endswith(parse_unit(self.unit).pretty)
        return values.scope.quantity(stress, self.us) if converted and self.us else label

    def _keys(
        self, values: Values, stress: Callable[[float], float], points: list[tuple[float, float]]
    ) -> list[tuple[float, float]]:
        """The peak, the ends, both sides of each jump, and the author's marks; each value once."""
        step, greatest = (points[-1][0] - points[0][0]) / 60, max(abs(s) for _, s in points)
        peak = max(points, key=lambda point: abs(point[1]))
        for reach in (step, step / 10, step / 100):
            around = spaced(max(points[0][0], peak[0] - reach), min(points[-1][0], peak[0] + reach), 20)
            peak = max([peak, *((y, stress(y)) for y in around)], key=lambda point: abs(point[1]))
        jumps = [
            sorted((a, b), key=lambda point: abs(point[1])) for a, b in pairwise(points) if b[0] - a[0] < step * 1e-6
        ]
        # Where a jump recurs, its two values are printed at opposite ends, which leaves each more room.
        sides = [pair[1] for pair in jumps[::-1]] + [pair[0] for pair in jumps]
        marks = [(y, stress(y)) for y in map(values.number, self.marks)]
        keys: list[tuple[float, float]] = []
        for y, s in (*marks, peak, points[-1], points[0], *sides):
            if not any(abs(s - seen) < 1e-4 * greatest for _, seen in keys):
                keys.append((y, s))
        return keys
