"""The asked parts of a numerical template, and their keys."""

from collections.abc import Callable, Mapping

from generator.errors import ExpressionError
from generator.expressions.evaluate import Values
from generator.expressions.latex import to_latex
from generator.expressions.tree import Name
from generator.expressions.wording import parse_wording
from generator.kinds.numerical.graph import Graph
from generator.kinds.numerical.namespace import Namespace
from generator.kinds.numerical.spec import AskSpec
from generator.parts import Part
from generator.setting import Setting, UnitSystem
from generator.templates.phrases import Phrases
from grader.reading import read_value
from grader.senses import state_convention
from grader.tolerance import Key, Tolerance
from grader.units import Unit, parse_unit


class Asking:
    """What every kind of asked part has: its prompt, its sign convention and its tolerance."""

    def __init__(self, name: str, spec: AskSpec, names: Namespace, unit: Unit | None = None) -> None:
        self.name, self.spec, self.unit, self.names = name, spec, unit or parse_unit(""), names
        if spec.magnitude and (spec.positive or spec.convention):
            raise ExpressionError("a magnitude has no sign convention")
        if not spec.tolerance.fits(self.unit):
            raise ExpressionError("the tolerance is not the same kind of quantity as the answer")

    def prompt(self, fill: Callable[[str], str], says: Phrases) -> str:
        """The whole sentence that asks for it. `fill` puts an instance's values into wording."""
        prompt = says.question(fill(self.spec.prompt))
        return f"{prompt[:-1]} ({fill(self.convention)}){prompt[-1]}" if self.convention else prompt

    @property
    def convention(self) -> str:
        """What the student is told about the sign."""
        spec = self.spec
        if spec.convention is not None or spec.positive is None:
            return spec.convention or ""
        if spec.positive == "tension" and self.unit.dimension.mass == 0:
            return "extension positive"
        return state_convention(spec.positive)

    def tolerance(self, setting: Setting) -> Tolerance:
        """The tolerance in force: the setting's for this part, then its general one, then the author's."""
        own = self.spec.tolerance
        return setting.tolerances.get(self.name) or (own if own.exact else setting.tolerance or own)


class Ask(Asking):
    """Asks for a number."""

    def __init__(self, name: str, spec: AskSpec, names: Namespace, graph: Graph) -> None:
        step = graph.steps.get(name)
        if step is None or not step.has_value:
            raise ExpressionError(f"{name} must be a step with a value, or have a model answer under written")
        if step.when:
            raise ExpressionError("an asked step is never absent: use cases instead of when")
        if spec.between:
            raise ExpressionError("between is for a step that is a function")
        super().__init__(name, spec, names, step.unit)
        self.scale = names.expression(spec.scale, self.unit.dimension) if spec.scale else None
        self.period = read_value(spec.modulo, parse_unit("rad")) if spec.modulo else None
        self._shared: dict[UnitSystem, tuple[Tolerance, Part]] = {}
        """The part as it was last set, if it is worded alike for every student."""

    def part(self, fill: Callable[[str], str], says: Phrases, setting: Setting) -> Part:
        """What the student is shown. `fill` puts an instance's values into wording."""
        spec, tolerance, shared = self.spec, self.tolerance(setting), self._shared.get(setting.units)
        if shared and (shared[0] is tolerance or shared[0] == tolerance):
            return shared[1]
        symbol, unit = to_latex(Name(self.name), self.names.symbols), self.names.unit(self.name, setting.units)
        prompt, guidance = self.prompt(fill, says), says.tolerance(tolerance)
        part = Part(self.name, "number", prompt, spec.marks, symbol, unit.symbol, guidance, magnitude=spec.magnitude)
        if not any(any(parse_wording(text).slots()) for text in (spec.prompt, self.convention)):
            self._shared[setting.units] = tolerance, part
        return part

    def value(self, values: Values) -> float:
        value: float = values[self.name]
        return abs(value) if self.spec.magnitude else value

    def key(self, values: Values, asks: Mapping[str, "Ask"], system: UnitSystem, tolerance: Tolerance) -> Key:
        value = self.value(values)
        return Key(
            value,
            self.names.unit(self.name, system),
            tolerance,
            positive=self.spec.positive,
            magnitude=self.spec.magnitude,
            period=self.period,
            scale=None if value else self._scale(values, asks),
        )

    def _scale(self, values: Values, asks: Mapping[str, "Ask"]) -> float | None:
        """For a zero key: the least other answer of its kind, or failing that the least given or step."""
        if self.scale:
            return abs(self.scale(values)) or None
        for group in (asks, self.names.units):
            alike = [values[name] for name in group if self.names.sorts[name] == self.unit.dimension]
            if sizes := [abs(size) for size in alike if size]:
                return float(min(sizes))
        return None
