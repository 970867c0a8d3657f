"""The roster, sign-in links, and one student's record. A student's id may hold any character, so it is in no path."""

from base64 import b64encode
from collections.abc import Sequence
from urllib.parse import urlencode

from fastapi import Response

from api.routing import Id
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments.views import list_assignments
from courses.core import limits
from courses.core.access import LECTURER
from courses.core.errors import InputError
from courses.core.fields import ALL, GroupPaging, Paging, checked
from courses.marks.gradebook import student_marks
from courses.people import roster, students
from courses.people.groups import list_groups
from generator.render.spreadsheets import csv_bytes

router = page_router()
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/students")
def students_page(visit: Visiting, course_id: Id) -> Response:
    found = students.list_students(visit.who, course_id, visit.form.model(GroupPaging))
    groups = list_groups(visit.who, course_id, ALL).items
    return visit.page("course/students.html", course=visit.course(course_id), found=found, groups=groups)


@router.post(f"{COURSE}/roster")
def import_roster(visit: Visiting, course_id: Id) -> Response:
    course, form = visit.course(course_id, LECTURER), visit.form
    visit.if_refused(students_page, visit, course_id)
    if not (data := form.previewed_file()).strip():
        raise InputError("choose a file, or paste the list")
    values = {"course": course, "file": b64encode(data).decode()}
    visit.if_refused(visit.page, "course/roster.html", report=None, **values)
    report = roster.import_roster(
        visit.who, course_id, data, form.model(roster.RosterOptions, preview=form["do"] != "import")
    )
    if not report.applied:
        return visit.page("course/roster.html", report=report, **values)
    if added := [each for each in report.students if each.token]:
        return _links_page(visit, course_id, added)
    return visit.go(f"/courses/{course_id}/students", "The roster is up to date. Nobody new was added.")


@router.post(f"{COURSE}/links")
def reissue_links(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    visit.if_refused(students_page, visit, course_id)
    wanted, offset = visit.form.all("students"), 0 if visit.form["everybody"] else None
    while offset is not None:
        page = students.list_students(visit.who, course_id, Paging(offset=offset, limit=limits.PAGE_ITEMS))
        wanted, offset = wanted + [each.id for each in page.items if each.active], page.next_offset
    if not wanted:
        raise InputError("tick the students who need a new link")
    reissued = students.reissue_tokens(visit.who, course_id, checked(students.Reissue, {"students": wanted}))
    return _links_page(visit, course_id, reissued.students)


@router.get(f"{COURSE}/student")
def student_page(visit: Visiting, course_id: Id) -> Response:
    student = student_marks(visit.who, course_id, visit.form["student"])
    assignments = list_assignments(visit.who, course_id, ALL).items
    return visit.page("course/student.html", course=visit.course(course_id), student=student, assignments=assignments)


@router.post(f"{COURSE}/student")
def change_student(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(student_page, visit, course_id)
    form = visit.form
    group = {"group": form["group"]} if "group" in form else {}
    change = form.model(
        students.StudentChange, extra_time=form.share("extra_time") or 0, **form.ticked("active"), **group
    )
    changed = students.change_student(visit.who, course_id, form["student"], change)
    return visit.go(f"/courses/{course_id}/student?{urlencode({'student': changed.id})}", "The changes are saved.")


def _links_page(
    visit: Visit, course_id: int, people: Sequence[roster.RosterStudent | students.StudentView]
) -> Response:
    """Only hashes of the codes are stored, so the spreadsheet travels in the page."""
    rows = [(each.id, each.name, each.email, each.token, visit.link(each.token or "")) for each in people]
    sheet = b64encode(csv_bytes([("id", "name", "email", "code", "link"), *rows])).decode()
    return visit.page("course/links.html", course=visit.course(course_id), people=people, sheet=sheet)
