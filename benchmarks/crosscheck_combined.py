"""Checks the keys of composed combined-loading problems: `python -m benchmarks.crosscheck_combined [COUNT]`.

The bar and its loads are read from the question's figure, and the points from its statement. PyNite solves the space
frame, the section is integrated numerically, and the principal stresses are the eigenvalues of the stress tensor.
"""

import re
import sys
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from Pynite import FEModel3D

from benchmarks.agreement import disagrees
from generator.bank import bundled_bank
from generator.kinds.numerical.problem import NumericalProblem
from generator.setting import Setting

TEMPLATES = [f"combined.point-{level}-composed" for level in (1, 2, 3)]
AGREEMENT = 1e-6
_CASE = "Combo 1"
_AXES = dict(zip("xyz", np.eye(3), strict=True))


def _wall_resultants(problem: NumericalProblem, space: dict[str, Any]) -> tuple[Any, Any]:
    """The force and the couple that the bar puts on its wall."""
    model = FEModel3D()
    model.add_material("steel", 200e9, 80e9, 0.25, 0)
    model.add_section("bar", 1e-3, 1e-6, 1e-6, 2e-6)
    for name, place in space["points"].items():
        model.add_node(name, *map(problem.scope.number, place))
    for start, end in pairwise(space["rods"]["through"]):
        model.add_member(start + end, start, end, "steel", "bar")
    model.def_support(space["walls"], *[True] * 6)
    for key, letter in (("forces", "F"), ("moments", "M")):
        for load in space[key]:
            size = problem.given[load["value"]].si * (-1 if load["along"][0] == "-" else 1)
            model.add_node_load(load["at"], letter + load["along"][-1].upper(), size)
    model.analyze_linear(sparse=False)
    wall = model.nodes[space["walls"]]
    force, couple = (-np.array([getattr(wall, f"Rxn{letter}{axis}")[_CASE] for axis in "XYZ"]) for letter in "FM")
    return force, couple


def _answers(problem: NumericalProblem) -> dict[str, float]:
    figure: Any = problem.model.spec.figure
    space = figure["panels"][0]["space"]
    force, couple = _wall_resultants(problem, space)
    axis = np.array([problem.scope.number(each) for each in space["points"]["B"]])
    axis /= np.linalg.norm(axis)
    outer, inner = (problem.given[name].si / 2 if name in problem.given else 0 for name in "Dd")
    nodes, weights = np.polynomial.legendre.leggauss(4)
    radii, widths = inner + (outer - inner) * (nodes + 1) / 2, weights * (outer - inner) / 2
    area, polar, half = 2 * np.pi * widths @ radii, 2 * np.pi * widths @ radii**3, 2 * widths @ radii**2

    def tensor(side: Any) -> Any:
        at, tangent = side * outer, np.cross(axis, side)
        traction = axis * (force @ axis / area + np.cross(couple, at) @ axis / (polar / 2))
        shear = np.cross(axis * (couple @ axis), at) / polar + tangent * (force @ tangent) * half / (
            polar * (outer - inner)
        )
        return np.outer(axis, traction) + np.outer(axis, shear) + np.outer(shear, axis)

    marked = re.findall(r"([HK]) is on the \$([+-])([xyz])\$ side", problem.statement)
    sides = {name: _AXES[letter] * (1 if sign == "+" else -1) for name, sign, letter in marked}
    at_h, traction = tensor(sides["H"]), tensor(sides.get("K", sides["H"])) @ axis
    least, _, greatest = np.linalg.eigvalsh(at_h)
    deviator = at_h - np.eye(3) * np.trace(at_h) / 3
    [about] = re.findall(r"about the \$([xyz])\$ axis", problem.parts["M"].prompt)
    strength = problem.given["sigma_Y"].si if "sigma_Y" in problem.given else 0
    return {
        "T": abs(couple @ axis),
        "M": abs(couple @ _AXES[about]),
        "sigma": axis @ at_h @ axis,
        "tau": float(np.linalg.norm(np.cross(traction, axis))),
        "tau_max": (greatest - least) / 2,
        "sigma_1": greatest,
        "sigma_2": least,
        "n": strength / np.sqrt(1.5 * np.sum(deviator**2)),
    }


def errors(index: int) -> Iterator[tuple[str, float]]:
    """For one bar, each key with its relative difference from the other answer. One bar in five is in US units."""
    seed, template = divmod(index, len(TEMPLATES))
    problem = bundled_bank().get(TEMPLATES[template]).generate(seed, Setting(units="us" if index % 5 == 4 else "si"))
    assert isinstance(problem, NumericalProblem)
    theirs = _answers(problem)
    for name in problem.parts:
        yield f"{problem.id} seed {seed} {name}", abs(problem.answers[name].si / theirs[name] - 1)


def main(count: int) -> int:
    return disagrees(errors, count, "bars", AGREEMENT)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1000))
