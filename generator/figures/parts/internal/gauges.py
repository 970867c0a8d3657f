"""Strain gauges, alone or in a rosette."""

from __future__ import annotations

from cmath import rect
from itertools import pairwise
from math import pi

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import rectangle
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Expr, OneOrFew, Point, Wording
from generator.figures.values import Values

_ARM = 74.0
_GRID = [
    complex(11 * end, y)
    for y, ends in ((-4.5, (-1, 1)), (-1.5, (1, -1)), (1.5, (-1, 1)), (4.5, (1, -1)))
    for end in ends
]


class Gauge(Conditional):
    short = "angle"
    angle: Expr
    label: Wording | None = None


class Rosette(Part):
    """Gauges that radiate from a point. A lone gauge is centred on it."""

    describes_itself = True
    short = "gauges"
    at: Point | None = None
    gauges: OneOrFew[Gauge] = Field(min_length=1)
    axes: bool = True
    angles: bool = True

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        centre, gauges = canvas.px(spot), sorted(values.present(self.gauges), key=lambda g: values.number(g.angle))
        arm = _ARM if len(gauges) > 1 else 0.0
        angles = [values.number(gauge.angle) for gauge in gauges]
        if self.axes:
            reach = _ARM + 44 if arm else 66
            symbols.axis(canvas, centre, centre + reach, "$x$")
            # The y axis keeps out of an angle that spans it, whose label would otherwise be pushed outside.
            spanned = self.angles and any(angle > pi / 2 + 1e-6 for angle in angles)
            symbols.axis(canvas, centre + 0.7j * reach * spanned, centre + reach * 1j, "$y$")
        for gauge, angle in zip(gauges, angles, strict=True):
            way, label = rect(1, angle), values.text(gauge.label)
            middle = centre + way * arm
            if arm or self.angles:
                canvas.line([centre, centre + way * (arm or 50)], "hair")
            canvas.shape([middle + way * p for p in rectangle(-15 - 8j, 15 + 8j)], "white", "thin")
            canvas.line([middle + way * p for p in _GRID], "hair")
            sides = sorted((way * 1j, way * -1j), key=lambda side: side.real + side.imag)
            beyond = (middle + way * 16, way) if arm else (middle - way * 16, -way)
            canvas.label(label, beyond, *((middle + side * 9, side) for side in sides))
            size = values.scope.quantity(abs(angle), "deg") if self.angles else "at an angle"
            turn = f"{size} {'anti' if angle > 0 else ''}clockwise from"
            canvas.say(f"a strain gauge {label} lies {turn if angle else 'along'} x")
        for index, (start, end) in enumerate(pairwise(sorted({0.0, *angles}))):
            if self.angles:
                label = values.scope.quantity(end - start, "deg")
                symbols.angle_mark(canvas, centre, start, end, label, (30 + 4 * (index % 2)) if arm else 38)
