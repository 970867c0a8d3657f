"""Pin-jointed plane trusses by the stiffness method. x is to the right, y upward, and tension is positive."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import dist, isfinite
from typing import Literal

from generator.mechanics.linear import StructureError, solve_linear
from generator.mechanics.outlines import Point
from generator.mechanics.piecewise import NOISE

MAX_JOINTS = 60
MAX_MEMBERS = 300

TrussSupport = Literal["pin", "roller", "wall-roller"]
_HELD: dict[TrussSupport, tuple[int, ...]] = {"pin": (0, 1), "roller": (1,), "wall-roller": (0,)}


@dataclass(frozen=True, slots=True)
class Member:
    start: str
    end: str
    EA: float = 1.0


@dataclass(frozen=True, slots=True)
class Truss:
    joints: Mapping[str, Point]
    members: Sequence[Member]
    supports: Mapping[str, TrussSupport]
    loads: Mapping[str, Point] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not 0 < len(self.members) <= MAX_MEMBERS or len(self.joints) > MAX_JOINTS:
            raise StructureError(f"a truss has from 1 to {MAX_MEMBERS} members and at most {MAX_JOINTS} joints")
        for name in (*(end for m in self.members for end in (m.start, m.end)), *self.supports, *self.loads):
            if name not in self.joints:
                raise StructureError(f"the truss has no joint {name}")
        if not all(isfinite(x + y) for x, y in (*self.joints.values(), *self.loads.values())):
            raise StructureError("a load or a position in the truss is not a finite number")
        if not set(self.supports.values()) <= _HELD.keys():
            raise StructureError(f"a truss's support must be one of {', '.join(_HELD)}")
        for member in self.members:
            if not (self.length(member) > 0 and 0 < member.EA < 1e30):
                raise StructureError(f"member {member.start}{member.end} needs a length and an EA above zero")

    def length(self, member: Member) -> float:
        return dist(self.joints[member.start], self.joints[member.end])


@dataclass(frozen=True, slots=True)
class TrussSolution:
    forces: tuple[float, ...]
    """In the order of the members."""
    reactions: Mapping[str, Point]
    displacements: Mapping[str, Point]


def solve_truss(truss: Truss) -> TrussSolution:
    """Finds how the joints move under the loads, and so the force in each member."""
    held = {(joint, axis) for joint, kind in truss.supports.items() for axis in _HELD[kind]}
    free = [(joint, axis) for joint in truss.joints for axis in (0, 1) if (joint, axis) not in held]
    index = {freedom: i for i, freedom in enumerate(free)}
    stretches = [_stretch(truss, member) for member in truss.members]
    stiffnesses = [member.EA / truss.length(member) for member in truss.members]
    stiffest = max(stiffnesses)
    matrix = [[0.0] * len(free) for _ in free]
    for stretch, stiffness in zip(stretches, stiffnesses, strict=True):
        terms = [(index[freedom], cosine) for freedom, cosine in stretch.items() if freedom in index]
        for i, a in terms:
            for j, b in terms:
                matrix[i][j] += stiffness / stiffest * a * b

    def load(joint: str, axis: int) -> float:
        return truss.loads.get(joint, (0.0, 0.0))[axis]

    fault = "the truss is a mechanism: it needs more members or supports, or better placed ones"
    moved = dict(zip(free, solve_linear(matrix, [load(*f) / stiffest for f in free], fault), strict=True))
    noise = NOISE * sum(abs(x) + abs(y) for x, y in truss.loads.values())

    def cleaned(force: float) -> float:
        return force if abs(force) > noise else 0.0

    forces = tuple(
        cleaned(stiffness * sum(cosine * moved.get(freedom, 0.0) for freedom, cosine in stretch.items()))
        for stretch, stiffness in zip(stretches, stiffnesses, strict=True)
    )

    def reaction(joint: str, axis: int) -> float:
        pull = sum(force * stretch.get((joint, axis), 0.0) for force, stretch in zip(forces, stretches, strict=True))
        return cleaned(pull - load(joint, axis))

    return TrussSolution(
        forces,
        {joint: (reaction(joint, 0), reaction(joint, 1)) for joint in truss.supports},
        {joint: (moved.get((joint, 0), 0.0), moved.get((joint, 1), 0.0)) for joint in truss.joints},
    )


def _stretch(truss: Truss, member: Member) -> dict[tuple[str, int], float]:
    """The member's extension for a unit movement of each of its joints along each axis."""
    start, end, length = truss.joints[member.start], truss.joints[member.end], truss.length(member)
    ends = ((member.start, -1), (member.end, 1))
    return {(joint, axis): sign * (end[axis] - start[axis]) / length for joint, sign in ends for axis in (0, 1)}
