"""Springs: the sign for one, helical springs in full, and a laminated one."""

from __future__ import annotations

from math import atan2, copysign, pi, radians, tan
from typing import Literal

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, arc, rectangle, spaced, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Pixels, Point, Shown, Spec, Wording
from generator.figures.values import Values


class Spring(Part):
    start: Point = Field(alias="from")
    end: Point = Field(alias="to")
    turns: Expr | None = None
    radius: Pixels = 10
    label: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = values.spot(self.start), values.spot(self.end)
        yield spots
        start, end = canvas.all_px(spots)
        symbols.coil(canvas, start, end, values.number(self.turns, 6), self.radius)
        ways = sorted((unit(end - start) * turn for turn in (1j, -1j)), key=lambda way: -way.real - way.imag)
        canvas.label(values.text(self.label), *(((start + end) / 2 + way * self.radius, way) for way in ways))


class Helix(Part):
    """A right-handed coil hanging from its top end. It is a diagram: the turns are not counted."""

    describes_itself = True
    diameter: Shown
    wire: Shown
    square: bool = False
    angle: Shown | None = None
    pull: Shown | None = None
    twist: Shown | None = None
    top: Literal["fixed", "free"] = "fixed"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        radius = 42.0
        wire = max(3.5, min(7.0, radius * values.size(self.wire) / values.size(self.diameter)))
        pitch, turns = 2 * wire + 11, 5
        if self.angle:
            pitch = 4 * radius * tan(max(radians(12), min(radians(35), abs(values.number(self.angle)))))
            turns = 3 if pitch < 66 else 2
        left = [complex(-radius, -26 - pitch * (turn + 0.5)) for turn in range(turns)]
        right = [complex(radius, -26 - pitch * turn) for turn in range(turns + 1)]
        top, bottom = -26j + pitch * 0.25j, (right[-1].imag - pitch * 0.25) * 1j
        for a, b in [(top, right[0]), *zip(left, right[1:], strict=True)]:
            canvas.shape(_strand(a, b, wire), "mid", "thin")
        for a, b in [*zip(right, left, strict=False), (right[-1], bottom)]:
            canvas.shape(_strand(a, b, wire), "light", "thin")
        for at in left + right:
            cut = rectangle(at - wire * (1 + 1j), at + wire * (1 + 1j)) if self.square else arc(at, wire)[::3]
            canvas.shape(cut, "dark", "thin")
        start, end = top + 24j, bottom - (30j if values.number(self.twist) else 20j)
        canvas.lines([(top, start), (bottom, end)], "thick")
        coil, size = values.diameter(self.diameter), (values.label if self.square else values.diameter)(self.wire)
        canvas.dimension([left[0] + wire * 1j, right[0] + wire * 1j], [coil], 1j)
        if size and self.wire.label is None:
            size = f"{size} square" if self.square else f"{size} wire"
        canvas.label(size, (right[1], DIRECTIONS["above-right"]), leader=True)
        kind = "an open-coiled" if self.angle else "a close-coiled"
        canvas.say(", ".join(filter(None, (f"{kind} helical spring", coil and f"mean coil {coil}", size))))
        if self.angle:
            slope = right[1] - left[1]
            canvas.lines([(left[1], left[1] - 58), (left[1], left[1] - unit(slope) * 58)], "hair")
            rise = atan2(slope.imag, slope.real)
            symbols.angle_mark(canvas, left[1], pi, pi + rise, values.label(self.angle), 46)
            canvas.say(f"its helix angle is {values.label(self.angle)}")
        if self.top == "fixed":
            symbols.wall(canvas, start, 1j)
        for at, outward in [(end, -1j), *[(start, 1j)] * (self.top == "free")]:
            if twist := values.number(self.twist):
                # The loop's arrowhead is on the axis, so the stem stops short of it and a pull starts beyond it.
                centre, at = (at + 2j, at - 18j) if at == end else (at + 20j, at + 28j)
                symbols.torque(canvas, centre, outward * copysign(1, twist), values.label(self.twist), 30)
            if pull := values.number(self.pull):
                symbols.force(canvas, at, outward * copysign(1, pull), values.label(self.pull), pull < 0, 34)
        for load, what in ((self.pull, "an axial load"), (self.twist, "a couple about its axis")):
            if values.number(load):
                canvas.say(f"it carries {what} {values.label(load)}")


class Coil(Spec):
    diameter: Shown
    wire: Shown


class Nest(Part):
    """One compression spring inside another, cut lengthwise. It is a diagram: the turns are not counted."""

    describes_itself = True
    outer: Coil
    inner: Coil
    load: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": 1, "y": 1}
        yield [0j]
        height, coils = 140, (("outer", self.outer, 66, 8, 5, 1), ("inner", self.inner, 36, 5.5, 7, -1))
        canvas.say("a section through one helical spring inside another, between a floor and a rigid plate")
        for name, coil, radius, wire, turns, hand in coils:
            levels = spaced(wire, height - wire, 2 * turns - 1)
            cuts = [complex(radius * hand * (-1) ** index, level) for index, level in enumerate(levels)]
            for a, b in zip(cuts[::2], cuts[1::2], strict=True):
                canvas.shape(_strand(a, b, wire), "white" if coil is self.outer else "light", "thin")
            for at in cuts:
                canvas.shape(arc(at, wire)[::3], "dark", "thin")
            mean, size = values.diameter(coil.diameter), values.diameter(coil.wire)
            size += " wire" * bool(size and coil.wire.label is None)
            canvas.dimension([-radius + 0j, radius + 0j], [mean], -1j)
            canvas.label(f"{name.capitalize()}\n{size}".strip(), (cuts[turns - 1], hand + 0j), leader=True)
            canvas.say(", ".join(filter(None, (f"the {name} spring", mean and f"mean coil {mean}", size))))
        symbols.ground(canvas, -92 + 0j, 92 + 0j)
        canvas.shape(rectangle(complex(-84, height), complex(84, height + 10)), "mid")
        if values.number(self.load):
            symbols.force(canvas, (height + 10) * 1j, -1j, values.label(self.load), pushes=True, length=36)
            canvas.say(f"a load {values.label(self.load)} presses on the plate")


def _strand(a: complex, b: complex, half: float) -> list[complex]:
    across = unit(b - a) * half * 1j
    return [a + across, b + across, b - across, a - across]


class Leaf(Part):
    describes_itself = True
    span: Shown
    load: Shown | None = None
    plates: int = Field(5, ge=1, le=12)

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        span = values.size(self.span)
        canvas.room = (280 if canvas.shared else 360, 200)
        yield [0j, complex(span)]
        left, right = canvas.all_px([0j, complex(span)])
        middle, half, thick = (left + right) / 2, abs(right - left) / 2, 6

        def face(reach: float, drop: float) -> list[complex]:
            return [middle + complex(x, 26 * (1 - (x / half) ** 2) + drop) for x in spaced(-reach, reach, 24)]

        for plate in range(self.plates):
            reach = half * (1 - plate / self.plates)
            canvas.shape(face(reach, plate * thick) + face(reach, (plate + 1) * thick)[::-1], "light", "thin")
        crown = middle + (29 + self.plates * thick) * 1j
        canvas.shape(rectangle(middle - 9 + 23j, crown + 9), "mid")
        symbols.support(canvas, "pin", left)
        symbols.support(canvas, "roller", right)
        canvas.dimension([left - 26j, right - 26j], [values.label(self.span)], -1j)
        canvas.say(f"a leaf spring of graduated plates, supported over a span {values.label(self.span)}".strip())
        if values.number(self.load):
            symbols.force(canvas, crown, -1j, values.label(self.load), pushes=True)
            canvas.say(f"a load {values.label(self.load)} acts at its middle")
