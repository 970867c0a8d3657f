"""What straight members share: a direction, and forces on their ends."""

from __future__ import annotations

from math import copysign
from typing import Literal, NamedTuple

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import Spot, rectangle
from generator.figures.part import Part
from generator.figures.spec import Point, Shown
from generator.figures.values import Values

_AXES = {"right": 1 + 0j, "down": -1j, "up": 1j}


class Frame(NamedTuple):
    """Pixels along a member and across it, with across towards the top or the right of the page."""

    origin: complex
    axis: complex
    scale: float

    @property
    def side(self) -> complex:
        return 1j if self.axis == 1 else 1

    def at(self, along: float, across: float = 0.0) -> complex:
        return self.origin + self.axis * along + self.side * across

    def rect(self, start: float, end: float, low: float, high: float) -> list[complex]:
        return rectangle(self.at(start, low), self.at(end, high))


class Member(Part):
    describes_itself = True
    at: Point | None = None
    direction: Literal["right", "down", "up"] = "right"
    pull: Shown | None = None
    push: Shown | None = None

    def span(self, values: Values, canvas: Canvas, length: float) -> list[Spot]:
        canvas.room = (230 if canvas.shared else 330, 190)
        start = values.spot(self.at)
        return [start, Spot(start.model + _AXES[self.direction] * length)]

    def frame(self, values: Values, canvas: Canvas) -> Frame:
        scale = canvas.scales["x" if self.direction == "right" else "y"]
        return Frame(canvas.px(values.spot(self.at)), _AXES[self.direction], scale)

    def draw_end_forces(self, values: Values, canvas: Canvas, ends: list[tuple[complex, complex]]) -> None:
        tension, label = values.number(self.pull) - values.number(self.push), values.label(self.pull or self.push)
        if tension and ends:
            for at, outward in ends:
                symbols.force(canvas, at, outward * copysign(1, tension), label, pushes=tension < 0, length=40)
            where = "each end" if len(ends) > 1 else "the free end"
            canvas.say(f"a force {label} {'pulls' if tension > 0 else 'pushes'} on {where}")
