"""Exporting from the bank."""

from fastapi import Response

from api.routes import papers as downloads
from api.routing import Id
from api.web.routing import Visiting, page_router
from courses.bank import library
from courses.core.access import STAFF
from courses.core.errors import InputError
from courses.core.fields import ALL
from courses.jobs import exports

router = page_router()
EXPORTS = "/courses/{course_id}/exports"


@router.get(EXPORTS)
def exports_page(visit: Visiting, course_id: Id) -> Response:
    made = exports.list_exports(visit.who, course_id, ALL).items
    topics = library.library_for(visit.who, course_id).topics()
    return visit.page("bank/exports.html", course=visit.course(course_id), made=made, topics=topics)


@router.post(EXPORTS)
def start_export(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, STAFF)
    visit.if_refused(exports_page, visit, course_id)
    form = visit.form
    if not (names := [*form.all("topic"), *form["ids"].replace(",", " ").split()]):
        raise InputError("tick a topic, or give the id of a problem")
    exports.start_export(visit.who, course_id, form.model(exports.NewExport, templates=names))
    return visit.go(f"/courses/{course_id}/exports#made")


@router.get("/exports/{export_id}/file")
def export_file(visit: Visiting, export_id: Id) -> Response:
    return downloads.get_export_file(visit.who, export_id)


@router.post("/exports/{export_id}/delete")
def delete_export(visit: Visiting, export_id: Id) -> Response:
    course_id = exports.get_export(visit.who, export_id).course
    exports.delete_export(visit.who, export_id)
    return visit.go(f"/courses/{course_id}/exports", "The export is deleted.")
