"""States of stress: the plane element, Mohr's circle and the block in oblique view."""

from __future__ import annotations

from cmath import phase, rect
from math import copysign, cos, pi, sin

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, Box, arc, rectangle, unit
from generator.figures.spec import Expr, Few, Part, Shown, Steps, UnitName, Wording
from generator.figures.values import Values

HALF = 52.0


def _normal_stress(canvas: Canvas, face: complex, outward: complex, amount: float, label: str) -> None:
    if amount:
        symbols.force(canvas, face, outward * copysign(1, amount), label, pushes=amount < 0, length=36)


def _sense(amount: float) -> str:
    return "tension" if amount > 0 else "compression"


class Element(Part):
    describes_itself = True
    sx: Shown | None = None
    sy: Shown | None = None
    txy: Shown | None = None
    rotate: Shown | None = None
    plane: Shown | None = None
    normal: Shown | None = None
    axes: bool = True

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": HALF, "y": HALF}
        yield [-1 - 1j, 1 + 1j]
        centre, turn = canvas.px(0j), values.number(self.rotate)
        along, shear = rect(1, turn), values.number(self.txy)
        canvas.shape([centre + p * along for p in rectangle(-HALF * (1 + 1j), HALF * (1 + 1j))], "light")
        canvas.say(f"a square element{f', turned through {values.label(self.rotate)}' if turn else ''}")
        gap = 12 if shear else 1
        for stress, outward, name in ((self.sx, along, "x"), (self.sy, along * 1j, "y")):
            if amount := values.number(stress):
                for way in (outward, -outward):
                    _normal_stress(canvas, centre + way * (HALF + gap), way, amount, values.label(stress))
                canvas.say(f"its {name} faces carry {values.label(stress)} in {_sense(amount)}")
        if shear:
            sign = copysign(1, shear)
            for outward, way in ((1, 1j), (1j, 1), (-1, -1j), (-1j, -1)):
                middle, reach = centre + along * outward * (HALF + 7), along * way * sign * HALF * 0.75
                canvas.arrow(middle - reach, middle + reach, "solid")
            corner = along * complex(sign, 1)
            canvas.label(values.label(self.txy), (centre + corner * (HALF + 3), unit(corner)))
            heading = "upward" if shear > 0 else "downward"
            canvas.say(f"a shear stress {values.label(self.txy)} acts {heading} on the right-hand face")
        if turn:
            canvas.line([centre + along * HALF * 0.9, centre, centre + HALF * 0.9], "hair")
            symbols.angle_mark(canvas, centre, 0, turn, values.label(self.rotate), 22)
        if self.plane or self.normal:
            self._draw_plane(values, canvas, centre)
        if self.axes and not turn:
            corner = centre - (HALF + 62) - (HALF + 50) * 1j
            symbols.axis(canvas, corner, corner + 28, "$x$")
            symbols.axis(canvas, corner, corner + 28j, "$y$")

    def _draw_plane(self, values: Values, canvas: Canvas, centre: complex) -> None:
        angle, label = values.number(self.plane or self.normal), values.label(self.plane or self.normal)
        trace = rect(1, angle) * (1 if self.plane else 1j)
        reach = trace * HALF / max(abs(trace.real), abs(trace.imag))
        canvas.line([centre - reach, centre + reach])
        canvas.line([centre, centre + HALF * 0.85], "hair")
        if self.normal:
            symbols.axis(canvas, centre, centre + rect(HALF * 0.72, angle), "$n$")
        symbols.angle_mark(canvas, centre, 0, angle, label, 17)
        sense = "anticlockwise" if angle >= 0 else "clockwise"
        canvas.say(f"it is cut by a plane {'that' if self.plane else 'whose normal'} is {label} {sense} from x")


class Mohr(Part):
    """Shear that turns the element clockwise is plotted upward, so the circle turns as the element does."""

    describes_itself = True
    sx: Expr
    sy: Expr
    txy: Expr | None = None
    normal: Expr | None = None
    unit: UnitName = UnitName("MPa")
    values: bool = True

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        sx, sy = values.number(self.sx), values.number(self.sy)
        mean, arm = (sx + sy) / 2, complex((sx - sy) / 2, -values.number(self.txy))
        radius = abs(arm)
        # An origin far from a small circle would shrink it to a dot, so then the shear axis is left out.
        origin = [0j] if abs(mean) <= 3 * radius or not radius else []
        canvas.room = (260, 180) if canvas.shared else (360, 220)
        yield [*origin, mean - radius * (1 + 1j), mean + radius * (1 + 1j)]
        centre, size = canvas.px(complex(mean)), radius * canvas.scales["x"]
        frame = Box.around([*canvas.all_px(origin), centre - size * (1 + 1j), centre + size * (1 + 1j)]).grown(26)
        valued = self.values and not values.scope.symbolic
        right = frame.right + (62 if valued else 8)
        symbols.axis(canvas, complex(frame.left, centre.imag), complex(right, centre.imag), r"$\sigma$")
        for zero in canvas.all_px(origin):
            symbols.axis(canvas, complex(zero.real, frame.bottom), complex(zero.real, frame.top), r"$\tau$ (clockwise)")
        canvas.shape(arc(centre, size))
        canvas.line([canvas.px(mean + arm), canvas.px(mean - arm)], "thin")

        def amount(stress: float) -> str:
            return values.scope.quantity(0.0 if abs(stress) < 1e-9 * radius else stress, self.unit)

        def mark(name: str, reach: complex, *ways: complex, pair: bool = False) -> None:
            point = mean + reach
            both = f" ({amount(point.real)}, {amount(point.imag)})"
            text = name + (both if pair else f" = {amount(point.real)}" * name.startswith("$")) * valued
            symbols.disc(canvas, canvas.px(point))
            canvas.label(text, *((canvas.px(point), way) for way in ways), small=True)
            canvas.say(f"it marks {text}")

        canvas.say("Mohr's circle of stress")
        if not radius:
            mark(r"$\sigma_1 = \sigma_2$", 0, 1j)
            return
        vertical = 1j if arm.real * arm.imag <= 0 else -1j
        mark(r"$\sigma_1$", radius, unit(1 + vertical), unit(1 - vertical))
        mark(r"$\sigma_2$", -radius, unit(-1 - vertical), unit(-1 + vertical))
        for name, reach in (("X", arm), ("Y", -arm)):
            mark(name, reach, unit(reach), unit(unit(reach) + copysign(1, reach.imag) * 1j), pair=bool(arm.imag))
        if self.normal is not None:
            double = 2 * values.number(self.normal)
            turned = arm * rect(1, double)
            canvas.line([centre, canvas.px(mean + turned)], "dashed")
            mark("N", turned, unit(turned), pair=True)
            symbols.angle_mark(canvas, centre, phase(arm), phase(arm) + double, r"$2\theta$", min(20, size / 2))
        symbols.disc(canvas, centre, 1.8)
        canvas.label("C", (centre, DIRECTIONS["below-left"]), (centre, DIRECTIONS["above-left"]), small=True)


class Block(Part):
    """x runs to the right, y upward and z towards the reader."""

    describes_itself = True
    length: Shown | None = None
    height: Shown | None = None
    depth: Shown | None = None
    x: Shown | None = None
    y: Shown | None = None
    z: Shown | None = None
    axes: Few[Wording] = (Wording("$x$"), Wording("$y$"), Wording("$z$"))

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        edges = (self.length, self.height, self.depth)
        sizes = [values.size(edge) if edge else 0 for edge in edges]
        longest = 220 if min(sizes) < 0.3 * max(sizes) else 150 if any(sizes) else 100
        wide, high, deep = (max(36, longest * size / max(sizes)) if size else min(100, longest) for size in sizes)
        back = complex(cos(pi / 5), sin(pi / 5)) * max(30, deep * 0.6)
        corner = complex(wide, high)
        canvas.shape(rectangle(0j, corner), "light")
        canvas.shape([high * 1j, corner, corner + back, high * 1j + back], "white")
        canvas.shape([wide, wide + back, corner + back, corner], "mid")
        named = [f"{key} {text}" for key, edge in zip(_EDGES, edges, strict=True) if (text := values.label(edge))]
        canvas.say(", ".join(["a rectangular block in oblique view", *named]))
        middle = (corner + back) / 2
        for name, load, reach in (("x", self.x, wide / 2), ("y", self.y, high / 2 * 1j), ("z", self.z, -back / 2)):
            if amount := values.number(load):
                way, label = unit(reach), values.label(load)
                near = _to_edge(middle + reach, way, Box.around([0j, corner + back] if name != "z" else [0j, corner]))
                symbols.force(canvas, middle + reach, way * copysign(1, amount), label, amount < 0, near + 30)
                far = _to_edge(middle - reach, -way, Box.around([0j, corner] if name != "z" else [back, corner + back]))
                _normal_stress(canvas, middle - reach - way * far, -way, amount, "")
                canvas.say(f"along {name} it carries {label} in {_sense(amount)}")
        canvas.dimension([0j, complex(wide)], [values.label(self.length)], -1j)
        canvas.dimension([0j, high * 1j], [values.label(self.height)], -1)
        canvas.dimension([complex(wide), wide + back], [values.label(self.depth)], unit(back) * -1j)
        yield []
        origin = complex(canvas.extent().right + 34, -8)
        for name, way in zip(self.axes, (1, 1j, -unit(back) * 0.8), strict=False):
            symbols.axis(canvas, origin, origin + way * 28, values.text(name))


_EDGES = ("length", "height", "depth")


def _to_edge(start: complex, way: complex, box: Box) -> float:
    return 1000 * (box.clip(start, start + way * 1000) or (0, 0))[1]
