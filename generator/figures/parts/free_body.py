"""Concurrent forces: on a body cut free, and laid head to tail."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Iterable
from itertools import accumulate, pairwise
from math import copysign, pi
from typing import Literal, TypeVar

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import arc, dot, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Expr, OneOrFew, Shown, Wording
from generator.figures.values import Values

RADIUS = 46.0
ARROW = 58.0


class Vector(Conditional):
    value: Shown
    angle: Expr | None = None


Kind = TypeVar("Kind", bound=Vector)


def _acting(values: Values, forces: Iterable[Kind]) -> list[tuple[Kind, complex]]:
    """Each force that is there and is not zero, with its vector."""
    pairs = ((f, rect(values.number(f.value), values.number(f.angle, -pi / 2))) for f in values.present(forces))
    return [(force, vector) for force, vector in pairs if vector]


def _mark_between(canvas: Canvas, at: complex, first: complex, second: complex, label: str, radius: float) -> None:
    symbols.angle_mark(canvas, at, phase(first), phase(first) + phase(second / first), label, radius)


def _heading(way: complex) -> str:
    level = "" if abs(way.real) < 1e-6 else "to the right" if way.real > 0 else "to the left"
    upright = "" if abs(way.imag) < 1e-6 else "upward" if way.imag > 0 else "downward"
    return " and ".join(filter(None, (upright, level)))


class Action(Vector):
    push: bool = False
    slope: Wording | None = None
    lean: Wording | None = None


class Body(Part):
    describes_itself = True
    shape: Literal["round", "knot"] = "round"
    weight: Shown | None = None
    forces: OneOrFew[Action] = Field(min_length=1)

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        canvas.scales = {"x": RADIUS, "y": RADIUS}
        yield [-1 - 1j, 1 + 1j]
        centre, radius = canvas.px(0j), RADIUS if self.shape == "round" else 0
        canvas.say(f"the free body of a {'round body' if radius else 'knot'}")
        if radius:
            canvas.shape(arc(centre, radius), "light")
        if weight := values.number(self.weight):
            label = values.label(self.weight)
            symbols.force(canvas, centre, copysign(1, weight) * -1j, label, length=22 if radius else ARROW)
            canvas.say(f"it carries the weight {label}")
        for force, vector in _acting(values, self.forces):
            way, label = unit(vector), values.label(force.value)
            outward = rect(-1 if force.push else 1, values.number(force.angle, -pi / 2))
            contact = centre + outward * radius
            if radius:
                canvas.guides.append(((centre, contact), "guide"))
            symbols.force(canvas, contact, way, label, dot(way, outward) < 0, ARROW)
            said = f"{label or 'a force'} acts {_heading(way)}"
            for wording, axis, name in ((force.slope, 1, "horizontal"), (force.lean, 1j, "vertical")):
                if wording and 1e-6 < abs(along := dot(outward, axis)) < 1 - 1e-9:
                    reference = axis * copysign(1, along)
                    canvas.line([contact, contact + reference * (ARROW - 10)], "hair")
                    _mark_between(canvas, contact, reference, outward, values.text(wording), 28)
                    said += f", at {values.text(wording)} to the {name}"
            canvas.say(said)
        symbols.disc(canvas, centre, *((1.8, "black") if radius else (3.4, "white")))


class Leg(Vector):
    corner: Wording | None = None


class Vectors(Part):
    describes_itself = True
    forces: OneOrFew[Leg] = Field(min_length=1)
    resultant: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        acting = _acting(values, self.forces)
        corners = list(accumulate((vector for _, vector in acting), initial=0j))
        canvas.room = (190, 160) if canvas.shared else (260, 170)
        yield corners
        points = canvas.all_px(corners)
        ring = points[:-1] if abs(points[-1] - points[0]) < 0.5 and acting else points
        middle = sum(ring) / len(ring)

        def side(tail: complex, tip: complex, label: str, stroke: str) -> None:
            canvas.arrow(tail, tip, stroke)
            normal = unit(tip - tail) * 1j
            normal *= copysign(1, dot(normal, tail - middle))
            anchors = [(tail + (tip - tail) * at, way) for way in (normal, -normal) for at in (0.5, 0.3, 0.7)]
            canvas.label(label, *anchors)

        canvas.say(f"forces laid head to tail: {', '.join(values.label(leg.value) for leg, _ in acting)}")
        for index, ((leg, _), (tail, tip)) in enumerate(zip(acting, pairwise(points), strict=True)):
            side(tail, tip, values.label(leg.value), "solid")
            if leg.corner and (back := ring[index - 1] - tail) and tip != tail:
                radius = min(24, abs(back) / 2, abs(tip - tail) / 2)
                _mark_between(canvas, tail, tip - tail, back, values.text(leg.corner), radius)
        if ring is not points:
            canvas.say("they close")
        elif self.resultant and acting:
            side(points[0], points[-1], values.text(self.resultant), "thick")
            canvas.say(f"the resultant {values.text(self.resultant)} runs from the first tail to the last head")
