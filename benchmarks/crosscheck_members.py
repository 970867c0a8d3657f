"""Checks composed axial assemblies and shafts against PyNite: `python -m benchmarks.crosscheck_members [COUNT]`.

The structure is read from the question's figure and givens, and what is asked from each part's symbol. Neither the
steps nor Loadcase's own solver has any part in the answers. Gears are stiff arms joined at the pitch point, a rigid bar
is a very stiff beam, and heat is the pair of forces that would cause the same free stretch.
"""

import re
import sys
from collections.abc import Iterator
from functools import partial
from math import pi
from typing import Any

from Pynite import FEModel3D

from benchmarks.agreement import disagrees
from generator.bank import bundled_bank
from generator.kinds.numerical.problem import NumericalProblem
from generator.setting import Setting

FAMILIES = ("axial.assembly", "torsion.shaft")
AGREEMENT = 1e-5
_CASE = "Combo 1"
_RIGID = 1e4
"""A second moment in m^4: about 10^10 times a shaft's."""


class Structure:
    """A finite-element model of what a problem shows."""

    def __init__(self, problem: NumericalProblem, gap_closed: bool = False) -> None:
        self.number, self.given = problem.scope.number, {name: value.si for name, value in problem.given.items()}
        self.statement, self.model = problem.statement, FEModel3D()
        self.model.add_material("stiff", 2e11, 2e11, 0.3, 0)
        self.model.add_section("stiff", 1, _RIGID, _RIGID, 1)
        self.diameters: dict[str, float] = {}
        self.locked_in: dict[str, float] = {}
        figure = problem.model.spec.figure
        parts = figure.get("draw", [figure])
        bars = [part["bar"] for part in parts if "bar" in part]
        if beam := next((part["beam"] for part in parts if "beam" in part), None):
            self._add_rigid_bar(beam, bars)
        else:
            self._add_line(bars[0], 0, 0, gap_closed)
            if bars[1:]:
                self._add_geared(bars[0]["names"][-1], bars[1])
        self.model.analyze_linear(sparse=False, check_stability=False)

    def _property(self, symbol: str, member: str) -> float:
        return self.given.get(f"{symbol}_{member}", self.given.get(symbol, 0.0))

    def _add_member(self, name: str, ends: tuple[str, str], segment: dict[str, Any], alpha: float, axis: str) -> None:
        outside, bore = (self.number(segment[key][0]) if key in segment else 0 for key in ("diameter", "bore"))
        area, polar = pi * (outside**2 - bore**2) / 4, pi * (outside**4 - bore**4) / 32
        young = self._property("E", name) or 2e11
        self.model.add_material(name, young, self._property("G", name) or 8e10, 0.3, 0)
        self.model.add_section(name, area, polar / 2, polar / 2, polar)
        self.model.add_member(name, *ends, name, name)
        self.diameters[name], self.locked_in[name] = outside, young * area * alpha * self.given.get("dT", 0)
        for node, sense in zip(ends, (-1, 1), strict=True):
            self.model.add_node_load(node, axis, sense * self.locked_in[name])

    def _add_line(self, bar: dict[str, Any], x: float, y: float, gap_closed: bool = False) -> None:
        names = bar["names"]
        places = [x]
        for segment in bar["segments"]:
            places.append(places[-1] + self.number(segment["length"]))
        start, end = (
            bar["walls"] in ("start", "both"),
            bar["walls"] in ("end", "both") and ("gap" not in bar or gap_closed),
        )
        for name, place in zip(names, places, strict=True):
            held = (start and name == names[0]) or (end and name == names[-1])
            self.model.add_node(name, place, y, 0)
            self.model.def_support(name, held or y != 0, True, True, held, True, True)
        if gap_closed:
            self.model.def_node_disp(names[-1], "DX", self.given["gap"])
        for a, b, segment in zip(names, names[1:], bar["segments"], strict=False):
            self._add_member(a + b, (a, b), segment, self._property("alpha", a + b), "FX")
        for load in bar["loads"]:
            node = next(
                n for n, place in zip(names, places, strict=True) if abs(place - x - self.number(load["at"])) < 1e-9
            )
            self.model.add_node_load(
                node, "FX" if "force" in load else "MX", self.number(load.get("force") or load["torque"])
            )

    def _add_geared(self, gear: str, bar: dict[str, Any]) -> None:
        other, x = bar["names"][0], self.model.nodes[gear].X
        radius = self.given[f"r_{gear}"]
        self._add_line(bar, x, -radius - self.given[f"r_{other}"])
        self.model.add_node("pitch", x, -radius, 0)
        self.model.def_support("pitch", True, True, False, False, True, True)
        self.model.add_section("arm", 1, 1, 1, 1)
        for centre in (gear, other):
            self.model.add_member(f"arm {centre}", centre, "pitch", "stiff", "arm")
        self.model.def_releases(f"arm {other}", Ryj=True, Rzj=True)

    def _add_rigid_bar(self, beam: dict[str, Any], rods: list[dict[str, Any]]) -> None:
        places: dict[str, float] = {name: self.number(at) for name, at in beam["points"].items()}

        def node_at(formula: str) -> str:
            return next(name for name, x in places.items() if abs(x - self.number(formula)) < 1e-9)

        for name, x in places.items():
            self.model.add_node(name, x, 0, 0)
            self.model.def_support(name, True, name == node_at(beam["supports"]["pin"]), True, True, True, False)
        for a, b in zip(places, list(places)[1:], strict=False):
            self.model.add_member(a + b, a, b, "stiff", "stiff")
        for load in beam["loads"]:
            self.model.add_node_load(node_at(load["at"]), "FY", -self.number(load["point"]))
        for rod in rods:
            name, length, up = (
                node_at(rod["at"][0]),
                self.number(rod["segments"]["length"][0]),
                rod["direction"] == "up",
            )
            anchor = f"anchor {name}"
            self.model.add_node(anchor, places[name], length if up else -length, 0)
            self.model.def_support(anchor, True, True, True, True, True, True)
            # With one metal throughout, the only coefficient given is the heated rod's, which the statement names.
            alpha = self._property("alpha", name) if f"rod at {name} alone" in self.statement else 0
            self._add_member(name, (name, anchor) if up else (anchor, name), rod["segments"], alpha, "FY")
            self.model.def_releases(name, Rzi=True, Rzj=True)

    def answer(self, symbol: str) -> float:
        """The value of a part's symbol, such as `\\sigma_{BC}`."""
        quantity, place = re.sub(r"[\\{}]", "", symbol).split("_")
        if quantity in ("u", "phi"):
            node = self.model.nodes[place]
            return float(node.RX[_CASE] if quantity == "phi" else node.DX[_CASE] or -node.DY[_CASE])
        member = self.model.members[place]
        tension, torque = -member.axial(0) - self.locked_in[place], abs(member.torque(0))
        stresses = {"sigma": tension / member.section.A, "tau": torque * self.diameters[place] / 2 / member.section.J}
        return float({"N": tension, "T": torque, **stresses}[quantity])


def errors(family: str, index: int) -> Iterator[tuple[str, float]]:
    """For one structure, each key with its relative difference from PyNite's answer. One in five is in US units."""
    seed, level = divmod(index, 3)
    template = bundled_bank().get(f"{family}-{level + 1}-composed")
    problem = template.generate(seed, Setting(units="us" if index % 5 == 4 else "si"))
    assert isinstance(problem, NumericalProblem)
    solved = Structure(problem)
    if "gap" in solved.given and solved.answer(f"u_{max(solved.model.nodes)}") > solved.given["gap"]:
        solved = Structure(problem, gap_closed=True)
    for name, part in problem.parts.items():
        yield f"{problem.id} seed {seed} {name}", abs(problem.answers[name].si / solved.answer(part.symbol) - 1)


def main(count: int) -> int:
    failed = [disagrees(partial(errors, family), count, f"structures of {family}", AGREEMENT) for family in FAMILIES]
    return any(failed)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
