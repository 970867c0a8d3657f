"""A course from one year to the next."""

from fastapi import Response

from api.routes.papers import streamed
from api.routing import Id, Paged, Who, new_router
from courses.assignments import copying, ready_made
from courses.assignments.views import AssignmentView
from courses.core.fields import Page
from courses.records import archive, erasure

router = new_router("from year to year")
COURSE = "/courses/{course_id}"


@router.post(f"{COURSE}/copy", status_code=201)
def copy_course(who: Who, course_id: Id, wanted: copying.CourseCopy) -> copying.CopiedCourse:
    """Its settings, own templates and online assignments, with their dates moved. It has no students."""
    return copying.copy_course(who, course_id, wanted)


@router.post("/assignments/{assignment_id}/copy", status_code=201)
def copy_assignment(who: Who, assignment_id: Id, wanted: copying.AssignmentCopy) -> AssignmentView:
    """The same problems and rules, with no work, rulings or release."""
    return copying.copy_assignment(who, assignment_id, wanted)


@router.get("/ready-made")
def list_ready_courses(who: Who, paging: Paged) -> Page[ready_made.ReadyCourse]:
    """The courses that come with the bank, week by week."""
    return ready_made.list_ready_courses(who, paging)


@router.post(f"{COURSE}/ready-made", status_code=201)
def set_ready_course(who: Who, course_id: Id, wanted: ready_made.FromReady) -> ready_made.TermSet:
    """Adds a term of homework and quizzes to the course, as drafts."""
    return ready_made.set_ready_course(who, course_id, wanted)


@router.get(f"{COURSE}/export.zip", response_class=Response, responses={200: {"content": {"application/zip": {}}}})
def export_course(who: Who, course_id: Id) -> Response:
    """All that is stored about the course, with its grades, own templates and print runs."""
    return streamed(archive.export_course(who, course_id))


@router.post(f"{COURSE}/erasure")
def erase_course(who: Who, course_id: Id, wanted: erasure.Erasure) -> erasure.ErasureReport:
    """Erases a finished course for good. It is a preview unless `confirm` is the course's name."""
    return erasure.erase_course(who, course_id, wanted)


@router.post(f"{COURSE}/erasures/{{student:path}}")
def erase_student(who: Who, course_id: Id, student: str, wanted: erasure.Erasure) -> erasure.ErasureReport:
    """Erases a student for good. It is a preview unless `confirm` is their id."""
    return erasure.erase_student(who, course_id, student, wanted)
