"""A derivation as it is put to a student. Everyone gets the same one."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from generator.expressions.tree import Name
from generator.expressions.wording import join_words
from generator.kinds.formulas.model import FormulaModel
from generator.kinds.formulas.scope import SymbolicScope
from generator.parts import Part, Value, WrittenFace, share_marks
from generator.problem import Problem, Template
from generator.setting import Setting
from generator.solutions import Step
from grader.expression import mark_expression, preview_expression
from grader.policy import Policy
from grader.senses import state_convention
from grader.units import Unit
from grader.verdict import Preview, Verdict

if TYPE_CHECKING:
    from generator.figures import Figure

_TYPING = "Use * / ^, brackets, pi, and functions such as sqrt(), sin(), ln() and exp()."


class FormulaProblem(Problem):
    def __init__(self, template: Template, model: FormulaModel, seed: int, setting: Setting) -> None:
        super().__init__(template, seed, setting)
        self._model = model
        self._file, self._derivation = model.file, model.derivation
        self._scope = SymbolicScope(model.derivation, setting.parts) if setting.parts else model.scope
        self._refuse_unknown([*(setting.parts or ()), *setting.marks], self._file.ask)

    @cached_property
    def statement(self) -> str:
        return self._scope.text(self._file.statement)

    @cached_property
    def answers(self) -> Mapping[str, Value]:
        lines, latex = self._derivation.results, self._derivation.notation.latex
        return {name: Value(lines[name].text, f"${latex(lines[name].forms[-1])}$") for name in self.parts}

    def _worked_steps(self) -> tuple[Step, ...]:
        return self._model.scheme.steps(self.parts, self.max_score)

    @cached_property
    def hints(self) -> tuple[str, ...]:
        """The opening steps, as far as the first that reaches a result."""
        first = min(self._derivation.results[name].step for name in self.parts)
        opening = {self._model.scheme.say(stage) for stage in self._derivation.stages[:first]}
        steps = [step for step in self.solution if step.say in opening]
        hints = [f"{step.say} {', '.join(f'${line}$' for line in step.maths)}".replace("$, $=", " =") for step in steps]
        return tuple(hint.strip() for hint in hints if not self._model.gives_away(hint))[:2]

    @cached_property
    def drawing(self) -> Figure | None:
        return self._model.figure_for(self.setting.parts)

    @property
    def solution_drawings(self) -> tuple[Figure, ...]:
        return self._model.solution_figures

    @cached_property
    def written(self) -> WrittenFace:
        """It has no prompts, because on paper it is the working that earns the marks, and a person awards them."""
        if not self._file.says.is_english:
            return WrittenFace(f"{self.statement}\n\n{self._task_in_own_words()}", {}, self.solution)
        if self._file.paper == "show":
            verb, terms = "show", ""
            items = [f"that {self._phrase(n)} is ${self._symbol(n)} = {self.answers[n].shown[1:]}" for n in self.parts]
        else:
            verb = "derive an expression for" if len(self.parts) == 1 else "derive expressions for"
            terms = f" Answer in terms of {self._given_symbols}."
            items = [f"${self._symbol(name)}$, {self._phrase(name)}" for name in self.parts]
        method = self._scope.text(self._file.method)
        task = f"{method}, {verb}" if method else verb
        listed = "; ".join([*items[:-1], f"and {items[-1]}"]) if len(items) > 1 else items[0]
        return WrittenFace(f"{self.statement}\n\n{task[0].upper()}{task[1:]} {listed}.{terms}", {}, self.solution)

    def _task_in_own_words(self) -> str:
        says, shown = self._file.says, self._file.paper == "show"
        heads = {n: f"${self._symbol(n)}" + (f" = {self.answers[n].shown[1:]}" if shown else "$") for n in self.parts}
        asked = [says("expression", head, self._phrase(name)) for name, head in heads.items()]
        method = self._scope.text(self._file.method)
        terms = [] if shown else [says("in_terms_of", self._given_symbols)]
        return " ".join([*([f"{method}:"] if method else []), *asked, *terms])

    def _offered_parts(self) -> Mapping[str, Part]:
        """Online only results are seen, and each is typed by itself, so they share the marks equally."""
        guidance, names = self._guidance(), self._derivation.results
        return {
            name: Part(
                name,
                "expression",
                self._file.says("expression", f"${self._symbol(name)}$", self._phrase(name)),
                marks,
                symbol=self._symbol(name),
                guidance=guidance,
            )
            for name, marks in zip(names, share_marks(self.template.marks, [1.0] * len(names)), strict=True)
        }

    def _mark(self, typed: Mapping[str, str], policy: Policy) -> Mapping[str, Verdict]:
        givens, asks = self._derivation.givens, self._file.ask
        return {
            name: mark_expression(
                self._derivation.results[name].text,
                text,
                givens,
                self._unit(name),
                asks[name].magnitude,
                positive=asks[name].positive,
                policy=policy,
            )
            for name, text in typed.items()
        }

    def _preview(self, part: str, typed: str, policy: Policy) -> Preview:
        ask = self._file.ask[part]
        return preview_expression(typed, self._derivation.givens, self._unit(part), ask.magnitude, ask.positive)

    @cached_property
    def _stated(self) -> list[str]:
        unstated = self._model.unstated(self.setting.parts)
        return [name for name in self._derivation.givens if name not in unstated]

    @property
    def _given_symbols(self) -> str:
        return self._file.says.listed([f"${self._symbol(name)}$" for name in self._stated])

    def _unit(self, name: str) -> Unit:
        return self._derivation.ranges[name].unit

    def _symbol(self, name: str) -> str:
        return self._derivation.notation.latex(Name(name))

    def _phrase(self, name: str) -> str:
        """What is asked, with its sign convention."""
        ask = self._file.ask[name]
        sense = state_convention(ask.positive) if ask.positive else ""
        convention = sense if ask.convention is None else self._scope.text(ask.convention)
        return self._scope.text(ask.prompt) + (f" ({convention})" if convention else "")

    def _guidance(self) -> str:
        """It names every symbol and the same functions whatever the key, so that it says nothing of the key."""
        shown = {name: f"${self._symbol(name)}$" for name in self._stated}
        if not self._file.says.is_english:
            return self._file.says("in_terms_of", ", ".join(f"{symbol} ({name})" for name, symbol in shown.items()))
        spelt = [f"{name} for {symbol}" for name, symbol in shown.items() if symbol != f"${name}$"]
        spelling = f" Type {join_words(spelt)}." if spelt else ""
        return f"Answer in terms of {self._given_symbols}, as needed.{spelling} {_TYPING}"
