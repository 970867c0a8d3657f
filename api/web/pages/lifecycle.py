"""A course from one year to the next: starting from a ready-made one, copying, exporting and erasing."""

from fastapi import Response

from api.routes import lifecycle as downloads
from api.routing import Id
from api.web.pages.assignments import ASSIGNMENT, staff_page
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments import copying, ready_made
from courses.core.access import LECTURER
from courses.core.fields import ALL
from courses.people.course import list_courses
from courses.records import erasure

router = page_router()
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/copy")
def copy_course_page(visit: Visiting, course_id: Id) -> Response:
    return visit.page("course/copy_course.html", course=visit.course(course_id, LECTURER))


@router.post(f"{COURSE}/copy")
def copy_course(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(copy_course_page, visit, course_id)
    copy = copying.copy_course(visit.who, course_id, visit.form.model(copying.CourseCopy))
    if copy.notes:
        return visit.page("course/course_copied.html", course=copy)
    return visit.go(f"/courses/{copy.id}", "This is the copy.")


@router.get(f"{ASSIGNMENT}/copy")
def copy_assignment_page(visit: Visiting, assignment_id: Id) -> Response:
    courses = list_courses(visit.who, ALL).items
    return staff_page(visit, "assignment/copy_assignment.html", assignment_id, LECTURER, courses=courses)


@router.post(f"{ASSIGNMENT}/copy")
def copy_assignment(visit: Visiting, assignment_id: Id) -> Response:
    visit.if_refused(copy_assignment_page, visit, assignment_id)
    copy = copying.copy_assignment(visit.who, assignment_id, visit.form.model(copying.AssignmentCopy, draft=True))
    return visit.go(f"/assignments/{copy.id}", "This is the copy.")


@router.get(f"{COURSE}/ready-made")
def ready_made_page(visit: Visiting, course_id: Id) -> Response:
    course = visit.course(course_id, LECTURER)
    return visit.page("course/ready_made.html", course=course, ready=ready_made.list_ready_courses(visit.who).items)


@router.post(f"{COURSE}/ready-made")
def set_ready_course(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(ready_made_page, visit, course_id)
    made = ready_made.set_ready_course(visit.who, course_id, visit.form.model(ready_made.FromReady))
    papers = " and ".join(name.replace("-", " ") for name in made.blueprints)
    notice = f"Drafts added: {len(made.assignments)}. For its papers, use the patterns {papers}."
    return visit.go(f"/courses/{course_id}", notice)


@router.get(f"{COURSE}/export.zip")
def export_course(visit: Visiting, course_id: Id) -> Response:
    return downloads.export_course(visit.who, course_id)


@router.get(f"{COURSE}/erase")
def erase_page(visit: Visiting, course_id: Id) -> Response:
    """For the student who is named or, with none, the course."""
    return _erase(visit, course_id, erasure.Erasure())


@router.post(f"{COURSE}/erase")
def erase(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(erase_page, visit, course_id)
    return _erase(visit, course_id, visit.form.model(erasure.Erasure))


def _erase(visit: Visit, course_id: int, wanted: erasure.Erasure) -> Response:
    course = visit.course(course_id, LECTURER)
    if student := visit.form["student"]:
        return visit.page(
            "course/erase.html", course=course, report=erasure.erase_student(visit.who, course_id, student, wanted)
        )
    report = erasure.erase_course(visit.who, course_id, wanted)
    return visit.page("course/erase.html", course=None if report.erased else course, report=report)
