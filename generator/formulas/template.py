"""A formula file, loaded."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from generator.errors import ExpressionError, ProblemError, TemplateError
from generator.expressions.parse import parse
from generator.expressions.tree import Name, names_in
from generator.expressions.wording import parse_wording
from generator.figures import Drawing, Figure
from generator.formulas.derivation import Derivation
from generator.formulas.notation import RESERVED
from generator.formulas.problem import FormulaProblem
from generator.formulas.schema import FormulaFile
from generator.formulas.scheme import Scheme
from generator.formulas.scope import SymbolicScope
from generator.setting import Setting, UnitSystem
from generator.templates.base import Report, Template
from generator.templates.source import Place, Source
from generator.text.markup import runs


class FormulaTemplate(Template):
    kind = "formula"

    def __init__(self, source: Source) -> None:
        self.file = file = source.validate(FormulaFile)
        super().__init__(source, file)
        self.derivation = Derivation(file, source)
        self.scope = SymbolicScope(self.derivation)
        self.scheme = Scheme(self.derivation, self.scope)
        self._drawing = None if file.figure is None else Drawing(file.figure, source, ("figure",))
        self._solution_drawings = [
            Drawing(spec, source, ("solution_figures", index)) for index, spec in enumerate(file.solution_figures)
        ]
        self._check_wording()

    @property
    def marks(self) -> float:
        return self.scheme.marks

    @cached_property
    def figure(self) -> Figure | None:
        return self._drawing.draw(self.scope) if self._drawing else None

    @cached_property
    def solution_figures(self) -> tuple[Figure, ...]:
        return tuple(drawing.draw(self.scope) for drawing in self._solution_drawings)

    def generate(
        self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None
    ) -> FormulaProblem:
        if values:
            raise ProblemError(f"{self.id} is a derivation in symbols, so it has no values to set")
        return FormulaProblem(self, seed, setting or Setting())

    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> FormulaProblem:
        try:
            seed, setting = record["seed"], setting or Setting.model_validate(record["setting"])
        except (KeyError, TypeError, ValueError):
            raise ProblemError(f"{self.id} is a derivation, but the stored problem is not one") from None
        return FormulaProblem(self, seed, setting)

    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        """There is one variant, so `seeds` plays no part."""
        from generator.formulas.agreement import check_agreements
        from generator.formulas.proof import prove

        report = Report(self.id)
        try:
            prove(self.derivation)
            self._check_keys()
            report.warnings += check_agreements(self.file.agrees_with, self.derivation)
        except TemplateError as error:
            report.faults.append(str(error))
        return report

    def gives_away(self, text: str) -> bool:
        """Whether some maths in the text is a key, or ends `= key`. A key that is one symbol cannot be hidden."""
        keys = [line.forms[-1] for line in self.derivation.results.values()]
        secrets = {_bare(self.derivation.notation.latex(key)) for key in keys if not isinstance(key, Name)}
        return any(_bare(run.text).rpartition("=")[2] in secrets for run in runs(text) if run.is_maths)

    def _check_keys(self) -> None:
        """The grader reads keys with a grammar of its own, so it must be seen to take each."""
        for name, line in self.derivation.results.items():
            with self.source.at(*line.place):
                self.generate(0, Setting(parts=(name,))).grade({name: line.text})

    def _check_wording(self) -> None:
        file = self.file
        mentioned: set[str] = set()
        for place, wording in self._question_wordings():
            with self.source.at(*place):
                names = self._names_in(wording)
                if self.gives_away(self.scope.text(wording)):
                    raise ExpressionError("this shows a result that is asked")
            mentioned |= names if place == ("statement",) else set()
        if missing := [name for name in file.symbols if name not in mentioned]:
            raise self.source.error(("statement",), f"say what every symbol means; {{{missing[0]}}} is not mentioned")
        for index, step in enumerate(file.derivation):
            with self.source.at("derivation", index, "say"):
                self._names_in(step.say)
                self.scope.text(step.say)

    def _question_wordings(self) -> Iterator[tuple[Place, str]]:
        yield ("statement",), self.file.statement
        yield ("method",), self.file.method
        for name, ask in self.file.ask.items():
            yield ("ask", name), f"{ask.prompt} {ask.convention or ''}"
        yield from self._drawing.wordings() if self._drawing else ()

    def _names_in(self, wording: str) -> set[str]:
        slots = [slot for slot in parse_wording(wording).slots() if slot.form != "if"]
        names = {name for slot in slots for name in names_in(parse(slot.expression))} - RESERVED
        for name in sorted(names):
            self.derivation.notation.dimension(Name(name))
        for slot in slots:
            self.derivation.notation.check_form(parse(slot.expression))
        return names


def _bare(latex: str) -> str:
    return re.sub(r"\\left|\\right|\\,|[\s{}]", "", latex)
