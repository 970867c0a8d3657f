"""A formula with numbers in it, such as the bending moment along one stretch of a beam."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from math import copysign

from generator.expressions.evaluate import NO_VALUE, Values, compile_function
from generator.expressions.latex import to_latex
from generator.expressions.tree import Call, Name
from generator.kinds.numerical.mixed.carrying import Carrier, OwnAnswer
from generator.kinds.numerical.mixed.formula_key import formula_conversion, formula_key, formula_working, polynomial
from generator.kinds.numerical.mixed.part import MixedPart
from generator.kinds.numerical.namespace import Expression
from generator.kinds.numerical.other_asks import FormulaAsk
from generator.kinds.numerical.scope import InstanceScope
from generator.parts import Part, Value
from generator.setting import Setting
from generator.solutions import Step
from grader.display import format_number, format_quantity
from grader.policy import Policy
from grader.reasons import ReadingError
from grader.stretch import OtherFormula, TypedFormula, mark_on_stretch, preview_on_stretch, read_on_stretch
from grader.verdict import Preview, Verdict

_WILD = 10
"""A formula that is this many times too large or too small was not worked from the givens."""


class FormulaPart(MixedPart):
    def __init__(self, ask: FormulaAsk, scope: InstanceScope, drawn: Values, setting: Setting) -> None:
        super().__init__(ask.name, scope, drawn)
        self.ask, self.stretch = ask, ask.stretch(scope.values, scope.system, setting)

    @cached_property
    def right(self) -> list[float]:
        """The key's values at the stretch's points."""
        return self.ask.sample(self.scope.values, self.stretch)

    def part(self) -> Part:
        stretch, symbols, spec = self.stretch, self.scope.names.symbols, self.ask.spec
        symbol = to_latex(Call(self.name, (Name(stretch.variable),)), symbols)
        x, argument = to_latex(Name(stretch.variable), symbols), stretch.argument
        start, end = (format_quantity(argument.from_si(at), argument, 6) for at in (stretch.start, stretch.end))
        named = {symbol: stretch.unit.pretty, x: argument.pretty}
        units = [f"${name}$ in {'inches' if unit == 'in' else unit}" for name, unit in named.items() if unit]
        terms = f"Give a formula in ${x}$ for {start} < ${x}$ < {end}{', with ' * bool(units)}{' and '.join(units)}."
        share = stretch.tolerance.relative
        leeway = f"It may be out by {format_number(share * 100)} % of its greatest value." if share else ""
        example = f"12.5 - 3{stretch.variable} + 0.25{stretch.variable}^2"
        guidance = f"Put in the numbers, to four figures, as in {example}. {leeway or stretch.tolerance.sentence()}"
        if not self.says.is_english:
            units = [
                f"[${name}$] = {unit.pretty}" for name, unit in ((symbol, stretch.unit), (x, argument)) if unit.pretty
            ]
            terms = f"({'; '.join([f'{start} < ${x}$ < {end}', *units])})"
            guidance = f"{example} … {self.says.tolerance(stretch.tolerance)}"
        prompt = f"{self.ask.prompt(self.scope.text, self.says)} {terms}"
        return Part(self.name, "expression", prompt, spec.marks, symbol, stretch.unit.symbol, guidance)

    def answer(self, values: Values) -> Value:
        return formula_key(self.ask, InstanceScope(self.scope.model, values, self.scope.system), self.stretch)

    def worked(self, step: Step) -> Step:
        """Its step of the solution, with the numbers in the units that are asked for."""
        maths = step.maths[:-1] if step.maths[-1].startswith("=") else step.maths
        working = formula_working(self.ask, self.scope, self.stretch)
        return replace(step, maths=(*formula_conversion(self.stretch), *maths, *working))

    def preview(self, typed: str, policy: Policy) -> Preview:
        return preview_on_stretch(typed, self.stretch, policy)

    def followable(self, typed: str, policy: Policy) -> TypedFormula | None:
        """A wrong formula that later work may follow. One simpler than the key would make that work easier."""
        try:
            formula = read_on_stretch(typed, self.stretch, policy.decimal_mark)
        except ReadingError:
            return None
        size, true_size = max(map(abs, formula.values)), max(map(abs, self.right))
        if formula.matches(self.right) or not 0 < true_size / _WILD <= size <= true_size * _WILD:
            return None
        own, true = (polynomial(self.stretch.points, values) for values in (formula.values, self.right))
        return formula if len(own or ()) == len(true or ()) else None

    def own_answer(self, typed: str, policy: Policy) -> OwnAnswer | None:
        if (formula := self.followable(typed, policy)) is None:
            return None
        stretch, true = self.stretch, self.scope.values[self.name]
        edge = 1e-9 * (stretch.end - stretch.start)

        def function(values: Values, x: float) -> float:
            if not stretch.start - edge <= x <= stretch.end + edge:
                return float(true(values, x))
            return copysign(formula.at(x), true(values, x)) if stretch.magnitude else formula.at(x)

        return OwnAnswer(self.name, function, f"your formula for {self.scope.names.label(self.name)}")

    def mark(self, typed: str, policy: Policy, carrier: Carrier, earlier: Sequence[OwnAnswer]) -> Verdict:
        return mark_on_stretch(self.right, typed, self.stretch, policy, partial(self._others, carrier, earlier))

    def _others(self, carrier: Carrier, earlier: Sequence[OwnAnswer]) -> Iterator[OtherFormula]:
        variable, points = self.stretch.variable, self.stretch.points
        own = Expression(Call(self.name, (Name(variable),)))
        for route in (own, *self.ask.step.function_routes(self.scope.values, points)):
            function = compile_function(route.node, variable)
            for values, carried in carrier.workings(route.names - {variable}, earlier):
                with suppress(*NO_VALUE):
                    if self._shows_method(followed := [function(values, x) for x in points]):
                        yield OtherFormula(followed, carried)
        for slip in self.slips():
            yield OtherFormula(self.ask.sample(slip.values, self.stretch), slip=slip.id, hint=slip.hint)

    def _shows_method(self, followed: Sequence[float]) -> bool:
        """A wild earlier answer would swamp the other terms, and the tolerance with them."""
        return 0 < max(map(abs, followed)) <= _WILD * max(map(abs, self.right))
