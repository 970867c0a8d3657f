"""The changes of unit that a worked solution makes, each written out once, before it is used."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from generator.expressions.latex import quantity_latex, to_latex
from generator.expressions.tree import Name, Node, Quantity, walk
from generator.kinds.numerical.draws import GIVEN_FIGURES
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from generator.solutions import Step

_Line = tuple[str, str, str]
"""A name, the unit that it is changed to, and the LaTeX that says so."""


class Conversions:
    def __init__(self, scope: InstanceScope) -> None:
        self._scope = scope
        self._by_step: dict[str, list[_Line]] = {}

    def note(self, step: str, formula: Node, numbers: Node) -> None:
        """Keeps each value that stands in the formula's `numbers` in another unit than it was given or found in."""
        scope = self._scope
        for name, number in zip(walk(formula), walk(numbers), strict=True):
            if isinstance(name, Name) and isinstance(number, Quantity) and number.value:
                own = scope.names.unit(name.name, scope.system)
                if not math.isclose(own.factor, number.unit.factor):
                    before = quantity_latex(own.from_si(scope.values[name.name]), own, self._figures(name, number))
                    line = f"{to_latex(name, scope.names.symbols)} = {before} = {to_latex(number)}"
                    self._by_step.setdefault(step, []).append((name.name, number.unit.symbol, line))

    def of_givens(self, givens: Sequence[str]) -> tuple[str, ...]:
        """The lines for these givens, which go with the data at the head of the solution."""
        found = {(name, unit): line for lines in self._by_step.values() for name, unit, line in lines}
        return tuple(line for given in givens for (name, _), line in found.items() if name == given)

    def written_into(self, steps: dict[str, Step], givens: Collection[str]) -> list[Step]:
        """The steps in order, each opening with the changes that it is the first to need, but for those of `givens`."""
        made: set[tuple[str, str]] = set()
        written = []
        for name, step in steps.items():
            needed = {(value, unit): line for value, unit, line in self._by_step.get(name, ()) if value not in givens}
            written.append(replace(step, maths=(*(needed[key] for key in needed if key not in made), *step.maths)))
            made.update(needed)
        return written

    def _figures(self, name: Name, number: Quantity) -> int:
        """A given is shown whole, and a result to as many figures as the formula takes of it."""
        if name.name not in self._scope.model.graph.steps:
            return GIVEN_FIGURES
        return max(RESULT_FIGURES, len(f"{abs(number.value):.11e}".partition("e")[0].replace(".", "").rstrip("0")))
