"""A beam with lettered points: how one is picked, described, drawn and handed to the solver."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from math import pi
from typing import Any, Literal

from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, exceeds, insist
from generator.mechanics.beam_solver import BeamSolution
from generator.mechanics.beams import Beam, Couple, DistributedLoad, Load, PointLoad, Rigidity, Support, SupportKind

LETTERS = "ABCDEFGHJKLM"

Form = Literal["simple", "overhang", "overhangs", "cantilever", "hinged"]
LoadKind = Literal["point", "inclined", "couple", "uniform", "triangular"]
Shape = Literal["uniform", "rising", "falling"]


@dataclass(frozen=True)
class Force:
    at: int
    name: str
    towards: Literal["", "left", "right"] = ""
    """If set, it is inclined at `alpha` to the beam."""


@dataclass(frozen=True)
class Spread:
    """A triangular load covers one length only, so that no lettered point cuts it."""

    start: int
    end: int
    name: str
    shape: Shape = "uniform"


@dataclass
class Layout:
    """Points are numbered from 0 at the left end."""

    draft: Draft
    lengths: list[float]
    supports: dict[int, SupportKind]
    forces: list[Force] = field(default_factory=list)
    spreads: list[Spread] = field(default_factory=list)
    couples: dict[int, int] = field(default_factory=dict)
    """By point, 1 where the couple `M_0` is clockwise and -1 where it is not."""
    hinge: int | None = None
    stiffness: dict[tuple[int, int], float] = field(default_factory=dict)
    """By span, its second moment as a multiple of I."""

    def __post_init__(self) -> None:
        self.last = len(self.lengths)
        self.supports = dict(sorted(self.supports.items()))
        self.fixed = next((at for at, kind in self.supports.items() if kind == "fixed"), None)
        for i, length in enumerate(self.lengths):
            self.draft.given(self.distance(i, i + 1), length, "m")

    def distance(self, one: int, other: int) -> str:
        """The name of the length between two lettered points, which is defined if need be; "0" for one point."""
        first, last = sorted((one, other))
        name = f"L_{LETTERS[first]}{LETTERS[last]}"
        if last - first > 1:
            self.draft.measure(name, " + ".join(self.distance(i, i + 1) for i in range(first, last)), "m")
        return name if last > first else "0"

    def add_force(self, at: int, towards: Literal["", "left", "right"] = "") -> None:
        """Puts a point load of random size at a lettered point. With `towards`, it is inclined."""
        name = self.draft.given(f"P_{LETTERS[at]}", 5 * self.draft.stream.between(2, 12), "kN")
        self.forces = sorted([*self.forces, Force(at, name, towards)], key=lambda force: force.at)

    def add_spread(self, start: int, end: int, shape: Shape = "uniform") -> None:
        """Puts a distributed load of random size between two lettered points."""
        size = self.draft.stream.between(2, 10) * (2 if shape == "uniform" else 3)
        name = self.draft.given(f"w_{LETTERS[start]}{LETTERS[end]}", size, "kN/m")
        self.draft.valid.append(f"{name} > 0")
        self.spreads = sorted([*self.spreads, Spread(start, end, name, shape)], key=lambda spread: spread.start)

    def spread_after(self, point: int) -> Spread | None:
        """The distributed load, if any, on the length that follows a point."""
        return next((spread for spread in self.spreads if spread.start <= point < spread.end), None)

    def positions(self, givens: Givens) -> list[float]:
        """Each lettered point's distance from the left-hand end."""
        return list(accumulate((givens[self.distance(i, i + 1)] for i in range(self.last)), initial=0.0))

    def solve(self, givens: Givens) -> BeamSolution:
        """Has the solver work out this beam for these givens, apart from the written steps."""
        x, loads = self.positions(givens), list[Load]()
        for force in self.forces:
            slant = givens["alpha"] if force.towards else pi / 2
            angle = slant - pi if force.towards == "left" else -slant
            loads.append(PointLoad.inclined(x[force.at], givens[force.name], angle))
        for spread in self.spreads:
            w = givens[spread.name]
            ends = w * (spread.shape != "rising"), w * (spread.shape != "falling")
            loads.append(DistributedLoad(x[spread.start], x[spread.end], *ends))
        loads += [Couple(x[at], sense * givens["M_0"]) for at, sense in self.couples.items()]
        steps = [Rigidity(x[start], x[end], ratio) for (start, end), ratio in self.stiffness.items()]
        supports = [Support(x[at], kind) for at, kind in self.supports.items()]
        return BeamSolution(Beam(x[-1], supports, loads, steps=steps, hinges=[x[self.hinge]] if self.hinge else []))

    @cached_property
    def solved(self) -> BeamSolution:
        """With the numbers as composed, and an EI of 1."""
        return self.solve(self.draft.givens)

    @cached_property
    def x(self) -> list[float]:
        return self.positions(self.draft.givens)

    def insist_on_bearing(self) -> None:
        """No support has to hold the beam down, or is all but idle."""
        forces = [reaction.up for reaction in self.solved.reactions]
        insist(exceeds(min(forces), 0.06 * sum(forces)))

    def describe(self, noun: str = "beam") -> None:
        """Writes the beam's lengths, supports and loads into the draft's statement."""
        lengths = join_words([f"{{{self.distance(i, i + 1)}=}}" for i in range(self.last)])
        loads = [(force.at, _force_words(force)) for force in self.forces]
        loads += [(spread.start, _spread_words(spread)) for spread in self.spreads]
        for at, sense in self.couples.items():
            loads.append((at, f"{'a ' if sense > 0 else 'an anti'}clockwise couple {{M_0=}} at {LETTERS[at]}"))
        self.draft.statement += [
            f"The {noun} {LETTERS[: self.last + 1]} is {self._support_words()}. Its lengths are {lengths}.",
            f"It carries {join_words([words for _, words in sorted(loads)])}.",
            f"All {'other ' * any(force.towards for force in self.forces)}applied forces act downward.",
            "Ignore the weight of the beam.",
        ]

    def _support_words(self) -> str:
        clauses = []
        for kind, one in (("fixed", "built in"), ("pin", "pinned"), ("roller", "carried on a roller")):
            if points := [LETTERS[at] for at, held in self.supports.items() if held == kind]:
                clauses.append(f"{one if len(points) == 1 else 'carried on rollers'} at {join_words(points)}")
        if len(self.supports) == 1:
            clauses.append(f"free at {LETTERS[0 if self.fixed else self.last]}")
        return join_words(clauses) + (f", and has an internal hinge at {LETTERS[self.hinge]}" if self.hinge else "")

    def figure(self, **keys: Any) -> dict[str, Any]:
        def at(point: int) -> str:
            return self.distance(0, point)

        loads: list[dict[str, Any]] = []
        for spread in self.spreads:
            ends = [0, spread.name] if spread.shape == "rising" else [spread.name, 0]
            size = {"udl": spread.name} if spread.shape == "uniform" else {"varying": ends}
            loads.append({"from": at(spread.start), "to": at(spread.end), **size})
        for force in self.forces:
            slant = {"angle": "alpha", "towards": force.towards} if force.towards else {}
            loads.append({"point": force.name, "at": at(force.at), **slant})
        loads += [{"couple": "M_0" if sense > 0 else "-M_0", "at": at(i)} for i, sense in self.couples.items()]
        beam = {
            "length": at(self.last),
            "supports": [{kind: at(point)} for point, kind in self.supports.items()],
            "loads": loads,
            "points": {LETTERS[point]: at(point) for point in range(self.last + 1)},
            "hinges": [at(self.hinge)] if self.hinge else [],
            "steps": [
                {"from": at(start), "to": at(end), "EI": ratio, "label": second_moment_words(ratio)}
                for (start, end), ratio in self.stiffness.items()
            ],
        }
        return {"beam": beam | keys}

    def free_body(self, **keys: Any) -> dict[str, Any]:
        """The figure with reactions in place of supports. A wall's are drawn as found, since its moment is negative."""
        return self.figure(reactions="names" if self.fixed is None else "values", **keys)

    def cut(self, length: int) -> dict[str, Any]:
        """The free body to the left of a cut, at x from A, in the length that follows a point."""
        x = f"{self.distance(0, length)} + 0.6 * {self.distance(length, length + 1)}"
        return self.free_body(cut={"at": [x, "$x$"]})


def second_moment_words(ratio: float) -> str:
    """A multiple of the second moment as wording: `$I$` or `$2I$`."""
    return "$I$" if ratio == 1 else f"${ratio:g}I$"


def _force_words(force: Force) -> str:
    if force.towards:
        slant = f"pointing down and to the {force.towards} at {{alpha=}} to the beam"
        return f"a load {{{force.name}=}} at {LETTERS[force.at]} ({slant})"
    return f"a point load {{{force.name}=}} at {LETTERS[force.at]}"


def _spread_words(spread: Spread) -> str:
    start, end, size = LETTERS[spread.start], LETTERS[spread.end], f"{{{spread.name}=}}"
    if spread.shape == "uniform":
        return f"a uniform load {size} from {start} to {end}"
    light, heavy = (start, end) if spread.shape == "rising" else (end, start)
    return f"a load that rises linearly from zero at {light} to {size} at {heavy}"


def pick_layout(draft: Draft, form: Form, kinds: Sequence[LoadKind]) -> Layout:
    """A determinate beam with one load of each kind listed, and something happening at every lettered point."""
    # A couple needs a bare length on each side.
    layout = _bare_beam(draft, form, len(kinds) + kinds.count("couple"))
    stream, last = draft.stream, layout.last
    concentrated = stream.shuffled([kind for kind in kinds if kind not in ("uniform", "triangular")])
    for kind in [kind for kind in kinds if kind not in concentrated]:
        start = stream.below(last)
        end = stream.between(start + 1, last) if kind == "uniform" else start + 1
        insist(not any(layout.spread_after(point) for point in range(start, end)))
        insist(kind == "uniform" or layout.lengths[start] >= 1.5)
        slopes: tuple[Shape, ...] = ("rising", "falling")
        layout.add_spread(start, end, "uniform" if kind == "uniform" else stream.choice(slopes))
    insist(len({draft.givens[spread.name] for spread in layout.spreads}) == len(layout.spreads))
    marked = {point for spread in layout.spreads for point in (spread.start, spread.end)}
    free = [point for point in range(last + 1) if point not in layout.supports and point != layout.hinge]
    free = sorted(stream.shuffled(free), key=lambda point: point in marked)
    insist(len(concentrated) <= len(free) and marked.issuperset(free[len(concentrated) :]))
    for kind, at in zip(concentrated, free, strict=False):
        # A distributed load would hide the arrow of a couple, or the angle of an inclined load.
        insist(kind == "point" or not (layout.spread_after(at) or layout.spread_after(at - 1)))
        if kind == "couple":
            insist(0 < at < last)
            draft.given("M_0", 5 * stream.between(3, 12), "kN*m")
            layout.couples[at] = stream.choice((1, -1))
        elif kind == "inclined":
            draft.given("alpha", stream.choice((30, 35, 40, 50, 55, 60)), "deg")
            layout.add_force(at, "left" if stream.chance(0.5) else "right")
        else:
            layout.add_force(at)
    layout.insist_on_bearing()
    return layout


def _bare_beam(draft: Draft, form: Form, loads: int) -> Layout:
    stream = draft.stream
    spare = {"cantilever": 0, "simple": 1, "overhang": 1, "overhangs": 2, "hinged": 2}[form]
    last = min(5, max(2, loads + spare - stream.below(2)))
    first, second = (1 if form == "overhangs" else 0), (last - 1 if form.startswith("overhang") else last)
    hinge = None
    if form == "hinged":
        second = last - stream.below(2)
        hinge = stream.between(1, second - 1)
    insist(first < second)
    within = (1, 1.5, 2) if form == "cantilever" else (1, 1.5, 2, 2.5, 3) if second - first > 2 else (2, 2.5, 3, 4, 5)
    lengths = [stream.choice(within if first <= i < second else (1, 1.5, 2)) for i in range(last)]
    insist(sum(lengths) <= (5 if form == "cantilever" else 11) and sum(lengths[first:second]) >= 2.5)
    if draft.plan.chance(0.4):
        lengths.reverse()
        first, second, hinge = last - first, last - second, hinge and last - hinge
    if form in ("cantilever", "hinged"):
        return Layout(draft, lengths, {first: "fixed", second: "roller"} if hinge else {first: "fixed"}, hinge=hinge)
    return Layout(draft, lengths, {first: "pin", second: "roller"})
