"""Finds the one wrong value, of a step or a given, that leads to two of a student's answers.

One free value can be fitted to any one answer, so only a second answer shows anything. Where the value is a step's,
the student has made one error there. Where it is a given's, the given has in effect been eliminated between the two
answers, which is how another right route gets from one to the other.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from generator.expressions.evaluate import NO_VALUE
from generator.kinds.numerical.following import Follower, is_wild
from generator.kinds.numerical.graph import Way

_PROBE = 1.02
_MAX_ITERATIONS = 8
_ROUGHLY = 2.0
_FITTED = 2e-4
_STRICTER = 0.5
"""Of the tolerance, for a match that is more easily had by chance."""


class Eliminator:
    def __init__(self, follower: Follower, answered: Collection[str]) -> None:
        """`answered` has the parts for which the student gave a value, which are therefore not free."""
        self.follower, self.answered = follower, answered
        self.true, self.graph, self.keys = follower.scope.values, follower.model.graph, follower.keys
        self._needed = self.graph.with_ancestors(answered)
        self._probes: dict[str, Mapping[str, Any]] = {}
        self._fits: dict[tuple[str, str], Mapping[str, Any] | None] = {}

    def shared_steps(self, first: str, second: str, own: Mapping[str, float]) -> Iterator[str]:
        """The steps with no answer of their own at which one error would give both of the student's values."""
        for name in self._shared(first, second, steps=True):
            # An answer that the step hardly moves fixes it too loosely, so the fit is also tried the other way round.
            if self._leads(name, first, second, own, 1.0) or (
                self._moves_more(name, second, first) and self._leads(name, second, first, own, _STRICTER)
            ):
                yield name

    def shared_givens(self, first: str, second: str, own: Mapping[str, float]) -> Iterator[str]:
        """The givens that can be eliminated between two parts to get the student's second value from their first."""
        for name in self._shared(first, second, steps=False):
            if self._may_lead(name, first, second, own) and self._leads(name, first, second, own, _STRICTER):
                yield name

    def _may_lead(self, name: str, source: str, part: str, own: Mapping[str, float]) -> bool:
        """A cheap sieve: whether the part is out by roughly what the slopes at the true values foretell."""
        probe, true = self._probe(name), self.true
        if probe[source] == true[source] or probe[part] == true[part]:
            return False
        by_slope = (own[source] - true[source]) * (probe[part] - true[part]) / (probe[source] - true[source])
        if 1 / _ROUGHLY < (own[part] - true[part]) / by_slope < _ROUGHLY:
            return True
        return bool(
            true[part] and true[source] and _simple_power(probe[part] / true[part], probe[source] / true[source])
        )

    def _shared(self, first: str, second: str, steps: bool) -> Iterator[str]:
        shared = self.graph.ancestors[first] & self.graph.ancestors[second]
        for name in self.graph.steps if steps else self.follower.drawn:
            value = self.true.get(name)
            if name in shared and name not in self.answered and isinstance(value, float) and value:
                yield name

    def _moves_more(self, name: str, part: str, other: str) -> bool:
        probe = self._probe(name)
        moved, by_other = (abs(probe[each] - self.true[each]) / (self.keys[each].band or 1) for each in (part, other))
        return bool(moved > 1.2 * by_other > 0)

    def _leads(self, name: str, source: str, part: str, own: Mapping[str, float], strictness: float) -> bool:
        if (name, source) not in self._fits:
            self._fits[name, source] = self._fit(name, source, own[source])
        values = self._fits[name, source]
        if values is None or not (value := values[part]) or not math.isfinite(value):
            return False
        if not self.keys[part].moved_to(value).accepts(own[part], strictness):
            return False
        ratios = [values[each] / self.true[each] if self.true[each] else 1.0 for each in (name, source, part)]
        if name not in self.graph.steps:
            given = self.follower.model.givens.get(name)
            credible = not any(map(is_wild, ratios[:2])) and (ratios[0] > 0 or not (given and given.is_size))
        else:
            credible = not is_wild(ratios[1]) or is_power_of_ten(ratios[0])
        return credible or _simple_power(ratios[2], ratios[1]) is not None

    def _fit(self, name: str, part: str, target: float) -> Mapping[str, Any] | None:
        """Every value, once `name` is changed so that `part` comes to the target."""
        key, x0, y0 = self.keys[part], self.true[name], self.true[part]
        x1, y1 = x0 * _PROBE, self._probe(name)[part]
        if key.period:
            target = y0 + math.remainder(target - y0, key.period)
        if y0 and target / y0 > 0 and (power := _simple_power(y1 / y0, _PROBE)):
            return self._rework(name, x0 * (target / y0) ** (1 / power))
        for _ in range(_MAX_ITERATIONS):
            if y1 == y0 or not math.isfinite(y1):
                return None
            guess = x1 + (target - y1) * (x1 - x0) / (y1 - y0)
            if not math.isfinite((values := self._rework(name, guess, part))[part]):
                values = self._rework(name, guess := (guess + 3 * x1) / 4, part)
            if abs(values[part] - target) <= _FITTED * abs(target):
                return self._rework(name, guess)
            x0, y0, x1, y1 = x1, y1, guess, values[part]
        return None

    def _probe(self, name: str) -> Mapping[str, Any]:
        if name not in self._probes:
            self._probes[name] = self._rework(name, self.true[name] * _PROBE)
        return self._probes[name]

    def _rework(self, name: str, value: float, goal: str = "") -> dict[str, Any]:
        """Takes again the steps between the name and the goal, or else every answer. One with no value is NaN."""
        values, needed = {**self.true, name: value}, self.graph.ancestors[goal] if goal else self._needed
        for step in self.graph.following(name):
            if step.name not in needed and step.name != goal:
                continue
            try:
                if step.sole_formula:
                    values[step.name] = step.sole_formula.compiled(values) + 0.0
                elif way := step.way(values):
                    near = way.equation and _root_near(way, step.name, values)
                    values[step.name] = near or way.value(step.name, values)
            except NO_VALUE:
                values[step.name] = self.true[step.name] if step.variable else math.nan
        return values


def _root_near(way: Way, name: str, values: dict[str, Any]) -> float | None:
    """The root beside the true one, by secants, which is far quicker than a search between the bounds."""
    assert way.equation
    left, right = way.equation.left, way.equation.right
    x0, x1 = values[name], values[name] * _PROBE
    y0 = left(values) - right(values)
    low, high = sorted(bound(values) for bound in way.bounds)
    for _ in range(_MAX_ITERATIONS):
        values[name] = x1
        if not low < x1 < high or (y1 := left(values) - right(values)) == y0:
            break
        x0, y0, x1 = x1, y1, x1 - y1 * (x1 - x0) / (y1 - y0)
        if abs(x1 - x0) <= 1e-9 * abs(x1):
            return float(x1)
    return None


def is_power_of_ten(ratio: float) -> bool:
    """Whether a value has the right digits, as after a wrong conversion of units."""
    return bool(ratio) and abs(math.remainder(math.log10(abs(ratio)), 1)) < 0.005


def _simple_power(ratio: float, base: float) -> float | None:
    """The power, in twelfths and from ¼ to 8 in size, that turns the base into the ratio."""
    if not 0 < abs(ratio) < math.inf or abs(base) in (0, 1):
        return None
    power = math.log(abs(ratio)) / math.log(abs(base))
    return power if 0.24 < abs(power) < 8.1 and abs(math.remainder(12 * power, 1)) < 1e-6 else None
