"""Marks every number and diagram of one student's problem."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from generator.kinds.numerical.following import Follower
from generator.kinds.numerical.marking.method import Scheme
from generator.kinds.numerical.marking.review import Review, needs_review
from grader.choice import mark_choice, read_choice
from grader.policy import Policy
from grader.quantity import Alternative, mark_quantity
from grader.verdict import Status, Verdict

if TYPE_CHECKING:
    from generator.kinds.numerical.diagrams.parts import Diagrams


class Options(NamedTuple):
    """A number that is set as multiple choice."""

    values: Sequence[float]
    right: frozenset[int]


class Marker:
    """Marks the parts that the follower has keys for, and the diagrams. `marks` gives what each part is worth."""

    def __init__(
        self, follower: Follower, marks: Mapping[str, float], options: Mapping[str, Options], diagrams: Diagrams | None
    ) -> None:
        self.follower, self.marks, self.options, self.diagrams = follower, marks, options, diagrams
        self.keys, self._scheme = follower.keys, Scheme(follower, marks)

    def mark(self, typed: Mapping[str, str], policy: Policy, working: str = "") -> dict[str, Verdict]:
        """A verdict for each part. A number's verdict holds the value that was read, for later parts to follow."""
        verdicts: dict[str, Verdict] = {}
        for name in (name for name in self.follower.model.graph.steps if name in self.keys):
            if name in self.options:
                verdicts[name] = self._mark_option(name, typed[name])
            else:
                alternatives = partial(self.follower.alternatives, name, verdicts)
                verdicts[name] = mark_quantity(self.keys[name], typed[name], policy, alternatives)
        if needs_review(verdicts, policy, working):

            def mark_again(name: str, alternative: Alternative) -> Verdict:
                return mark_quantity(self.keys[name], typed[name], policy, lambda: [alternative])

            numbers = [name for name in verdicts if name not in self.options]
            Review(self._scheme, verdicts, numbers, policy, mark_again).run(working)
        return verdicts | (self.diagrams.mark(typed, policy, self.follower, verdicts) if self.diagrams else {})

    def _mark_option(self, name: str, typed: str) -> Verdict:
        (values, right), key = self.options[name], self.keys[name]
        verdict = mark_choice(right, len(values), typed, False)
        if verdict.status in (Status.BLANK, Status.INVALID):
            return verdict
        chosen = values[min(read_choice(typed, len(values), False))]
        if verdict.status == Status.INCORRECT:
            for slip in self.follower.slips(name):
                if key.moved_to(slip.si).accepts(chosen):
                    return replace(verdict, value=chosen, reason="slip", slip=slip.slip, feedback=slip.hint)
        return replace(verdict, value=chosen)
