"""The graph of named steps. Keys, slips, follow-through and the fairness checks all run this one graph."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from generator.errors import ExpressionError, ProblemError
from generator.expressions.dimensions import Signature
from generator.expressions.evaluate import NO_VALUE, Values, compile_function
from generator.expressions.functions import add
from generator.expressions.tree import Call, Node, walk
from generator.kinds.numerical.namespace import MAX_NODES, Equation, Expression, Namespace
from generator.kinds.numerical.roots import first_root
from generator.kinds.numerical.spec import CaseSpec, StepSpec
from generator.templates.source import Source
from generator.text.markup import check_maths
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

    @cached_property
    def function(self) -> Callable[[Values, float], float]:
        assert self.formula
        return compile_function(self.formula.node, self.variable)

    @property
    def nodes(self) -> list[Node]:
        sides = (self.equation.left, self.equation.right) if self.equation else ()
        return [part.node for part in (self.when, self.formula, *sides, *self.bounds) if part]

    def value(self, name: str, values: dict[str, Any]) -> Any:
        """What the step comes to when it is taken this way: a number, or for a function step the function."""
        if self.variable:
            return self.function
        if self.formula:
            return self.formula(values) + 0.0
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
        self.name, self.spec = name, spec
        self.unit: Unit = parse_unit(spec.unit)
        self.variable, argument = next(iter(spec.of.items())) if spec.of else ("", "")
        self.argument = parse_unit(argument)
        if spec.cases and (spec.formula or spec.solve):
            raise ExpressionError("with cases, each case has its own is or solve")
        self.when = names.condition(spec.when)
        self.ways = []
        for index, case in enumerate(spec.cases or [spec]):
            with source.at("steps", name, *(("cases", index) if spec.cases else ())):
                self.ways.append(self._way(case, names))
        bound = {self.variable: self.argument.dimension} if self.variable else None
        routes = [names.expression(text, self.unit.dimension, bound) for text in spec.also]
        self.other_routes, self.other_functions = ([], routes) if self.variable else (routes, [])
        self.has_value = any(way.formula or way.equation for way in self.ways)
        if self.has_value:
            names.define(name, self.unit, spec.us, spec.symbol)
            if self.variable:
                names.sorts[name] = Signature(self.argument.dimension, self.unit.dimension)

    def _way(self, case: CaseSpec, names: Namespace) -> Way:
        when = names.condition(case.when) if case is not self.spec else None
        way = Way(case, case.say or self.spec.say or "", when, variable=self.variable)
        if not way.say and not self.spec.quiet:
            raise ExpressionError("say what this step does, or mark it quiet")
        for line in (*case.show, *self.spec.show):
            check_maths(line)
        if case.formula is not None:
            bound = {self.variable: self.argument.dimension} if self.variable else None
            way.formula = names.expression(case.formula, self.unit.dimension, bound)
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
                function, right = compile_function(route.node, self.variable), solved[self.name]
                pairs = [(function(solved, x), right(solved, x)) for x in points]
                if max(abs(a - b) for a, b in pairs) <= 1e-7 * max(abs(b) for _, b in pairs):
                    yield route

    def outcome(self, values: Values) -> dict[str, Any]:
        """The values that a step which chooses adds to the working."""
        return {}

    @cached_property
    def nodes(self) -> list[Node]:
        return [node for way in self.ways for node in way.nodes] + ([self.when.node] if self.when else [])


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
                parts = [part for node in step.nodes for part in walk(node)]
                sizes[name] = len(parts) + sum(sizes.get(part.name, 0) for part in parts if isinstance(part, Call))
                if sizes[name] > MAX_NODES:
                    raise ExpressionError(f"written out in full, the step has more than {MAX_NODES:,} terms")
                used = {getattr(part, "name", "") for part in parts} & names.sorts.keys() - {name, step.variable}
                self.ancestors[name] = self.with_ancestors(used.difference(step.columns))
        for name, step in self.steps.items():
            with source.at("steps", name, "from"):
                bound = {step.variable: step.argument.dimension} if step.variable else None
                for way in step.ways:
                    way.origins = [names.equation(text, bound) for text in way.spec.origin or step.spec.origin]
        self._valued = [step for step in self.steps.values() if step.has_value or step.chooses]

    def with_ancestors(self, names: set[str]) -> set[str]:
        """These names and all that they may rest on. A column of a picked row counts as the step that picks it."""
        names = {self._picked_by.get(name, name) for name in names}
        return names.union(*(self.ancestors.get(name, ()) for name in names))

    @cached_property
    def _leading_to(self) -> dict[str, list[GraphStep]]:
        return {
            goal: [step for step in self._valued if step.name == goal or step.name in ancestors]
            for goal, ancestors in self.ancestors.items()
        }

    def solve(self, givens: Values, changes: Mapping[str, Change] | None = None, goal: str = "") -> dict[str, Any]:
        """With a goal, only the steps that lead to it are taken, so that no other can fail."""
        values, name = dict(givens), ""
        try:
            for step in self._leading_to[goal] if goal else self._valued:
                name = step.name
                if step.chooses:
                    values |= step.outcome(values)
                    continue
                way = step.way(values)
                try:
                    values[name] = way.value(name, values) if way else _nothing if step.variable else 0.0
                except NO_VALUE:
                    # A changed step may do without its own formula, which the earlier changes may have broken.
                    if not changes or name not in changes:
                        raise
                    values[name] = math.nan
                if changes and way and name in changes:
                    values[name] = changes[name](values)
                if step.variable:
                    values[name] = values.get(own(name), values[name])
                elif not math.isfinite(values[name]):
                    raise NoSolutionError(name)
        except NO_VALUE:
            values.pop(name, None)
            raise NoSolutionError(name, values) from None
        return values


def _nothing(values: Values, argument: float) -> float:
    return 0.0
