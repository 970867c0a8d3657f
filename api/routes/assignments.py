"""Setting work."""

from api.routing import Grouped, Id, Paged, Who, new_router
from courses.assignments import assignments, extensions, views
from courses.assignments.extensions import ExtensionView
from courses.assignments.views import AssignmentView
from courses.core.fields import Page

router = new_router("assignments")
ASSIGNMENT = "/assignments/{assignment_id}"


@router.post("/courses/{course_id}/assignments", status_code=201)
def create_assignment(who: Who, course_id: Id, new: assignments.NewAssignment) -> AssignmentView:
    """Sets homework, a quiz or practice. It is open at once unless its dates say otherwise."""
    return assignments.create_assignment(who, course_id, new)


@router.get("/courses/{course_id}/assignments")
def list_assignments(who: Who, course_id: Id, paging: Paged) -> Page[AssignmentView]:
    """For a student, with their own dates and released marks."""
    return views.list_assignments(who, course_id, paging)


@router.get(ASSIGNMENT)
def get_assignment(who: Who, assignment_id: Id) -> AssignmentView:
    """For staff, with its questions."""
    return views.get_assignment(who, assignment_id)


@router.patch(ASSIGNMENT)
def change_assignment(who: Who, assignment_id: Id, change: assignments.AssignmentChange) -> AssignmentView:
    """Changes the fields that are sent. Null removes a date or a limit."""
    return assignments.change_assignment(who, assignment_id, change)


@router.delete(ASSIGNMENT, status_code=204)
def delete_assignment(who: Who, assignment_id: Id) -> None:
    """Only until a student starts it."""
    assignments.delete_assignment(who, assignment_id)


@router.post(f"{ASSIGNMENT}/release")
def release(who: Who, assignment_id: Id) -> AssignmentView:
    """Closes the assignment for everybody, and shows all that its policy does not keep back for ever."""
    return assignments.set_released(who, assignment_id, True)


@router.delete(f"{ASSIGNMENT}/release")
def take_back_release(who: Who, assignment_id: Id) -> AssignmentView:
    """Students who have seen their results still cannot submit."""
    return assignments.set_released(who, assignment_id, False)


@router.get(f"{ASSIGNMENT}/extensions")
def list_extensions(who: Who, assignment_id: Id, paging: Grouped) -> Page[ExtensionView]:
    """Who has one."""
    return extensions.list_extensions(who, assignment_id, paging)


@router.put(f"{ASSIGNMENT}/extensions/{{student:path}}")
def grant_extension(who: Who, assignment_id: Id, student: str, new: extensions.NewExtension) -> ExtensionView:
    """Gives one student a later date or more time. The class's results wait for them."""
    return extensions.grant_extension(who, assignment_id, student, new)


@router.delete(f"{ASSIGNMENT}/extensions/{{student:path}}", status_code=204)
def withdraw_extension(who: Who, assignment_id: Id, student: str) -> None:
    """The class's dates apply again."""
    extensions.withdraw_extension(who, assignment_id, student)
