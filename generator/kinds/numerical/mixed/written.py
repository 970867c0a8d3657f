"""A written answer, which staff mark by hand."""

from collections.abc import Sequence

from generator.expressions.evaluate import Values
from generator.kinds.numerical.mixed.carrying import Carrier, OwnAnswer
from generator.kinds.numerical.mixed.part import MixedPart
from generator.kinds.numerical.other_asks import WrittenAsk
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import Part, Value
from grader.policy import Policy
from grader.reasons import Reason
from grader.verdict import Preview, Status, Verdict


class WrittenPart(MixedPart):
    """Any text can be read, and none earns a mark by itself. Its key is the author's model answer."""

    def __init__(self, ask: WrittenAsk, scope: InstanceScope, drawn: Values) -> None:
        super().__init__(ask.name, scope, drawn)
        self.ask = ask

    def part(self) -> Part:
        guidance = "Answer in your own words. Staff mark this by hand." if self.says.is_english else ""
        return Part(
            self.name, "written", self.ask.prompt(self.scope.text, self.says), self.ask.spec.marks, guidance=guidance
        )

    def answer(self, values: Values) -> Value:
        model_answer = self.scope.text(self.ask.model_answer)
        return Value(model_answer, model_answer)

    def preview(self, typed: str, policy: Policy) -> Preview:
        return Preview(True) if typed.strip() else Preview(False, message="No answer was given.")

    def mark(self, typed: str, policy: Policy, carrier: Carrier, earlier: Sequence[OwnAnswer]) -> Verdict:
        if not typed.strip():
            return Verdict(Status.BLANK, Reason.BLANK.value, "No answer was given.")
        return Verdict(Status.UNMARKED, Reason.UNMARKED.value, "Staff will mark this answer.")
