"""Draws the loads on a beam so that they keep clear of one another."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import pi, radians

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import unit
from generator.figures.parts.beam.stations import LoadSpec, Stations
from generator.figures.values import Values
from generator.mechanics.beams import Couple, DistributedLoad, PointLoad


@dataclass
class BeamView:
    """A beam on the page. Arguments are metres from its left end, and results are pixels."""

    canvas: Canvas
    values: Values
    stations: Stations
    depths: list[tuple[float, float, float]]

    def same(self, a: float, b: float) -> bool:
        """Whether two positions along the beam are one, but for rounding error."""
        return abs(a - b) <= 1e-9 * self.stations.length

    def at(self, x: float) -> complex:
        """The point on the beam's axis at `x`, in pixels."""
        return self.canvas.px(complex(x))

    def half(self, x: float) -> float:
        return max(half for a, b, half in self.depths if a < x < b or self.same(x, a) or self.same(x, b))

    def over(self, x: float) -> complex:
        """The point on the beam's top at `x`, in pixels."""
        return self.at(x) + self.half(x) * 1j

    def under(self, x: float) -> complex:
        """The point on the beam's underside at `x`, in pixels."""
        return self.at(x) - self.half(x) * 1j

    def gaps(self, start: float, end: float, taken: Iterable[float]) -> list[float]:
        """The middle of each stretch between the places that are taken, the longest first."""
        stops = sorted({start, end, *(x for x in taken if start < x < end)})
        return [(a + b) / 2 for a, b in sorted(pairwise(stops), key=lambda gap: round(gap[0] - gap[1], 9))]

    def dimension(self, places: Sequence[float], labels: Sequence[str]) -> None:
        """Adds a chain of dimensions below the beam, clear of its supports."""

        def foot(x: float) -> complex:
            supported = any(self.same(support.at, x) for support in self.stations.supports)
            return self.under(x) - 1j * symbols.SUPPORT_DEPTH * supported

        self.canvas.dimension([foot(x) for x in places], labels, -1j)

    def where(self, x: float) -> str:
        """In words, and giving no distance that the drawing withholds."""
        name = self.stations.name_at(x)
        if self.same(x, 0) or self.same(x, self.stations.length):
            place = f"the {'left' if self.same(x, 0) else 'right'} end"
        else:
            labels = (self.values.label(at) for found, at in self.stations.located if self.same(found, x))
            place = next((f"{label} from the left end" for label in labels if label), "a point along it")
        return f"at {name} ({place})" if name else f"at {place}"

    def between(self, start: float, end: float) -> str:
        """Words for a stretch of the beam, for the figure's description."""
        if self.same(end - start, self.stations.length):
            return "over its whole length"
        return f"between {self.where(start).removeprefix('at ')} and {self.where(end).removeprefix('at ')}"


@dataclass
class _Band:
    """The room that a distributed load takes, in pixels from the face of the beam."""

    start: float
    end: float
    side: complex
    height: float


def draw_loads(view: BeamView) -> None:
    """Draws every load on the beam: first the distributed ones, then the forces and couples clear of them."""
    bands: list[_Band] = []
    spread = [(load, spec) for load, spec in view.stations.loads if isinstance(load, DistributedLoad)]
    heaviest = max((abs(w) for load, _ in spread for w in (load.w_start, load.w_end)), default=1.0)
    spread.sort(key=lambda pair: pair[0].start - pair[0].end)
    tops = [_draw_spread(view, load, heaviest, bands) for load, _ in spread]
    raised: list[tuple[float, float]] = []
    for load, spec in view.stations.loads:
        if isinstance(load, PointLoad):
            _draw_point(view, load, spec, bands, raised)
        elif isinstance(load, Couple):
            _draw_couple(view, load, spec, bands)
    labelled: list[complex] = []
    for (load, spec), top in zip(spread, tops, strict=True):
        _label_spread(view, load, spec, top, labelled)


def _is_upward(load: DistributedLoad) -> bool:
    return max(load.w_start, load.w_end) <= 0


def _side(view: BeamView, load: DistributedLoad) -> complex:
    """An upward load pushes from below, unless a support is in the way."""
    blocked = any(load.start <= s.at <= load.end and s.kind != "fixed" for s in view.stations.supports)
    return -1j if _is_upward(load) and not blocked else 1j


def _draw_spread(view: BeamView, load: DistributedLoad, heaviest: float, bands: list[_Band]) -> tuple[complex, complex]:
    side, peak = _side(view, load), max(abs(load.w_start), abs(load.w_end))
    # Beside a varying load all are to one scale, so that equal intensities meet.
    varies = any(isinstance(o, DistributedLoad) and o.w_start != o.w_end for o, _ in view.stations.loads)
    height = max(14, 42 * peak / heaviest) if varies else 24 * (0.6 + 0.4 * peak / heaviest)
    near = 1e-9 * view.stations.length
    under = [b.height for b in bands if b.side == side and b.start < load.end - near and load.start + near < b.end]
    # An overlapping load stands clear of the one below, leaving room for that one's label.
    base = max(under) + 22 if under else 0.0
    half = max(view.half(x) for x in (load.start + 2 * near, (load.start + load.end) / 2, load.end - 2 * near))
    start, end = (view.at(x) + side * (half + base) for x in (load.start, load.end))
    if base:
        view.canvas.line([start, end], "hair")
    pulls = _is_upward(load) and side == 1j
    rise = (-1j if pulls else 1j) * height / peak
    reaches = rise * load.w_start, rise * load.w_end
    points = [other.at for other, _ in view.stations.loads if isinstance(other, PointLoad) and other.down > 0]
    taken = [view.at(x).real for x in (*points, *view.stations.sections)]
    symbols.spread_load(view.canvas, start, end, reaches, pulls, avoid=taken)
    bands.append(_Band(load.start, load.end, side, base + height))
    return start + reaches[0], end + reaches[1]


def _label_spread(
    view: BeamView, load: DistributedLoad, spec: LoadSpec, top: tuple[complex, complex], labelled: list[complex]
) -> None:
    canvas, side, (start, end) = view.canvas, _side(view, load), top
    sense, extent = "upward" if _is_upward(load) else "downward", view.between(load.start, load.end)
    if spec.varying is None or load.w_start == load.w_end:
        label = view.values.label(spec.varying[0] if spec.varying else spec.udl)
        arrows = (other.at for other, _ in view.stations.loads if isinstance(other, PointLoad))
        shares = [(x - load.start) / (load.end - load.start) for x in view.gaps(load.start, load.end, arrows)]
        shares += (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)
        canvas.label(label, *((start + (end - start) * share, side) for share in shares))
        canvas.say(f"a uniform load {label} acts {sense} {extent}")
        return
    sizes = zip(spec.varying, (load.w_start, load.w_end), strict=True)
    labels = [view.values.label(shown) if w else "" for shown, w in sizes]
    for label, point, outward in zip(labels, top, (-1, 1), strict=True):
        if label and all(abs(point - other) > 1 for other in labelled):
            inward = ((point + side * 3 - outward * shift, unit(side - outward)) for shift in (0, 12, 24))
            canvas.label(label, (point, side), (point, unit(side + outward)), *inward)
            labelled.append(point)
    canvas.say(f"a load, acting {sense}, varies linearly from {labels[0] or 'zero'} to {labels[1] or 'zero'} {extent}")


def _covered(view: BeamView, x: float, side: complex, bands: list[_Band], reach: float) -> float:
    margin = reach / view.canvas.scales["x"]
    return max((b.height for b in bands if b.side == side and b.start - margin <= x <= b.end + margin), default=0.0)


def _draw_point(
    view: BeamView, load: PointLoad, spec: LoadSpec, bands: list[_Band], raised: list[tuple[float, float]]
) -> None:
    canvas, values = view.canvas, view.values
    direction, label = unit(complex(load.right, -load.down)), values.label(spec.point)
    supported = any(view.same(s.at, load.at) and s.kind != "fixed" for s in view.stations.supports)
    side = 1j if load.down >= 0 or supported else -1j
    at = view.over(load.at) if side == 1j else view.under(load.at)
    cover = _covered(view, load.at, side, bands, 24)
    length = max(58.0 if load.right else 42.0, cover + 26)
    if load.right and load.down > 0:
        # A tail that leans over a distributed load rises clear of that load's label, or the two read as swapped.
        tail = load.at - direction.real * length / canvas.scales["x"]
        if under_tail := _covered(view, tail, side, bands, 40):
            length = max(length, min(96.0, (under_tail + 26) / -direction.imag))
    while any(abs(x - at.real) < 48 and abs(other - length * side.imag) < 16 for x, other in raised):
        length += 18
    raised.append((at.real, length * side.imag))
    symbols.force(canvas, at, direction, label, pushes=load.down * side.imag >= 0, length=length)
    slant = ""
    if load.right and spec.angle:
        away = -direction if load.down * side.imag >= 0 else direction
        level = 0.0 if away.real > 0 else pi * side.imag
        obtuse = values.number(spec.angle) > pi / 2 and spec.angle.label is None and spec.angle.value.bare is None
        angle = values.scope.label(f"180 deg - ({spec.angle.value})") if obtuse else values.label(spec.angle)
        canvas.line([at, at + (36 if away.real > 0 else -36)], "hair")
        symbols.angle_mark(canvas, at, level, phase(away), angle, 24)
        slant = f" and to the {'right' if load.right > 0 else 'left'}, at {angle} to the beam,"
    canvas.say(f"a load {label} acts {'downward' if load.down >= 0 else 'upward'}{slant} {view.where(load.at)}")


def _draw_couple(view: BeamView, load: Couple, spec: LoadSpec, bands: list[_Band]) -> None:
    label, at = view.values.label(spec.couple), view.at(load.at)
    facing = -1j if _covered(view, load.at, 1j, bands, 20) else 1j
    radius, sweep = 20, radians(290)
    lifts = (other.at for other, _ in view.stations.loads if isinstance(other, PointLoad) and other.down < 0)
    if any(view.same(x, load.at) for x in (*(support.at for support in view.stations.supports), *lifts)):
        outward = view.same(load.at, view.stations.length) - view.same(load.at, 0)
        # At an end it stands further round, if a distributed load is in the way.
        lean, degrees = (3, 110) if outward and facing == -1j else (0.7, 130)
        facing, radius, sweep = unit(1j + outward * lean), 26, radians(degrees)
    symbols.moment(view.canvas, at, load.clockwise > 0, label, facing, radius, sweep)
    symbols.disc(view.canvas, at, 2)
    sense = "a clockwise" if load.clockwise > 0 else "an anticlockwise"
    view.canvas.say(f"{sense} couple {label} acts {view.where(load.at)}")
