"""Known errors, each a change to some steps of the graph."""

from collections.abc import Mapping
from functools import lru_cache, partial
from typing import Any

from generator.customary import customary_unit
from generator.errors import ExpressionError
from generator.expressions.dimensions import Signature, Sort
from generator.expressions.evaluate import NO_VALUE, Values, compile_function
from generator.expressions.tree import Name, Node, Quantity, map_args
from generator.kinds.numerical.graph import Change, Graph, NoSolutionError
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.spec import SlipSpec
from generator.setting import UnitSystem
from grader.units import parse_unit


class Slip:
    def __init__(self, name: str, spec: SlipSpec, names: Namespace, graph: Graph) -> None:
        self.name, self.spec, self.graph = name, spec, graph
        self.when = names.condition(spec.when)
        self._givens: dict[str, Expression] = {}
        self._steps: dict[str, Change] = {}
        self._right: set[str] = set()
        self._uses: set[str] = set()
        self._ones: dict[UnitSystem, dict[str, float]] = {"si": {}, "us": {}}
        true_values = {f"right.{name}": sort for name, sort in names.sorts.items()}
        for target, text in spec.instead.items():
            if target not in names.units:
                raise ExpressionError(f"{target} is neither a given nor a step")
            step = graph.steps.get(target)
            also: dict[str, Sort | Signature] = true_values
            if step and step.variable:
                also = {**true_values, step.variable: step.argument.dimension}
            formula = names.expression(text, names.units[target].dimension, also)
            formula = Expression(self._with_unit_names(formula.node))
            self._refuse_later_steps(target, formula)
            self._right |= {used for used in formula.names if used.startswith("right.")}
            self._uses |= formula.names
            if step is None:
                self._givens[target] = formula
            else:
                self._steps[target] = partial(_as_function, formula, step.variable) if step.variable else formula

    def _with_unit_names(self, node: Node) -> Node:
        """`1 m` stands for a length left out, so to a student who works in feet it is 1 ft."""
        if not isinstance(node, Quantity) or node.value != 1 or node.unit.offset:
            return map_args(node, self._with_unit_names)
        name = f"one.{node.unit.symbol}"
        self._ones["si"][name], self._ones["us"][name] = node.unit.factor, customary_unit(node.unit).factor
        return Name(name)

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
        start = {**givens, **self._ones[system], **{name: solved[name.removeprefix("right.")] for name in self._right}}
        try:
            start |= {name: formula(start) for name, formula in self._givens.items()}
            changes = {**self._steps, **own} if own else self._steps
            return self.graph.solve(start, changes, as_far_as if self._within(as_far_as) else "")
        except NoSolutionError as error:
            return error.earlier if as_far_as in error.earlier else None
        except NO_VALUE:
            return None

    def _within(self, goal: str) -> bool:
        """Whether the slip uses only steps that lead to the goal, so that no other need be taken."""
        steps = self.graph.with_ancestors(self._uses) & self.graph.steps.keys()
        return bool(goal) and steps <= self.graph.with_ancestors({goal})


@lru_cache(maxsize=256)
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
    return compile_function(formula.node, variable)
