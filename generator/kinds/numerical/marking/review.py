"""A second look at the wrong numbers, all together, so that one error is charged once and method earns its marks."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import filterfalse
from math import isclose

from generator.kinds.numerical.following import is_wild
from generator.kinds.numerical.marking.elimination import Eliminator, is_power_of_ten
from generator.kinds.numerical.marking.lines import Claims
from generator.kinds.numerical.marking.method import Scheme
from generator.kinds.numerical.marking.relations import Relations
from generator.kinds.numerical.marking.tracing import Trace, Tracer
from grader.policy import Policy
from grader.quantity import Alternative
from grader.reasons import ReadingError, Reason
from grader.verdict import Status, Verdict
from grader.working import read_working

MAX_SOURCES = 4
"""Of a part's wrong earlier answers, this many of the nearest are tried as the start of another route."""


def needs_review(verdicts: Mapping[str, Verdict], policy: Policy, working: str) -> bool:
    """One wrong number alone has no other to follow from, so only working or method marks could raise it."""
    missed = [verdict.status for verdict in verdicts.values() if verdict.status is not Status.CORRECT]
    is_short = Status.INCORRECT in missed or Status.PARTIAL in missed
    return is_short and (len(missed) > 1 or policy.method_marks or bool(working))


class Review:
    """Changes `verdicts` in place, and only for the better.

    `numbers` has the parts that were typed rather than chosen. `mark_again` marks one of them against another value.
    """

    def __init__(
        self,
        scheme: Scheme,
        verdicts: dict[str, Verdict],
        numbers: list[str],
        policy: Policy,
        mark_again: Callable[[str, Alternative], Verdict],
    ) -> None:
        self.scheme, self.verdicts, self.policy, self.mark_again = scheme, verdicts, policy, mark_again
        self.follower, self.graph, self.numbers = scheme.follower, scheme.graph, numbers
        keys = self.follower.keys
        self.own = self.follower.usable(set(keys), verdicts)
        self.wrong = {
            name: value
            for name, value in self.own.items()
            if verdicts[name].status != Status.CORRECT and not keys[name].accepts(value)
        }
        self.carried = {name for name in self.wrong if verdicts[name].reason == Reason.CARRIED}
        self._sound: dict[str, list[set[str]]] = defaultdict(list)
        """By wrong part, the steps that each account of it shows to be sound."""

    @cached_property
    def eliminator(self) -> Eliminator:
        return Eliminator(self.follower, self.own)

    @cached_property
    def relations(self) -> Relations:
        return Relations(self.follower)

    def run(self, working: str) -> None:
        """Gives each wrong answer the best of its explanations."""
        for part in self._charged():
            self._carry_from_earlier(part)
        if working.strip():
            self._read(working)
        if self.policy.method_marks:
            for part in filterfalse(self._typed_back, self._charged()):
                self._credit_slip(part)
                self._credit_shared_step(part)
            for part in self._sound.keys() - self.carried:
                self._award(part)

    def _charged(self) -> list[str]:
        return [name for name in self.wrong if name in self.numbers and name not in self.carried]

    def _typed_back(self, part: str) -> bool:
        return part in self.wrong and self.follower.is_typed_back(part, self.wrong[part])

    def _earlier(self, part: str) -> list[str]:
        order = list(self.wrong)
        return order[: order.index(part)]

    def _carry_from_earlier(self, part: str) -> None:
        earlier = self._earlier(part)
        if slip := self.verdicts[part].slip:
            for first in (name for name in earlier if self.verdicts[name].slip == slip):
                return self._carry(part, [first], same_error=True)
        sources = [name for name in earlier if not self._repeats(part, name)]
        if not sources:
            return None
        # The first error is the likeliest to be shared, and the latest answers to be worked from.
        sources = sources[:1] + sources[1:][1 - MAX_SOURCES :]
        for source in sources:
            if any(self.eliminator.shared_steps(source, part, self.wrong)):
                return self._carry(part, [source], same_error=True)
        for source in sources:
            if any(self.eliminator.shared_givens(source, part, self.wrong)):
                return self._carry(part, [source])
        if found := self.relations.sources(part, self.wrong[part], {name: self.wrong[name] for name in sources}):
            self._carry(part, found)
        return None

    def _repeats(self, part: str, other: str) -> bool:
        """Whether one number is given for two things that differ."""
        keys, true = self.follower.keys, self.follower.scope.values
        alike = keys[part].unit.dimension == keys[other].unit.dimension
        same = isclose(self.wrong[part], self.wrong[other], rel_tol=1e-3)
        return alike and same and not isclose(true[part], true[other], rel_tol=0.05)

    def _carry(self, part: str, sources: list[str], same_error: bool = False) -> None:
        before = self.verdicts[part]
        if before.value is None or all(map(self._typed_back, (part, *sources))):
            return
        after = self.mark_again(
            part, Alternative(before.value, "shared" if same_error else "carried", self.follower.labels(sources))
        )
        if after.credit >= before.credit:
            self.verdicts[part] = after
            self.carried.add(part)

    def _credit_slip(self, part: str) -> None:
        if slip := self.verdicts[part].slip:
            changed = self.follower.slipped(slip) & self.graph.with_ancestors({part})
            self._sound[part].append(self.scheme.all_but(part, changed))

    def _credit_shared_step(self, part: str) -> None:
        """Where several steps could each hold the error, none of them is shown to be sound."""
        if self.verdicts[part].slip:
            return
        true, witnesses = self.follower.scope.values, dict[str, int]()
        for later in (name for name in self.wrong if name in self.carried and part in self._earlier(name)):
            # An answer that is worked from this one, or that equals it, would be the same whatever went before.
            if not isclose(abs(true[later]), abs(true[part])):
                direct = self.scheme.behind([later], self.own)
                for name in self.eliminator.shared_steps(part, later, self.wrong):
                    witnesses[name] = witnesses.get(name, 0) + (name in direct)
        if most := max(witnesses.values(), default=0):
            suspects = [name for name, count in witnesses.items() if count == most]
            self._sound[part].append(self.scheme.all_but(part, suspects))

    def _read(self, working: str) -> None:
        try:
            lines = read_working(working, self.policy.decimal_mark)
        except ReadingError as error:
            return self._tell_first(f"Your working was not read. {error}")
        claims = Claims(self.follower, self.scheme.route, lines)
        trace = Tracer(self.follower, claims, self.own, self.wrong).trace()
        if trace is None:
            return self._tell_first("Your working goes wrong in too many places to be followed.")
        for part in self._charged():
            self._follow_working(part, trace)
        sound = self._sound_in(trace)
        for part in self.numbers:
            if self.verdicts[part].status in (Status.INCORRECT, Status.PARTIAL):
                self._sound[part].append(sound | {part} if part in trace.follows else sound - {part})
        return None

    def _follow_working(self, part: str, trace: Trace) -> None:
        behind, earlier = self.graph.ancestors[part], self._earlier(part)
        errors = [name for name in self.graph.steps if name in trace.errors and name in behind]
        new = [name for name in errors if not any(name in self.graph.ancestors[other] for other in earlier)]
        if new:
            line, step = trace.errors[new[0]].claim.line, self.scheme.describe(new[0], "your")
            self._tell(part, f"In line {line} of your working, {step} is where it goes wrong.")
        elif part not in trace.follows:
            steps = self.scheme.uses(part) & self.graph.steps.keys() - self.own.keys()
            if steps and not errors and steps <= trace.shown.keys():
                self._tell(part, "Your working holds until the last step, which is where it goes wrong.")
        elif sources := [o for o in earlier if o in behind or not self.graph.ancestors[o].isdisjoint(errors)]:
            self._carry(part, sources[:1], same_error=bool(errors))
        else:
            self._tell(part, "Each line of your working follows from the last, but their rounding adds up.")

    def _sound_in(self, trace: Trace) -> set[str]:
        """A value that is right vouches for the steps behind it, unless a wild error would hide them."""
        true = self.follower.scope.values
        stops = {*trace.errors, *(self.wrong.keys() - trace.follows.keys())}
        right = {*trace.shown, *trace.follows} - stops
        ratios = [error.value / (true[name] or error.value) for name, error in trace.errors.items()]
        hidden = any(is_wild(ratio) and not is_power_of_ten(ratio) for ratio in ratios)
        sound = right if hidden else self.scheme.behind(right, stops)
        return sound - {self.scheme.route.holder(name) for name in trace.errors}

    def _award(self, part: str) -> None:
        verdict = self.verdicts[part]
        credit, sentence = max(self.scheme.award(part, sound) for sound in self._sound[part])
        if credit and verdict.value is not None:
            # What the same text would earn if its value were right: less than all, if it lacks its unit.
            credit *= self.mark_again(part, Alternative(verdict.value, "own")).credit
        if credit > verdict.credit:
            self.verdicts[part] = replace(verdict, status=Status.PARTIAL, credit=credit)
            self._tell(part, sentence, "\n\n")

    def _tell_first(self, sentence: str) -> None:
        for part in self._charged()[:1]:
            self._tell(part, sentence)

    def _tell(self, part: str, sentence: str, gap: str = " ") -> None:
        verdict = self.verdicts[part]
        self.verdicts[part] = replace(verdict, feedback=f"{verdict.feedback}{gap}{sentence}")
