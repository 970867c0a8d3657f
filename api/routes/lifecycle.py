"""A course from one year to the next."""

from api.routing import Id, Who, new_router
from courses.assignments import copying
from courses.assignments.views import AssignmentView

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
