"""Mohr's circles of stress and of strain."""

from __future__ import annotations

from cmath import phase, rect
from itertools import combinations
from math import copysign

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, Box, arc, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, UnitName
from generator.figures.values import Values


class _Diagram(Part):
    describes_itself = True
    unit: UnitName | None = None
    strain: bool = False
    values: bool = True

    @property
    def letter(self) -> str:
        return r"\varepsilon" if self.strain else r"\sigma"

    @property
    def peak(self) -> str:
        return r"$\gamma_{\max}/2$" if self.strain else r"$\tau_{\max}$"

    def valued(self, values: Values) -> bool:
        return self.values and not values.scope.symbolic

    def frame(self, values: Values, canvas: Canvas, mean: float, radius: float, sense: str = "") -> Steps:
        """The axes, with room for a circle."""
        # An origin far from a small circle would shrink it to a dot, so then the shear axis is left out.
        origin = [0j] if abs(mean) <= 3 * radius or not radius else []
        canvas.room = (260, 180) if canvas.shared else (360, 220)
        corners = [*origin, mean - radius * (1 + 1j), mean + radius * (1 + 1j)]
        yield corners
        frame, level = Box.around(canvas.all_px(corners)).grown(26), canvas.px(0j).imag
        right = frame.right + (62 if self.valued(values) else 8)
        symbols.axis(canvas, complex(frame.left, level), complex(right, level), f"${self.letter}$")
        shear = r"$\gamma/2$" if self.strain else r"$\tau$"
        for zero in canvas.all_px(origin):
            # Below its head the axis gives way to labels, which would otherwise need long leaders across the circle.
            foot, neck, head = (complex(zero.real, y) for y in (frame.bottom, frame.top - 8, frame.top))
            canvas.guides.append(((foot, neck), "hair"))
            symbols.axis(canvas, neck, head, shear + sense)

    def mark(self, values: Values, canvas: Canvas, name: str, at: complex, shown: list[float], *ways: complex) -> None:
        """A point, labelled with one value or with both of its coordinates."""
        if shown and self.valued(values):
            shown_in = self.unit or ("microstrain" if self.strain else "MPa")
            noise = 1e-6 / canvas.scales["x"]
            amounts = [values.scope.quantity(0.0 if abs(each) < noise else each, shown_in) for each in shown]
            name += f" = {amounts[0]}" if len(amounts) == 1 else f" ({', '.join(amounts)})"
        symbols.disc(canvas, canvas.px(at))
        canvas.label(name, *((canvas.px(at), way) for way in ways), small=True)
        canvas.say(f"it marks {name}")


class Mohr(_Diagram):
    """Shear that turns the element clockwise is plotted upward, so the circle turns as the element does."""

    sx: Expr
    sy: Expr
    txy: Expr | None = None
    normal: Expr | None = None
    principal: bool = False

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        sx, sy = values.number(self.sx), values.number(self.sy)
        mean, arm = (sx + sy) / 2, complex((sx - sy) / 2, -values.number(self.txy))
        radius = abs(arm)
        yield from self.frame(values, canvas, mean, radius, " (clockwise)")
        centre, size = canvas.px(complex(mean)), radius * canvas.scales["x"]
        canvas.shape(arc(centre, size))
        canvas.line([canvas.px(mean + arm), canvas.px(mean - arm)], "thin")
        canvas.say(f"Mohr's circle of {'strain' if self.strain else 'stress'}")
        if not radius:
            self.mark(values, canvas, f"${self.letter}_1 = {self.letter}_2$", mean, [mean], 1j)
            return
        vertical = 1j if arm.real * arm.imag <= 0 else -1j
        for index, way in ((1, 1), (2, -1)):
            root, ways = mean + way * radius, (way * unit(1 + vertical), way * unit(1 - vertical))
            self.mark(values, canvas, f"${self.letter}_{index}$", root, [root], *ways)
        for name, reach in (("X", arm), ("Y", -arm)):
            at, ways = mean + reach, (unit(reach), unit(unit(reach) + copysign(1, reach.imag) * 1j))
            self.mark(values, canvas, name, at, [at.real, at.imag] if arm.imag else [], *ways)
        if self.normal is not None:
            double = 2 * values.number(self.normal)
            at = mean + arm * rect(1, double)
            canvas.line([centre, canvas.px(at)], "dashed")
            self.mark(values, canvas, "N", at, [at.real, at.imag], unit(at - mean))
            symbols.angle_mark(canvas, centre, phase(arm), phase(arm) + double, r"$2\theta$", min(24, size / 2))
        if self.principal:
            if phase(arm):
                symbols.angle_mark(canvas, centre, phase(arm), 0, r"$2\theta_p$", min(30, size / 2))
            top = complex(mean, radius)
            canvas.guides.append(((centre, canvas.px(top)), "guide"))
            self.mark(values, canvas, self.peak, top, [radius], 1j, unit(1 + 1j), unit(-1 + 1j), -1j)
        symbols.disc(canvas, centre, 1.8)
        canvas.label("C", (centre, DIRECTIONS["below-left"]), (centre, DIRECTIONS["above-left"]), small=True)


class ThreeCircles(_Diagram):
    principals: tuple[Expr, Expr, Expr]

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        greatest, middle, least = roots = sorted(map(values.number, self.principals), reverse=True)
        mean, radius = (greatest + least) / 2, (greatest - least) / 2
        yield from self.frame(values, canvas, mean, radius)
        canvas.say(f"Mohr's three circles of {'strain' if self.strain else 'stress'}")
        for high, low in combinations(roots, 2):
            stroke = "solid" if high - low == greatest - least else "thin"
            canvas.shape(arc(canvas.px((high + low) / 2), (high - low) / 2 * canvas.scales["x"]), stroke=stroke)
        inward = -1 if middle > mean else 1
        for index, (root, way) in enumerate(zip(roots, (1, inward, -1), strict=True), 1):
            self.mark(values, canvas, f"${self.letter}_{index}$", root, [root], unit(way - 1j), unit(way + 1j))
        self.mark(values, canvas, self.peak, complex(mean, radius), [radius], 1j, unit(1 + 1j), unit(-1 + 1j))
