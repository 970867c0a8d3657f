"""States of stress: the plane element, a wedge cut from it, and the block in oblique view."""

from __future__ import annotations

from cmath import rect
from math import copysign, cos, pi, sin

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import Box, rectangle, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Few, Shown, UnitName, Wording
from generator.figures.values import Values

HALF = 52.0
CUT = 170.0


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
        # The angle to a normal needs room for its label inside it: outside, it reads as the angle to the cut.
        half = HALF * 1.5 if self.normal else HALF
        canvas.scales = {"x": half, "y": half}
        yield [-1 - 1j, 1 + 1j]
        centre, turn = canvas.px(0j), values.number(self.rotate)
        along, shear = rect(1, turn), values.number(self.txy)
        canvas.shape([centre + p * along for p in rectangle(-half * (1 + 1j), half * (1 + 1j))], "light")
        canvas.say(f"a square element{f', turned through {values.label(self.rotate)}' if turn else ''}")
        gap = 12 if shear else 1
        for stress, outward, name in ((self.sx, along, "x"), (self.sy, along * 1j, "y")):
            if amount := values.number(stress):
                for way in (outward, -outward):
                    _normal_stress(canvas, centre + way * (half + gap), way, amount, values.label(stress))
                canvas.say(f"its {name} faces carry {values.label(stress)} in {_sense(amount)}")
        if shear:
            sign = copysign(1, shear)
            for outward, way in ((1, 1j), (1j, 1), (-1, -1j), (-1j, -1)):
                middle, reach = centre + along * outward * (half + 7), along * way * sign * half * 0.75
                canvas.arrow(middle - reach, middle + reach, "solid")
            corner = along * complex(sign, 1)
            canvas.label(values.label(self.txy), (centre + corner * (half + 3), unit(corner)))
            heading = "upward" if shear > 0 else "downward"
            canvas.say(f"a shear stress {values.label(self.txy)} acts {heading} on the right-hand face")
        if turn:
            canvas.line([centre + along * half * 0.9, centre, centre + half * 0.9], "hair")
            symbols.angle_mark(canvas, centre, 0, turn, values.label(self.rotate), 22)
        if self.plane or self.normal:
            self._draw_plane(values, canvas, centre, half)
        if self.axes and not turn:
            corner = centre - (half + 62) - (half + 50) * 1j
            symbols.axis(canvas, corner, corner + 28, "$x$")
            symbols.axis(canvas, corner, corner + 28j, "$y$")

    def _draw_plane(self, values: Values, canvas: Canvas, centre: complex, half: float) -> None:
        angle, label = values.number(self.plane or self.normal), values.label(self.plane or self.normal)
        trace = rect(1, angle) * (1 if self.plane else 1j)
        reach = trace * half / max(abs(trace.real), abs(trace.imag))
        canvas.line([centre - reach, centre + reach])
        # From the end of the cut there is room for the label inside even a narrow angle.
        vertex = centre - reach if self.plane and trace.real >= 0 else centre
        canvas.line([vertex, complex(centre.real + half * 0.85, vertex.imag)], "hair")
        if self.normal:
            symbols.axis(canvas, centre, centre + rect(half * 0.76, angle), "$n$")
        narrow = vertex != centre and abs(trace.imag) < 0.5
        symbols.angle_mark(canvas, vertex, 0, angle, label, 54 if narrow else half * 0.46)
        sense = "anticlockwise" if angle >= 0 else "clockwise"
        canvas.say(f"it is cut by a plane {'that' if self.plane else 'whose normal'} is {label} {sense} from x")


class Wedge(Part):
    """The piece of an element that lies behind a cut, with the stresses that hold it in equilibrium."""

    describes_itself = True
    sx: Shown | None = None
    sy: Shown | None = None
    txy: Shown | None = None
    normal: Expr
    unit: UnitName = UnitName("MPa")

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        normal = rect(1, values.number(self.normal))
        sx, sy, txy = map(values.number, (self.sx, self.sy, self.txy))
        across, up = copysign(1, normal.real), copysign(1, normal.imag) * 1j
        corner, x_face, y_face = canvas.all_px([0j, up * CUT * abs(normal.real), across * CUT * abs(normal.imag)])
        canvas.shape([corner, y_face, x_face], "light")
        canvas.say("a wedge cut from the element")
        traction = complex(sx * normal.real + txy * normal.imag, txy * normal.real + sy * normal.imag) / normal
        noise = 1e-9 * max(map(abs, (sx, sy, txy)))
        on_cut = [part if abs(part) > noise else 0.0 for part in (traction.real, traction.imag)]
        names = [r"$\sigma_n$", r"$\tau_n$"]
        if not values.scope.symbolic:
            names = [values.scope.quantity(abs(part), self.unit) for part in on_cut]
        shear = values.label(self.txy)
        for face, (start, end), outward, (direct, along), labels in (
            ("x face", (corner, x_face), -across, (sx, txy), (values.label(self.sx), shear)),
            ("y face", (corner, y_face), -up, (sy, -txy), (values.label(self.sy), shear)),
            ("cut", (x_face, y_face), normal, on_cut, names),
        ):
            middle, half = (start + end) / 2, min(abs(end - start) * 0.38, 44)
            if half < 1:
                continue
            _normal_stress(canvas, middle + outward * (12 if along else 1), outward, direct, labels[0])
            if direct:
                canvas.say(f"its {face} carries {labels[0]} in {_sense(direct)}")
            if along:
                # Positive `along` turns the wedge anticlockwise.
                beside, reach = middle + outward * 7, outward * 1j * copysign(half, along)
                canvas.arrow(beside - reach, beside + reach, "solid")
                ends = sorted((beside + reach, beside - reach), key=lambda at: abs(at - corner), reverse=True)
                canvas.label(labels[1], *((at, unit(outward + unit(at - beside) / 2)) for at in ends), small=True)
                canvas.say(f"the shear on its {face} is {labels[1]}, {'anti' if along > 0 else ''}clockwise")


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
        foot, right, top, corner = canvas.all_px([0j, complex(wide), high * 1j, complex(wide, high)])
        canvas.shape(rectangle(foot, corner), "light")
        canvas.shape([top, corner, corner + back, top + back], "white")
        canvas.shape([right, right + back, corner + back, corner], "mid")
        named = [f"{key} {text}" for key, edge in zip(_EDGES, edges, strict=True) if (text := values.label(edge))]
        canvas.say(", ".join(["a rectangular block in oblique view", *named]))
        middle = (foot + corner + back) / 2
        front, rear = Box.around([foot, corner]), Box.around([foot + back, corner + back])
        for name, load, reach in (("x", self.x, wide / 2), ("y", self.y, high / 2 * 1j), ("z", self.z, -back / 2)):
            if amount := values.number(load):
                way, label = unit(reach), values.label(load)
                near = _to_edge(middle + reach, way, Box.around([foot, corner + back]) if name != "z" else front)
                symbols.force(canvas, middle + reach, way * copysign(1, amount), label, amount < 0, near + 30)
                far = _to_edge(middle - reach, -way, front if name != "z" else rear)
                _normal_stress(canvas, middle - reach - way * far, -way, amount, "")
                canvas.say(f"along {name} it carries {label} in {_sense(amount)}")
        canvas.dimension([foot, right], [values.label(self.length)], -1j)
        canvas.dimension([foot, top], [values.label(self.height)], -1)
        canvas.dimension([right, right + back], [values.label(self.depth)], unit(back) * -1j)
        yield []
        origin = complex(canvas.extent().right + 34, foot.imag - 8)
        for name, way in zip(self.axes, (1, 1j, -unit(back) * 0.8), strict=False):
            symbols.axis(canvas, origin, origin + way * 28, values.text(name))


_EDGES = ("length", "height", "depth")


def _to_edge(start: complex, way: complex, box: Box) -> float:
    return 1000 * (box.clip(start, start + way * 1000) or (0, 0))[1]
