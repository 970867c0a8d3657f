"""The asked parts of a numerical template that are not numbers: a choice, a formula, or a written answer."""

from __future__ import annotations

from string import ascii_uppercase
from typing import TYPE_CHECKING, TypeAlias

from generator.customary import customary_unit
from generator.errors import ExpressionError
from generator.expressions.evaluate import Values
from generator.kinds.numerical.asks import Asking
from generator.kinds.numerical.choices import ChoiceStep
from generator.kinds.numerical.graph import Graph, GraphStep
from generator.kinds.numerical.namespace import Namespace
from generator.kinds.numerical.spec import AskSpec
from generator.setting import Setting, UnitSystem

if TYPE_CHECKING:
    from grader.stretch import Stretch


class ChoiceAsk(Asking):
    """Asks which option of a choice step is right."""

    def __init__(self, step: ChoiceStep, spec: AskSpec, names: Namespace) -> None:
        spec.allow_only("a choice", "prompt", "marks")
        if step.most_options > len(ascii_uppercase):
            raise ExpressionError(
                f"it has {step.most_options} options, and at most 26 can be lettered; print fewer rows"
            )
        super().__init__(step.name, spec, names, step.unit)
        self.step = step

    def same(self, right: Values, other: Values, system: UnitSystem, widen: float = 1.0) -> bool:
        """Whether another working comes to the right answer."""
        return bool(right[self.name] == other[self.name])


class FormulaAsk(Asking):
    """Asks for a step that is a function, as a formula that holds between two bounds."""

    def __init__(self, step: GraphStep, spec: AskSpec, names: Namespace) -> None:
        if spec.between is None:
            raise ExpressionError(f"{step.name} is a function, so say where it is asked for: between: [0, L]")
        if step.when:
            raise ExpressionError("an asked step is never absent: use cases instead of when")
        spec.allow_only("a formula", "prompt", "marks", "between", "magnitude", "positive", "convention", "tolerance")
        if spec.tolerance.exact:
            raise ExpressionError("a formula's numbers are rounded, so its tolerance cannot be exact")
        super().__init__(step.name, spec, names, step.unit)
        self.step = step
        self.bounds = [names.expression(bound, step.argument.dimension) for bound in spec.between]

    def stretch(self, solved: Values, system: UnitSystem, setting: Setting | None = None) -> Stretch:
        """Where the formula is asked for in one instance, and in which units."""
        from grader.stretch import Stretch

        start, end = (bound(solved) for bound in self.bounds)
        if not start < end:
            raise ExpressionError(f"the stretch of {self.name} has no length")
        tolerance = self.tolerance(setting) if setting else self.spec.tolerance
        if tolerance.exact:
            tolerance = self.spec.tolerance
        argument = self.step.argument if system == "si" else customary_unit(self.step.argument)
        units = argument, self.names.unit(self.name, system)
        return Stretch(self.step.variable, *units, start, end, tolerance, self.spec.positive, self.spec.magnitude)

    def sample(self, values: Values, stretch: Stretch) -> list[float]:
        """The function's values at the stretch's points, in one working."""
        return [values[self.name](values, x) for x in stretch.points]

    def same(self, right: Values, other: Values, system: UnitSystem, widen: float = 1.0) -> bool:
        """Whether another working comes to the right answer, within `widen` tolerances."""
        stretch = self.stretch(right, system)
        wanted = self.sample(right, stretch)
        return stretch.gap(self.sample(other, stretch), wanted) <= widen * stretch.band(wanted)


WorkedAsk: TypeAlias = ChoiceAsk | FormulaAsk


def worked_ask(name: str, spec: AskSpec, names: Namespace, graph: Graph) -> WorkedAsk | None:
    """The choice or the formula that this asks for. None if it asks for a number."""
    step = graph.steps.get(name)
    if isinstance(step, ChoiceStep):
        return ChoiceAsk(step, spec, names)
    return FormulaAsk(step, spec, names) if step and step.variable else None


class WrittenAsk(Asking):
    """Asks for some sentences, which staff mark against the model answer. It names no step."""

    def __init__(self, name: str, spec: AskSpec, names: Namespace, graph: Graph) -> None:
        spec.allow_only("a written part", "prompt", "marks", "written")
        if name in graph.steps:
            raise ExpressionError(f"a written part needs a name of its own, and {name} is a step")
        names.claim(name)
        super().__init__(name, spec, names)
        self.model_answer = spec.written or ""
        names.wording(self.model_answer)
