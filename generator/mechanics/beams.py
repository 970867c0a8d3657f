"""A straight beam, its supports and its loads.

x runs from the left end. Loads and deflections are positive downward, reactions upward and rightward, couples and
slopes clockwise. Sagging moment is positive, as is shear when the forces left of the section add up upward.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import cos, isfinite, sin
from typing import Literal, get_args

from generator.mechanics.linear import StructureError
from generator.mechanics.piecewise import NOISE

MAX_SUPPORTS = 12
MAX_ITEMS = 200

SupportKind = Literal["pin", "roller", "fixed"]


@dataclass(frozen=True, slots=True)
class Support:
    at: float
    kind: SupportKind = "roller"
    settlement: float = 0.0


@dataclass(frozen=True, slots=True)
class PointLoad:
    at: float
    down: float
    right: float = 0.0

    @classmethod
    def inclined(cls, at: float, size: float, angle: float) -> PointLoad:
        """The force points along `angle`, in radians anticlockwise from +x, so -π/2 is straight down."""
        down, right = (size * part if abs(part) > NOISE else 0.0 for part in (-sin(angle), cos(angle)))
        return cls(at, down, right)


@dataclass(frozen=True, slots=True)
class Couple:
    at: float
    clockwise: float


@dataclass(frozen=True, slots=True)
class DistributedLoad:
    """Its intensity varies linearly from `w_start` to `w_end`."""

    start: float
    end: float
    w_start: float
    w_end: float

    @classmethod
    def uniform(cls, start: float, end: float, w: float) -> DistributedLoad:
        return cls(start, end, w, w)


@dataclass(frozen=True, slots=True)
class Rigidity:
    """A length whose EI differs from the rest of the beam's."""

    start: float
    end: float
    EI: float


Load = PointLoad | Couple | DistributedLoad


@dataclass(frozen=True, slots=True)
class Beam:
    """With the default EI of 1, slopes and deflections come out multiplied by EI."""

    length: float
    supports: Sequence[Support]
    loads: Sequence[Load] = ()
    EI: float = 1.0
    steps: Sequence[Rigidity] = ()
    hinges: Sequence[float] = ()

    def __post_init__(self) -> None:
        if not 1e-9 < self.length < 1e9:
            raise StructureError("a beam's length must be above zero and below 10⁹ m")
        if len(self.supports) > MAX_SUPPORTS or len(self.hinges) > MAX_SUPPORTS:
            raise StructureError(f"a beam may have at most {MAX_SUPPORTS} supports and {MAX_SUPPORTS} hinges")
        if len(self.loads) + len(self.steps) > MAX_ITEMS:
            raise StructureError(f"a beam may have at most {MAX_ITEMS} loads and changes of section")
        for item in (*self.supports, *self.loads, *self.steps):
            if not all(isfinite(getattr(item, name)) for name in item.__slots__ if name != "kind"):
                raise StructureError("a load or a position on the beam is not a finite number")
        if not all(0 < EI < 1e30 for EI in (self.EI, *(step.EI for step in self.steps))):
            raise StructureError("a beam's EI must be above zero and finite")
        if any(support.kind not in get_args(SupportKind) for support in self.supports):
            raise StructureError("a support must be a pin, a roller or fixed")
        self._check_positions()

    def _check_positions(self) -> None:
        near = NOISE * self.length
        for x in self._positions():
            if not -near <= x <= self.length + near:
                raise StructureError(f"x = {x:g} m is not on the beam, which is {self.length:g} m long")
        for item in (*self.loads, *self.steps):
            if isinstance(item, DistributedLoad | Rigidity) and item.end < item.start - near:
                raise StructureError(f"a length from {item.start:g} m to {item.end:g} m ends before it starts")
        for a, b in pairwise(sorted(support.at for support in self.supports)):
            if b - a <= near:
                raise StructureError(f"two supports stand at x = {a:g} m")
        for first, second in pairwise(sorted(self.steps, key=lambda step: step.start)):
            if second.start < first.end - near:
                raise StructureError(f"two values of EI are given at x = {second.start:g} m")
        turning = [0.0, self.length, *(s.at for s in self.supports if s.kind == "fixed")]
        turning += [load.at for load in self.loads if isinstance(load, Couple)]
        for hinge in self.hinges:
            if any(abs(hinge - x) <= near for x in turning):
                raise StructureError(f"the hinge at x = {hinge:g} m is at an end, a fixed support or a couple")

    def _positions(self) -> list[float]:
        positions = list(self.hinges)
        for item in (*self.supports, *self.loads, *self.steps):
            positions += (item.start, item.end) if isinstance(item, DistributedLoad | Rigidity) else (item.at,)
        return positions

    @property
    def stations(self) -> tuple[float, ...]:
        """The ends and every place where something acts, starts or stops, from left to right."""
        near, stations = NOISE * self.length, [0.0]
        for x in sorted(self._positions()):
            if stations[-1] + near < x < self.length - near:
                stations.append(x)
        return (*stations, self.length)

    @property
    def redundancy(self) -> int:
        """The degree of indeterminacy under transverse load; 0 if statics is enough."""
        return sum(2 if support.kind == "fixed" else 1 for support in self.supports) - 2 - len(self.hinges)
