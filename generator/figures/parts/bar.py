"""Bars and shafts seen from the side. Lengths are to scale; thicknesses are exaggerated."""

from __future__ import annotations

from collections.abc import Callable
from itertools import accumulate, pairwise
from math import copysign, radians
from typing import Literal

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import unit
from generator.figures.part import Steps
from generator.figures.parts.axial import LOOP, WHEEL, Action, Cut, Frame, Member, Segment
from generator.figures.spec import Expr, Few, OneOrFew, Shown, Wording
from generator.figures.values import Values

_WAYS = {1: "to the right", -1: "to the left", 1j: "upward", -1j: "downward"}
_GAP = 9


class Bar(Member):
    segments: OneOrFew[Segment]
    walls: Literal["none", "start", "end", "both"] = "none"
    gap: Shown | None = None
    cuts: Few[Cut] = ()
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

        if cuts := values.present(self.cuts):
            for row, cut in enumerate(cuts):
                pitch = (2 * max(map(max, halves)) + (78 if cut.torque else 54)) * -1j if frame.axis == 1 else 130
                moved = frame._replace(origin=frame.origin + row * pitch)
                self._draw_free_body(values, canvas, moved, cut, segments, joints, half_at)
            return
        held = (self.walls in ("start", "both"), self.walls in ("end", "both"))
        lying = {"right": "horizontal", "down": "vertical", "up": "vertical"}[self.direction]
        first, last = {"right": ("left", "right"), "down": ("top", "bottom"), "up": ("bottom", "top")}[self.direction]
        fixing = {"start": f", fixed at its {first} end", "end": f", fixed at its {last} end", "both": " between walls"}
        parts = f" in {len(segments)} lengths, from {first} to {last}" if len(segments) > 1 else ""
        canvas.say(f"a {lying} bar{parts}{fixing.get(self.walls, '')}")
        ends = [(0.0, -frame.axis), (joints[-1], frame.axis)]
        for (x, outward), is_held in zip(ends, held, strict=True):
            clear = _GAP if x and values.number(self.gap) else 0
            if is_held:
                symbols.wall(canvas, frame.at(x + clear), outward, half_at(x) + 14)
            if is_held and clear:
                label = f"Gap {values.label(self.gap)}"
                canvas.label(label, (frame.at(x + clear / 2, half_at(x)), frame.side), leader=True)
                canvas.say(f"it stops short of the {last} wall: {label}")
        free = [end for end, is_held in zip(ends, held, strict=True) if not is_held]
        for segment, span, pair in zip(segments, pairwise(joints), halves, strict=True):
            self._draw_segment(values, canvas, frame, segment, span, pair, [x for x, _ in free])
        self.draw_end_forces(values, canvas, [(frame.at(x), outward) for x, outward in free])
        self._draw_end_couples(values, canvas, frame, free, half_at)
        self._draw_actions(values, canvas, frame, joints, half_at, (0, joints[-1]))
        overhangs = [(values.number(a.at) * frame.scale, a.overhang(values)) for a in values.present(self.loads)]
        edge = [
            frame.at(x, -half_at(x) - max((out for at, out in overhangs if abs(at - x) < 0.5), default=0))
            for x in joints
        ]
        for name, point in zip(self.names, edge, strict=False):
            ways = (-frame.side, -frame.side + frame.axis, -frame.side - frame.axis)
            canvas.label(values.text(name), *((point, unit(way)) for way in ways))
        if self.names:
            canvas.say(f"its ends and joints are named {', '.join(map(values.text, self.names))}, in that order")
        canvas.dimension(edge, [values.label(segment.length) for segment in segments], -frame.side)
        canvas.dimension([edge[0], edge[-1]], [values.text(self.total)], -frame.side)

    def _draw_free_body(
        self,
        values: Values,
        canvas: Canvas,
        frame: Frame,
        cut: Cut,
        segments: list[Segment],
        joints: list[float],
        half_at: Callable[[float], float],
    ) -> None:
        """The piece on one side of a cut, with its loads and names but no sizes."""
        x = values.number(cut.at) * frame.scale
        if not 0 < x < joints[-1]:
            raise ValueError("a cut must lie between the ends of the bar")
        low, high = (0.0, x) if cut.keep == "start" else (x, joints[-1])
        canvas.say("a free body of the bar, from a cut to one end")
        for segment, (a, b), (near, far) in zip(
            segments, pairwise(joints), self._halves(values, segments), strict=True
        ):
            if max(a, low) < min(b, high):
                edge = [(at, near + (far - near) * (at - a) / (b - a)) for at in (max(a, low), min(b, high))]
                ring = [*(frame.at(at, half) for at, half in edge), *(frame.at(at, -half) for at, half in edge[::-1])]
                canvas.shape(ring, segment.fill)
                if a <= x <= b:
                    cut.draw_face(values, canvas, frame, x, dict(edge)[x])
        kept_end = (frame.at(0), -frame.axis) if cut.keep == "start" else (frame.at(high), frame.axis)
        self.draw_end_forces(values, canvas, [kept_end])
        self._draw_end_couples(values, canvas, frame, [(low if cut.keep == "start" else high, kept_end[1])], half_at)
        self._draw_actions(values, canvas, frame, joints, half_at, (low, high))
        for name, at in zip(self.names, joints, strict=False):
            if low <= at <= high:
                ways = (-frame.side, -frame.side + frame.axis, -frame.side - frame.axis)
                point = frame.at(at, -half_at(at) - LOOP * bool(cut.torque))
                canvas.label(values.text(name), *((point, unit(way)) for way in ways))

    def _halves(self, values: Values, segments: list[Segment]) -> list[tuple[float, float]]:
        sizes = [segment.sizes(values) for segment in segments]
        largest = max(map(max, sizes))
        uniform = len({size for pair in sizes for size in pair}) == 1
        thickest = min(300, values.number(self.thickness, 26 if uniform else 34 if self.cuts else 52)) / 2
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
        frame: Frame,
        segment: Segment,
        span: tuple[float, float],
        halves: tuple[float, float],
        free_ends: list[float],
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
                outward = -1 if x == start else 1
                if label and half >= 8 and x in free_ends:
                    lane = x + outward * 16
                    canvas.lines(
                        [(frame.at(x + outward * 3, y), frame.at(lane + outward * 4, y)) for y in (half, -half)], "hair"
                    )
                    symbols.double_arrow(canvas, frame.at(lane, -half), frame.at(lane, half))
                    canvas.label(
                        label, (frame.at(lane, half), side), (frame.at(lane, half), unit(side + frame.axis * outward))
                    )
                elif label and half:
                    canvas.label(label, (frame.at(x, half * 0.6), unit(side - frame.axis * outward * 0.8)), leader=True)
            canvas.label(note, *top)
            return
        if first and not segment.area and not bore and near >= 9:
            middle = (start + end) / 2
            symbols.double_arrow(canvas, frame.at(middle, -near), frame.at(middle, near))
        canvas.label("\n".join(filter(None, (note, first))), *top)

    def _draw_end_couples(
        self,
        values: Values,
        canvas: Canvas,
        frame: Frame,
        free: list[tuple[float, complex]],
        half_at: Callable[[float], float],
    ) -> None:
        twist, bend = values.number(self.twist), values.number(self.bend)
        for x, outward in free:
            if twist:
                vector = outward * copysign(1, twist)
                # An end force takes the axis, so the loop then goes round the bar, clear of its arrowhead.
                beyond = -24 if values.number(self.pull) - values.number(self.push) else 18
                canvas.line([frame.at(x), frame.at(x) + outward * 30], "centre")
                at = frame.at(x) + outward * beyond
                symbols.torque(canvas, at, vector, values.label(self.twist), half_at(x) + 10)
            if bend:
                centre, clockwise = frame.at(x) + outward * (34 if twist else 0), (bend > 0) == (x == 0)
                symbols.moment(canvas, centre, clockwise, values.label(self.bend), outward, 26, radians(140))
        if twist:
            canvas.say(f"it is twisted by a torque {values.label(self.twist)}")
        if bend:
            canvas.say(f"it is bent by a moment {values.label(self.bend)}")

    def _draw_actions(
        self,
        values: Values,
        canvas: Canvas,
        frame: Frame,
        joints: list[float],
        half_at: Callable[[float], float],
        kept: tuple[float, float],
    ) -> None:
        placed = [(values.number(action.at) * frame.scale, action) for action in values.present(self.loads)]
        actions = [(x, action) for x, action in placed if kept[0] - 0.5 <= x <= kept[1] + 0.5]
        stops = [*joints, *(x for x, _ in actions)]
        for x, action in actions:
            at, half = frame.at(x), half_at(x)
            joint = next((index for index, joint in enumerate(joints) if abs(joint - x) < 0.5), None)
            where = "part-way along"
            if joint is not None:
                where = "at the start" if not joint else f"at the end of length {joint}"
                where = f"at {values.text(self.names[joint])}" if joint < len(self.names) else where
            if action.wheel:
                half += WHEEL
                canvas.shape(frame.rect(x - 5, x + 5, -half, half), "mid")
            if torque := values.number(action.torque):
                vector = frame.axis * copysign(1, torque)
                symbols.torque(
                    canvas, at - frame.axis * 4 * action.wheel, vector, values.label(action.torque), half + LOOP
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
                # Opposed arrows are labelled on opposite sides, so that neither label can be read for the other.
                inside = (frame.at(x + sense * 2, sense * 2), unit((frame.axis + frame.side) * sense))
                roomy = half_at(middle) >= 22
                canvas.label(label, *[inside] * roomy, *((point, frame.side) for point in beside))
