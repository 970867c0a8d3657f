"""The composed kind of template: a seed picks a structure, and an ordinary numerical template is written for it."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from math import comb, isclose
from typing import Any, Literal

from generator.errors import LoadcaseError, ProblemError
from generator.expressions.evaluate import NO_VALUE
from generator.kinds.composers.beam_problems import reactions, shear_and_moment
from generator.kinds.composers.built_up import built_up_section
from generator.kinds.composers.combined.working import combined_loading
from generator.kinds.composers.design import design_chain
from generator.kinds.composers.draft import Draft, UnsuitableError
from generator.kinds.composers.joints import method_of_joints
from generator.kinds.composers.macaulay import macaulay
from generator.kinds.composers.members.bars import axial_assembly
from generator.kinds.composers.members.shafts import shafts
from generator.kinds.composers.three_moments import continuous_beam
from generator.kinds.numerical.check import instance_faults
from generator.kinds.numerical.dealing import Deal
from generator.kinds.numerical.problem import NumericalProblem
from generator.kinds.numerical.spec import FINGERPRINT
from generator.kinds.numerical.template import NumericalTemplate
from generator.problem import Report, Template
from generator.setting import Setting, UnitSystem
from generator.streams import Stream
from generator.templates.header import Header, Strict
from generator.templates.source import BuiltSource, Source

MAX_TRIES = 2000
_TRIES_A_PLAN = 50
_AGREEMENT = 1e-6
_VARIANT_SAMPLE = 100

Family = Literal[
    "reactions",
    "shear-moment",
    "macaulay",
    "continuous",
    "built-up",
    "truss",
    "design",
    "assembly",
    "shaft",
    "combined",
]
_COMPOSERS: dict[Family, Callable[[Draft], None]] = {
    "reactions": reactions,
    "shear-moment": shear_and_moment,
    "macaulay": macaulay,
    "continuous": continuous_beam,
    "built-up": built_up_section,
    "truss": method_of_joints,
    "design": design_chain,
    "assembly": axial_assembly,
    "shaft": shafts,
    "combined": combined_loading,
}


class ComposeSpec(Strict):
    family: Family
    structure: Literal[1, 2, 3] | None = None


class ComposedSpec(Header):
    kind: Literal["numerical"] = "numerical"
    compose: ComposeSpec


class ComposedTemplate(Template):
    kind = "numerical"

    def __init__(self, source: Source) -> None:
        spec = source.validate(ComposedSpec)
        super().__init__(source, spec)
        self.family, self._structure = spec.compose.family, spec.compose.structure or spec.level
        self._header = spec.model_dump(include={"id", "title", "level", "minutes"})
        self._header |= {"us_edition": source.data["us_edition"]} if spec.us_edition else {}

    @cached_property
    def marks(self) -> float:
        return next(self._drafts(0, "si")).marks

    def generate(
        self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None
    ) -> NumericalProblem:
        setting = setting or Setting()
        draft, template, deal = self._compose(seed, setting.units)
        if not values:
            return NumericalProblem(template, template.model, seed, setting, deal)
        problem = template.generate(seed, setting, values)
        if part := next(_disagreements(draft, template, problem.scope.values), None):
            raise ProblemError(f"the working composed for seed {seed} of {self.id} misses {part} with these values")
        return problem

    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> NumericalProblem:
        # The structure that was dealt is sought among all the seed's tries, since today's rules might put it back.
        for draft in self._drafts(record["seed"], Setting.model_validate(record["setting"]).units):
            if draft.fingerprint == record.get("values", {}).get(FINGERPRINT):
                return self._written(draft).restore(record, setting)
        raise ProblemError(f"{self.id} no longer composes the structure that the student was given")

    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        report, faults = Report(self.id), dict[str, int]()
        systems: tuple[UnitSystem, ...] = (units, "us")
        for seed in range(seeds):
            try:
                draft, template, (_, solved) = self._compose(seed, systems[seed % 4 == 3])
            except LoadcaseError as error:
                faults.setdefault(str(error), seed)
                continue
            causes = [f"the key of {part} is not the solver's" for part in _disagreements(draft, template, solved)]
            causes += [cause for _, cause in instance_faults(template.model, solved)]
            if template.marks != self.marks:
                causes.append(f"the marks add up to {template.marks:g}, not {self.marks:g}")
            faults = dict.fromkeys(causes, seed) | faults
        report.faults = [f"{self.source.file}: {cause} (seed {seed})" for cause, seed in list(faults.items())[:5]]
        counts = Counter(next(self._drafts(seed, units)).fingerprint for seed in range(_VARIANT_SAMPLE))
        alike = sum(comb(count, 2) for count in counts.values())
        report.variants = int(float(f"{comb(_VARIANT_SAMPLE, 2) / max(1, alike):.2g}"))
        return report

    def _drafts(self, seed: int, units: UnitSystem) -> Iterator[Draft]:
        for attempt in range(MAX_TRIES):
            plan = Stream(self.id, seed, "plan", attempt // _TRIES_A_PLAN)
            draft = Draft(self._structure, units, plan, Stream(self.id, seed, attempt))
            try:
                _COMPOSERS[self.family](draft)
            except UnsuitableError:
                continue
            yield draft

    def _written(self, draft: Draft) -> NumericalTemplate:
        return NumericalTemplate(BuiltSource(self._header | draft.template(), self.source.file, is_new=True))

    def _compose(self, seed: int, units: UnitSystem) -> tuple[Draft, NumericalTemplate, Deal]:
        for draft in self._drafts(seed, units):
            template = self._written(draft).in_units(units)
            try:
                return draft, template, template.dealer(units).deal_once(seed)
            except NO_VALUE:
                continue
        raise ProblemError(f"{self.id} gave no fair structure in {MAX_TRIES:,} tries")


def _disagreements(draft: Draft, template: NumericalTemplate, solved: Mapping[str, Any]) -> Iterator[str]:
    for part, truth in draft.truths.items():
        if not isclose(template.model.asks[part].value(solved), truth(solved), rel_tol=_AGREEMENT):
            yield part
