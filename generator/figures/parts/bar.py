"""Bars and shafts seen from the side. Lengths are to scale; thicknesses are exaggerated."""

from __future__ import annotations

from collections.abc import Callable
from itertools import accumulate
from math import copysign, radians, sqrt
from typing import Literal, NamedTuple

from pydantic import Field

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import Spot, rectangle, unit
from generator.figures.spec import Conditional, Expr, Few, Fill, OneOrFew, Part, Point, Shown, Steps, Wording
from generator.figures.values import Values

_AXES = {"right": 1 + 0j, "down": -1j, "up": 1j}
_WAYS = {1: "to the right", -1: "to the left", 1j: "upward", -1j: "downward"}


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


class _Frame(NamedTuple):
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


class _Member(Part):
    describes_itself = True
    at: Point | None = None
    direction: Literal["right", "down", "up"] = "right"
    pull: Shown | None = None
    push: Shown | None = None

    def span(self, values: Values, canvas: Canvas, length: float) -> list[Spot]:
        canvas.room = (230 if canvas.shared else 330, 190)
        start = values.spot(self.at)
        return [start, Spot(start.model + _AXES[self.direction] * length)]

    def frame(self, values: Values, canvas: Canvas) -> _Frame:
        scale = canvas.scales["x" if self.direction == "right" else "y"]
        return _Frame(canvas.px(values.spot(self.at)), _AXES[self.direction], scale)

    def draw_end_forces(self, values: Values, canvas: Canvas, ends: list[tuple[complex, complex]]) -> None:
        tension, label = values.number(self.pull) - values.number(self.push), values.label(self.pull or self.push)
        if tension and ends:
            for at, outward in ends:
                symbols.force(canvas, at, outward * copysign(1, tension), label, pushes=tension < 0, length=40)
            where = "each end" if len(ends) > 1 else "the free end"
            canvas.say(f"a force {label} {'pulls' if tension > 0 else 'pushes'} on {where}")


class Bar(_Member):
    segments: OneOrFew[Segment]
    walls: Literal["none", "start", "end", "both"] = "none"
    twist: Shown | None = None
    bend: Shown | None = None
    loads: Few[Action] = ()
    names: Few[Wording] = ()
    total: Wording | None = None
    thickness: Expr | None = None

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        segments = [segment for segment in values.present(self.segments) if values.number(segment.length)]
        if not segments:
            raise ValueError("a bar needs a segment with some length")
        joints = [0.0, *accumulate(values.size(segment.length) for segment in segments)]
        yield self.span(values, canvas, joints[-1])
        frame = self.frame(values, canvas)
        joints = [joint * frame.scale for joint in joints]
        halves = self._halves(values, segments)

        def half_at(x: float) -> float:
            return max(
                (max(pair) for i, pair in enumerate(halves) if joints[i] - 0.5 <= x <= joints[i + 1] + 0.5), default=0
            )

        held = (self.walls in ("start", "both"), self.walls in ("end", "both"))
        lying = {"right": "horizontal", "down": "vertical", "up": "vertical"}[self.direction]
        first, last = {"right": ("left", "right"), "down": ("top", "bottom"), "up": ("bottom", "top")}[self.direction]
        fixing = {"start": f", fixed at its {first} end", "end": f", fixed at its {last} end", "both": " between walls"}
        parts = f" in {len(segments)} lengths, from {first} to {last}" if len(segments) > 1 else ""
        canvas.say(f"a {lying} bar{parts}{fixing.get(self.walls, '')}")
        for index, segment in enumerate(segments):
            self._draw_segment(values, canvas, frame, segment, (joints[index], joints[index + 1]), halves[index])
        ends = [(0.0, -frame.axis), (joints[-1], frame.axis)]
        for (x, outward), is_held in zip(ends, held, strict=True):
            if is_held:
                symbols.wall(canvas, frame.at(x), outward, half_at(x) + 14)
        free = [end for end, is_held in zip(ends, held, strict=True) if not is_held]
        self.draw_end_forces(values, canvas, [(frame.at(x), outward) for x, outward in free])
        self._draw_end_couples(values, canvas, frame, free, half_at)
        self._draw_actions(values, canvas, frame, joints, half_at)
        edge = [frame.at(x, -half_at(x)) for x in joints]
        for name, point in zip(self.names, edge, strict=False):
            ways = (-frame.side, -frame.side + frame.axis, -frame.side - frame.axis)
            canvas.label(values.text(name), *((point, unit(way)) for way in ways))
        if self.names:
            canvas.say(f"its ends and joints are named {', '.join(map(values.text, self.names))}, in that order")
        canvas.dimension(edge, [values.label(segment.length) for segment in segments], -frame.side)
        canvas.dimension([edge[0], edge[-1]], [values.text(self.total)], -frame.side)

    def _halves(self, values: Values, segments: list[Segment]) -> list[tuple[float, float]]:
        sizes = [segment.sizes(values) for segment in segments]
        largest = max(map(max, sizes))
        uniform = len({size for pair in sizes for size in pair}) == 1
        thickest = min(300, values.number(self.thickness, 26 if uniform else 52)) / 2
        # Only the tip of a cone may vanish.
        return [
            (max(4, thickest * a / largest) if a else 0, max(4, thickest * b / largest) if b else 0)
            if a or b
            else (thickest, thickest)
            for a, b in sizes
        ]

    def _draw_segment(
        self,
        values: Values,
        canvas: Canvas,
        frame: _Frame,
        segment: Segment,
        span: tuple[float, float],
        halves: tuple[float, float],
    ) -> None:
        (start, end), (near, far), side = span, halves, frame.side
        outline = [frame.at(start, -near), frame.at(end, -far), frame.at(end, far), frame.at(start, near)]
        canvas.shape(outline, segment.fill)
        if (bore := values.number(segment.bore)) and (outside := segment.sizes(values)[0]):
            reach = min(near - 2.5, near * bore / outside)
            canvas.lines([(frame.at(start, y), frame.at(end, y)) for y in (reach, -reach)], "dashed")
        first, last = segment.size_labels(values)
        note, length = values.text(segment.note), values.label(segment.length)
        facts = [length and f"{length} long", f"{first} changing to {last}" if last else first, note]
        if any(facts):
            canvas.say(", ".join(fact.replace("\n", ", ") for fact in facts if fact))
        top = [(frame.at(start + (end - start) * s, near + (far - near) * s), side) for s in (0.5, 0.35, 0.65)]
        if segment.end_diameter or segment.end_width:
            for x, half, label in ((start, near, first), (end, far, last)):
                if label and half:
                    inward = frame.axis * (1 if x == start else -1)
                    canvas.label(label, (frame.at(x, half * 0.6), unit(side + inward * 0.8)), leader=True)
            canvas.label(note, *top)
            return
        if first and not segment.area and not bore and near >= 9:
            middle = (start + end) / 2
            canvas.line([frame.at(middle, -near), frame.at(middle, near)], "hair")
            for way in (1, -1):
                canvas.head(frame.at(middle, near * way), side * way, 6.5)
        canvas.label("\n".join(filter(None, (note, first))), *top)

    def _draw_end_couples(
        self,
        values: Values,
        canvas: Canvas,
        frame: _Frame,
        free: list[tuple[float, complex]],
        half_at: Callable[[float], float],
    ) -> None:
        twist, bend = values.number(self.twist), values.number(self.bend)
        for x, outward in free:
            if twist:
                vector = outward * copysign(1, twist)
                canvas.line([frame.at(x), frame.at(x) + outward * 30], "centre")
                symbols.torque(canvas, frame.at(x) + outward * 18, vector, values.label(self.twist), half_at(x) + 10)
            if bend:
                centre, clockwise = frame.at(x) + outward * (34 if twist else 0), (bend > 0) == (x == 0)
                symbols.moment(canvas, centre, clockwise, values.label(self.bend), outward, 26, radians(140))
        if twist:
            canvas.say(f"it is twisted by a torque {values.label(self.twist)}")
        if bend:
            canvas.say(f"it is bent by a moment {values.label(self.bend)}")

    def _draw_actions(
        self, values: Values, canvas: Canvas, frame: _Frame, joints: list[float], half_at: Callable[[float], float]
    ) -> None:
        actions = [(values.number(action.at) * frame.scale, action) for action in values.present(self.loads)]
        stops = [*joints, *(x for x, _ in actions)]
        for x, action in actions:
            at, half = frame.at(x), half_at(x)
            joint = next((index for index, joint in enumerate(joints) if abs(joint - x) < 0.5), None)
            where = "part-way along"
            if joint is not None:
                where = "at the start" if not joint else f"at the end of length {joint}"
                where = f"at {values.text(self.names[joint])}" if joint < len(self.names) else where
            if action.wheel:
                half += 16
                canvas.shape(frame.rect(x - 5, x + 5, -half, half), "mid")
            if torque := values.number(action.torque):
                vector = frame.axis * copysign(1, torque)
                symbols.torque(
                    canvas, at - frame.axis * 4 * action.wheel, vector, values.label(action.torque), half + 12
                )
                canvas.say(f"a torque {values.label(action.torque)} acts {where}, its vector {_WAYS[vector]}")
            if force := values.number(action.force):
                sense, label = copysign(1, force), values.label(action.force)
                canvas.say(f"a force {label} acts {_WAYS[frame.axis * sense]} {where}")
                if joint in (0, len(joints) - 1):
                    symbols.force(canvas, at, frame.axis * sense, label, (joint == 0) == (force > 0), 40)
                    continue
                room = min((abs(stop - x) for stop in stops if (stop - x) * sense > 0.5), default=80)
                reach = sense * max(24, min(38, room * 0.42))
                symbols.disc(canvas, at)
                canvas.arrow(at, frame.at(x + reach))
                middle = x + reach / 2
                beside = [frame.at(middle + shift * sense, max(half, half_at(middle))) for shift in (0, 8, -10)]
                inside = (frame.at(x + reach), frame.axis * sense)
                canvas.label(label, inside, *((point, frame.side) for point in beside))


class Sleeve(_Member):
    """A rod inside a tube, cut lengthwise."""

    length: Shown = Shown.model_construct(value=Expr("1"))
    rod: Shown
    tube: Shown
    bore: Shown | None = None
    rod_note: Wording = Field(Wording("Rod"))
    tube_note: Wording = Field(Wording("Tube"))
    ends: Literal["plates", "nuts", "none"] = "plates"

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        length = values.size(self.length)
        yield self.span(values, canvas, length)
        frame = self.frame(values, canvas)
        end, outer = length * frame.scale, 38.0
        bore = max(8, min(outer - 6, outer * values.size(self.bore or self.rod) / values.size(self.tube)))
        loose = self.bore is not None and values.size(self.bore) > values.size(self.rod) * (1 + 1e-9)
        rod = max(4, min(bore - 4, outer * values.size(self.rod) / values.size(self.tube))) if loose else bore
        stub = 34 if self.ends == "nuts" else 0
        plate = {"plates": 11, "nuts": 6, "none": 0}[self.ends]
        for way in (1, -1):
            canvas.shape(frame.rect(0, end, bore * way, outer * way), "hatch")
        canvas.shape(frame.rect(-stub, end + stub, -rod, rod), "light")
        for x, way in ((0, -1), (end, 1)):
            if plate:
                canvas.shape(frame.rect(x, x + plate * way, -outer - 7, outer + 7), "mid")
            if stub:
                for half in (rod + 9, (rod + 9) / 2):
                    canvas.shape(frame.rect(x + plate * way, x + 22 * way, -half, half), "white")
        reach = stub or plate
        rod_facts = [values.text(self.rod_note), values.diameter(self.rod)]
        outside, inside = values.diameter(self.tube), values.diameter(self.bore)
        tube_facts = [values.text(self.tube_note), outside and f"{outside} outside", inside and f"{inside} inside"]
        for facts, point in ((rod_facts, frame.at(end * 0.22)), (tube_facts, frame.at(end * 0.72, (outer + bore) / 2))):
            canvas.label("\n".join(filter(None, facts)), (point, frame.side), leader=True)
        canvas.dimension([frame.at(x, -outer - 7) for x in (0, end)], [values.label(self.length)], -frame.side)
        between = {"plates": " between rigid end plates", "nuts": ", held by nuts and washers", "none": ""}[self.ends]
        canvas.say(f"a lengthwise section of a rod inside a tube{between}")
        for facts in (rod_facts, tube_facts, [(long := values.label(self.length)) and f"both are {long} long"]):
            if any(facts):
                canvas.say(", ".join(filter(None, facts)))
        self.draw_end_forces(values, canvas, [(frame.at(-reach), -frame.axis), (frame.at(end + reach), frame.axis)])
