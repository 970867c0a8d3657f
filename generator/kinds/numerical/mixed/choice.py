"""A choice whose right option depends on the numbers that were drawn."""

from collections.abc import Sequence
from dataclasses import replace

from generator.errors import ProblemError
from generator.expressions.evaluate import Values
from generator.kinds.numerical.mixed.carrying import Carrier, OwnAnswer
from generator.kinds.numerical.mixed.part import MixedPart
from generator.kinds.numerical.other_asks import ChoiceAsk
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import Part, Value
from grader.choice import letters, mark_choice, preview_choice, read_choice
from grader.policy import Policy
from grader.reasons import ReadingError, Reason
from grader.verdict import Preview, Status, Verdict


class ChoicePart(MixedPart):
    """`shown` names the options in the order that a stored problem had them, so that each letter keeps its meaning."""

    def __init__(self, ask: ChoiceAsk, scope: InstanceScope, drawn: Values, shown: Sequence[str] | None) -> None:
        super().__init__(ask.name, scope, drawn)
        self.ask, self._labels = ask, ask.step.labels(scope.values)
        self.options = list(shown or self._labels)
        if gone := [option for option in self.options if option not in self._labels]:
            raise ProblemError(f"{self.name} no longer has the option {gone[0]}, which the student was shown")
        if scope.values[self.name] not in self.options:
            raise ProblemError(f"none of the options that were shown for {self.name} is right by this template")

    def part(self) -> Part:
        options = tuple(self.scope.text(self._labels[option]) for option in self.options)
        prompt = self.ask.prompt(self.scope.text, self.says)
        return Part(self.name, "choice", prompt, self.ask.spec.marks, guidance=self.says("choose_one"), options=options)

    def answer(self, values: Values) -> Value:
        label = self.scope.text(self._labels[values[self.name]])
        if values[self.name] not in self.options:
            return Value("", label)
        letter = letters([self.options.index(values[self.name])])
        return Value(letter, f"{letter}: {label}")

    def preview(self, typed: str, policy: Policy) -> Preview:
        return preview_choice(typed, len(self.options), False)

    def own_answer(self, typed: str, policy: Policy) -> OwnAnswer | None:
        if (chosen := self._chosen(typed)) is None:
            return None
        return OwnAnswer(self.name, chosen, "" if chosen == self.scope.values[self.name] else "your choice")

    def mark(self, typed: str, policy: Policy, carrier: Carrier, earlier: Sequence[OwnAnswer]) -> Verdict:
        right = frozenset([self.options.index(self.scope.values[self.name])])
        verdict, chosen = mark_choice(right, len(self.options), typed, False), self._chosen(typed)
        if verdict.status is not Status.INCORRECT:
            return verdict
        for values, carried in carrier.workings({self.name}, earlier):
            if values[self.name] != chosen:
                continue
            if not carried:
                return Reason.OWN_VALUES.verdict("Correct, using your earlier answers.", verdict.read_as, 1.0)
            feedback = f"That follows from {carried}, so it carries that error."
            return Reason.CARRIED.verdict(feedback, verdict.read_as, policy.carried_credit)
        # Of two options, every slip leads to the other, so the choice alone does not tell which was made.
        slips = [slip for slip in self.slips() if slip.values[self.name] == chosen and len(self.options) > 2]
        if len(slips) == 1:
            return replace(Reason.SLIP.verdict(slips[0].hint, verdict.read_as), slip=slips[0].id)
        return verdict

    def _chosen(self, typed: str) -> str | None:
        try:
            return self.options[min(read_choice(typed, len(self.options), False))]
        except ReadingError:
            return None
