"""The piece of a beam on one side of a cut, as a free body with the internal forces on its cut face."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import radians
from typing import Literal

from generator.figures import symbols
from generator.figures.parts.beam.loads import BeamView
from generator.figures.parts.beam.stations import Loading, Stations
from generator.figures.spec import Shown, Spec, Wording
from generator.figures.values import Values
from generator.mechanics.beams import DistributedLoad


class Cut(Spec):
    """Where a beam is cut, which piece is drawn, and the labels of the forces on the cut."""

    at: Shown
    keep: Literal["left", "right"] = "left"
    shear: Wording = Wording("$V$")
    moment: Wording = Wording("$M$")
    axial: Wording = Wording("$N$")
    intensity: Wording = Wording("$w(x)$")


class Piece:
    """What is kept of a beam. Its `stations` are measured from its own left end."""

    def __init__(self, cut: Cut, whole: Stations, values: Values) -> None:
        self.cut, self.whole, self._values = cut, whole, values
        self._at, self._near = values.number(cut.at), 1e-9 * whole.length
        self._sliver = abs(self._at - (0.0 if cut.keep == "left" else whole.length)) <= self._near
        if self._sliver:
            # Pinned values can move a cut to the very end of the beam, where it is drawn just inside.
            self._at += whole.length * (0.05 if cut.keep == "left" else -0.05)
        start, end = (0.0, self._at) if cut.keep == "left" else (self._at, whole.length)
        if not self._near < end - start <= whole.length + self._near:
            raise ValueError(f"a cut at {self._at:g} m leaves no piece to its {cut.keep} on this beam")
        self._start, self._end = start, end
        self.held = [index for index, support in enumerate(whole.supports) if self._keeps(support.at)]
        """Which of the whole beam's supports are on the piece."""
        overlaps = ((step, max(step.start, start), min(step.end, end)) for step in whole.steps)
        self.stations = replace(
            whole,
            length=end - start,
            supports=[replace(whole.supports[i], at=whole.supports[i].at - start) for i in self.held],
            loads=list(self._loads()),
            names={name: x - start for name, x in whole.names.items() if self._keeps(x)},
            located=[],
            steps=[replace(step, start=a - start, end=b - start) for step, a, b in overlaps if a < b],
            hinges=[x - start for x in whole.hinges if self._keeps(x)],
            sections=[],
        )

    def _keeps(self, x: float) -> bool:
        return x < self._at - self._near if self.cut.keep == "left" else x > self._at + self._near

    def _loads(self) -> Iterator[Loading]:
        for load, spec in self.whole.loads:
            if not isinstance(load, DistributedLoad):
                if self._keeps(load.at):
                    yield Loading(replace(load, at=load.at - self._start), spec)
                continue
            ends = max(load.start, self._start), min(load.end, self._end)
            if ends[1] - ends[0] <= self._near:
                continue
            rise = (load.w_end - load.w_start) / (load.end - load.start)
            first, last = (load.w_start + rise * (x - load.start) for x in ends)
            if spec.varying and rise and load.start + self._near < self._at < load.end - self._near:
                left = self.cut.keep == "left"
                there = self._intensity(last if left else first)
                sizes = (spec.varying[0], there) if left else (there, spec.varying[1])
                spec = spec.model_copy(update={"varying": sizes})
            yield Loading(DistributedLoad(ends[0] - self._start, ends[1] - self._start, first, last), spec)

    def _intensity(self, w: float) -> Shown:
        """The label of a varying load where it is cut: its size, unless the cut stands for any section."""
        scope = self._values.scope
        general = scope.symbolic or self.cut.at.label
        return Shown.model_validate([w, self.cut.intensity if general else scope.quantity(abs(w), "kN/m")])

    def draw_face(self, view: BeamView) -> None:
        """Draws the shear force, the moment and any axial force on the cut, each in its positive sense."""
        canvas, out = view.canvas, 1 if self.cut.keep == "left" else -1
        face = view.at(self.stations.length if out > 0 else 0)
        shear, moment, axial = map(self._values.text, (self.cut.shear, self.cut.moment, self.cut.axial))
        canvas.line([face - 8j, face + 8j], "thick")
        symbols.force(canvas, face + out * (9 + 20j), -out * 1j, shear, length=46)
        symbols.moment(canvas, face + out * 4, out < 0, moment, out, 26, radians(110))
        senses = ("downward", "anticlockwise") if out > 0 else ("upward", "clockwise")
        canvas.say(f"on the cut face the shear force {shear} acts {senses[0]} and the moment {moment} {senses[1]}")
        if self.whole.pushed:
            symbols.force(canvas, face + out * 14, out, axial, length=56)
            canvas.say(f"the axial force {axial} pulls on it")

    def dimension(self, view: BeamView) -> None:
        """Dimensions what is on the piece from its uncut end, and then the piece itself."""
        if self._sliver:
            return
        scope, length, label = self._values.scope, self.stations.length, self._values.text(self.cut.at.label)
        outer = 0.0 if self.cut.keep == "left" else length
        places = {outer, *(x - self._start for x, _ in self.whole.located if self._keeps(x))}
        if self.cut.at.label is None:
            places.add(length - outer)
        stops = sorted({round(x / length, 9) * length for x in places})
        if len(stops) > 1 and not scope.symbolic:
            view.dimension(stops, [scope.quantity(b - a, "m") for a, b in pairwise(stops)])
        if label:
            view.dimension([0, length], [label])
