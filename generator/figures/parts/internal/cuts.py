"""Section cuts: where one is made, and what acts on the face that it leaves."""

from __future__ import annotations

from cmath import rect
from math import copysign, radians

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import rectangle, spaced, unit
from generator.figures.part import Part, Steps
from generator.figures.spec import Expr, Pixels, Point, Shown, Wording
from generator.figures.values import Values


class Cut(Part):
    """A cut face with its resultants. Positive is tension, clockwise shear, sagging, and a torque pointing outward."""

    describes_itself = True
    at: Point | None = None
    facing: Expr | None = None
    depth: Pixels = 26
    normal: Shown | None = None
    stress: Shown | None = None
    shear: Shown | None = None
    moment: Shown | None = None
    torque: Shown | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spot = values.spot(self.at)
        yield [spot]
        at, outward, half = canvas.px(spot), rect(1, values.number(self.facing)), self.depth / 2
        canvas.shape([at + outward * p for p in rectangle(complex(-3, -half), complex(0, half))], "dark", "thin")
        # Each resultant stands clear of those before it.
        lane, acting = 1.0, []
        if stress := values.number(self.stress):
            ends = [at + outward * complex(1, y) for y in (-half, half)]
            for foot in (ends[0] + (ends[1] - ends[0]) * s for s in spaced(0, 1, max(2, round(self.depth / 11)))):
                tail, tip = (foot, foot + outward * 20) if stress > 0 else (foot + outward * 20, foot)
                canvas.arrow(tail, tip, "thin")
            canvas.label(
                values.label(self.stress), (at + outward * 22, outward), (ends[1] + outward * 12, outward * 1j)
            )
            lane += 24
            acting.append(f"a stress {values.label(self.stress)}")
        if shear := values.number(self.shear):
            way = outward * -1j * copysign(1, shear)
            reach = max(half, 20)
            symbols.force(
                canvas, at + outward * (lane + 7) - way * reach, way, values.label(self.shear), length=2 * reach
            )
            lane += 12
            acting.append(f"a shear force {values.label(self.shear)}")
        if moment := values.number(self.moment):
            # An upright member sags towards its right, as a level one turned anticlockwise would.
            forward = outward.real > 1e-9 or (abs(outward.real) <= 1e-9 and outward.imag > 0)
            centre, clockwise = at + outward * (lane - 8), (moment > 0) != forward
            symbols.moment(canvas, centre, clockwise, "", outward, 26, radians(125))
            tips = [outward * rect(1, turn) for turn in (0.9, -0.9)]
            canvas.label(values.label(self.moment), *((centre + way * 27, way) for way in tips))
            lane += 22
            acting.append(f"a bending moment {values.label(self.moment)}")
        for load, arrow, name in (
            (self.normal, symbols.force, "a normal force"),
            (self.torque, symbols.moment_vector, "a torque"),
        ):
            if amount := values.number(load):
                arrow(canvas, at + outward * lane, outward * copysign(1, amount), values.label(load), amount < 0, 40)
                lane += 46
                acting.append(f"{name} {values.label(load)}")
        canvas.say(f"a cut face{' carries ' if acting else ''}{', '.join(map(str.strip, acting))}")


class CuttingPlane(Part):
    """The line along which a body is to be cut, named at both ends."""

    start: Point = Field(alias="from")
    end: Point = Field(alias="to")
    label: Wording | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        spots = values.spot(self.start), values.spot(self.end)
        yield spots
        start, end = canvas.all_px(spots)
        canvas.line([start, end], "centre")
        for at, way in ((start, unit(start - end)), (end, unit(end - start))):
            canvas.line([at, at + way * 7], "thick")
            canvas.label(values.text(self.label), (at + way * 8, way))
