"""Solving composed beams, against SymPy's Beam."""

from dataclasses import dataclass
from time import process_time
from typing import Any

from sympy import Rational, Symbol
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from benchmarks.report import Row, scaled
from generator.bank import bundled_bank
from generator.kinds.numerical.problem import NumericalProblem
from generator.mechanics.beam_solver import BeamSolution, Reaction
from generator.mechanics.beams import Beam, Couple, PointLoad

_TEMPLATES = ("beams.shear-moment-2-composed", "beams.shear-moment-3-composed", "beams.continuous-2-composed")
_BEAMS = 30
_DIAGRAMS = ("shear", "moment", "slope", "deflection")
_X = Symbol("x")


@dataclass(frozen=True)
class SympySolution:
    """In Loadcase's sign conventions."""

    reactions: list[Reaction]
    diagrams: dict[str, Any]

    def at(self, diagram: str, x: float) -> float:
        return float(self.diagrams[diagram].subs(_X, _exact(x)))


def _exact(value: float) -> Any:
    return Rational(f"{value:.13g}")


def sympy_solution(beam: Beam) -> SympySolution:
    """For a beam of one EI, with no hinges, under transverse loads. SymPy is given upward loads as positive."""
    model = SympyBeam(_exact(beam.length), _exact(beam.EI), 1, variable=_X)
    unknowns = []
    for i, support in enumerate(beam.supports):
        at = _exact(support.at)
        unknowns.append(Symbol(f"R{i}"))
        model.apply_load(unknowns[-1], at, -1)
        model.bc_deflection.append((at, 0))
        if support.kind == "fixed":
            unknowns.append(Symbol(f"M{i}"))
            model.apply_load(unknowns[-1], at, -2)
            model.bc_slope.append((at, 0))
    for load in beam.loads:
        if isinstance(load, PointLoad):
            model.apply_load(-_exact(load.down), _exact(load.at), -1)
        elif isinstance(load, Couple):
            model.apply_load(_exact(load.clockwise), _exact(load.at), -2)
        else:
            start, end, first, last = map(_exact, (load.start, load.end, load.w_start, load.w_end))
            for sign, x, w in ((-1, start, first), (1, end, last)):
                model.apply_load(sign * w, x, 0)
                model.apply_load(sign * (last - first) / (end - start), x, 1)
    model.solve_for_reaction_loads(*unknowns)
    found = {str(name): float(value) for name, value in model.reaction_loads.items()}
    diagrams = {
        "shear": -model.shear_force(),
        "moment": -model.bending_moment(),
        "slope": -model.slope(),
        "deflection": -model.deflection(),
    }
    return SympySolution(
        [Reaction(found[f"R{i}"], found.get(f"M{i}", 0.0)) for i in range(len(beam.supports))], diagrams
    )


def _composed_beam(seed: int) -> Beam:
    problem = bundled_bank().get(_TEMPLATES[seed % len(_TEMPLATES)]).generate(seed)
    assert isinstance(problem, NumericalProblem) and problem.model.figure
    beam = problem.model.figure.beam(problem.scope)
    assert beam
    return beam


def run(size: float) -> list[Row]:
    """Each side finds the reactions and the four diagrams of beams that it has not seen before."""
    count = scaled(_BEAMS, size)
    warming, *beams = map(_composed_beam, range(count + 1))
    sympy_solution(warming)
    started = process_time()
    ours = [BeamSolution(beam) for beam in beams]
    diagrams = [[getattr(solution, name) for name in _DIAGRAMS] for solution in ours]
    between = process_time()
    theirs = [sympy_solution(beam) for beam in beams]
    ended = process_time()
    for own, other in zip(diagrams, theirs, strict=True):
        for name, diagram in zip(_DIAGRAMS, own, strict=True):
            assert abs(diagram(1.3) - other.at(name, 1.3)) < 1e-8 * abs(diagram.greatest().value)
    return [Row("Solve a composed beam", "SymPy `Beam`", (between - started) / count, (ended - between) / count, 100)]
