"""The choices, formulas and written parts of one student's problem, marked together with its numbers."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from generator.expressions.evaluate import Values
from generator.kinds.numerical.choices import sentence
from generator.kinds.numerical.marking.marker import Marker
from generator.kinds.numerical.mixed.carrying import Carrier
from generator.kinds.numerical.mixed.choice import ChoicePart
from generator.kinds.numerical.mixed.formula import FormulaPart
from generator.kinds.numerical.mixed.part import MixedPart
from generator.kinds.numerical.mixed.written import WrittenPart
from generator.kinds.numerical.other_asks import ChoiceAsk
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import Part
from generator.setting import Setting
from generator.solutions import Step
from grader.policy import Policy
from grader.verdict import Verdict


class MixedParts:
    """`shown` holds, for a stored problem, the options of each choice as the student saw them."""

    def __init__(
        self, scope: InstanceScope, drawn: Values, setting: Setting, shown: Mapping[str, Sequence[str]]
    ) -> None:
        self.scope, self.drawn, self._setting = scope, drawn, setting
        self.offered: dict[str, MixedPart] = {
            name: ChoicePart(ask, scope, drawn, shown.get(name))
            if isinstance(ask, ChoiceAsk)
            else FormulaPart(ask, scope, drawn, setting)
            for name, ask in scope.model.worked_asks.items()
        }
        self.offered |= {name: WrittenPart(ask, scope, drawn) for name, ask in scope.model.written_asks.items()}

    @cached_property
    def asked(self) -> dict[str, MixedPart]:
        """Those that the setting keeps."""
        kept = self._setting.parts
        return {name: part for name, part in self.offered.items() if kept is None or name in kept}

    def record(self) -> dict[str, list[str]]:
        """The options of each choice, to be given back as `shown`."""
        return {name: part.options for name, part in self.offered.items() if isinstance(part, ChoicePart)}

    def mark(self, marker: Marker, typed: Mapping[str, str], policy: Policy, working: str) -> dict[str, Verdict]:
        """A verdict for every part of the problem; `marker` gives those of the numbers and diagrams."""
        verdicts = dict(marker.mark(typed, policy, working))
        if not self.asked:
            return verdicts
        carrier = Carrier(marker, self.drawn)
        own = [answer for name, part in self.asked.items() if (answer := part.own_answer(typed[name], policy))]
        verdicts = carrier.improved(verdicts, own, policy, lambda other: other.mark(typed, policy, working))
        own += carrier.numbers(verdicts)
        for name, part in self.asked.items():
            verdicts[name] = part.mark(typed[name], policy, carrier, [each for each in own if each.name != name])
        if marker.diagrams and (formulas := [part for part in self.asked.values() if isinstance(part, FormulaPart)]):
            from generator.kinds.numerical.mixed.plotting import plotted_verdicts

            plotted = plotted_verdicts(marker.diagrams, formulas, typed, policy)
            verdicts |= {name: verdict for name, verdict in plotted.items() if verdict.credit > verdicts[name].credit}
        return verdicts

    def solution(self, steps: Sequence[Step], parts: Mapping[str, Part]) -> Iterator[Step]:
        """The worked steps, with each formula brought to its key, and then the model answers."""
        for step in steps:
            answered = self.asked.get(step.part)
            yield answered.worked(step) if isinstance(answered, FormulaPart) else step
        for name, part in self.asked.items():
            if isinstance(part, WrittenPart):
                yield Step(part.answer(self.scope.values).shown, part=name, marks=parts[name].marks)

    def undecided(self, parts: Mapping[str, Part]) -> list[str]:
        """The parts that are, or that rest on, a choice that is asked. Their formulas would tell which is right."""
        choices = {name for name, part in self.asked.items() if isinstance(part, ChoicePart)}
        graph = self.scope.model.graph
        return [name for name in graph.steps if name in parts and choices & graph.with_ancestors({name})]

    def neutral_hints(self, names: Sequence[str]) -> Iterator[str]:
        """What these parts' steps say whichever way the choice goes."""
        model = self.scope.model
        for say in filter(None, (model.graph.steps[name].spec.say for name in names)):
            used = model.names.wording(say)[1]
            if not model.reveals(used) and used.isdisjoint(model.graph.steps):
                yield sentence(self.scope.text(say))
