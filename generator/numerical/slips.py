"""Known errors, each a change to some steps of the graph."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from generator.errors import ExpressionError
from generator.expressions.dimensions import Signature, Sort
from generator.expressions.evaluate import NO_VALUE, Values, compile_function
from generator.numerical.graph import Change, Graph
from generator.numerical.namespace import Expression, Namespace
from generator.numerical.spec import SlipSpec


class Slip:
    def __init__(self, name: str, spec: SlipSpec, names: Namespace, graph: Graph) -> None:
        self.name, self.spec, self.graph = name, spec, graph
        self.when = names.condition(spec.when)
        self._givens: dict[str, Expression] = {}
        self._steps: dict[str, Change] = {}
        self._right: set[str] = set()
        true_values = {f"right.{name}": sort for name, sort in names.sorts.items()}
        for target, text in spec.instead.items():
            if target not in names.units:
                raise ExpressionError(f"{target} is neither a given nor a step")
            step = graph.steps.get(target)
            also: dict[str, Sort | Signature] = true_values
            if step and step.variable:
                also = {**true_values, step.variable: step.argument.dimension}
            formula = names.expression(text, names.units[target].dimension, also)
            self._refuse_later_steps(target, formula)
            self._right |= {used for used in formula.names if used.startswith("right.")}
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
        if self.when and not self.when(solved):
            return False
        return bool(self._givens) or any(self.graph.steps[name].way(solved) for name in self._steps)

    def working(self, givens: Values, solved: Values, own: Mapping[str, Change] | None = None) -> dict[str, Any] | None:
        """The values that the slip leads to, after any of the student's own. None if it leads to no number."""
        start = {**givens, **{name: solved[name.removeprefix("right.")] for name in self._right}}
        try:
            start |= {name: formula(start) for name, formula in self._givens.items()}
            return self.graph.solve(start, {**self._steps, **own} if own else self._steps)
        except NO_VALUE:
            return None


def _as_function(formula: Expression, variable: str, values: Values) -> Any:
    return compile_function(formula.node, variable)
