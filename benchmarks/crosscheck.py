"""Checks the keys of composed beam problems against PyNite: `python -m benchmarks.crosscheck [COUNT]`.

The beam is read from the question's figure, and what is asked from each part's symbol, as a student would read them.
Neither the steps nor Loadcase's own solver has any part in the answers that the keys are compared with.
"""

import re
import sys
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from Pynite import FEModel3D

from benchmarks.agreement import disagrees
from generator.bank import bundled_bank
from generator.kinds.numerical.problem import NumericalProblem
from generator.mechanics.beams import Beam, Couple, PointLoad
from generator.setting import Setting

FAMILIES = ("beams.reactions", "beams.shear-moment", "beams.continuous", "deflection.macaulay")
TEMPLATES = [f"{family}-{level}-composed" for family in FAMILIES for level in (1, 2, 3)]
AGREEMENT = 1e-6
_CASE = "Combo 1"
_SAMPLES = 150
_NUDGE = 1e-9


class FiniteElements:
    """An element between each pair of stations, which is exact for these loads. Results are in Loadcase's signs."""

    def __init__(self, beam: Beam, rigidity: float) -> None:
        self.beam, self.stations = beam, beam.stations
        self.model = model = FEModel3D()
        model.add_material("steel", rigidity, rigidity, 0.3, 0)
        for x in self.stations:
            model.add_node(self._node(x), x, 0, 0)
            kind = next((s.kind for s in beam.supports if self._node(s.at) == self._node(x)), "")
            model.def_support(self._node(x), kind in ("pin", "fixed"), bool(kind), True, True, True, kind == "fixed")
        for i, (a, b) in enumerate(pairwise(self.stations)):
            ratio = next((step.EI for step in beam.steps if step.start < (a + b) / 2 < step.end), 1)
            model.add_section(f"S{i}", 1, 1, ratio, 1)
            model.add_member(f"M{i}", self._node(a), self._node(b), "steel", f"S{i}")
            model.def_releases(f"M{i}", Rzj=self._node(b) in map(self._node, beam.hinges))
        for load in beam.loads:
            if isinstance(load, PointLoad):
                model.add_node_load(self._node(load.at), "FY", -load.down)
                model.add_node_load(self._node(load.at), "FX", load.right)
            elif isinstance(load, Couple):
                model.add_node_load(self._node(load.at), "MZ", -load.clockwise)
            else:
                rate = (load.w_end - load.w_start) / (load.end - load.start)
                for i, ends in enumerate(pairwise(self.stations)):
                    if load.start < sum(ends) / 2 < load.end:
                        sizes = (-load.w_start - rate * (x - load.start) for x in ends)
                        model.add_member_dist_load(f"M{i}", "FY", *sizes)
        model.analyze_linear(sparse=False)

    def _node(self, x: float) -> str:
        return f"N{x:.6f}"

    def node(self, x: float) -> Any:
        return self.model.nodes[self._node(x)]

    def _along(self, result: str, direction: str, x: float) -> float:
        i = min(max(bisect_right(self.stations, x) - 1, 0), len(self.stations) - 2)
        member = self.model.members[f"M{i}"]
        return float(getattr(member, result)(direction, min(max(x - self.stations[i], 0), member.L())))

    def shear(self, x: float) -> float:
        return self._along("shear", "Fy", x)

    def moment(self, x: float) -> float:
        return -self._along("moment", "Mz", x)

    def deflection(self, x: float) -> float:
        return -self._along("deflection", "dy", x)

    def places(self, start: float, end: float) -> list[float]:
        beside = (x + side for x in self.stations for side in (-_NUDGE, _NUDGE) if start < x + side < end)
        return sorted([*(start + (end - start) * i / _SAMPLES for i in range(_SAMPLES + 1)), *beside])

    def peak(self, function: Callable[[float], float], start: float, end: float) -> float:
        """Where a function is greatest: the best sample, refined by ternary search."""
        best = max(self.places(start, end), key=function)
        low, high = max(start, best - (end - start) / _SAMPLES), min(end, best + (end - start) / _SAMPLES)
        while high - low > _NUDGE:
            third = (high - low) / 3
            low, high = (low + third, high) if function(low + third) < function(high - third) else (low, high - third)
        return max(best, low, key=function)

    def contraflexure(self) -> float:
        inner = self.places(0.01, self.beam.length - 0.01)
        signed = [(x, M > 0) for x in inner if abs(M := self.moment(x)) > 1e-3]
        (low, sags), (high, _) = next((a, b) for a, b in pairwise(signed) if a[1] != b[1])
        while high - low > _NUDGE:
            middle = (low + high) / 2
            low, high = (middle, high) if (self.moment(middle) > 0) == sags else (low, middle)
        return low


def _answer(solved: FiniteElements, points: dict[str, float], name: str, symbol: str) -> float:
    whole = 0.0, solved.beam.length
    span = solved.beam.supports[0].at, solved.beam.supports[-1].at
    extremes: dict[str, Callable[[], float]] = {
        "x_0": lambda: solved.peak(solved.moment, *whole),
        "M_sag": lambda: solved.moment(solved.peak(solved.moment, *whole)),
        "M_hog": lambda: -solved.moment(solved.peak(lambda x: -solved.moment(x), *whole)),
        "M_max": lambda: abs(solved.moment(solved.peak(lambda x: abs(solved.moment(x)), *whole))),
        "x_c": solved.contraflexure,
        "x_max": lambda: solved.peak(solved.deflection, *span),
        "y_max": lambda: solved.deflection(solved.peak(solved.deflection, *span)),
    }
    if name in extremes:
        return extremes[name]()
    quantity, _, subscript = symbol.partition("_")
    places = [points[letter] for letter in re.findall("[A-Z]", subscript)]
    x = sum(places) / len(places)
    at_a_point: dict[str, Callable[[], float]] = {
        "R": lambda: solved.node(x).RxnFY[_CASE],
        "H": lambda: solved.node(x).RxnFX[_CASE],
        "V": lambda: solved.shear(x + (-_NUDGE if "left" in subscript else _NUDGE)),
        "M": lambda: solved.moment(x),
        "y": lambda: solved.deflection(x),
        r"\theta": lambda: -solved.node(x).RZ[_CASE],
    }
    return float(at_a_point[quantity]())


def errors(index: int) -> Iterator[tuple[str, float]]:
    """For one beam, each key with its relative difference from PyNite's answer. One beam in five is in US units."""
    seed, template = divmod(index, len(TEMPLATES))
    problem = bundled_bank().get(TEMPLATES[template]).generate(seed, Setting(units="us" if index % 5 == 4 else "si"))
    assert isinstance(problem, NumericalProblem) and problem.model.figure
    stations, given = problem.model.figure.stations(problem.scope), problem.given
    assert stations
    solved = FiniteElements(stations.beam(), given["E"].si * given["I"].si if "E" in given else 1e7)
    for name, part in problem.parts.items():
        theirs = _answer(solved, stations.names, name, part.symbol)
        yield f"{problem.id} seed {seed} {name}", abs(problem.answers[name].si / theirs - 1)


def main(count: int) -> int:
    return disagrees(errors, count, "beams", AGREEMENT)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
