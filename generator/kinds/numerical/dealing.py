"""Deals a fair set of givens for a seed, or takes the ones that a lecturer pins."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from generator.errors import ProblemError
from generator.expressions.evaluate import NO_VALUE, Values
from generator.kinds.numerical.choices import ChoiceStep
from generator.kinds.numerical.draws import GIVEN_FIGURES, RowDraw, to_figures
from generator.kinds.numerical.graph import Change
from generator.kinds.numerical.model import Model
from generator.kinds.numerical.namespace import Expression
from generator.setting import UnitSystem
from generator.streams import Stream
from grader.reading import read_value
from grader.units import Unit

MAX_TRIES = 3000
MAX_TRIES_PINNED = 200
STUDENT_FIGURES = 4
SLIP_MARGIN = 2.0
"""A slip must move an answer by this many tolerances."""

Deal = tuple[dict[str, Any], dict[str, Any]]
"""The drawn values, and the same with every step's value added."""


class UnfairError(ValueError):
    """Why a draw is put back."""


class Dealer:
    def __init__(self, model: Model, system: UnitSystem) -> None:
        self.model, self.system = model, system
        conditions = {**model.valid, **model.require}
        self._worked = {each for name, step in model.graph.steps.items() for each in (name, *step.columns)}
        self._choices = [step for step in model.graph.steps.values() if isinstance(step, ChoiceStep)]
        self._early = {text: test for text, test in conditions.items() if test.names.isdisjoint(self._worked)}
        self._late = {text: test for text, test in conditions.items() if text not in self._early}
        self._rounding = {
            name: _rounding(name, model.names.unit(name, system))
            for name, step in model.graph.steps.items()
            if step.has_value and not step.variable
        }

    def deal(self, seed: int, rejections: Counter[str] | None = None) -> Deal:
        """Draws from a seed until an instance is fair. `rejections` counts why each draw was put back."""
        rejections = Counter() if rejections is None else rejections
        for attempt in range(MAX_TRIES):
            try:
                return self._fair(self._draw(seed, attempt, {}))
            except NO_VALUE as reason:
                rejections[str(reason)] += 1
        cause = rejections.most_common(1)[0][0]
        raise ProblemError(f"{self.model.spec.id} gave no fair numbers in {MAX_TRIES:,} draws; most often, {cause}")

    def deal_once(self, seed: int) -> Deal:
        """For numbers that a composer has chosen: if they are unfair, there is nothing to draw again."""
        return self._fair(self._draw(seed, 0, {}))

    def deal_pinned(self, seed: int, texts: Mapping[str, str]) -> Deal:
        """The values that are not pinned are still drawn to be fair, if they can be."""
        pinned = {name: self._read(name, text) for name, text in texts.items()}
        solvable: Deal | None = None
        causes: Counter[str] = Counter()
        for attempt in range(MAX_TRIES_PINNED):
            try:
                drawn = self._draw(seed, attempt, pinned)
                solvable = solvable or self._solvable(drawn)
                return solvable if pinned.keys() == self.model.givens.keys() else self._fair(drawn)
            except NO_VALUE as reason:
                causes[str(reason)] += 1
        if solvable is None:
            raise ProblemError(f"{self.model.spec.id} has no solution with these values: {causes.most_common(1)[0][0]}")
        return solvable

    def _read(self, name: str, text: str) -> float:
        givens = self.model.givens
        if name not in givens:
            raise ProblemError(f"{self.model.spec.id} has no given {name[:40]!r}; its givens are {', '.join(givens)}")
        unit = self.model.names.unit(name, self.system)
        try:
            value = read_value(str(text), unit)
        except ValueError as error:
            raise ProblemError(f"{name}: {error}") from None
        if value < 0 and givens[name].is_size:
            raise ProblemError(f"{name} cannot be negative")
        return unit.to_si(to_figures(unit.from_si(value), GIVEN_FIGURES))

    def _draw(self, seed: int, attempt: int, pinned: Mapping[str, float]) -> dict[str, Any]:
        values: dict[str, Any] = {name: table.stored[self.system] for name, table in self.model.tables.items()}
        columns = {c: pinned[name] for name in pinned if (c := self.model.givens[name].column)}
        for draw in self.model.draws:
            if draw.name in pinned:
                values[draw.name] = pinned[draw.name]
            elif isinstance(draw, RowDraw) and (fixed := {c: v for c, v in columns.items() if c in draw.rows[0]}):
                values.update(draw.fitting(fixed, self.system))
            else:
                draw.draw(values, Stream(self.model.spec.id, seed, draw.name, attempt), self.system)
        return values

    def _solvable(self, drawn: dict[str, Any]) -> Deal:
        _demand({text: test for text, test in self.model.valid.items() if text in self._early}, drawn)
        solved = self.model.graph.solve(drawn)
        _demand(self.model.valid, solved)
        return drawn, solved

    def _fair(self, drawn: dict[str, Any]) -> Deal:
        model = self.model
        _demand(self._early, drawn)
        solved = model.graph.solve(drawn)
        _demand(self._late, solved)
        keys = {name: ask.key(solved, model.asks, self.system, ask.spec.tolerance) for name, ask in model.asks.items()}
        rounded = model.graph.solve(drawn, self._rounding)
        for name, key in keys.items():
            if not key.accepts(rounded[name]):
                raise UnfairError(f"working to {STUDENT_FIGURES} figures misses {name}")
        others = model.worked_asks.values()
        for ask in (ask for ask in others if not ask.same(solved, rounded, self.system)):
            raise UnfairError(f"working to {STUDENT_FIGURES} figures misses {ask.name}")
        for step in (step for step in self._choices if step.is_close_call(solved, self._worked)):
            raise UnfairError(f"the choice {step.name} is too close to call")
        for slip in model.slips:
            slipped = slip.working(drawn, solved, self.system) if slip.applies(solved) else None
            if (
                slipped
                and all(key.accepts(slipped[name], SLIP_MARGIN) for name, key in keys.items())
                and all(ask.same(solved, slipped, self.system, SLIP_MARGIN) for ask in others)
            ):
                raise UnfairError(f"the slip {slip.name} changes no answer enough")
        return drawn, solved


def _demand(conditions: Mapping[str, Expression], values: Values) -> None:
    for text, test in conditions.items():
        if not test(values):
            raise UnfairError(f"`{text}` does not hold")


def _rounding(name: str, unit: Unit) -> Change:
    return lambda values: unit.to_si(to_figures(unit.from_si(values[name]), STUDENT_FIGURES))
