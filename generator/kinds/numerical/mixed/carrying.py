"""Follow-through between a student's numbers, choices, formulas and diagrams.

Each is carried in the same way: the steps are solved again with the student's answer in place of its step.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice
from math import copysign, isclose
from typing import Any, NamedTuple, TypeVar

from generator.expressions.evaluate import NO_VALUE, Values
from generator.expressions.wording import join_words
from generator.kinds.numerical.following import Follower, fixed
from generator.kinds.numerical.graph import own
from generator.kinds.numerical.marking.marker import Marker
from generator.kinds.numerical.scope import InstanceScope
from grader.policy import Policy
from grader.reasons import Reason
from grader.verdict import Status, Verdict

MAX_MIXES = 64
"""A student may carry some earlier answers and work others afresh. This many mixes are tried for a part."""
MAX_MARKINGS = 12
"""The numbers are marked again for this many mixes of choices and formulas."""

T = TypeVar("T")


class OwnAnswer(NamedTuple):
    """An answer that later steps can be worked from."""

    name: str
    value: Any
    """What stands in for the step: a number, an option's name, or a function."""
    label: str
    """How feedback names it if it is wrong. Empty if it is right."""


def carried_from(answers: Sequence[OwnAnswer]) -> str:
    """The wrong ones among these, as feedback names them."""
    return join_words([answer.label for answer in answers if answer.label])


class Carrier:
    """Works one problem's steps from a student's own answers."""

    def __init__(self, marker: Marker, drawn: Values) -> None:
        self.marker, self.drawn = marker, drawn
        self.scope, self.graph = marker.follower.scope, marker.follower.model.graph

    def numbers(self, verdicts: Mapping[str, Verdict]) -> list[OwnAnswer]:
        """The numbers that were read, with the sign that the steps use. A zero shows no method, so it is left out."""
        found = []
        for name, key in self.marker.keys.items():
            if value := verdicts[name].value:
                label = (
                    "" if verdicts[name].status is Status.CORRECT else f"your answer for {self.scope.names.label(name)}"
                )
                found.append(
                    OwnAnswer(name, copysign(value, self.scope.values[name]) if key.magnitude else value, label)
                )
        return found

    def workings(self, goals: set[str], answers: Sequence[OwnAnswer]) -> Iterator[tuple[Values, str]]:
        """The steps as far as `goals`, from each mix of the answers, with the wrong answers that the mix holds."""
        leading = self.graph.with_ancestors(goals)
        usable = [answer for answer in answers if answer.name in leading]
        right = [answer for answer in usable if not answer.label]
        mixes = [*islice(_mixes(right), MAX_MIXES // 4), *islice(filter(carried_from, _mixes(usable)), MAX_MIXES)]
        for mix in mixes:
            changes = {each.name: fixed(each.value) for each in mix if isinstance(each.value, float)}
            start = self._with([each for each in mix if each.name not in changes])
            with suppress(*NO_VALUE):
                values = dict(self.scope.values)
                for goal in (name for name in self.graph.steps if name in leading and name in goals):
                    values |= self.graph.solve(start, changes, goal)
                yield values, carried_from(mix)

    def improved(
        self,
        verdicts: Mapping[str, Verdict],
        answers: Sequence[OwnAnswer],
        policy: Policy,
        mark: Callable[[Marker], Mapping[str, Verdict]],
    ) -> dict[str, Verdict]:
        """The numbers' verdicts, raised where they follow from these choices and formulas."""
        best = dict(verdicts)
        for mix in islice(_mixes(answers), MAX_MARKINGS):
            short = [name for name in self.marker.keys if best[name].value and best[name].credit < 1]
            short = [name for name in short if any(each.name in self._rests_on(name) for each in mix)]
            if not short or (marker := self._marker_with(mix)) is None:
                continue
            again = mark(marker)
            for name in short:
                sources = carried_from([each for each in mix if each.name in self._rests_on(name)])
                verdict = _as_carried(again[name], sources, policy) if sources else again[name]
                if verdict.credit > best[name].credit and not self._is_a_given(name, best[name].value or 0.0):
                    best[name] = verdict
        return best

    def _rests_on(self, name: str) -> set[str]:
        routes = self.graph.steps[name].other_routes
        return self.graph.ancestors[name].union(*(self.graph.with_ancestors(route.names) for route in routes))

    def _with(self, answers: Sequence[OwnAnswer]) -> dict[str, Any]:
        return {**self.drawn, **{own(answer.name): answer.value for answer in answers}}

    def _marker_with(self, answers: Sequence[OwnAnswer]) -> Marker | None:
        """A marker that takes these answers to be right. None if the steps cannot be worked from them."""
        drawn, model = self._with(answers), self.scope.model
        try:
            values = self.graph.solve(drawn)
        except NO_VALUE:
            return None
        keys = {name: key.moved_to(model.asks[name].value(values)) for name, key in self.marker.keys.items()}
        follower = Follower(InstanceScope(model, values, self.scope.system), drawn, keys)
        return Marker(follower, self.marker.marks, self.marker.options, None)

    def _is_a_given(self, name: str, value: float) -> bool:
        """A wrong choice may leave nothing to work out, and typing a given back shows no method."""
        names = self.scope.names
        alike = (given for given in self.scope.model.givens if names.sorts[given] == names.sorts[name])
        return any(isclose(abs(value), abs(self.scope.values[given]), rel_tol=1e-6) for given in alike)


def _as_carried(verdict: Verdict, sources: str, policy: Policy) -> Verdict:
    credit = verdict.credit * (1 if verdict.status is Status.CARRIED else policy.carried_credit)
    if verdict.status not in (Status.CORRECT, Status.CARRIED):
        return replace(verdict, credit=credit)
    feedback = f"The method is right, but it carries an error from {sources}."
    return Reason.CARRIED.verdict(feedback, verdict.read_as, credit, verdict.value)


def _mixes(items: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """All of them, then each alone, then the rest from the fullest down."""
    sizes = dict.fromkeys((len(items), 1, *range(len(items) - 1, 1, -1))) if items else {}
    return (mix for size in sizes for mix in combinations(items, size))
