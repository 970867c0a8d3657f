"""Gears and pulleys, seen along their shafts."""

from __future__ import annotations

from cmath import rect
from math import pi, radians, tau

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import arc
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Expr, Few, Point, Shown, Wording
from generator.figures.values import Values

_TOOTH_PITCH, _TOOTH_HEIGHT = 13.0, 3.5


def toothed(radius: float, towards: float = 0.0, gap: bool = False) -> list[complex]:
    """The outline of a gear about the origin, in pixels. A tooth, or else a gap, faces the angle `towards`."""
    teeth = min(90, max(8, round(tau * radius / _TOOTH_PITCH)))
    height = min(_TOOTH_HEIGHT, radius / 4)
    profile = ((-0.34, -height), (-0.14, height), (0.14, height), (0.34, -height))
    return [
        rect(radius + rise, towards + tau * (tooth + share + gap / 2) / teeth)
        for tooth in range(teeth)
        for share, rise in profile
    ]


class _Wheel(Part):
    describes_itself = True
    at: Point | None = None
    radius: Shown
    name: Wording | None = None
    torque: Shown | None = None

    def extent(self, values: Values) -> list[complex]:
        centre, radius = values.spot(self.at).model, values.size(self.radius)
        return [centre - radius * (1 + 1j), centre + radius * (1 + 1j)]

    def draw_hub(self, values: Values, canvas: Canvas, centre: complex, radius: float, kind: str) -> None:
        symbols.disc(canvas, centre, min(6.0, radius / 4), "dark")
        name, size = values.text(self.name), values.radius(self.radius)
        canvas.label(name, (centre - 6, -1), (centre - 6j, -1j))
        symbols.callout(canvas, centre, radius, rect(1, radians(-55)), size, across=False)
        canvas.say(" ".join(filter(None, (f"a {kind}", name, size and f"of radius {values.label(self.radius)}"))))
        if torque := values.number(self.torque):
            label = values.label(self.torque)
            symbols.moment(canvas, centre, torque > 0, label, 1j, radius + 14, min(2.2, 70 / (radius + 14)))
            canvas.say(f"a torque {label} turns it {'' if torque > 0 else 'anti'}clockwise")


class Gear(_Wheel):
    meshes: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        yield self.extent(values)
        centre, radius = canvas.px(values.spot(self.at)), values.size(self.radius) * canvas.scales["x"]
        # Of two gears that face each other, just one looks into the upper half turn, and it offers the tooth.
        towards = values.number(self.meshes)
        outline = toothed(radius, towards, gap=(towards + 1e-6) % tau >= pi)
        canvas.shape([centre + p for p in outline], "light", "thin")
        canvas.line(arc(centre, radius), "centre")
        self.draw_hub(values, canvas, centre, radius, "gear")


class Belt(Conditional):
    value: Shown
    angle: Expr
    clockwise: bool = False


class Pulley(_Wheel):
    belts: Few[Belt] = ()

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        yield self.extent(values)
        centre, radius = canvas.px(values.spot(self.at)), values.size(self.radius) * canvas.scales["x"]
        canvas.shape(arc(centre, radius), "light")
        canvas.line(arc(centre, max(radius - 4, radius * 0.8)), "hair")
        self.draw_hub(values, canvas, centre, radius, "pulley")
        for belt in values.present(self.belts):
            if values.number(belt.value):
                way, label = rect(1, values.number(belt.angle)), values.label(belt.value)
                leaves = centre + way * radius * (1j if belt.clockwise else -1j)
                symbols.force(canvas, leaves, way, label, length=min(radius, 50) + 30)
                canvas.say(f"a belt pulls it {'' if belt.clockwise else 'anti'}clockwise with {label or 'a force'}")
