"""Answer boxes: what each shows, and what is read back from them."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass

from api.web.forms import Form
from api.web.rendering import reading
from courses.bank.library import SampleView
from courses.core.fields import checked
from courses.rules.judging import WORKING
from courses.work.submissions import Answers
from courses.work.views import PartView, ProblemView, ValueView, VerdictView
from generator.parts import DIAGRAM_PARTS
from generator.results import PartResult
from grader.reading import read_quantity
from grader.units import parse_unit
from grader.verdict import Preview, Status

_FIELD = re.compile(r"answer\.([0-9]{1,15})\.(.+)")


@dataclass(frozen=True, slots=True)
class Box:
    """All that templates/parts/KIND.html needs to show one part."""

    part: PartView
    field: str
    """The name of its input, and its id."""
    text: str
    saved: str
    """The text that the server holds, which differs only when a form is sent back refused."""
    editable: bool
    verdict: VerdictView | PartResult | None
    unreadable: str
    """How to mend the last answer sent. It may quote the student, so it is never typeset."""
    key: ValueView | None


@dataclass(frozen=True, slots=True)
class WorkingBox:
    """What templates/work/working.html needs to show a student's lines of working."""

    field: str
    text: str
    saved: str
    editable: bool


def working_of(problem: ProblemView, form: Form, *, own: bool) -> WorkingBox | None:
    """None if there is no working to show and none can be typed. Only numbers have use for it."""
    field, numbers = f"answer.{problem.id}.{WORKING}", [p for p in problem.parts.values() if p.kind == "number"]
    has_tries = problem.working_tries_left != 0 or any(part.tries_left != 0 for part in numbers)
    editable = own and problem.open and bool(numbers) and has_tries
    draft = problem.working_draft if editable or (problem.open and not own) or problem.awaits_marking else None
    saved = draft or problem.working or ""
    text = form[field] if editable and field in form else saved
    return WorkingBox(field, text, saved, editable) if editable or text.strip() else None


def as_answers(typed: dict[str, str]) -> Answers:
    """One problem's fields of `answers_in`, with the working set apart from the parts."""
    answers = {name: text for name, text in typed.items() if name != WORKING}
    # A form sends two characters for each line break, where a script sends one.
    working = typed[WORKING].replace("\r\n", "\n") if WORKING in typed else None
    return checked(Answers, {"answers": answers, "working": working})


def reading_html(preview: Preview, form: Form) -> str:
    """What is shown beside a box as it is typed in."""
    return reading(preview, _sizes_in(form) if "unit" in form else None)


def _sizes_in(form: Form) -> dict[str, float]:
    """The size of a typed answer in each of the diagrams' units that it suits, for their dots to snap to."""
    sizes, decimal_mark = {}, "," if "," in form.all("decimal_mark") else "."
    for symbol in form.all("unit")[: len(DIAGRAM_PARTS)]:
        with suppress(ValueError):
            unit = parse_unit(symbol)
            reading = read_quantity(form["text"], unit, decimal_mark, magnitude=True)
            if reading.suits and not reading.unit_assumed:
                sizes[symbol] = abs(unit.from_si(reading.si))
    return sizes


def pressed_part(form: Form) -> str | None:
    """The part beside which a button was pressed, if it was beside one."""
    match = _FIELD.fullmatch(form["at"])
    return match[2] if match else None


def boxes_of(problem: ProblemView, form: Form, *, own: bool) -> list[Box]:
    """A box for each part of a problem. Only its own student's can be typed in."""
    boxes = []
    for name, part in problem.parts.items():
        field, editable = f"answer.{problem.id}.{name}", own and problem.open and part.tries_left != 0
        last = next((each for each in reversed(problem.submissions) if each.answers.get(name, "").strip()), None)
        verdicts = problem.submissions[-1].parts if problem.submissions else None
        verdict = verdicts.get(name) if verdicts else None
        unreadable = last.unreadable.get(name, "") if last else ""
        if verdict and verdict.status is Status.INVALID:
            unreadable = unreadable or verdict.feedback or ""
        shows_draft = editable or (problem.open and not own) or (problem.awaits_marking and part.tries_left != 0)
        draft = problem.draft.get(name, "") if shows_draft else ""
        saved = draft or (last.answers[name] if last else "")
        text = form[field] if editable and field in form else saved
        boxes.append(Box(part, field, text, saved, editable, _marked(verdict), unreadable, _key(problem, name)))
    return boxes


def sample_boxes(sample: SampleView, form: Form) -> list[Box]:
    """A sample is stored nowhere, so its fields have the number 0."""
    boxes = []
    for name, part in sample.parts.items():
        field, verdict = f"answer.0.{name}", (sample.marked or {}).get(name)
        unreadable = verdict.feedback if verdict and verdict.status is Status.INVALID else ""
        text = form[field] if verdict else ""
        boxes.append(Box(part, field, text, text, True, _marked(verdict), unreadable, _key(sample, name)))
    return boxes


def answers_in(form: Form, *, only_changed: bool = False) -> dict[int, dict[str, str]]:
    """By problem, then by part. Saving only what changed keeps a forgotten tab from wiping newer work."""
    answers: dict[int, dict[str, str]] = defaultdict(dict)
    for field in form:
        unchanged = f"saved.{field}" in form and form[f"saved.{field}"] == form[field]
        if (match := _FIELD.fullmatch(field)) and not (only_changed and unchanged):
            answers[int(match[1])][match[2]] = form[field]
    return answers


def _marked(verdict: VerdictView | PartResult | None) -> VerdictView | PartResult | None:
    return verdict if verdict and verdict.status not in (Status.BLANK, Status.INVALID) else None


def _key(face: ProblemView | SampleView, name: str) -> ValueView | None:
    return face.keys[name] if face.keys else None
