"""A course from one year to the next: copying, exporting and erasing."""

from fastapi import Response

from api.routing import Id
from api.web.pages.assignments import ASSIGNMENT, staff_page
from api.web.routing import Visiting, page_router
from courses.assignments import copying
from courses.core.access import LECTURER
from courses.core.fields import ALL
from courses.people.course import list_courses

router = page_router()
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/copy")
def copy_course_page(visit: Visiting, course_id: Id) -> Response:
    return visit.page("copy_course.html", course=visit.course(course_id, LECTURER))


@router.post(f"{COURSE}/copy")
def copy_course(visit: Visiting, course_id: Id) -> Response:
    visit.if_refused(copy_course_page, visit, course_id)
    copy = copying.copy_course(visit.who, course_id, visit.form.model(copying.CourseCopy))
    if copy.notes:
        return visit.page("course_copied.html", course=copy)
    return visit.go(f"/courses/{copy.id}", "This is the copy.")


@router.get(f"{ASSIGNMENT}/copy")
def copy_assignment_page(visit: Visiting, assignment_id: Id) -> Response:
    courses = list_courses(visit.who, ALL).items
    return staff_page(visit, "copy_assignment.html", assignment_id, LECTURER, courses=courses)


@router.post(f"{ASSIGNMENT}/copy")
def copy_assignment(visit: Visiting, assignment_id: Id) -> Response:
    visit.if_refused(copy_assignment_page, visit, assignment_id)
    copy = copying.copy_assignment(visit.who, assignment_id, visit.form.model(copying.AssignmentCopy, draft=True))
    return visit.go(f"/assignments/{copy.id}", "This is the copy.")
