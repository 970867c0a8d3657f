"""Turns what an author wrote into this instance's numbers, points and labels."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from math import isclose
from typing import TypeVar

from generator.errors import ExpressionError
from generator.expressions.parse import parse
from generator.expressions.tree import Name, walk
from generator.figures.effort import EVALUATION, Effort
from generator.figures.geometry import Spot
from generator.figures.scope import Scope
from generator.figures.spec import Conditional, Expr, Point, Shown

Item = TypeVar("Item", bound=Conditional)
LARGEST = 1e30


@dataclass(frozen=True)
class Values:
    scope: Scope
    points: dict[str, Spot] = field(default_factory=dict)
    effort: Effort = field(default_factory=Effort)
    variables: Mapping[str, float] = field(default_factory=dict)

    def bind(self, name: str, value: float) -> Values:
        """A copy in which `name`, such as a curve's variable, has this value."""
        return replace(self, variables={**self.variables, name: value})

    def number(self, given: Expr | Shown | None, default: float = 0.0) -> float:
        """What an author's expression comes to, in SI, or `default` if they left it out."""
        if given is None:
            return default
        expr = given.value if isinstance(given, Shown) else given
        value = expr.bare
        self.effort.spend(EVALUATION if value is None else 4)
        if value is None:
            value = float(self.scope.number(expr, **self.variables))
        if not abs(value) < LARGEST:
            raise ExpressionError(f"{expr} is too large to draw")
        return value

    def size(self, given: Expr | Shown) -> float:
        """A length that must be above zero."""
        value = self.number(given)
        if value <= 0:
            raise ExpressionError(f"{given.value if isinstance(given, Shown) else given} must be above zero")
        return value

    def identical(self, first: str, second: str) -> bool:
        """Whether two expressions are equal for any values, and not merely for this instance's."""
        names = sorted(
            {node.name for node in walk(parse(f"({first}) - ({second})")) if isinstance(node, Name)} - {"pi"}
        )
        moved = {name: self.number(Expr(name)) * (1 + 0.01 * (n + 2) ** 0.5) for n, name in enumerate(names)}
        return isclose(self.scope.number(first, **moved), self.scope.number(second, **moved), rel_tol=1e-9)

    def holds(self, condition: str | None) -> bool:
        """Whether a `when` condition is met. A missing one always is."""
        if condition is None:
            return True
        if self.variables:
            return bool(self.scope.number(f"1 if ({condition}) else 0", **self.variables))
        return self.scope.truth(condition)

    def present(self, items: Iterable[Item]) -> list[Item]:
        """The items whose `when` condition is met."""
        return [item for item in items if self.holds(item.when)]

    def text(self, wording: str | None) -> str:
        """A label's wording with its values filled in."""
        # Wording keeps only blank lines, and in a label every line break is meant.
        return self.scope.text(wording.replace("\n", "\n\n")) if wording else ""

    def label(self, shown: Shown | None) -> str:
        """What to print beside a quantity: the author's label, or else its size. A plain number has none."""
        if shown is None:
            return ""
        if shown.label is not None:
            return self.text(shown.label)
        return "" if shown.value.bare is not None else self.scope.label(shown.value)

    def diameter(self, shown: Shown | None) -> str:
        """The label, with the diameter sign unless the author wrote it."""
        return self._signed("Ø", shown)

    def radius(self, shown: Shown | None) -> str:
        """The label of a radius, such as "R 40 mm"."""
        return self._signed("R ", shown)

    def _signed(self, sign: str, shown: Shown | None) -> str:
        label = self.label(shown)
        return sign + label if shown and shown.label is None and label[:1].isdigit() else label

    def spot(self, point: Point | None) -> Spot:
        """Works out where an author's point is, following any name or step."""
        if point is None:
            return Spot(0j)
        if point.name is None:
            base = self.spot(point.origin)
        elif (named := self.points.get(point.name)) is not None:
            base = named
        else:
            raise ExpressionError(f"no point is named {point.name}; name it under `points`, above its first use")
        step = complex(self.number(point.x), self.number(point.y))
        if point.length is not None:
            step += rect(self.number(point.length), self.number(point.angle))
        return Spot(base.model + step, base.nudge + complex(self.number(point.right), self.number(point.up)))
