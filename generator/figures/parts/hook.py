"""A crane hook, with its load and its most stressed section."""

from __future__ import annotations

from cmath import rect
from math import pi, radians

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import arc, spaced
from generator.figures.part import Part, Steps
from generator.figures.spec import Shown
from generator.figures.values import Values

_NECK, _TAPER, _TIP = radians(135), radians(215), radians(385)
"""Anticlockwise round the centre of curvature: where the shank leaves, where thinning starts, and the point."""


def _neck(radius: float, end: complex) -> list[complex]:
    """A smooth edge from a circle about the origin up to the shank."""
    start = rect(radius, _NECK)
    pull = abs(end - start) * 0.38
    first, second = start + rect(pull, _NECK - pi / 2), end - pull * 1j
    return [
        (1 - s) ** 3 * start + 3 * s * (1 - s) * ((1 - s) * first + s * second) + s**3 * end for s in spaced(0, 1, 14)
    ]


def _outline(radius: float, depth: float, top: complex) -> list[complex]:
    half, tip = 0.28 * depth, 0.2 * depth
    thinning = [rect(radius + depth - (depth - tip) * s**1.6, _TAPER + (_TIP - _TAPER) * s) for s in spaced(0, 1, 34)]
    foot = top - 0.4j * depth
    return [
        top - half,
        *reversed(_neck(radius + depth, foot - half)),
        *arc(0, radius + depth, _NECK, _TAPER),
        *thinning,
        *arc(rect(radius + tip / 2, _TIP), tip / 2, _TIP, _TIP + pi),
        *arc(0, radius, _TIP, _NECK),
        *_neck(radius, foot + half),
        top + half,
    ]


class Hook(Part):
    describes_itself = True
    radius: Shown
    depth: Shown
    load: Shown
    arm: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        radius, depth = values.size(self.radius), values.size(self.depth)
        line = values.number(self.arm, radius) - radius
        # The shank is on the load's line, for otherwise the hook would swing.
        top = complex(line, 1.5 * radius + 1.1 * depth)
        outline = _outline(radius, depth, top)
        canvas.room = (260, 290)
        yield outline
        canvas.shape(canvas.all_px(outline), "light")
        centre, inside, outside = canvas.all_px([0j, -radius + 0j, -radius - depth + 0j])
        seat = canvas.px(complex(line, -(max(0, radius**2 - line**2) ** 0.5)))
        foot = complex(seat.real, canvas.px(-1j * (radius + depth)).imag - 26)
        load = values.label(self.load)
        canvas.guides.append(((canvas.px(top), seat), "centre"))
        symbols.force(canvas, seat, -1j, load, length=abs(foot - seat))
        symbols.force(canvas, canvas.px(top), 1j, load, length=30)
        canvas.line([outside, inside], "thick")
        canvas.label("X", (outside, -1))
        canvas.label("X", (inside + 3j, 0.707j - 0.707))
        symbols.disc(canvas, centre)
        canvas.label("O", (centre, 1), (centre, 1j))
        arm = values.label(self.arm)
        # With the load through O, its distance from the inside edge is the radius.
        if not arm or line:
            symbols.callout(canvas, centre, abs(centre - inside), rect(1, -pi / 5), values.radius(self.radius), False)
        if arm:
            canvas.dimension([inside, complex(seat.real, inside.imag)], [arm], 1j, direct=True)
        facts = {"inside radius": self.radius, "depth at the section X–X": self.depth, "load": self.load}
        named = [f"{name} {text}" for name, shown in facts.items() if (text := values.label(shown))]
        canvas.say(", ".join(["a crane hook curved about O", *named]))
        if arm:
            canvas.say(f"the load's line is {arm} from the inside edge")
