"""Simulated students, who work a numerical problem step by step and type what they get."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.graph import Change
from generator.kinds.numerical.problem import NumericalProblem
from grader.working import MAX_LINES

FIGURES = 4
SLIP = 1.2


class Script(NamedTuple):
    """What a student types."""

    answers: dict[str, str]
    working: str


def write(problem: NumericalProblem, values: Values, figures: int = FIGURES) -> Script:
    """The answers, and a line for every step. The lines' names say nothing of the steps."""

    def text(name: str, si: float) -> str:
        unit = problem.model.names.unit(name, problem.setting.units)
        return f"{unit.from_si(si):.{figures}g} {unit.symbol}".strip()

    answers = {name: text(name, problem.model.asks[name].value(values)) for name in problem.keys}
    steps = _steps(problem)
    shown = [name for name in steps if len(steps) <= MAX_LINES or not problem.model.graph.steps[name].spec.quiet]
    return Script(answers, "\n".join(f"q{n} = {text(name, values[name])}" for n, name in enumerate(shown, 1)))


def slipping_in_a_step(problem: NumericalProblem, figures: int = FIGURES) -> Iterator[Script]:
    """For each step that is not asked for, a student who is 20 % out there, if that makes any answer wrong."""
    for name in _steps(problem):
        values = name not in problem.keys and work(problem, {name: partial(_slipped, name)})
        if values and is_wrong(problem, values):
            yield write(problem, values, figures)


def making_named_slips(problem: NumericalProblem) -> Iterator[Script]:
    """For each of the template's slips, a student who makes it."""
    true = problem.scope.values
    for slip in problem.model.slips:
        values = slip.applies(true) and slip.working(problem.drawn, true, problem.setting.units)
        if values and is_wrong(problem, values):
            yield write(problem, values)


def work(problem: NumericalProblem, changes: Mapping[str, Change]) -> Values | None:
    """Every value, with these steps changed. None if the student would get no number."""
    try:
        return problem.model.graph.solve(problem.drawn, changes)
    except NO_VALUE:
        return None


def is_wrong(problem: NumericalProblem, values: Values) -> bool:
    """Whether any answer is outside its tolerance."""
    return not all(key.accepts(values[name]) for name, key in problem.keys.items())


def _steps(problem: NumericalProblem) -> list[str]:
    values = problem.scope.values
    steps = problem.model.graph.steps.items()
    return [name for name, step in steps if step.has_value and not step.variable and step.way(values)]


def _slipped(name: str, values: Values) -> float:
    return float(SLIP * values[name])
