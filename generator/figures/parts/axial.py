"""What straight members share: a direction, segments, loads and cuts."""

from __future__ import annotations

from math import copysign, sqrt
from typing import Literal, NamedTuple

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import Spot, rectangle
from generator.figures.part import Part
from generator.figures.spec import Conditional, Expr, Fill, Point, Shown, Wording
from generator.figures.values import Values

_AXES = {"right": 1 + 0j, "down": -1j, "up": 1j}
WHEEL, LOOP = 16, 12
"""Pixels by which a pulley, and a torque's loop, stand out from the surface."""


class Frame(NamedTuple):
    """Pixels along a member and across it, with across towards the top or the right of the page."""

    origin: complex
    axis: complex
    scale: float

    @property
    def side(self) -> complex:
        return 1j if self.axis == 1 else 1

    def at(self, along: float, across: float = 0.0) -> complex:
        """The point that is so many pixels along the member's axis and across it."""
        return self.origin + self.axis * along + self.side * across

    def rect(self, start: float, end: float, low: float, high: float) -> list[complex]:
        """The corners of a rectangle from `start` to `end` along the axis, and `low` to `high` across it."""
        return rectangle(self.at(start, low), self.at(end, high))


class Segment(Conditional):
    length: Shown
    diameter: Shown | None = None
    end_diameter: Shown | None = None
    bore: Shown | None = None
    width: Shown | None = None
    end_width: Shown | None = None
    area: Shown | None = None
    note: Wording | None = None
    fill: Fill = "light"

    def sizes(self, values: Values) -> tuple[float, float]:
        """At its start and its end; zero if the author gave none."""
        first = abs(values.number(self.diameter or self.width)) or sqrt(abs(values.number(self.area)))
        return first, abs(values.number(self.end_diameter or self.end_width, first))

    def size_labels(self, values: Values) -> tuple[str, str]:
        """The labels for the segment's size at its start and, if it tapers, at its end."""
        first = values.diameter(self.diameter) or values.label(self.width) or values.label(self.area)
        if values.number(self.bore) and (bore := values.diameter(self.bore)):
            first = f"{first} outside\n{bore} inside" if first else f"{bore} inside"
        last = values.diameter(self.end_diameter) or values.label(self.end_width)
        return first, last if self.sizes(values)[1] else ""


class Action(Conditional):
    at: Expr
    force: Shown | None = None
    torque: Shown | None = None
    wheel: bool = False

    def overhang(self, values: Values) -> float:
        """Pixels by which its wheel and its torque's loop stand out from the surface."""
        return WHEEL * self.wheel + LOOP * bool(values.number(self.torque))


class Cut(Conditional):
    """Where a bar is cut, which piece is kept, and the labels of what acts on the cut face."""

    at: Expr
    keep: Literal["start", "end"] = "end"
    force: Wording | None = None
    torque: Wording | None = None
    inward: bool = False

    def draw_face(self, values: Values, canvas: Canvas, frame: Frame, x: float, half: float) -> None:
        """Marks the cut `x` pixels along, with its force and torque pointing out of the face unless `inward`."""
        outward = frame.axis if self.keep == "start" else -frame.axis
        way, sense = (-outward, "into") if self.inward else (outward, "out of")
        canvas.line([frame.at(x, -half - 7), frame.at(x, half + 7)], "dashed")
        if force := values.text(self.force):
            symbols.force(canvas, frame.at(x), way, force, pushes=self.inward, length=40)
            canvas.say(f"a force {force} points {sense} the cut face")
        if torque := values.text(self.torque):
            symbols.torque(canvas, frame.at(x) + outward * 16, way, torque, half + 10)
            canvas.say(f"a torque {torque} acts on the cut face, its vector pointing {sense} it")


class Member(Part):
    describes_itself = True
    at: Point | None = None
    direction: Literal["right", "down", "up"] = "right"
    pull: Shown | None = None
    push: Shown | None = None

    def span(self, values: Values, canvas: Canvas, length: float) -> list[Spot]:
        """Asks the canvas for a member's usual room, and gives the two ends that must fit in it."""
        canvas.room = (230 if canvas.shared else 330, 190)
        start = values.spot(self.at)
        return [start, Spot(start.model + _AXES[self.direction] * length)]

    def frame(self, values: Values, canvas: Canvas) -> Frame:
        """The member's origin, direction and scale on the canvas."""
        scale = canvas.scales["x" if self.direction == "right" else "y"]
        return Frame(canvas.px(values.spot(self.at)), _AXES[self.direction], scale)

    def draw_end_forces(self, values: Values, canvas: Canvas, ends: list[tuple[complex, complex]]) -> None:
        """Draws the pull or push at each of `ends`, which is a point and its outward direction."""
        tension, label = values.number(self.pull) - values.number(self.push), values.label(self.pull or self.push)
        if tension and ends:
            for at, outward in ends:
                symbols.force(canvas, at, outward * copysign(1, tension), label, pushes=tension < 0, length=40)
            where = "each end" if len(ends) > 1 else "the free end"
            canvas.say(f"a force {label} {'pulls' if tension > 0 else 'pushes'} on {where}")
