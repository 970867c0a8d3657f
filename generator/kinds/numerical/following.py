"""Follow-through and diagnosis: what else a part's answer could be, given the student's own earlier answers."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, partial
from itertools import combinations, islice
from math import copysign, isclose
from typing import NamedTuple

from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.graph import Change, take_steps
from generator.kinds.numerical.namespace import Expression
from generator.kinds.numerical.scope import InstanceScope
from generator.kinds.numerical.slips import Slip
from grader.quantity import Alternative
from grader.tolerance import Key
from grader.units import Dimension
from grader.verdict import Status, Verdict

MAX_MIXES = 128
"""A student may carry some earlier answers and work others afresh. This many mixes are tried."""
_ABSURD = 1e13
"""No unit's prefix is out by more: mm⁴ for m⁴ is 10¹²."""


_WILD = 20


class OwnValue(NamedTuple):
    true: float
    own: float
    carried: tuple[str, ...]
    """The wrong answers that it rests on."""


class Follower:
    """Works one problem's steps again with a student's own values, or with a known slip."""

    def __init__(self, scope: InstanceScope, drawn: Mapping[str, float | str], keys: Mapping[str, Key]) -> None:
        self.scope, self.model, self.drawn, self.keys = scope, scope.model, drawn, keys
        self._workings: dict[str, Values | None] = {}
        self._hints: dict[str, str] = {}

    def alternatives(self, part: str, earlier: Mapping[str, Verdict]) -> Iterator[Alternative]:
        """Each other value that a part could have, those that earn most first."""
        graph = self.model.graph
        wrong = {name for name, verdict in earlier.items() if verdict.status != Status.CORRECT}
        own = self.usable(graph.ancestors[part], earlier)
        if own:
            yield from self._follow(part, own, wrong, partial(self._reworked, part))
        for route in graph.steps[part].routes(self.scope.values):
            usable = self.usable(graph.with_ancestors(route.names), earlier)
            yield from self._follow(part, usable, wrong, partial(self._by_route, route))
        yield from self.slips(part)
        if not wrong.isdisjoint(own):
            yield from self.slips(part, {name: fixed(value) for name, value in own.items()})

    def own_values(self, dimension: Dimension, earlier: Mapping[str, Verdict]) -> Iterator[OwnValue]:
        """Each step of this kind that the student's answers give another value, whether or not it is asked."""
        graph = self.model.graph
        for name, step in graph.steps.items():
            if not step.has_value or step.variable or self.model.names.units[name].dimension != dimension:
                continue
            own = self.usable({name}, earlier) or self.usable(graph.ancestors[name], earlier)
            try:
                value = self._reworked(name, {part: fixed(typed) for part, typed in own.items()})
            except NO_VALUE:
                continue
            if value and (true := self.scope.values[name]) and not isclose(value, true):
                yield OwnValue(true, value, self.labels([p for p in own if earlier[p].status != Status.CORRECT]))

    def _reworked(self, goal: str, changes: Mapping[str, Change]) -> float:
        value: float = self.model.graph.rework(self.scope.values, changes, goal)[goal]
        return value

    def _by_route(self, route: Expression, changes: Mapping[str, Change]) -> float:
        graph = self.model.graph
        needed = graph.with_ancestors(name for name in route.names if name in graph.steps)
        steps = [step for step in graph.moved_by(changes) if step.name in needed]
        return route(take_steps(steps, dict(self.scope.values), changes))

    def _follow(
        self, part: str, own: Mapping[str, float], wrong: set[str], work: Callable[[Mapping[str, Change]], float]
    ) -> Iterator[Alternative]:
        for mix in mixes([name for name in own if name not in wrong], [name for name in own if name in wrong]):
            try:
                value = work({name: fixed(own[name]) for name in mix})
            except NO_VALUE:
                continue
            value = abs(value) if self.keys[part].magnitude else value
            if not (carried := [name for name in mix if name in wrong]):
                yield Alternative(value, "own", self.labels(mix))
            elif not self._degenerate(part, value, {name: own[name] for name in carried}):
                yield Alternative(value, "carried", self.labels(carried))

    def slips(self, part: str, own: Mapping[str, Change] | None = None) -> Iterator[Alternative]:
        """The wrong values that known slips lead to, after any of the student's `own` values."""
        solved, key = self.scope.values, self.keys[part]
        behind = self.model.graph.with_ancestors([part]).difference(own or ())
        for slip in self._slips.values():
            if behind.isdisjoint(slip.targets):
                continue
            working = None if own else self._slipped(slip)
            working = working or slip.working(self.drawn, solved, self.scope.system, own, part)
            if working and not key.accepts(working[part]) and not (own and self._idle(working[part], part, own)):
                if slip.name not in self._hints:
                    self._hints[slip.name] = self.scope.text(slip.spec.hint)
                value = self.model.asks[part].value(working)
                yield Alternative(value, "slip", slip=slip.name, hint=self._hints[slip.name])

    def slipped(self, slip: str) -> set[str]:
        """The steps and givens that a slip changes."""
        return set(self._slips[slip].spec.instead)

    def is_given(self, si: float, dimension: Dimension, within: float = 1e-4) -> bool:
        """Whether a value has the size of one of the problem's givens."""
        return any(isclose(abs(si), size, rel_tol=within) for size in self._givens.get(dimension, ()))

    def is_typed_back(self, part: str, si: float, within: float = 1e-4) -> bool:
        """Whether an answer is a given, or 1, and so could be had with no work."""
        unit = self.keys[part].unit
        is_one = isclose(abs(si), 1, rel_tol=within) or isclose(abs(unit.from_si(si)), 1, rel_tol=within)
        return is_one or self.is_given(si, unit.dimension, within)

    @cached_property
    def _givens(self) -> Mapping[Dimension, list[float]]:
        sizes: dict[Dimension, list[float]] = {}
        for name in self.model.givens:
            sizes.setdefault(self.model.names.units[name].dimension, []).append(abs(self.scope.values[name]))
        return sizes

    @cached_property
    def _slips(self) -> Mapping[str, Slip]:
        return {slip.name: slip for slip in self.model.slips_in(self.scope.system) if slip.applies(self.scope.values)}

    def _slipped(self, slip: Slip) -> Values | None:
        if slip.name not in self._workings:
            self._workings[slip.name] = slip.working(self.drawn, self.scope.values, self.scope.system)
        return self._workings[slip.name]

    def _idle(self, value: float, part: str, own: Mapping[str, Change]) -> bool:
        """Whether the student's own values lead there without the slip."""
        try:
            return isclose(value, self._reworked(part, own))
        except NO_VALUE:
            return False

    def usable(self, names: set[str], earlier: Mapping[str, Verdict]) -> dict[str, float]:
        """The student's values for these parts, with the sign that the graph uses."""
        usable = {}
        for name, verdict in earlier.items():
            true, value = self.scope.values[name], verdict.value
            if not value or name not in names:
                continue
            key = self.keys[name]
            if key.magnitude:
                value = copysign(value, true)
            if not true or 1 / _ABSURD < abs(value / true) < _ABSURD:
                usable[name] = value
        return usable

    def _degenerate(self, part: str, value: float, carried: Mapping[str, float]) -> bool:
        """A zero shows no method. Nor do givens typed back, or a number so wild that it swamps the formula."""
        key = self.keys[part]
        if all(self.is_typed_back(*each) for each in carried.items()) and self.is_typed_back(part, value, 0.02):
            return True
        for name, typed in carried.items():
            alike = self.keys[name].unit.dimension == key.unit.dimension
            true = abs(self.keys[name].si)
            repeats = alike and abs(abs(value) - abs(typed)) <= 0.02 * abs(typed)
            if repeats and abs(abs(key.si) - true) > 0.02 * true and abs(typed) > _WILD * max(true, abs(key.si)):
                return True
        return value == 0

    def labels(self, names: list[str]) -> tuple[str, ...]:
        """Steps' symbols as plain text, for feedback."""
        return tuple(map(self.model.names.label, names))


def is_wild(ratio: float) -> bool:
    """Whether a value this many times the true one would swamp the other terms of a sum, or vanish beside them."""
    return not 1 / _WILD <= abs(ratio) <= _WILD


def fixed(value: float) -> Change:
    """The change that gives a step this value, whatever its formula says."""
    return lambda values: value


def mixes(accepted: list[str], wrong: list[str]) -> Iterator[list[str]]:
    """The sets of a student's earlier answers to follow through, in the order in which to try them.

    Accepted answers alone come first, so that `correct` wins over `carried`; then the fullest mixes first.
    """
    yield from islice(_subsets(accepted), MAX_MIXES // 4)
    if wrong:
        tainted = (mix for mix in _subsets([*accepted, *wrong]) if not set(mix).isdisjoint(wrong))
        yield from islice(tainted, MAX_MIXES)
        if len(accepted) + len(wrong) > 7:
            yield from ([name] for name in wrong)


def _subsets(names: list[str]) -> Iterator[list[str]]:
    return (list(mix) for size in range(len(names), 0, -1) for mix in combinations(names, size))
