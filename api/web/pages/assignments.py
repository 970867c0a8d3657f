"""One assignment: starting, publishing, releasing and deleting it."""

from fastapi import Response

from api.routing import Id
from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.assignments import assignments, views
from courses.core.access import LECTURER, STAFF, Roles
from courses.core.fields import ALL
from courses.practice import practice
from courses.work import starting

router = page_router()
ASSIGNMENT = "/assignments/{assignment_id}"


def staff_page(visit: Visit, template: str, assignment_id: int, roles: Roles = STAFF, **values: object) -> Response:
    """One of the staff's pages about an assignment."""
    assignment = views.get_assignment(visit.who, assignment_id)
    return visit.page(template, course=visit.course(assignment.course, roles), assignment=assignment, **values)


@router.get(ASSIGNMENT)
def assignment_page(visit: Visiting, assignment_id: Id) -> Response:
    assignment = views.get_assignment(visit.who, assignment_id)
    template = "work/start.html" if visit.who.actor.role == "student" else "assignment/assignment.html"
    return visit.page(template, course=visit.course(assignment.course), assignment=assignment)


@router.post(f"{ASSIGNMENT}/start")
def start(visit: Visiting, assignment_id: Id) -> Response:
    """Staff start a trial."""
    visit.if_refused(assignment_page, visit, assignment_id)
    if visit.who.actor.role == "student":
        attempt_id = starting.start_or_resume(visit.who, assignment_id, visit.form.model(starting.Start).code)
    else:
        attempt_id = starting.start_trial(visit.who, assignment_id).id
    if starting.is_empty(visit.site.database, attempt_id):
        practice.next_problem(visit.who, attempt_id)
    return visit.go(f"/attempts/{attempt_id}")


@router.post(f"{ASSIGNMENT}/publish")
def publish(visit: Visiting, assignment_id: Id) -> Response:
    """Publishes a draft, or takes it back."""
    visit.if_refused(assignment_page, visit, assignment_id)
    changed = assignments.set_draft(visit.who, assignment_id, bool(visit.form["draft"]))
    notice = f"{changed.title} is {'a draft again' if changed.draft else 'published'}."
    return visit.go(f"/assignments/{assignment_id}", notice)


@router.post("/courses/{course_id}/publish")
def publish_all(visit: Visiting, course_id: Id) -> Response:
    visit.course(course_id, LECTURER)
    drafts = [each for each in views.list_assignments(visit.who, course_id, ALL).items if each.draft]
    for draft in drafts:
        assignments.set_draft(visit.who, draft.id, False)
    return visit.go(f"/courses/{course_id}", f"Drafts published: {len(drafts)}.")


@router.post(f"{ASSIGNMENT}/release")
def set_released(visit: Visiting, assignment_id: Id) -> Response:
    released = bool(visit.form["released"])
    assignments.set_released(visit.who, assignment_id, released)
    notice = "The results are released." if released else "The release is taken back."
    return visit.go(f"/assignments/{assignment_id}", notice)


@router.post(f"{ASSIGNMENT}/delete")
def delete(visit: Visiting, assignment_id: Id) -> Response:
    visit.if_refused(assignment_page, visit, assignment_id)
    assignment = views.get_assignment(visit.who, assignment_id)
    assignments.delete_assignment(visit.who, assignment_id)
    return visit.go(f"/courses/{assignment.course}", f"{assignment.title} is deleted.")
