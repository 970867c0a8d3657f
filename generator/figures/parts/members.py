"""Columns, concentric rings and closed vessels."""

from __future__ import annotations

from cmath import rect
from collections.abc import Callable
from itertools import cycle, pairwise
from math import cos, pi, sin
from typing import Literal

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import arc, ellipse, rectangle, spaced
from generator.figures.part import Part, Steps
from generator.figures.spec import Few, Fill, Shown, Wording
from generator.figures.values import Values

_ROOT = 4.4934
"""The least positive root of tan x = x."""
_MODES: dict[str, Callable[[float], float]] = {
    "pinned-pinned": lambda s: sin(pi * s),
    "fixed-free": lambda s: 1 - cos(pi * s / 2),
    "fixed-pinned": lambda s: (sin(_ROOT * s) / _ROOT - cos(_ROOT * s) + 1 - s) / 1.4,
    "fixed-fixed": lambda s: (1 - cos(2 * pi * s)) / 2,
}


class Column(Part):
    describes_itself = True
    length: Shown
    ends: Wording = Wording("pinned-pinned")
    load: Shown | None = None
    buckled: bool = False

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        length, ends = values.size(self.length), values.text(self.ends)
        if ends not in _MODES:
            raise ValueError(f"`ends` is {ends}, but must be one of {', '.join(_MODES)}")
        canvas.room = (200, 180)
        yield [0j, length * 1j]
        (foot, head), (lower, upper) = canvas.all_px([0j, length * 1j]), ends.split("-")
        canvas.shape(rectangle(foot - 4, head + 4), "light")
        symbols.support(canvas, "pin" if lower == "pinned" else "fixed", foot)
        if upper == "pinned":
            symbols.support(canvas, "roller", head, 1)
        elif upper == "fixed":
            canvas.shape(rectangle(head - 13, head + 13 + 14j), "mid")
            for way in (1, -1):
                symbols.wall(canvas, head + 7j + 15 * way, way, 15)
        if self.buckled:
            canvas.line([foot + (head - foot) * s + 24 * _MODES[ends](s) for s in spaced(0, 1, 36)], "dashed")
        long, load = values.label(self.length), values.label(self.load)
        canvas.say(f"a column{long and f' of length {long}'}, {lower} at its foot and {upper} at its head")
        if values.number(self.load):
            top = head + {"fixed": 14j, "pinned": 3j, "free": 0j}[upper]
            symbols.force(canvas, top, -1j, load, pushes=True, length=38)
            canvas.say(f"it carries an axial thrust {load}")
        canvas.dimension([foot - 4, head - 4], [long], -1)


class Rings(Part):
    """The end view of a disc, a tube, or tubes one inside another."""

    describes_itself = True
    diameters: Few[Shown] = Field((), max_length=5)
    radii: Few[Shown] = Field((), max_length=5)
    solid: bool = False
    fills: Few[Fill] = ()
    notes: Few[Wording] = ()
    wall: Wording | None = None
    inside: Shown | None = None
    outside: Shown | None = None
    mark: Shown | None = None
    spin: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        circles = [(values.number(d) / 2, values.diameter(d), True) for d in self.diameters]
        circles += [(values.number(r), values.radius(r), False) for r in self.radii]
        solid = self.solid or len(circles) == 1 or any(radius <= 0 for radius, _, _ in circles)
        circles = sorted(circle for circle in circles if circle[0] > 0)
        if not circles:
            raise ValueError("give the `diameters` or `radii` of the circles")
        canvas.room = (140, 140) if canvas.shared else (200, 200)
        yield [circles[-1][0] * corner for corner in (-1 - 1j, 1 + 1j)]
        centre, scale = canvas.px(0j), canvas.scales["x"]
        radii = [radius * scale for radius, _, _ in circles]
        for index in reversed(range(len(radii) - 1)):
            radii[index] = max(2, min(radii[index], radii[index + 1] - 5))
        layers = list(pairwise([0.0] * solid + radii))
        fills = cycle(self.fills or (("light",) if len(layers) == 1 else ("hatch", "backhatch")))
        for (inner, outer), fill in zip(layers, fills, strict=False):
            canvas.shape(arc(centre, outer), fill, holes=[arc(centre, inner)] if inner else [])
        sizes = ", ".join(label for _, label, _ in circles if label)
        canvas.say(f"the end view of a {'solid' if solid else 'hollow'} round section{sizes and f': {sizes}'}")
        clear = radii[-1] + 16 * bool(values.number(self.outside))
        pressed = bool(values.number(self.inside))
        for index, (radius, (_, label, across)) in enumerate(zip(radii, circles, strict=True)):
            way = rect(1, (1 / 6, 5 / 6, -1 / 3, -5 / 6, 1 / 3)[index] * pi)
            if not pressed and (len(radii) < 3 or not across):
                symbols.callout(canvas, centre, radius, way, label, across, clear)
            elif label:
                label += " inside" * (not index and not solid and label.startswith("Ø"))
                canvas.arrow(centre + way * (clear + 18), centre + way * radius, "hair")
                canvas.label(label, (centre + way * (clear + 18), way))
        self._annotate(values, canvas, layers)

    def _annotate(self, values: Values, canvas: Canvas, layers: list[tuple[float, float]]) -> None:
        centre, bore, rim = canvas.px(0j), layers[0][0], layers[-1][1]
        for pressure, radius, inside in ((self.inside, bore, True), (self.outside, rim, False)):
            if values.number(pressure) and radius:
                symbols.pressure(canvas, centre, radius, inside, values.label(pressure))
                canvas.say(f"a pressure {values.label(pressure)} acts {'inside' if inside else 'outside'}")
        if not values.number(self.inside):
            symbols.centre_lines(canvas, centre, rim)
        canvas.dimension([centre + layers[-1][0], centre + rim], [values.text(self.wall)], 1j, direct=True)
        if radius := values.number(self.mark) * canvas.scales["x"]:
            way = rect(1, -0.6 * pi)
            canvas.shape(arc(centre, radius), stroke="dashed")
            symbols.disc(canvas, centre + way * radius)
            canvas.label(values.radius(self.mark), (centre + way * radius, way), leader=True)
        for note, (inner, outer), angle in zip(self.notes, layers, (1.3 * pi, -0.08 * pi, 0.4 * pi), strict=False):
            canvas.label(values.text(note), (centre + rect((inner + outer) / 2, angle), rect(1, angle)), leader=True)
        if self.spin is not None:
            symbols.moment(canvas, centre, False, values.text(self.spin), 1j, rim + 13, 56 / (rim + 13))
            canvas.say(f"it spins about its axis {values.text(self.spin)}".strip())


class Vessel(Part):
    """A closed cylinder from the side: cut open if it shows its wall or its pressure."""

    describes_itself = True
    diameter: Shown
    length: Shown | None = None
    wall: Shown | None = None
    pressure: Shown | None = None
    ends: Literal["flat", "domed"] = "flat"
    element: tuple[Wording, Wording] | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        diameter = values.size(self.diameter)
        length = values.size(self.length) if self.length else 2.6 * diameter
        drawn = max(1.8, min(2.8, length / diameter)) * 116
        canvas.scales = {"x": drawn / length, "y": 116 / diameter}
        yield [-0.5j * diameter, length + 0.5j * diameter]
        left, right, radius = canvas.px(0j), canvas.px(complex(length)), 58.0

        def shell(grow: float) -> list[complex]:
            if self.ends == "flat":
                return rectangle(left - grow - (radius + grow) * 1j, right + grow + (radius + grow) * 1j)
            caps = ((right, -pi / 2), (left, pi / 2))
            return [p for at, turn in caps for p in ellipse(at, 30 + grow, radius + grow, turn, turn + pi)]

        canvas.shape(shell(6), "mid", holes=[shell(0)])
        facts = {"diameter": self.diameter, "length": self.length, "wall": self.wall, "pressure inside": self.pressure}
        named = [f"{key} {text}" for key, shown in facts.items() if (text := values.label(shown))]
        canvas.say(", ".join(["a closed cylinder", *named]))
        canvas.dimension([left - radius * 1j, left + radius * 1j], [values.diameter(self.diameter)], -1)
        canvas.dimension([left - 64j, right - 64j], [values.label(self.length)], -1j)
        if wall := values.label(self.wall):
            text = wall if self.wall and self.wall.label else f"{wall} thick"
            canvas.label(text, (right - 40 + 61j, 0.707 + 0.707j), leader=True)
        middle = left + drawn * (0.2 if self.element else 0.5)
        if values.number(self.pressure):
            for way in (1j, -1j):
                for shift in (-24, 0, 24):
                    canvas.arrow(middle + shift + way * 38, middle + shift + way * radius, "thin")
            canvas.label(values.label(self.pressure), (middle, 0))
        if self.element:
            at = left + drawn * 0.66
            canvas.shape(rectangle(at - 12 - 12j, at + 12 + 12j), "light", "thin")
            for way, label in ((1j, self.element[0]), (1, self.element[1])):
                canvas.arrow(at + way * 12, at + way * 34, "solid")
                canvas.arrow(at - way * 12, at - way * 34, "solid")
                canvas.label(values.text(label), (at + way * 34, way))
            canvas.say("an element of the wall shows the hoop and lengthwise directions")
