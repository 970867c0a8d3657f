"""The bank, and a course's own templates. For staff only."""

from typing import Annotated, NamedTuple

from fastapi import Depends, Query, Request

from api.routing import Id, Who, file_body, new_router
from courses.bank import library, own_templates
from courses.bank.vetting import Vetted
from courses.core.errors import InputError
from courses.core.fields import Page
from generator.templates.attachments import MAX_FILES, is_file_name

router = new_router("templates")
InCourse = Annotated[library.CourseId | None, Query()]
_EXAMPLE = """\
id: own.square-bar
title: Square bar under a pull
draw:
  P: {range: [10, 90], step: 1, unit: kN}
  b: {range: [20, 60], step: 1, unit: mm}
statement: A square bar of side {b} carries a pull of {P}.
steps:
  sigma: {say: Normal stress, is: P / b**2, unit: MPa}
ask:
  sigma: {prompt: the stress in the bar, marks: 2, magnitude: true}
examples:
  - given: {P: 40 kN, b: 20 mm}
    expect: {sigma: 100 MPa}
"""


class _Upload(NamedTuple):
    template: bytes
    files: dict[str, bytes]


async def _upload(request: Request) -> _Upload:
    """The body as it is; or from a form, the template and the pictures and tables that come with it."""
    body = await request.body()
    if not (request.headers.get("content-type", "").startswith("multipart/form-data") and body.startswith(b"--")):
        return _Upload(body, {})
    async with request.form(max_files=MAX_FILES + 1) as form:
        sent = [(each.filename or "", await each.read()) for _, each in form.multi_items() if not isinstance(each, str)]
    templates = [data for name, data in sent if not is_file_name(name)]
    if len(templates) != 1:
        raise InputError("send one template, and with it only PNG, JPEG, SVG, CSV, TSV or XLSX files")
    return _Upload(templates[0], {name: data for name, data in sent if is_file_name(name)})


@router.get("/templates")
def search_templates(who: Who, search: Annotated[library.Search, Query()]) -> Page[library.TemplateSummary]:
    """Lists and searches the bank."""
    return library.search_templates(who, search)


@router.get("/templates/{template}")
def get_template(
    who: Who, template: str, course: InCourse = None, version: Annotated[library.VersionNumber | None, Query()] = None
) -> library.TemplateView:
    """A template with its text, and the list of its earlier versions in the course."""
    return library.get_template(who, template, course, version)


@router.post("/templates/{template}/preview")
def preview_template(who: Who, template: str, sample: library.Sample, course: InCourse = None) -> library.SampleView:
    """One instance with its key and solution, and the marks that given answers would earn."""
    return library.sample_template(who, template, sample, course)


@router.post("/courses/{course_id}/templates", openapi_extra=file_body(_EXAMPLE))
def upload_template(
    who: Who, course_id: Id, sent: Annotated[_Upload, Depends(_upload)], preview: bool = False
) -> Vetted:
    """The body is the YAML, or a multipart form of it and the pictures and tables that it names.

    It is checked first; a preview stores nothing. Work already set does not change.
    """
    if preview:
        return own_templates.check_upload(who, course_id, sent.template, files=sent.files)
    return own_templates.upload_template(who, course_id, sent.template, sent.files)


@router.delete("/courses/{course_id}/templates/{template}", status_code=204)
def remove_template(who: Who, course_id: Id, template: str) -> None:
    """Work already set keeps its copy."""
    own_templates.remove_template(who, course_id, template)
