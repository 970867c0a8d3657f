"""A long cylinder or tube, seen from outside with one end in view."""

from __future__ import annotations

from cmath import rect
from math import pi

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import ellipse, rectangle
from generator.figures.part import Part, Steps
from generator.figures.spec import Shown, Wording
from generator.figures.values import Values

RADIUS, LENGTH = 48.0, 220.0
FORESHORTENED = 0.4


def _circle(centre: complex, radius: float, start: float = 0, end: float = 2 * pi) -> list[complex]:
    """A circle round the axis, as it is seen."""
    return ellipse(centre, radius * FORESHORTENED, radius, start, end)


class Cylinder(Part):
    describes_itself = True
    radius: Shown
    inner_radius: Shown | None = None
    spin: Wording | None = None
    gauges: tuple[Wording, Wording] | None = None
    seams: tuple[Wording, Wording] | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        share = values.number(self.inner_radius) / values.size(self.radius)
        if not 0 <= share < 1:
            raise ValueError("`inner_radius` must be from zero to less than `radius`")
        canvas.scales = {"x": 1, "y": 1}
        yield [-LENGTH - RADIUS * 1j, RADIUS * 1j]
        near, far = canvas.px(0j), canvas.px(-LENGTH + 0j)
        canvas.shape(_circle(far, RADIUS, pi / 2, 1.5 * pi) + _circle(near, RADIUS, 1.5 * pi, pi / 2), "light")
        canvas.shape(_circle(near, RADIUS), "mid" if share else "light")
        if share:
            canvas.shape(_circle(near, RADIUS * share), "white")
        behind = far - RADIUS * FORESHORTENED
        canvas.guides += [((behind - 44 * bool(self.spin) - 12, behind), "centre"), ((near, near + 34), "centre")]
        outer, inner = values.label(self.radius), values.label(self.inner_radius) if share else ""
        canvas.dimension([near, near - RADIUS * share * 1j], [inner and values.radius(self.inner_radius)], 1)
        canvas.dimension([near, near + RADIUS * 1j], [values.radius(self.radius)], 1)
        sizes = [f"{name} {size}" for name, size in (("radius", outer), ("inner radius", inner)) if size]
        canvas.say(", ".join(["a long hollow cylinder" if share else "a long cylinder", *sizes]))
        if self.spin is not None:
            symbols.torque(canvas, behind - 28, 1, values.text(self.spin))
            canvas.say(f"it spins about its axis {values.text(self.spin)}".strip())
        if self.gauges:
            _draw_gauges(canvas, far, *map(values.text, self.gauges))
        if self.seams:
            _draw_seams(canvas, far, *map(values.text, self.seams))


def _draw_gauges(canvas: Canvas, far: complex, round_it: str, along_it: str) -> None:
    for at, way, label in ((far + 0.2 * LENGTH, 1j, round_it), (far + 0.6 * LENGTH, 1 + 0j, along_it)):
        canvas.shape(rectangle(at - way * (15 + 8j), at + way * (15 + 8j)), "white", "thin")
        wire = [(end, across) for across, ends in ((-4.5, (-1, 1)), (-1.5, (1, -1))) for end in ends]
        wire += [(end, -across) for end, across in reversed(wire)]
        canvas.line([at + way * complex(11 * end, across) for end, across in wire], "hair")
        canvas.label(label, (at - (15j if way == 1j else 8j), -1j))
    canvas.say(f"a gauge lies round it ({round_it}) and another along it ({along_it})")


def _draw_seams(canvas: Canvas, far: complex, round_it: str, along_it: str) -> None:
    def on_surface(along: float, angle: float) -> complex:
        point = rect(RADIUS, angle)
        return far + along * LENGTH + complex(point.real * FORESHORTENED, point.imag)

    canvas.line(_circle(far + 0.55 * LENGTH, RADIUS, pi / 2, 1.5 * pi), "thick")
    canvas.line([on_surface(0, 1.12 * pi), on_surface(1, 1.12 * pi)], "thick")
    canvas.label(round_it, (on_surface(0.55, 0.75 * pi), 1j), leader=True)
    canvas.label(along_it, (on_surface(0.25, 1.12 * pi), -1j), leader=True)
    canvas.say(f"a seam runs round it ({round_it}) and another along it ({along_it})")
