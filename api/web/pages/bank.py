"""Browsing the bank, trying a template, and writing one."""

from importlib.resources import files

from fastapi import Response

from api.routing import Id
from api.web.answers import answers_in, sample_boxes
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.bank import library, own_templates
from courses.bank.vetting import Vetted
from courses.core.access import LECTURER, STAFF
from courses.core.fields import checked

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
    return visit.page("bank.html", course=course, found=found, topics=topics, sample=sample)


@router.api_route(f"{BANK}/{{template}}", methods=["GET", "POST"])
def template_page(visit: Visiting, course_id: Id, template: str) -> Response:
    course, form = visit.course(course_id, STAFF), visit.form
    wanted = {**form.filled("seed"), "setting": form.filled("units", "diagrams"), "answers": answers_in(form).get(0)}
    sample = library.sample_template(visit.who, template, checked(library.Sample, wanted), course_id)
    return visit.page(
        "template.html",
        course=course,
        template=library.get_template(visit.who, template, course_id),
        sample=sample,
        boxes=sample_boxes(sample, form),
    )


@router.post(f"{BANK}/{{template}}/remove")
def remove_template(visit: Visiting, course_id: Id, template: str) -> Response:
    own_templates.remove_template(visit.who, course_id, template)
    return visit.go(f"/courses/{course_id}/bank", f"{template} is removed. Work already set keeps its copy.")


@router.get("/courses/{course_id}/editor")
def editor_page(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    if name := visit.form["from"]:
        return _editor(visit, course_id, library.get_template(visit.who, name, course_id).text, None)
    return _editor(visit, course_id, files("api.web").joinpath("first_template.yaml").read_text("utf-8"), None)


@router.post("/courses/{course_id}/editor")
def check_or_save(visit: Visiting, course_id: Id) -> Response:
    form = visit.form
    text = form["text"].replace("\r\n", "\n")
    visit.if_refused(_editor, visit, course_id, text, None)
    if form["do"] == "save":
        saved = own_templates.upload_template(visit.who, course_id, text.encode())
        return visit.go(f"/courses/{course_id}/bank/{saved.id}", "The template is saved in this course.")
    seed = checked(library.Sample, {"seed": form["do"] or 1}).seed
    return _editor(visit, course_id, text, own_templates.check_upload(visit.who, course_id, text.encode(), seed))


def _editor(visit: Visit, course_id: int, text: str, vetted: Vetted | None) -> Response:
    return visit.page("editor.html", course=visit.course(course_id, LECTURER), text=text, vetted=vetted)
