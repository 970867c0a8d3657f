"""Checks a template of any kind by using it as a class would."""

import json
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from generator.errors import LoadcaseError, TemplateError
from generator.loading import build_template, load_template
from generator.problem import Problem, Report, Template
from generator.setting import Setting, UnitSystem
from generator.templates.commas import slips_in_lists
from generator.templates.faults import loading_faults
from generator.templates.source import Source
from generator.text.markup import check_maths, check_text
from grader.verdict import Status


def check_source(source: Source, seeds: int = 50, units: UnitSystem = "si") -> Report:
    """Checks a file that may not even load, and reports all that is wrong with it at once."""
    try:
        template = build_template(source)
    except TemplateError:
        commas = _comma_slips(source, certain=True)
        lines = {fault.line for fault in commas}
        others = [fault for fault in loading_faults(source, build_template) if fault.line not in lines]
        faults = sorted(commas + others, key=lambda fault: fault.line or 0)
        return Report(Path(source.file).name, list(map(str, faults)), variants=0)
    return check_template(template, seeds, units)


def check_template(template: Template, seeds: int = 50, units: UnitSystem = "si") -> Report:
    """Deals problems from a template, and marks, draws and stores them, to find what would fail in a class."""
    # Not a fault of loading, since work that was set with such a template must still open.
    if commas := _comma_slips(template.source, certain=True):
        return Report(template.id, list(map(str, commas)), variants=0)
    try:
        template.in_units("us")
    except TemplateError as error:
        return Report(template.id, [str(error)], variants=0)
    report = template.in_units(units).check(seeds, units)
    report.warnings += map(str, _comma_slips(template.source, certain=False))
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


def _comma_slips(source: Source, certain: bool) -> list[TemplateError]:
    slips = slips_in_lists(source.written)
    return [TemplateError(slip.cause, source.file, slip.line) for slip in slips if slip.is_certain == certain]


def _faults(problem: Problem, replay: bool) -> Iterator[str]:
    key = {name: answer.text for name, answer in problem.answers.items()}
    for name, part in problem.grade(key).parts.items():
        if part.status not in (Status.CORRECT, Status.UNMARKED):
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
