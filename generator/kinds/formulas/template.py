"""The formula kind of template."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from generator.errors import ProblemError, TemplateError
from generator.expressions.tree import names_in
from generator.kinds.formulas.model import FormulaModel
from generator.kinds.formulas.problem import FormulaProblem
from generator.problem import Report, Template
from generator.setting import Setting, UnitSystem
from generator.templates.source import Source


class FormulaTemplate(Template):
    kind = "formula"

    def __init__(self, source: Source) -> None:
        self.model = FormulaModel(source)
        super().__init__(source, self.model.file)

    @property
    def marks(self) -> float:
        return self.model.scheme.marks

    def generate(
        self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None
    ) -> FormulaProblem:
        if values:
            raise ProblemError(f"{self.id} is a derivation in symbols, so it has no values to set")
        setting = setting or Setting()
        edition = self.in_units(setting.units)
        return FormulaProblem(edition, edition.model, seed, setting)

    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> FormulaProblem:
        try:
            seed, setting = record["seed"], setting or Setting.model_validate(record["setting"])
        except (KeyError, TypeError, ValueError):
            raise ProblemError(f"{self.id} is a derivation, but the stored problem is not one") from None
        edition = self._that_dealt(record)
        return FormulaProblem(edition, edition.model, seed, setting)

    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        """There is one variant, so `seeds` plays no part."""
        from generator.kinds.formulas.agreement import check_agreements
        from generator.kinds.formulas.proof import prove

        report = Report(self.id)
        try:
            prove(self.model.derivation)
            self._check_keys()
            self._check_parts_alone()
            report.warnings += check_agreements(self.model.file.agrees_with, self.model.derivation)
        except TemplateError as error:
            report.faults.append(str(error))
        return report

    def _check_parts_alone(self) -> None:
        for name, line in self.model.derivation.results.items():
            if lost := self.model.unstated((name,)) & names_in(line.forms[-1]):
                raise self.source.error(
                    ("statement",), f"{name} needs {min(lost)}, which is left out if it is asked alone"
                )

    def _check_keys(self) -> None:
        """The grader reads keys with a grammar of its own, so it must be seen to take each."""
        for name, line in self.model.derivation.results.items():
            with self.source.at(*line.place):
                self.generate(0, Setting(parts=(name,))).grade({name: line.text})
