"""The fields of the page that builds a paper, each of which stands for a key of the blueprint."""

from collections.abc import Sequence

from api.web.forms import Form
from courses.papers.paper_source import Chosen, at_its_line
from generator.errors import TemplateError
from generator.papers import editing
from generator.papers.blueprint import Blueprint
from generator.templates.subtopics import Subtopic, bank_index

_TEXTS = ("title", "course_code", "date", "minutes", "page", "units")
_LINES = ("heading", "instructions", "candidate")
_TICKS = ("cover", "answer_boxes", "working_space", "formula_sheet", "columns")
_WAS = "was."
"""Before a field's name: what it showed, so that only a change is written to the blueprint."""


def fields_of(plan: Blueprint) -> dict[str, str]:
    """What each field shows for a blueprint."""
    file = plan.file
    shown = {key: str(getattr(file, key) or "") for key in _TEXTS}
    shown |= {key: "\n".join(getattr(file, key)) for key in _LINES}
    shown |= {key: "true" * bool(getattr(file, key)) for key in _TICKS}
    shown |= {f"words.{key}": text for key, text in file.words.model_dump().items()}
    return {f"paper.{key}": text for key, text in shown.items()}


def subtopics_in(topics: Sequence[str]) -> list[Subtopic]:
    """The subtopics that these topics' bundled templates belong to, in the order of teaching."""
    index = bank_index()
    found = {each for name, each in index.subtopic_by_template.items() if name.partition(".")[0] in topics}
    return [each for each in index.subtopics.values() if each in found]


def has_changed(form: Form, name: str) -> bool:
    """Whether the lecturer has changed this field, or these ticks, since the page was made."""
    before, now = (sorted(text.replace("\r\n", "\n") for text in form.all(key)) for key in (_WAS + name, name))
    return _WAS + name in form and now != before


def with_fields(plan: Blueprint, form: Form) -> Blueprint:
    """The blueprint with every field that has been changed written into it."""
    changed = {
        key: form[f"paper.{key}"].strip() for key in (*_TEXTS, *_LINES, *_TICKS) if has_changed(form, f"paper.{key}")
    }
    values: dict[str, object] = {key: _value(key, text) for key, text in changed.items()}
    words = [key for key in type(plan.file.words).model_fields if has_changed(form, f"paper.words.{key}")]
    if words:
        own = plan.file.words.model_dump(exclude_unset=True) | {key: form[f"paper.words.{key}"] for key in words}
        values["words"] = {key: text for key, text in own.items() if text.strip()}
    if has_changed(form, "taught"):
        taught, listed = form.all("taught"), form.all("listed")
        values["without"] = [name for name in dict.fromkeys((*plan.file.without, *listed)) if name not in taught]
    files = {}
    if logo := form.files.get("logo"):
        name = "logo.png" if logo.startswith(b"\x89PNG") else "logo.jpg" if logo.startswith(b"\xff\xd8") else "logo.svg"
        values["logo"], files[name] = name, logo
    elif form["no_logo"]:
        values["logo"] = ""
    try:
        return editing.with_keys(plan, values, files) if values else plan
    except TemplateError as error:
        raise at_its_line(TemplateError(error.cause, "the paper")) from None


def questions_in(form: Form) -> dict[str, object]:
    """The questions that the page showed, each sent as `label template draw`."""
    rows = [text.split() for text in form.all("question")]
    return {row[0]: dict(zip(Chosen.model_fields, row[1:], strict=False)) for row in rows if row}


def _value(key: str, text: str) -> object:
    if key in _LINES:
        return [line.strip() for line in text.splitlines() if line.strip()]
    if key == "columns":
        return ["outcome", "bloom"] * bool(text)
    if key == "minutes" and text.isascii() and text.isdigit() and len(text) < 9:
        return int(text)
    return bool(text) if key in _TICKS else text
