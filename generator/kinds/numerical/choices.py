"""Steps that choose: their value is the name of an option, which later steps can test."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from generator.errors import ExpressionError
from generator.expressions.evaluate import NO_VALUE, Values, compile_node
from generator.expressions.tree import Node, Operation, names_in, walk
from generator.kinds.numerical.graph import GraphStep, Way, own
from generator.kinds.numerical.namespace import Namespace
from generator.kinds.numerical.spec import StepSpec
from generator.templates.source import Source

CLOSE_CALL = 0.02
"""Sides of a comparison that are nearer than this could be put either way by answers that are within tolerance."""


class ChoiceStep(GraphStep, ABC):
    """It has no number, so to the working it is a remark that says what was decided."""

    chooses = True
    most_options: int

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source) -> None:
        spec.refuse_beside("a choice", "formula", "solve", "cases", "of", "when", "also", "unit", "quiet")
        super().__init__(name, spec, names, source)
        names.sorts[name] = "text"

    @abstractmethod
    def labels(self, values: Values) -> Mapping[str, str]:
        """The wording of each option, by its name, in the order in which they are offered."""

    @abstractmethod
    def choose(self, values: Values) -> str:
        """The name of the right option."""

    @abstractmethod
    def is_close_call(self, solved: Values, worked: set[str]) -> bool:
        """Whether rounding in the values named in `worked` could change the choice."""

    def outcome(self, values: Values) -> dict[str, Any]:
        return {self.name: values.get(own(self.name)) or self.choose(values)}


class OptionStep(ChoiceStep):
    """A choice among options that the author lists, each with its condition."""

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source) -> None:
        super().__init__(name, spec, names, source)
        del names.sorts[name]  # An option's condition cannot use the choice itself.
        self._ways: dict[str, Way] = {}
        for option, given in spec.options.items():
            with source.at("steps", name, "options", option):
                say = " ".join(map(sentence, (spec.say or "", given.say or given.label)))
                self._ways[option] = Way(spec, say, names.condition(given.when))
        self.ways, self.most_options = list(self._ways.values()), len(self._ways)
        if not any(way.when for way in self.ways):
            raise ExpressionError("give the right option a when; for one that is always right, write when: 1")
        names.sorts[name], names.options[name] = "text", tuple(spec.options)

    def labels(self, values: Values) -> Mapping[str, str]:
        return {option: given.label for option, given in self.spec.options.items()}

    def choose(self, values: Values) -> str:
        holding = (option for option, way in self._ways.items() if way.when and way.when(values))
        chosen = next(holding, None) or next((option for option, way in self._ways.items() if not way.when), None)
        if chosen is None:
            raise ValueError("no option holds")
        return chosen

    def way(self, values: Values) -> Way | None:
        return self._ways[values[self.name]]

    def is_close_call(self, solved: Values, worked: set[str]) -> bool:
        chosen = self._ways[solved[self.name]]
        tried = self.ways[: list(self._ways).index(solved[self.name]) + 1] if chosen.when else self.ways
        return nearly_tied((way.when.node for way in tried if way.when), solved, worked)


def nearly_tied(conditions: Iterable[Node], values: Values, worked: set[str]) -> bool:
    """Whether an inequality in these conditions, with something `worked` in it, has nearly equal sides."""
    for node in (part for condition in conditions for part in walk(condition)):
        if isinstance(node, Operation) and node.op in ("<", "<=", ">", ">=") and not worked.isdisjoint(names_in(node)):
            with suppress(*NO_VALUE):
                left, right = (compile_node(side)(values) for side in node.args)
                if abs(left - right) < CLOSE_CALL * max(abs(left), abs(right)):
                    return True
    return False


def sentence(text: str) -> str:
    """The wording with a full stop, unless it has its own ending."""
    text = text.strip()
    return text if not text or text.endswith((".", "?", "!", ":")) else f"{text}."
