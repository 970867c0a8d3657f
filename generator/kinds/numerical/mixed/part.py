"""What a choice, a formula and a written part each offer to the problem that holds them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.mixed.carrying import Carrier, OwnAnswer
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import Part, Value
from grader.policy import Policy
from grader.verdict import Preview, Verdict


class Slipped(NamedTuple):
    """The working that one of the template's slips leads to."""

    id: str
    hint: str
    values: Values


class MixedPart(ABC):
    """One part of one student's problem that is not a number."""

    def __init__(self, name: str, scope: InstanceScope, drawn: Values) -> None:
        self.name, self.scope, self.drawn = name, scope, drawn
        self.says = scope.model.spec.says

    @abstractmethod
    def part(self) -> Part:
        """What the student is shown."""

    @abstractmethod
    def answer(self, values: Values) -> Value:
        """What a working gives for it: the key, if the working is the right one."""

    @abstractmethod
    def preview(self, typed: str, policy: Policy) -> Preview:
        """How the text would be read."""

    @abstractmethod
    def mark(self, typed: str, policy: Policy, carrier: Carrier, earlier: Sequence[OwnAnswer]) -> Verdict:
        """Marks against the key, then against what follows from the student's other answers."""

    def own_answer(self, typed: str, policy: Policy) -> OwnAnswer | None:
        """The typed answer, if later steps can be worked from it."""
        return None

    def slips(self) -> Iterator[Slipped]:
        """The slips that change this part's answer."""
        scope, model = self.scope, self.scope.model
        if (ask := model.worked_asks.get(self.name)) is None:
            return
        for slip in (slip for slip in model.slips if slip.applies(scope.values)):
            working = slip.working(self.drawn, scope.values, scope.system, None, self.name)
            with suppress(*NO_VALUE):
                if working and not ask.same(scope.values, working, scope.system):
                    yield Slipped(slip.name, scope.text(slip.spec.hint), working)
