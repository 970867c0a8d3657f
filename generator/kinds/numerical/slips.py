"""Known errors, each a change to some steps of the graph."""

from collections.abc import Mapping
from functools import cached_property, lru_cache, partial
from typing import Any

from generator.customary import customary_unit
from generator.errors import ExpressionError
from generator.expressions.dimensions import Signature, Sort
from generator.expressions.evaluate import NO_VALUE, Values
from generator.expressions.tree import Name, Node, Quantity, map_args
from generator.kinds.numerical.graph import Change, Graph, GraphStep, NoSolutionError, take_steps
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.spec import SlipSpec
from generator.setting import UnitSystem
from grader.units import Unit, parse_unit


class Slip:
    def __init__(self, name: str, spec: SlipSpec, names: Namespace, graph: Graph) -> None:
        self.name, self.spec, self.graph = name, spec, graph
        self.when = names.condition(spec.when)
        self.targets = {*spec.instead, *(target.partition(".")[0] for target in spec.instead)}
        """What it changes. A column such as `section.S` may belong to a step that picks a row."""
        self._givens: dict[str, Expression] = {}
        self._steps: dict[str, Change] = {}
        self._right: set[str] = set()
        self._uses: set[str] = set()
        self._ones: dict[UnitSystem, dict[str, float]] = {"si": {}, "us": {}}
        true_values = {} if names.is_checked else {f"right.{name}": sort for name, sort in names.sorts.items()}
        for target, text in spec.instead.items():
            if target not in names.units:
                raise ExpressionError(f"{target} is neither a given nor a step")
            step = graph.steps.get(target)
            also: dict[str, Sort | Signature] = true_values
            if step and step.variable:
                also = {**true_values, step.variable: step.argument.dimension}
            formula, ones = _with_unit_names(names.expression(text, names.units[target].dimension, also))
            for one, unit in ones.items():
                self._ones["si"][one], self._ones["us"][one] = unit.factor, customary_unit(unit).factor
            self._refuse_later_steps(target, formula)
            self._right |= {used for used in formula.names if used.startswith("right.")}
            self._uses |= formula.names
            if step is None:
                self._givens[target] = formula
            else:
                self._steps[target] = partial(_as_function, formula, step.variable) if step.variable else formula

    def _refuse_later_steps(self, target: str, formula: Expression) -> None:
        order = list(self.graph.steps)
        step = self.graph.steps.get(target)
        known = order.index(target) + (not step.variable) if step else 0
        if later := formula.names.intersection(order[known:]):
            name = min(later)
            raise ExpressionError(f"{name} is not known yet at {target}; right.{name} is a step's true value")

    def applies(self, solved: Values) -> bool:
        """Whether this slip can be made in this instance."""
        if self.when and not self.when(solved):
            return False
        return bool(self._givens) or any(self.graph.steps[name].way(solved) for name in self._steps)

    def working(
        self,
        givens: Values,
        solved: Values,
        system: UnitSystem,
        own: Mapping[str, Change] | None = None,
        as_far_as: str = "",
    ) -> dict[str, Any] | None:
        """The values that the slip leads to, after any of the student's own. None if it leads to no number.

        With `as_far_as`, other steps than those that lead there may be missing.
        """
        from_solved = not own and not as_far_as
        start = {**(solved if from_solved else givens), **self._ones[system]}
        for name in self._right:
            start[name] = solved[name.removeprefix("right.")]
        try:
            if self._givens:
                start |= {name: formula(start) for name, formula in self._givens.items()}
            if from_solved:
                return take_steps(self._moved, start, self._steps)
            changes = {**self._steps, **own} if own else self._steps
            return self.graph.solve(start, changes, as_far_as if self._within(as_far_as) else "")
        except NoSolutionError as error:
            return error.earlier if as_far_as in error.earlier else None
        except NO_VALUE:
            return None

    def _within(self, goal: str) -> bool:
        """Whether the slip uses only steps that lead to the goal, so that no other need be taken."""
        return bool(goal) and self._steps_used - {goal} <= self.graph.ancestors[goal]

    @cached_property
    def _steps_used(self) -> set[str]:
        return self.graph.with_ancestors(self._uses) & self.graph.steps.keys()

    @cached_property
    def _moved(self) -> list[GraphStep]:
        return self.graph.moved_by(self.spec.instead)


@lru_cache(maxsize=2048)
def _with_unit_names(formula: Expression) -> tuple[Expression, dict[str, Unit]]:
    """`1 m` stands for a length left out, so to a student who works in feet it is 1 ft. Each becomes a name."""
    ones: dict[str, Unit] = {}

    def named(node: Node) -> Node:
        if not isinstance(node, Quantity) or node.value != 1 or node.unit.offset:
            return map_args(node, named)
        ones[name := f"one.{node.unit.symbol}"] = node.unit
        return Name(name)

    node = named(formula.node)
    return Expression(node) if ones else formula, ones


def slips_of_units(names: Namespace, graph: Graph, system: UnitSystem) -> tuple[Slip, ...]:
    """Errors that the units invite in any template.

    A pound of mass weighs a pound, so a US student who leaves out g is right. The error is to keep g, or any other
    acceleration, without turning pounds into slugs.
    """
    givens = (name for name in names.units if name not in graph.steps and "." not in name)
    masses = [name for name in givens if names.unit(name, system).symbol.startswith("lbm")]
    if not masses:
        return ()
    pounds = parse_unit("slug").factor / parse_unit("lbm").factor
    hint = "Mass times acceleration gives pounds of force only if the mass is in slugs. Divide lbm by 32.2 first."
    spec = SlipSpec(instead={name: f"{pounds} * {name}" for name in masses}, hint=hint)
    return (Slip("pounds-as-slugs", spec, names, graph),)


def _as_function(formula: Expression, variable: str, values: Values) -> Any:
    return formula.function_of(variable)
