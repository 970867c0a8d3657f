"""Follows a student's typed working through the graph of steps, and finds where it goes wrong."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import islice
from typing import Any, NamedTuple

from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.following import Follower, fixed, is_wild
from generator.kinds.numerical.graph import Change
from generator.kinds.numerical.marking.lines import Claim, Claims

MAX_ERRORS = 2
"""Working that needs more wrong steps to explain it was not done with this problem's numbers."""
MAX_TRIALS = 24
"""Of a line as the wrong value of a step, for each error."""


class Error(NamedTuple):
    """The line at which a step goes wrong."""

    claim: Claim
    value: float


@dataclass
class Trace:
    """The working, on the supposition that it goes wrong only at `errors` and at the answers that do not follow."""

    errors: Mapping[str, Error]
    shown: dict[str, Claim] = field(default_factory=dict)
    """The steps that a line gives rightly, from the student's values before it."""
    follows: dict[str, float] = field(default_factory=dict)
    """The wrong answers that are rightly worked from the student's values, with what they should then be."""
    exact: Values = field(default_factory=dict)
    """The values that the errors lead to, with nothing rounded."""
    written: Values = field(default_factory=dict)
    """The values as the student wrote them."""

    @cached_property
    def used(self) -> set[Claim]:
        return {*self.shown.values(), *(error.claim for error in self.errors.values())}

    @cached_property
    def explained(self) -> int:
        """The lines and answers that this account explains. An error explains nothing by being supposed."""
        return len(self.used) - len(self.errors) + len(self.follows)


class Tracer:
    def __init__(
        self, follower: Follower, claims: Claims, own: Mapping[str, float], wrong: Mapping[str, float]
    ) -> None:
        """`own` has the student's answers, and `wrong` those of them that are wrong."""
        self.follower, self.claims, self.own, self.wrong = follower, claims, own, wrong
        self.graph, self.units = follower.model.graph, follower.model.names.units
        self.needed = self.graph.with_ancestors(set(wrong))

    def trace(self) -> Trace | None:
        """The account that explains most with the fewest errors. None if the working is of some other problem."""
        trace = self._search()
        if self.claims.drop_lists(trace.used, (self.follower.scope.values, trace.written)):
            trace = self._search()
        return trace if len(trace.errors) <= MAX_ERRORS else None

    def _search(self) -> Trace:
        best = self._follow({})
        while len(best.errors) <= MAX_ERRORS and len(best.follows) < len(self.wrong):
            before = best
            for name, error in islice(self._suspects(before), MAX_TRIALS):
                trial = self._follow({**before.errors, name: error})
                best = max(best, trial, key=lambda trace: trace.explained)
                if best is trial and self._is_whole(trial):
                    return trial
            if best is before:
                break
        return best

    def _is_whole(self, trace: Trace) -> bool:
        """Whether every wrong answer follows, and no line is left over that could be a step."""
        left = (name for name in self.claims.steps if name not in trace.shown and name not in trace.errors)
        spare = (claim for name in left for claim in self.claims.for_step(name) if claim not in trace.used)
        return len(trace.follows) == len(self.wrong) and not any(spare)

    def _suspects(self, trace: Trace) -> Iterator[tuple[str, Error]]:
        """Each spare line as the value of each step of its kind, the likeliest first."""
        found: list[tuple[tuple[bool, bool, bool, int, float], str, Error]] = []
        for place, name in enumerate(self.claims.steps):
            if name in self.own or name in trace.errors or name not in self.needed:
                continue
            expected = trace.written.get(name, self.follower.scope.values[name])
            for claim in self.claims.for_step(name):
                value, shows = claim.si(self.units[name]), trace.shown.get(name) == claim
                if (claim in trace.used and not shows) or self._is_an_answer(claim, name):
                    continue
                distance = abs(math.log(abs(value / expected))) if expected and value else 0.0
                for signed in [-expected] if shows else [value, -value]:
                    turned = signed != value and signed * expected < 0
                    rank = turned, name in trace.shown, not self.claims.is_named(claim, name), place, distance
                    found.append((rank, name, Error(claim, signed)))
        return ((name, error) for _, name, error in sorted(found, key=lambda each: each[0]))

    def _is_an_answer(self, claim: Claim, name: str) -> bool:
        """A line that restates an answer is no step towards it, unless it is named as one."""
        alike = (part for part in self.wrong if self.units[part].dimension == self.units[name].dimension)
        restates = any(claim.agrees(self.wrong[part], self.units[part]) for part in alike)
        return restates and not self.claims.is_named(claim, name)

    def _follow(self, errors: Mapping[str, Error]) -> Trace:
        """A student may go on with the figures that they wrote or with those in the calculator, so both are kept."""
        trace = Trace(errors)
        changes = {name: fixed(error.value) for name, error in errors.items()}
        trace.exact = self._solve(changes) if errors else self.follower.scope.values
        trace.written = self._solve({name: partial(self._take, trace, name) for name in self.claims.steps} | changes)
        return trace

    def _take(self, trace: Trace, name: str, values: Values) -> float:
        """Notes whether the student has this step, and gives the value that they went on with."""
        worked, unit = values[name], self.units[name]
        expected = [value for value in (worked, trace.exact.get(name)) if value and math.isfinite(value)]
        if name in self.wrong and not self.follower.is_typed_back(name, self.wrong[name]):
            key, typed = self.follower.keys[name], self.wrong[name]
            for value in expected:
                if key.moved_to(value).accepts(typed) and not self._swamped(name, trace):
                    trace.follows[name] = value
        claim = next(filter(None, (self.claims.nearest(name, value) for value in expected)), None)
        if claim:
            trace.shown[name] = claim
        if name in self.own:
            return self.own[name]
        return math.copysign(claim.si(unit), expected[0]) if claim else float(worked)

    def _swamped(self, part: str, trace: Trace) -> bool:
        """Whether an answer only repeats a value so wild that the rest of the formula makes no difference."""
        true, typed = self.follower.scope.values, self.wrong[part]
        sources = {**self.wrong, **{name: error.value for name, error in trace.errors.items()}}
        return any(
            is_wild(value / (true[name] or value)) and math.isclose(abs(value), abs(typed), rel_tol=0.02)
            for name, value in sources.items()
            if name in self.graph.ancestors[part] and not math.isclose(abs(true[name]), abs(true[part]))
        )

    def _solve(self, changes: Mapping[str, Change]) -> dict[str, Any]:
        try:
            return self.graph.solve(self.follower.drawn, changes)
        except NO_VALUE as error:
            return dict(getattr(error, "earlier", {}))
