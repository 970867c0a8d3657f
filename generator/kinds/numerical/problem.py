"""One student's numerical problem."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from generator.errors import ProblemError
from generator.kinds.numerical.asks import Asking
from generator.kinds.numerical.dealing import Deal
from generator.kinds.numerical.draws import GIVEN_FIGURES, to_figures
from generator.kinds.numerical.mixed.numbers_only import NumbersOnly
from generator.kinds.numerical.model import Model
from generator.kinds.numerical.options import deal_options
from generator.kinds.numerical.other_asks import FormulaAsk
from generator.kinds.numerical.scope import RESULT_FIGURES, InstanceScope
from generator.kinds.numerical.solution import Solution
from generator.number_reader import NumberReader
from generator.parts import Part, UsualSlip, Value
from generator.problem import Problem, Template
from generator.setting import Setting
from generator.solutions import Step
from generator.streams import Stream
from grader.choice import letters, preview_choice
from grader.display import format_quantity
from grader.policy import Policy
from grader.quantity import preview_quantity
from grader.tolerance import Key
from grader.units import Unit, parse_unit
from grader.verdict import Preview, Verdict

# What only some problems or only marking need is imported on first use, so that the command line starts quickly.
if TYPE_CHECKING:
    from generator.figures import Figure
    from generator.kinds.numerical.diagrams.parts import Diagrams
    from generator.kinds.numerical.following import Follower
    from generator.kinds.numerical.marking.marker import Marker
    from generator.kinds.numerical.mixed.parts import MixedParts


class NumericalProblem(Problem):
    def __init__(
        self,
        template: Template,
        model: Model,
        seed: int,
        setting: Setting,
        deal: Deal,
        options: Mapping[str, list[float]] | None = None,
        choices: Mapping[str, list[str]] | None = None,
    ) -> None:
        super().__init__(template, seed, setting)
        self.model = model
        self.drawn, solved = deal
        self.scope = InstanceScope(self.model, solved, setting.units, setting.parts)
        self._stored_options = options or {}
        self._mixed: MixedParts | NumbersOnly = NumbersOnly()
        if model.worked_asks or model.written_asks:
            from generator.kinds.numerical.mixed import parts as mixed

            self._mixed = mixed.MixedParts(self.scope, self.drawn, setting, choices or {})
        self._diagrams: Diagrams | None = None
        if setting.diagrams:
            from generator.kinds.numerical.diagrams import parts

            self._diagrams = parts.Diagrams(self.scope, setting)
        self._check_setting()

    def _check_setting(self) -> None:
        setting = self.setting
        if not (setting.parts or setting.tolerance or setting.tolerances or setting.multiple_choice):
            return
        asks: dict[str, Asking] = {**self.model.asks}
        drawn = self._diagrams.keys if self._diagrams else {}
        self._refuse_unknown([*(setting.parts or ()), *setting.tolerances], {**self.model.spec.ask, **drawn})
        self._refuse_unknown(list(setting.multiple_choice), self.model.spec.ask)
        asks |= {name: ask for name, ask in self.model.worked_asks.items() if isinstance(ask, FormulaAsk)}
        for name in (name for name in setting.tolerances if name not in asks and name not in drawn):
            raise ProblemError(f"the part {name} of {self.id} is not a number, so it takes no tolerance")
        for name in (name for name in setting.parts or asks if name in asks):
            if not asks[name].tolerance(setting).fits(asks[name].unit):
                raise ProblemError(f"the tolerance is not the same kind of quantity as the part {name} of {self.id}")

    @cached_property
    def keys(self) -> Mapping[str, Key]:
        asks, setting = self.model.asks, self.setting
        return {
            name: ask.key(self.scope.values, asks, setting.units, ask.tolerance(setting))
            for name, ask in asks.items()
            if setting.parts is None or name in setting.parts
        }

    @cached_property
    def given(self) -> Mapping[str, Value]:
        return {name: value for name, value in self.dealt.items() if name not in self.model.question.plotted}

    @cached_property
    def told(self) -> Mapping[str, Value]:
        return {name: value for name, value in self.dealt.items() if name in self.model.question.told}

    @cached_property
    def dealt(self) -> Mapping[str, Value]:
        units = {name: self.model.names.unit(name, self.setting.units) for name in self.model.givens}
        return {name: _value(self.drawn[name], unit, GIVEN_FIGURES) for name, unit in units.items()}

    @cached_property
    def statement(self) -> str:
        return self.scope.statement()

    @cached_property
    def answers(self) -> Mapping[str, Value]:
        answers = {name: _value(key.si, key.unit, RESULT_FIGURES) for name, key in self.keys.items()}
        for name in self._options:
            letter = letters(self._right_options(name))
            answers[name] = replace(answers[name], text=letter, shown=f"{letter}: {answers[name].shown}")
        answers |= {name: part.answer(self.scope.values) for name, part in self._mixed.asked.items()}
        answers = {name: answers[name] for name in self.model.spec.ask if name in answers}
        return answers | (self._diagrams.answers() if self._diagrams else {})

    def _worked_steps(self) -> tuple[Step, ...]:
        drawn = self._diagrams.steps(self.parts) if self._diagrams else ()
        return (*self._mixed.solution(self._solution.steps(), self.parts), *drawn)

    @cached_property
    def hints(self) -> tuple[str, ...]:
        undecided = self._mixed.undecided(self.parts)
        hinted = {name: marks for name, marks in self._solution.marks.items() if name not in undecided}
        worked = (Solution(self.scope, hinted) if undecided else self._solution).hints()
        return (*worked, *self._mixed.neutral_hints(undecided), *(self._diagrams.hints() if self._diagrams else ()))

    @cached_property
    def drawing(self) -> Figure | None:
        return self.model.figure.draw(self.scope) if self.model.figure else None

    @cached_property
    def solution_drawings(self) -> tuple[Figure, ...]:
        at_steps = (self.model.step_figures[name] for name in self._solution.illustrated())
        own = (figure.draw(self.scope) for figure in (*at_steps, *self.model.solution_figures))
        return (*own, *(self._diagrams.drawings() if self._diagrams else ()))

    @cached_property
    def usual_slips(self) -> tuple[UsualSlip, ...]:
        found: dict[tuple[str, str], dict[str, Value]] = {}
        for name, key in self.keys.items():
            for slip in self._follower.slips(name):
                found.setdefault((slip.slip or "", slip.hint), {})[name] = _value(slip.si, key.unit, RESULT_FIGURES)
        for name, part in self._mixed.asked.items():
            for slipped in part.slips():
                found.setdefault((slipped.id, slipped.hint), {})[name] = part.answer(slipped.values)
        return tuple(UsualSlip(name, hint, answers) for (name, hint), answers in found.items())

    def accepted_range(self, part: str) -> tuple[float, float] | None:
        if part not in self.keys or part in self._options:
            return None
        key = self.keys[part]
        return key.unit.from_si(key.si - key.band), key.unit.from_si(key.si + key.band)

    def number_reader(self, part: str) -> NumberReader | None:
        if part not in self.keys or part in self._options or not _is_common((key := self.keys[part]).unit):
            return None
        wording = self.template.header.wording(self.setting.units)
        return NumberReader(key.unit.symbol, key.positive, key.magnitude, wording)

    def layout(self, part: str) -> dict[str, Any] | None:
        return self._diagrams.layout(part) if self._diagrams and part in self._diagrams.keys else None

    def record(self) -> dict[str, Any]:
        units = {name: self.model.names.units[name].symbol for name in self.model.givens}
        shown = {"options": self._options, "choices": self._mixed.record()}
        return super().record() | {"values": self.drawn, "units": units} | {k: v for k, v in shown.items() if v}

    @cached_property
    def _solution(self) -> Solution:
        worked = {*self.keys, *self.model.worked_asks}
        return Solution(self.scope, {name: part.marks for name, part in self.parts.items() if name in worked})

    @cached_property
    def _follower(self) -> Follower:
        from generator.kinds.numerical.following import Follower

        return Follower(self.scope, self.drawn, self.keys)

    @cached_property
    def _options(self) -> Mapping[str, list[float]]:
        return {
            name: self._stored_options.get(name)
            or deal_options(key, (slip.si for slip in self._follower.slips(name)), Stream(self.id, self.seed, name))
            for name, key in self.keys.items()
            if name in self.setting.multiple_choice
        }

    def _right_options(self, name: str) -> frozenset[int]:
        key, options = self.keys[name], self._options[name]
        nearest = min(range(len(options)), key=lambda index: abs(options[index] - key.si))
        if not key.accepts(options[nearest]) and abs(options[nearest] - key.si) > 0.005 * abs(key.si):
            raise ProblemError(f"none of the options that were shown for {name} is right by this template")
        return frozenset([nearest])

    def _offered_parts(self) -> Mapping[str, Part]:
        mixed = self._mixed.offered
        parts = {name: mixed[name].part() if name in mixed else self._part(name) for name in self.model.spec.ask}
        return parts | (self._diagrams.parts() if self._diagrams else {})

    def _part(self, name: str) -> Part:
        says = self.model.spec.says
        part = self.model.asks[name].part(self.scope.text, says, self.setting)
        if name not in self._options:
            return part
        unit = self.keys[name].unit
        options = tuple(format_quantity(unit.from_si(si), unit, 7) for si in self._options[name])
        return replace(part, kind="choice", guidance=says("choose_one"), options=options, magnitude=False)

    def _mark(self, typed: Mapping[str, str], policy: Policy) -> Mapping[str, Verdict]:
        return self._mark_working(typed, policy, "")

    def _mark_working(self, typed: Mapping[str, str], policy: Policy, working: str) -> Mapping[str, Verdict]:
        return self._mixed.mark(self._marker, typed, policy, working)

    @cached_property
    def _marker(self) -> Marker:
        from generator.kinds.numerical.marking.marker import Marker, Options

        options = {name: Options(values, self._right_options(name)) for name, values in self._options.items()}
        return Marker(self._follower, {name: part.marks for name, part in self.parts.items()}, options, self._diagrams)

    def _preview(self, part: str, typed: str, policy: Policy) -> Preview:
        if self._diagrams and part in self._diagrams.keys:
            return self._diagrams.preview(part, typed, policy)
        if part in self._mixed.asked:
            return self._mixed.asked[part].preview(typed, policy)
        if part in self._options:
            return preview_choice(typed, len(self._options[part]), False)
        key = self.keys[part]
        return preview_quantity(typed, key.unit, policy, key.positive, key.magnitude)


def _is_common(unit: Unit) -> bool:
    """Whether its symbol says all about it, as that of a template's own unit does not."""
    try:
        return parse_unit(unit.symbol) == unit
    except ValueError:
        return False


def _value(si: float, unit: Unit, figures: int) -> Value:
    value = to_figures(unit.from_si(si), 12)
    return Value(f"{value:.7g} {unit.symbol}".strip(), format_quantity(value, unit, figures), value, unit.symbol, si)
