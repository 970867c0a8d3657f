"""The graph of named steps. Keys, slips, follow-through and the fairness checks all run this one graph."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from generator.errors import ExpressionError, ProblemError
from generator.expressions.dimensions import Signature
from generator.expressions.evaluate import NO_VALUE, Values
from generator.expressions.functions import add
from generator.expressions.tree import Node
from generator.kinds.numerical.namespace import MAX_NODES, Equation, Expression, Namespace
from generator.kinds.numerical.roots import first_root
from generator.kinds.numerical.spec import CaseSpec, StepSpec
from generator.templates.source import Source
from grader.units import Unit, parse_unit

Change = Callable[[Values], Any]
"""Given the working so far, with a step's own value in it, the value to go on with instead."""


def own(name: str) -> str:
    """The name under which a student's own choice or formula is put among the givens, to stand in for its step."""
    return f"own.{name}"


class NoSolutionError(ProblemError):
    def __init__(self, step: str, earlier: Values | None = None) -> None:
        super().__init__(f"the step {step} has no real value")
        self.earlier = dict(earlier or {})


@dataclass
class Way:
    """One way of taking a step: a formula, an equation to solve, or only words."""

    spec: CaseSpec
    say: str
    when: Expression | None
    formula: Expression | None = None
    equation: Equation | None = None
    bounds: tuple[Expression, ...] = ()
    variable: str = ""
    origins: list[Equation] = field(default_factory=list)

    @property
    def expressions(self) -> list[Expression]:
        sides = (self.equation.left, self.equation.right) if self.equation else ()
        return [part for part in (self.when, self.formula, *sides, *self.bounds) if part]

    @property
    def nodes(self) -> list[Node]:
        return [part.node for part in self.expressions]

    def value(self, name: str, values: dict[str, Any]) -> Any:
        """What the step comes to when it is taken this way: a number, or for a function step the function."""
        if self.formula:
            return self.formula.function_of(self.variable) if self.variable else self.formula(values) + 0.0
        if not (equation := self.equation):
            return 0.0

        def imbalance(guess: float) -> float:
            values[name] = guess
            return add(equation.left(values), -equation.right(values))

        return first_root(imbalance, self.bounds[0](values), self.bounds[1](values))


class GraphStep:
    """One step of the working: a number, a function, or only a remark."""

    chooses = False
    """True of a step whose value is an option, which `outcome` gives."""
    columns: Collection[str] = ()
    """Further names that the step gives values to, such as `section.S` of the row that it picks."""

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source) -> None:
        self.name, self.spec, self._names = name, spec, names
        self.unit: Unit = parse_unit(spec.unit)
        self.variable, argument = next(iter(spec.of.items())) if spec.of else ("", "")
        self.argument = parse_unit(argument)
        self.bound = {self.variable: self.argument.dimension} if self.variable else None
        """The name that only this step's formulas may use."""
        if spec.cases and (spec.formula or spec.solve):
            raise ExpressionError("with cases, each case has its own is or solve")
        self.when = names.condition(spec.when)
        self.ways = []
        for index, case in enumerate(spec.cases or [spec]):
            with source.at("steps", name, *(("cases", index) if spec.cases else ())):
                self.ways.append(self._way(case, names))
        if not names.is_checked:
            _ = self._also
        self.has_value = any(way.formula or way.equation for way in self.ways)
        self.sole_formula = None if self.when or self.variable or spec.cases else self.ways[0].formula
        """That of a number which is always worked out in one way, as most are."""
        if self.has_value:
            names.define(name, self.unit, spec.us, spec.symbol)
            if self.variable:
                names.sorts[name] = Signature(self.argument.dimension, self.unit.dimension)

    @cached_property
    def _also(self) -> list[Expression]:
        return [self._names.expression(text, self.unit.dimension, self.bound) for text in self.spec.also]

    @property
    def other_routes(self) -> list[Expression]:
        return [] if self.variable else self._also

    @property
    def other_functions(self) -> list[Expression]:
        return self._also if self.variable else []

    def _way(self, case: CaseSpec, names: Namespace) -> Way:
        when = names.condition(case.when) if case is not self.spec else None
        way = Way(case, case.say or self.spec.say or "", when, variable=self.variable)
        if not way.say and not self.spec.quiet:
            raise ExpressionError("say what this step does, or mark it quiet")
        for line in (*case.show, *self.spec.show):
            names.check_maths(line)
        if case.formula is not None:
            way.formula = names.expression(case.formula, self.unit.dimension, self.bound)
        elif self.variable:
            raise ExpressionError("a function needs is")
        elif case.solve and case.between:
            way.equation = names.equation(case.solve, {self.name: self.unit.dimension})
            way.bounds = tuple(names.expression(bound, self.unit.dimension) for bound in case.between)
            if self.name not in way.equation.left.names | way.equation.right.names:
                raise ExpressionError(f"the equation must hold its unknown, {self.name}")
        return way

    def way(self, values: Values) -> Way | None:
        """None where the step is absent, which counts as zero."""
        if self.when and not self.when(values):
            return None
        for way in self.ways:
            if way.when is None or way.when(values):
                return way
        return None

    def routes(self, solved: Values) -> Iterator[Expression]:
        """The other formulas that give the right value in this instance."""
        for route in self.other_routes:
            with suppress(*NO_VALUE):
                if math.isclose(route(solved), solved[self.name], rel_tol=1e-7):
                    yield route

    def function_routes(self, solved: Values, points: Sequence[float]) -> Iterator[Expression]:
        """For a function, the other formulas that give the right values at these points."""
        for route in self.other_functions:
            with suppress(*NO_VALUE):
                function, right = route.function_of(self.variable), solved[self.name]
                pairs = [(function(solved, x), right(solved, x)) for x in points]
                if max(abs(a - b) for a, b in pairs) <= 1e-7 * max(abs(b) for _, b in pairs):
                    yield route

    def outcome(self, values: Values) -> dict[str, Any]:
        """The values that a step which chooses adds to the working."""
        return {}

    @property
    def expressions(self) -> list[Expression]:
        return [part for way in self.ways for part in way.expressions] + ([self.when] if self.when else [])


class Graph:
    """A template's steps in order. `make_step` builds the kind of step that each spec describes."""

    def __init__(
        self,
        specs: Mapping[str, StepSpec],
        names: Namespace,
        source: Source,
        make_step: Callable[[str, StepSpec], GraphStep],
    ) -> None:
        self.steps: dict[str, GraphStep] = {}
        self.ancestors: dict[str, set[str]] = {}
        """By step: every given and step that it may rest on."""
        self._picked_by: dict[str, str] = {}
        sizes: dict[str, int] = {}
        for name, spec in specs.items():
            with source.at("steps", name):
                names.claim(name)
                step = self.steps[name] = make_step(name, spec)
                self._picked_by |= dict.fromkeys(step.columns, name)
                sizes[name], used = 0, set[str]()
                for part in step.expressions:
                    sizes[name] += part.terms + sum(sizes.get(call, 0) for call in part.calls if call != name)
                    used |= part.names
                if sizes[name] > MAX_NODES:
                    raise ExpressionError(f"written out in full, the step has more than {MAX_NODES:,} terms")
                used = {each for each in used if each in names.sorts and each not in step.columns}
                self.ancestors[name] = self.with_ancestors(used - {name, step.variable})
        for name, step in self.steps.items():
            for way in step.ways:
                if origin := way.spec.origin or step.spec.origin:
                    with source.at("steps", name, "from"):
                        way.origins = [names.equation(text, step.bound) for text in origin]
        self._leading: dict[str, list[GraphStep]] = {}
        self._following: dict[str, list[GraphStep]] = {}
        self._valued = [step for step in self.steps.values() if step.has_value or step.chooses]

    def with_ancestors(self, names: Iterable[str]) -> set[str]:
        """These names and all that they may rest on. A column of a picked row counts as the step that picks it."""
        found: set[str] = set()
        for name in names:
            found.add(step := self._picked_by.get(name, name))
            found.update(self.ancestors.get(step, ()))
        return found

    def leading_to(self, goal: str) -> list[GraphStep]:
        """The steps that must be taken to reach this one, with itself."""
        if goal not in self._leading:
            ancestors = self.ancestors[goal]
            self._leading[goal] = [step for step in self._valued if step.name == goal or step.name in ancestors]
        return self._leading[goal]

    def following(self, name: str) -> list[GraphStep]:
        """The steps with a value that rest on this step or given."""
        if name not in self._following:
            self._following[name] = [s for s in self._valued if s.has_value and name in self.ancestors[s.name]]
        return self._following[name]

    def moved_by(self, names: Collection[str], goal: str = "") -> list[GraphStep]:
        """The steps that are among these names or rest on one. With a goal, only those that lead to it."""
        steps = self.leading_to(goal) if goal else self._valued
        return [step for step in steps if step.name in names or not self.ancestors[step.name].isdisjoint(names)]

    def solve(self, givens: Values, changes: Mapping[str, Change] | None = None, goal: str = "") -> dict[str, Any]:
        """With a goal, only the steps that lead to it are taken, so that no other can fail."""
        return take_steps(self.leading_to(goal) if goal else self._valued, dict(givens), changes or {})

    def rework(self, solved: Values, changes: Mapping[str, Change], goal: str) -> dict[str, Any]:
        """Like `solve`, but from a finished working, of which only the steps that the changes move are taken again."""
        return take_steps(self.moved_by(changes, goal), dict(solved), changes)


def take_steps(steps: Iterable[GraphStep], values: dict[str, Any], changes: Mapping[str, Change]) -> dict[str, Any]:
    """Puts each step's value into `values`, and gives them back. Raises NoSolutionError."""
    name = ""
    try:
        for step in steps:
            name = step.name
            if step.sole_formula and name not in changes:
                values[name] = value = step.sole_formula.compiled(values) + 0.0
                if not math.isfinite(value):
                    raise NoSolutionError(name)
            elif step.chooses:
                values |= step.outcome(values)
            else:
                _take(step, values, changes.get(name))
    except NO_VALUE:
        values.pop(name, None)
        raise NoSolutionError(name, values) from None
    return values


def _take(step: GraphStep, values: dict[str, Any], change: Change | None) -> None:
    name, way = step.name, step.way(values)
    try:
        values[name] = way.value(name, values) if way else _nothing if step.variable else 0.0
    except NO_VALUE:
        # A changed step may do without its own formula, which the earlier changes may have broken.
        if not change:
            raise
        values[name] = math.nan
    if change and way:
        values[name] = change(values)
    if step.variable:
        values[name] = values.get(own(name), values[name])
    elif not math.isfinite(values[name]):
        raise NoSolutionError(name)


def _nothing(values: Values, argument: float) -> float:
    return 0.0
