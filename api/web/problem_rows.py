"""The list of problems in the assignment builder. It lives in the form until it is saved."""

import json
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from api.web.forms import Form
from courses.assignments.questions import CHOICE_MARKS, ProblemChoice, size_of
from courses.assignments.views import AssignmentView, QuestionView
from courses.bank.library import Sample, SampleView, TemplateSummary, get_template, library_for, sample_template
from courses.core import limits
from courses.core.errors import InputError
from courses.core.fields import checked
from courses.core.site import Caller
from generator.errors import LoadcaseError
from generator.parts import DIAGRAM_PARTS

Choice = dict[str, Any]
"""The fields of a `ProblemChoice`, as typed and not yet checked."""

_TEXTS = ("template", "topic", "kind", "level", "count", "total", "tolerance", "units", "diagrams")
_LISTS = ("parts", "multiple_choice")
# Only the API sets these. They are carried along, so that editing loses nothing.
_CARRIED = ("marks", "tolerances")
_TOLERANCES = {"relative": "{percent:g}%", "absolute": "{value}", "figures": "{value} figures", "exact": "exact"}


@dataclass(frozen=True, slots=True)
class Row:
    choice: Choice
    template: TemplateSummary | None = None
    sample: SampleView | None = None
    carried: dict[str, Any] = field(default_factory=dict)
    marks: float = 0.0
    minutes: float = 0.0
    """Both are for all the problems that the row sets, and are 0 if it cannot be set as it stands."""


def choices_in(form: Form) -> list[Choice]:
    choices = []
    for row in form.all("row")[: limits.PROBLEMS_PER_ASSIGNMENT + 1]:
        choice: Choice = {name: text for name in _TEXTS if (text := form[f"{row}.{name}"].strip())}
        choice |= {name: form.all(f"{row}.{name}") for name in _LISTS if f"{row}.{name}" in form}
        if form[f"{row}.parts"] == form[f"{row}.all_parts"]:
            choice.pop("parts", None)
        elif "parts" in choice and choice.get("diagrams"):
            choice["parts"] = choice["parts"] or list(DIAGRAM_PARTS)
        elif "parts" in choice:
            choice["parts"] = [name for name in choice["parts"] if name not in DIAGRAM_PARTS]
        try:
            choice |= {name: json.loads(text) for name in _CARRIED if (text := form[f"{row}.{name}"])}
        except (ValueError, RecursionError):
            raise InputError("the form is damaged; reload the page") from None
        choices.append(choice)
    return choices


def choices_of(caller: Caller, course_id: int, questions: list[QuestionView]) -> list[Choice]:
    """What would set these questions again."""
    choices: list[Choice] = []
    for (names, _, setting), group in groupby(questions, lambda each: (each.templates, each.title, each.setting)):
        count, choice = len(list(group)), dict(setting)
        for way, value in choice.pop("tolerance", {}).items():
            if value:
                choice["tolerance"] = _TOLERANCES[way].format(value=value, percent=value * 100)
        if "tolerance" in setting:
            choice.setdefault("tolerance", "1%")
        if len(names) == 1:
            choices += [choice | {"template": names[0]}] * count
            continue
        pool = [each for name in names if (each := _summary(caller, course_id, name))]
        levels = {each.level for each in pool}
        choice |= {"topic": names[0].partition(".")[0], "count": count, "kind": pool[0].kind if pool else ""}
        choices.append(choice | ({"level": levels.pop()} if len(levels) == 1 else {}))
    return choices


def row_of(caller: Caller, course_id: int, choice: Choice) -> Row:
    carried = {name: json.dumps(choice[name]) for name in _CARRIED if name in choice}
    template = _summary(caller, course_id, choice["template"]) if "template" in choice else None
    sample = sample_template(caller, template.id, Sample(), course_id) if template else None
    try:
        marks, minutes = size_of(library_for(caller, course_id), checked(ProblemChoice, choice))
    except LoadcaseError:
        marks = minutes = 0.0
    return Row(choice, template, sample, carried, marks, minutes)


def new_choice(caller: Caller, course_id: int, choice: Choice) -> Choice:
    """A problem that is being added. A theory question's own marks are for a written answer, not for a choice."""
    template = _summary(caller, course_id, choice["template"]) if "template" in choice else None
    return (
        choice | {"total": CHOICE_MARKS} if (template.kind if template else choice.get("kind")) == "concept" else choice
    )


def repeats(rows: list[Row], earlier: list[AssignmentView]) -> list[str]:
    """A warning for each problem that is chosen twice, or that other assessed work has set."""
    titles = {row.template.id: row.template.title for row in rows if row.template}
    counts = Counter(row.template.id for row in rows if row.template)
    warnings = [f"{titles[name]} is here {count} times." for name, count in counts.items() if count > 1]
    for assignment in (each for each in earlier if each.traits.assessed):
        named = {each.templates[0] for each in assignment.questions or () if len(each.templates) == 1}
        warnings += [f"{titles[name]} is also in {assignment.title}." for name in titles if name in named]
    return warnings


def _summary(caller: Caller, course_id: int, name: str) -> TemplateSummary | None:
    """None if it has left the bank since it was set."""
    try:
        return get_template(caller, name, course_id)
    except LoadcaseError:
        return None
