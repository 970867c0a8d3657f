"""A round bar, fixed at A and bent at right angles, with its loads: how one is picked, described and solved."""

from __future__ import annotations

from math import floor, log10, pi
from typing import NamedTuple

from generator.figures.parts.space.view import AXES, Vector
from generator.kinds.composers.draft import Draft, Givens, insist

POINTS = "ABCD"
_DIAMETERS = (30, 35, 40, 45, 50, 60, 70, 80, 90, 100)
_ROUND_LOADS = (1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9)


class Way(NamedTuple):
    """One of the six directions along the axes."""

    axis: str
    sign: int = 1

    @property
    def vector(self) -> Vector:
        return AXES[self.axis] * self.sign

    @property
    def key(self) -> str:
        """As a figure names it."""
        return "-" * (self.sign < 0) + self.axis

    @property
    def words(self) -> str:
        return f"${'+' if self.sign > 0 else '-'}{self.axis}$"

    def times(self, sign: int) -> Way:
        """The same direction, or for a sign of -1 the opposite one."""
        return Way(self.axis, self.sign * sign)

    def cross(self, other: Way) -> Way:
        """The cross product with a direction at right angles to this one."""
        [third] = set("xyz") - {self.axis, other.axis}
        return Way(third, self.sign * other.sign * (1 if self.axis + other.axis in "xyzx" else -1))


class Leg(NamedTuple):
    length: str
    way: Way


class Load(NamedTuple):
    name: str
    point: int
    """How many legs lie between it and the wall."""
    way: Way
    couple: bool = False


class Stresses(NamedTuple):
    """What the solver finds at a point of the surface at A. The moment is the one that stretches or squeezes it."""

    torque: float
    moment: float
    normal: float
    shear: float


class Bracket(NamedTuple):
    legs: list[Leg]
    loads: list[Load]
    hollow: bool
    side: Way
    """The side of the section at A on which the point H lies."""

    @property
    def axis(self) -> Way:
        return self.legs[0].way

    @property
    def words(self) -> str:
        bar = "pipe of outside diameter {D} and inside diameter {d}" if self.hollow else "bar of diameter {D}"
        runs = [f"{{{leg.length}}} along {leg.way.words} to {POINTS[n]}" for n, leg in enumerate(self.legs, 1)]
        loads = [
            f"a {'couple' if load.couple else 'force'} {{{load.name}=}} at {POINTS[load.point]} "
            + (
                f"whose vector points along {load.way.words} (right-hand rule)"
                if load.couple
                else f"along {load.way.words}"
            )
            for load in self.loads
        ]
        return (
            f"A {'' if self.hollow else 'solid '}round steel {bar} is fixed at A. It runs {', then '.join(runs)}. "
            f"It carries {', '.join(loads[:-1])} and {loads[-1]}. Ignore its weight."
        )

    def solve(self, givens: Givens, side: Way) -> Stresses:
        """Finds the stresses on one side of the section at A by vector algebra, with no use of the steps."""
        force = moment = Vector(0, 0, 0)
        for load in self.loads:
            vector = load.way.vector * givens[load.name]
            arm = sum((leg.way.vector * givens[leg.length] for leg in self.legs[: load.point]), Vector(0, 0, 0))
            moment += vector if load.couple else arm.cross(vector)
            force += vector * (not load.couple)
        outer, inner = givens["D"] / 2, givens["d"] / 2 if self.hollow else 0
        area, second = pi * (outer**2 - inner**2), pi * (outer**4 - inner**4) / 4
        axis = self.axis.vector
        torque, bending = moment.dot(axis), moment.cross(side.vector).dot(axis)
        peak = 4 / 3 * (outer**2 + outer * inner + inner**2) / (outer**2 + inner**2)
        shear = torque * outer / (2 * second) + peak * force.dot(axis.cross(side.vector)) / area
        return Stresses(abs(torque), abs(bending), force.dot(axis) / area + bending * outer / second, abs(shear))


def pick_bracket(draft: Draft) -> Bracket:
    """Picks a bracket for the draft's level, and writes its sizes and loads as givens.

    At level 1 it lies in the plane of its loads. At level 2 it is a crank, and at level 3 it has two bends.
    """
    plan, stream = draft.plan, draft.stream
    axis = Way(plan.choice("xxy"))
    first, second = (Way(name, plan.choice((1, 1, -1))) for name in plan.shuffled(sorted(set("xyz") - {axis.axis})))
    ways = [axis, first, plan.choice((axis, second, second)) if draft.level == 3 else axis]
    ways = ways[: plan.choice((1, 2, 2, 3)) if draft.level == 1 else draft.level]
    diameter, hollow = stream.choice(_DIAMETERS), plan.chance(0.5)
    bore = 2 * round(diameter * stream.between(65, 85) / 200) * hollow
    draft.given("D", diameter, "mm")
    if hollow:
        draft.given("d", bore, "mm")
        draft.valid.append("d < D")
    lengths = [25 * round(diameter * stream.between(*span) / 250) for span in ((50, 80), (35, 60), (30, 50))]
    insist(len(set(lengths)) == 3)
    legs = [Leg(draft.given(name, size, "mm"), way) for name, size, way in zip("abc", lengths, ways, strict=False)]
    # In kN, the force that would bend the first leg to about 50 MPa.
    usual = 0.05 * pi * (diameter**4 - bore**4) / (32 * diameter) / lengths[0]
    lines = {1: [axis, first], 2: [second, plan.choice((axis, first))], 3: [axis, first, second]}[draft.level]
    loads = []
    for number, line in enumerate(lines if draft.level == 2 else stream.shuffled(lines), 1):
        point = len(legs) if number == 1 else stream.between(1, len(legs))
        # A force on the axis has no arm, so it must be large to matter.
        size = usual * stream.between(6, 16) / 10 * (12 if line == axis and point == 1 else 1)
        name = draft.given(f"P_{number}", _rounded(size), "kN")
        loads.append(Load(name, point, line.times(stream.choice((1, -1)))))
    if draft.level == 3 and plan.chance(0.4):
        name = draft.given("C_0", _rounded(usual * lengths[1] * stream.between(5, 12) / 10), "N*m")
        loads.append(Load(name, len(legs), ways[-1].times(stream.choice((1, -1))), couple=True))
    side = first if draft.level == 1 else stream.choice((first, second))
    return Bracket(legs, loads, hollow, Way(side.axis, plan.choice((1, 1, -1))))


def _rounded(size: float) -> float:
    decade = 10.0 ** floor(log10(size))
    return float(f"{decade * min(_ROUND_LOADS, key=lambda load: abs(load * decade - size)):.2g}")
