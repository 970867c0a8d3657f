"""Browsing the bank, and trying a template."""

from fastapi import Response

from api.routing import Id
from api.web.answers import answers_in, sample_boxes
from api.web.routing import Visiting, page_router
from courses.bank import library, own_templates
from courses.core.access import STAFF
from courses.core.fields import checked
from generator.templates.plain import PlainProblem
from generator.templates.source import Source
from generator.templates.subtopics import bank_index

router = page_router()
BANK = "/courses/{course_id}/bank"
_LISTED = 30


@router.get(BANK)
def bank_page(visit: Visiting, course_id: Id) -> Response:
    course, form = visit.course(course_id, STAFF), visit.form
    found = library.search_templates(visit.who, form.model(library.Search, course=course_id, limit=_LISTED))
    name = form["show"] or next((each.id for each in found.items), None)
    sample = library.sample_template(visit.who, name, form.model(library.Sample), course_id) if name else None
    topics = library.library_for(visit.who, course_id).topics()
    subtopics = [(each.id, each.name) for each in bank_index().subtopics.values()]
    return visit.page("bank/bank.html", course=course, found=found, topics=topics, subtopics=subtopics, sample=sample)


@router.api_route(f"{BANK}/{{template}}", methods=["GET", "POST"])
def template_page(visit: Visiting, course_id: Id, template: str) -> Response:
    course, form = visit.course(course_id, STAFF), visit.form
    wanted = {**form.filled("seed"), "setting": form.filled("units", "diagrams"), "answers": answers_in(form).get(0)}
    sample = library.sample_template(visit.who, template, checked(library.Sample, wanted), course_id)
    view = library.get_template(visit.who, template, course_id)
    source = Source(view.text)
    return visit.page(
        "bank/template.html",
        course=course,
        template=view,
        written=source.written,
        is_plain=PlainProblem.of(source) is not None,
        sample=sample,
        boxes=sample_boxes(sample, form),
    )


@router.post(f"{BANK}/{{template}}/remove")
def remove_template(visit: Visiting, course_id: Id, template: str) -> Response:
    own_templates.remove_template(visit.who, course_id, template)
    return visit.go(f"/courses/{course_id}/bank", f"{template} is removed. Work already set keeps its copy.")
