"""Solves a beam by integrating from its left end, with the reactions, slope and deflection there as unknowns."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from generator.mechanics.beams import Beam, Couple, DistributedLoad, PointLoad
from generator.mechanics.linear import MechanismError, StructureError, solve_linear
from generator.mechanics.piecewise import NOISE, Piece, Piecewise, evaluate

SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)
_MECHANISM = "the beam is a mechanism: its supports do not stop it from moving"

Jumps = dict[int, list[float]]
"""By station, the sudden changes in shear, moment, slope and deflection."""
Polynomials = tuple[tuple[float, ...], ...]


@dataclass(frozen=True, slots=True)
class Reaction:
    """What one support applies to the beam."""

    up: float
    clockwise: float = 0.0
    right: float = 0.0


class _Segments:
    """The beam cut at its stations, with the load and the flexibility of each length between."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.stations = beam, beam.stations
        count = len(self.stations) - 1
        self.flexibility = [1 / beam.EI] * count
        for step in beam.steps:
            for i in range(self.index(step.start), self.index(step.end)):
                self.flexibility[i] = 1 / step.EI
        self.intensity = [(0.0, 0.0)] * count
        self.applied: Jumps = {}
        self.force = 0.0
        """The size of all the loading, taken as one force."""
        for load in beam.loads:
            if isinstance(load, PointLoad):
                self.add(self.applied, load.at, SHEAR, -load.down)
                self.force += abs(load.down) + abs(load.right)
            elif isinstance(load, Couple):
                self.add(self.applied, load.at, MOMENT, load.clockwise)
                self.force += abs(load.clockwise) / beam.length
            else:
                self._spread(load)

    def _spread(self, load: DistributedLoad) -> None:
        self.force += max(abs(load.w_start), abs(load.w_end)) * (load.end - load.start)
        for i in range(self.index(load.start), self.index(load.end)):
            rate = (load.w_end - load.w_start) / (load.end - load.start)
            w, gradient = self.intensity[i]
            self.intensity[i] = w + load.w_start + rate * (self.stations[i] - load.start), gradient + rate

    def index(self, x: float) -> int:
        return min(bisect_left(self.stations, x - NOISE * self.beam.length), len(self.stations) - 1)

    def add(self, jumps: Jumps, x: float, quantity: int, amount: float) -> None:
        jumps.setdefault(self.index(x), [0.0] * 4)[quantity] += amount

    def march(self, jumps: Jumps, loaded: bool = True) -> tuple[list[list[float]], list[Polynomials]]:
        """The four quantities just right of each station, and their polynomials along each length."""
        state, states, polynomials = [0.0] * 4, [], []
        for i, start in enumerate(self.stations):
            if i in jumps:
                state = [a + b for a, b in zip(state, jumps[i], strict=True)]
            states.append(state)
            if i == len(self.intensity):
                break
            w, rate = self.intensity[i] if loaded else (0.0, 0.0)
            (V, M, theta, y), f = state, self.flexibility[i]
            along: Polynomials = (
                (V, -w, -rate / 2),
                (M, V, -w / 2, -rate / 6),
                (theta, -f * M, -f * V / 2, f * w / 6, f * rate / 24),
                (y, theta, -f * M / 2, -f * V / 6, f * w / 24, f * rate / 120),
            )
            polynomials.append(along)
            span = self.stations[i + 1] - start
            state = [evaluate(polynomial, span) for polynomial in along]
        return states, polynomials


class InternalForces:
    """Shear, moment and axial force found from the left end with the reactions given, whether right or wrong.

    With wrong reactions the diagrams do not close at the right-hand end, as a student's would not.
    """

    def __init__(self, beam: Beam, reactions: Sequence[Reaction]) -> None:
        if len(reactions) != len(beam.supports):
            raise StructureError(f"the beam has {len(beam.supports)} supports, not {len(reactions)}")
        self.beam, self.reactions = beam, tuple(reactions)
        """In the order of `beam.supports`."""
        self._movements: list[tuple[float, int, float]] = []

    @cached_property
    def _segments(self) -> _Segments:
        return _Segments(self.beam)

    @cached_property
    def _polynomials(self) -> list[Polynomials]:
        segments = self._segments
        jumps = {i: list(changes) for i, changes in segments.applied.items()}
        for support, reaction in zip(self.beam.supports, self.reactions, strict=True):
            segments.add(jumps, support.at, SHEAR, reaction.up)
            segments.add(jumps, support.at, MOMENT, reaction.clockwise)
        for movement in self._movements:
            segments.add(jumps, *movement)
        return segments.march(jumps)[1]

    def _diagram(self, quantity: int, scale: float = 0.0) -> Piecewise:
        lengths = zip(pairwise(self._segments.stations), self._polynomials, strict=True)
        return Piecewise((Piece(a, b, along[quantity]) for (a, b), along in lengths), scale)

    @cached_property
    def shear(self) -> Piecewise:
        return self._diagram(SHEAR, self._segments.force)

    @cached_property
    def moment(self) -> Piecewise:
        return self._diagram(MOMENT, self._segments.force * self.beam.length)

    @cached_property
    def axial(self) -> Piecewise:
        """Tension is positive."""
        segments = self._segments
        pushes = [(load.at, load.right) for load in self.beam.loads if isinstance(load, PointLoad)]
        pushes += [(s.at, r.right) for s, r in zip(self.beam.supports, self.reactions, strict=True)]
        pieces = (
            Piece(a, b, (-sum(force for x, force in pushes if segments.index(x) <= i),))
            for i, (a, b) in enumerate(pairwise(segments.stations))
        )
        return Piecewise(pieces, segments.force)

    @property
    def contraflexure(self) -> tuple[float, ...]:
        """Where the moment changes sign, which it may do by a jump at a couple (see `moment.jumps_at`)."""
        return self.moment.sign_changes()


class BeamSolution(InternalForces):
    """The true reactions, and the slope and deflection that go with them."""

    def __init__(self, beam: Beam) -> None:
        if beam.redundancy < 0:
            raise MechanismError(_MECHANISM)
        self._segments = _Segments(beam)
        found = _unknown_jumps(self._segments)
        noise = NOISE * self._segments.force / 1000

        def reaction(x: float, quantity: int) -> float:
            value = found.get((x, quantity), 0.0)
            return value if abs(value) > noise * beam.length**quantity else 0.0

        thrusts = _horizontal_reactions(beam)
        reactions = [Reaction(reaction(s.at, SHEAR), reaction(s.at, MOMENT), thrusts[s.at]) for s in beam.supports]
        super().__init__(beam, reactions)
        self._movements = [(x, quantity, value) for (x, quantity), value in found.items() if quantity >= SLOPE]

    @cached_property
    def slope(self) -> Piecewise:
        return self._diagram(SLOPE, self._slope_scale)

    @cached_property
    def deflection(self) -> Piecewise:
        return self._diagram(DEFLECTION, self._slope_scale * self.beam.length)

    @property
    def _slope_scale(self) -> float:
        return self._segments.force * self.beam.length**2 * min(self._segments.flexibility) / 1000


def _unknown_jumps(segments: _Segments) -> dict[tuple[float, int], float]:
    """Each restraint gives one unknown jump and one condition. So does each hinge, and each end gives two of a kind."""
    beam = segments.beam
    unknowns = [(0.0, SLOPE), (0.0, DEFLECTION), *((x, SLOPE) for x in beam.hinges)]
    conditions = [(beam.length, SHEAR, 0.0), (beam.length, MOMENT, 0.0), *((x, MOMENT, 0.0) for x in beam.hinges)]
    for support in beam.supports:
        unknowns.append((support.at, SHEAR))
        conditions.append((support.at, DEFLECTION, support.settlement))
        if support.kind == "fixed":
            unknowns.append((support.at, MOMENT))
            conditions.append((support.at, SLOPE, 0.0))
    length, flexibility = beam.length, max(segments.flexibility)
    sizes = (1.0, length, length**2 * flexibility, length**3 * flexibility)
    effects = []
    for x, quantity in unknowns:
        unit: Jumps = {}
        segments.add(unit, x, quantity, sizes[quantity])
        effects.append(segments.march(unit, loaded=False)[0])
    loaded = segments.march(segments.applied)[0]
    rows = [(segments.index(x), quantity, wanted) for x, quantity, wanted in conditions]
    matrix = [[effect[i][quantity] / sizes[quantity] for effect in effects] for i, quantity, _ in rows]
    right = [(wanted - loaded[i][quantity]) / sizes[quantity] for i, quantity, wanted in rows]
    solution = solve_linear(matrix, right, _MECHANISM)
    return {unknown: value * sizes[unknown[1]] for unknown, value in zip(unknowns, solution, strict=True)}


def _horizontal_reactions(beam: Beam) -> dict[float, float]:
    """A push between two held points is shared by the lever rule, as it is in a bar of uniform EA."""
    thrusts = {support.at: 0.0 for support in beam.supports}
    held = sorted(support.at for support in beam.supports if support.kind != "roller")
    pushes = [load for load in beam.loads if isinstance(load, PointLoad) and load.right]
    if not held:
        if abs(sum(load.right for load in pushes)) > NOISE * sum(abs(load.right) for load in pushes):
            raise MechanismError("the beam is a mechanism: it stands on rollers alone and is pushed sideways")
        return thrusts
    for load in pushes:
        before = max((x for x in held if x <= load.at), default=held[0])
        after = min((x for x in held if x >= load.at), default=held[-1])
        share = (load.at - before) / (after - before) if after > before else 0.0
        thrusts[before] -= load.right * (1 - share)
        thrusts[after] -= load.right * share
    return thrusts
