"""The bank, and a course's own templates. For staff only."""

from typing import Annotated

from fastapi import Query

from api.routing import File, Id, Who, file_body, new_router
from courses.bank import library, own_templates
from courses.bank.vetting import Vetted
from courses.core.fields import Page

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


@router.get("/templates")
def search_templates(who: Who, search: Annotated[library.Search, Query()]) -> Page[library.TemplateSummary]:
    """Lists and searches the bank."""
    return library.search_templates(who, search)


@router.get("/templates/{template}")
def get_template(who: Who, template: str, course: InCourse = None) -> library.TemplateView:
    """With its text."""
    return library.get_template(who, template, course)


@router.post("/templates/{template}/preview")
def preview_template(who: Who, template: str, sample: library.Sample, course: InCourse = None) -> library.SampleView:
    """One instance with its key and solution, and the marks that given answers would earn."""
    return library.sample_template(who, template, sample, course)


@router.post("/courses/{course_id}/templates", openapi_extra=file_body(_EXAMPLE))
def upload_template(who: Who, course_id: Id, file: File, preview: bool = False) -> Vetted:
    """The body is the YAML. It is checked first; a preview stores nothing. Work already set does not change."""
    return (own_templates.check_upload if preview else own_templates.upload_template)(who, course_id, file)


@router.delete("/courses/{course_id}/templates/{template}", status_code=204)
def remove_template(who: Who, course_id: Id, template: str) -> None:
    """Work already set keeps its copy."""
    own_templates.remove_template(who, course_id, template)
