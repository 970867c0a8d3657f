"""Writing a template: as YAML in the editor, or for the plain case in a form."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import fields, replace
from typing import TypeVar, get_args

from fastapi import Response

from api.routing import Id
from api.web.forms import Form
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.bank import library, own_templates
from courses.bank.vetting import Vetted
from courses.core.access import LECTURER
from courses.core.errors import Fault, InputError
from courses.core.fields import checked
from generator.errors import LoadcaseError
from generator.templates import attachments
from generator.templates.plain import Formula, Given, PlainProblem
from generator.templates.source import Source
from generator.templates.starting import copy_as, first_template, free_id
from grader.tolerance import Positive

router = page_router()
EDITOR = "/courses/{course_id}/editor"
_MOST_ROWS, _SPARE_ROWS = 40, 2
Row = TypeVar("Row", Given, Formula)


@router.get(EDITOR)
def editor_page(visit: Visiting, course_id: Id) -> Response:
    """Opens `from` as it is or was at `version`, or a `copy` of it under a new id, or else the first template."""
    visit.course(course_id, LECTURER)
    form, source = visit.form, first_template()
    if name := form["from"]:
        source = Source(library.get_template(visit.who, name, course_id, form.model(library.Wanted).version).text)
    if not name or form["copy"]:
        wanted = name.replace(".", ".my-") if name and ".my-" not in name else source.data["id"]
        source = copy_as(source, free_id(wanted, library.library_for(visit.who, course_id).ids()))
    return _editor(visit, course_id, source.written, source.files)


@router.post(EDITOR)
def check_or_save(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    form = visit.form
    text, files = form["text"].replace("\r\n", "\n"), _held_files(form)
    visit.if_refused(_editor, visit, course_id, text, files)
    for name, data in form.uploads.items():
        if not attachments.is_file_name(name):
            text = own_templates.opened(name, data)
            # A fault in its packed files is left for the check to report.
            with suppress(ValueError):
                text, inside = attachments.unpack(text)
                files = files | inside
    files = _with_uploads(files, form)
    visit.if_refused(_editor, visit, course_id, text, files)
    if form["do"] == "attach":
        return _editor(visit, course_id, text, files)
    if form["do"] == "save":
        return _save(visit, course_id, text, files)
    return _editor(visit, course_id, text, files, _vetted(visit, course_id, text, files))


@router.get(f"{EDITOR}/form")
def form_page(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    if not (name := visit.form["from"]):
        return _form(visit, course_id, PlainProblem(), {})
    source = Source(library.get_template(visit.who, name, course_id).text)
    if (plain := PlainProblem.of(source)) is None:
        return visit.go(f"/courses/{course_id}/editor?from={name}", "This template holds more than the form can show.")
    return _form(visit, course_id, plain, source.files)


@router.post(f"{EDITOR}/form")
def check_or_save_form(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    form, files = visit.form, _held_files(visit.form)
    typed = {
        name: form[name].replace("\r\n", "\n").strip()
        for name in ("id", "title", "level", "minutes", "statement", "alt")
    }
    rows = _rows(form, "given", Given), _rows(form, "formula", Formula)
    plain = PlainProblem(**typed, picture=next(iter(files), ""), givens=rows[0], formulas=rows[1])
    visit.if_refused(_form, visit, course_id, plain, files)
    if form.uploads or form["do"] == "drop":
        files = _with_uploads({}, form)
        if form.uploads and not "".join(files).lower().endswith(attachments.PICTURE_SUFFIXES):
            raise InputError("a picture must be a PNG, JPEG or SVG file")
        plain = replace(plain, picture=next(iter(files), ""))
        visit.if_refused(_form, visit, course_id, plain, files)
    if form["do"] in ("attach", "drop", "rows"):
        return _form(visit, course_id, plain, files)
    try:
        text = replace(plain, id=plain.id or _id_for(visit, course_id, plain.title)).text()
    except LoadcaseError as error:
        return _form(visit, course_id, plain, files, Vetted(faults=[Fault("form", str(error))]))
    if form["do"] == "yaml":
        return _editor(visit, course_id, text, files)
    vetted = _vetted(visit, course_id, text, files)
    if form["do"] == "save" and not vetted.faults:
        return _save(visit, course_id, text, files)
    # The form shows no lines or keys, and has no place for examples.
    vetted.faults = [Fault("form", _in_the_forms_terms(fault.message)) for fault in vetted.faults]
    vetted.warnings = [warning for warning in vetted.warnings if not warning.startswith("no example")]
    return _form(visit, course_id, plain, files, vetted)


def _held_files(form: Form) -> dict[str, bytes]:
    """The pictures and tables that the page has carried since they were added."""
    try:
        return attachments.unpack(form["held"]).files
    except ValueError:
        raise InputError("the form is damaged; go back, and add the files again") from None


def _with_uploads(held: dict[str, bytes], form: Form) -> dict[str, bytes]:
    files = {name: data for name, data in held.items() if name not in form.all("drop")}
    for name in filter(attachments.is_file_name, form.uploads):
        try:
            files[name] = attachments.as_stored(name, form.uploads[name])
            attachments.pack("", files)
        except ValueError as error:
            raise InputError(f"{name}: {error}") from None
    return files


def _rows(form: Form, prefix: str, kind: type[Row]) -> list[Row]:
    rows = (kind(*(form[f"{prefix}.{n}.{each.name}"].strip() for each in fields(kind))) for n in range(_MOST_ROWS))
    return [row for row in rows if row != kind()]


def _id_for(visit: Visit, course_id: int, title: str) -> str:
    known = library.library_for(visit.who, course_id)
    words = re.findall("[a-z0-9]+", unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower())
    topic = visit.form["topic"] if visit.form["topic"] in known.topics() else "own"
    return free_id(f"{topic}.{'-'.join(words[:6]) or 'problem'}", known.ids())


def _in_the_forms_terms(message: str) -> str:
    names = {"draw": "The given", "steps": "The formula for", "ask": "Asking for"}
    message = re.sub(r"^(draw|steps|ask)\.(\w+)[\w.]*:", lambda place: f"{names[place[1]]} {place[2]}:", message)
    return message.replace("statement", "wording").replace(", or define it under `units`", "")


def _vetted(visit: Visit, course_id: int, text: str, files: dict[str, bytes]) -> Vetted:
    seed = checked(library.Sample, {"seed": visit.form["do"] if visit.form["do"].isdigit() else 1}).seed
    return own_templates.check_upload(visit.who, course_id, text.encode(), seed, files)


def _save(visit: Visit, course_id: int, text: str, files: dict[str, bytes]) -> Response:
    saved = own_templates.upload_template(visit.who, course_id, text.encode(), files)
    return visit.go(f"/courses/{course_id}/bank/{saved.id}", "The template is saved in this course.")


def _editor(visit: Visit, course_id: int, text: str, files: dict[str, bytes], vetted: Vetted | None = None) -> Response:
    named = re.search(r"^id: *([a-z0-9.-]+)", text, re.MULTILINE)
    name = named[1] if named else ""
    return visit.page(
        "bank/editor.html",
        course=visit.course(course_id, LECTURER),
        text=text,
        files=files,
        held=attachments.pack("", files),
        vetted=vetted,
        name=name,
        versions=library.earlier_versions(visit.who, name, course_id),
    )


def _form(
    visit: Visit, course_id: int, plain: PlainProblem, files: dict[str, bytes], vetted: Vetted | None = None
) -> Response:
    return visit.page(
        "bank/editor_form.html",
        course=visit.course(course_id, LECTURER),
        plain=plain,
        givens=[*plain.givens, *[Given()] * max(_SPARE_ROWS, 4 - len(plain.givens))][:_MOST_ROWS],
        formulas=[*plain.formulas, *[Formula()] * _SPARE_ROWS][:_MOST_ROWS],
        directions=get_args(Positive),
        topics=[topic for topic in library.library_for(visit.who, course_id).topics() if topic != "own"],
        held=attachments.pack("", files),
        vetted=vetted,
    )
