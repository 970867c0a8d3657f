"""Checks a template of any kind by using it as a class would."""

import json
from collections import Counter
from collections.abc import Iterator
from math import comb
from xml.etree import ElementTree

from generator.composers.template import _VARIANT_SAMPLE, ComposedTemplate
from generator.errors import LoadcaseError
from generator.numerical.check import ENOUGH_VARIANTS, LEAST_DEALS, _copying_faults, _deal, _variants, instance_faults
from generator.numerical.template import NumericalTemplate
from generator.problem import Problem
from generator.setting import Setting, UnitSystem
from generator.templates.base import Report, Template
from generator.templates.loading import load_template
from generator.text.markup import check_maths, check_text
from grader.verdict import Status


def check_template(template: Template, seeds: int = 50, units: UnitSystem = "si") -> Report:
    report = template.check(seeds)
    if units != "si" and not report.faults:
        _measure_again(template, seeds, units, report)
    setting = Setting(units=units)
    first_seed: dict[str, int] = {}
    for seed in range(0 if report.faults else seeds):
        try:
            for fault in _faults(template.generate(seed, setting), replay=seed < 2):
                first_seed.setdefault(fault, seed)
        except LoadcaseError as error:
            first_seed.setdefault(str(error), seed)
            break
    for fault, seed in list(first_seed.items())[:5]:
        place = "" if fault.startswith(template.source.file) else f"{template.source.file}: "
        report.faults.append(f"{place}{fault} (seed {seed})")
    return report


def _measure_again(template: Template, seeds: int, units: UnitSystem, report: Report) -> None:
    """A kind's own check deals in SI. Other units have other round numbers, and so other variants and redraws."""
    if isinstance(template, ComposedTemplate):
        drafts = Counter(next(template._drafts(seed, units)).fingerprint for seed in range(_VARIANT_SAMPLE))
        alike = sum(comb(count, 2) for count in drafts.values())
        report.variants = int(float(f"{comb(_VARIANT_SAMPLE, 2) / max(1, alike):.2g}"))
    elif isinstance(template, NumericalTemplate):
        report.warnings = [f"in SI, {warning}" for warning in report.warnings]
        try:
            deals, report.redraw_rate = _deal(template, units, max(seeds, LEAST_DEALS), report)
        except LoadcaseError as error:
            report.variants = 0
            report.faults.append(str(template.source.error(("require",), str(error))))
            return
        faults = [fault for _, solved in deals for fault in instance_faults(template.model, solved)]
        faults.extend(_copying_faults(template, deals))
        report.faults.extend(str(template.source.error(*fault)) for fault in dict(faults).items())
        report.variants = _variants(template.model, deals)
        if report.variants < ENOUGH_VARIANTS:
            report.warnings.append(f"only about {report.variants} variants; aim for {ENOUGH_VARIANTS:,}")


def _faults(problem: Problem, replay: bool) -> Iterator[str]:
    key = {name: answer.text for name, answer in problem.answers.items()}
    for name, part in problem.grade(key).parts.items():
        if part.status != Status.CORRECT:
            yield f"the key of {name} is marked {part.status}"
    for text in (problem.statement, problem.written.statement, *(part.prompt for part in problem.parts.values())):
        check_text(text)
    if not problem.solution:
        yield "there is no worked solution"
    for step in problem.solution:
        check_text(step.say)
        for line in step.maths:
            check_maths(line)
    for figure in filter(None, (problem.drawing, *problem.solution_drawings)):
        ElementTree.fromstring(figure.svg)
        if not figure.alt:
            yield "a figure has no description"
        if figure.collisions:
            yield f"a figure's label cannot be placed clear: {figure.collisions[0]}"
    if replay:
        for text in (*problem.hints, *(slip.hint for slip in problem.usual_slips)):
            check_text(text)
        restored = load_template(problem.template.text).restore(json.loads(json.dumps(problem.record())))
        if restored.statement != problem.statement or restored.grade(key) != problem.grade(key):
            yield "the problem is not the same after it is stored"
