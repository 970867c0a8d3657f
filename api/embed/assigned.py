"""An assignment on another site: those of the pages that a student works in, and a way in."""

from fastapi import Response

from api.embed.visit import PREFIX, embedded_router
from api.routing import Id
from api.web.pages import assignments, practice, work
from api.web.pages.assignments import ASSIGNMENT
from api.web.pages.work import ATTEMPT, PROBLEM
from api.web.routing import Visiting
from courses.assignments.views import get_assignment
from courses.core.errors import NotFoundError
from courses.work import handing_in
from courses.work.attempts import get_attempt

router = embedded_router(PREFIX)


@router.post(ASSIGNMENT)
def enter(visit: Visiting, assignment_id: Id) -> Response:
    """Goes straight to the work, or to the `problem` of that number. Only the student's own press starts a quiz,
    or a retake, which ends their earlier attempt.
    """
    assignment = get_assignment(visit.who, assignment_id)
    needs_a_press = assignment.attempt is None and (
        assignment.traits.timed or assignment.needs_code or assignment.retake
    )
    if assignment.state == "open" and not needs_a_press:
        assignments.start(visit, assignment_id)
        visit.show_again = None
        assignment = get_assignment(visit.who, assignment_id)
    if assignment.attempt is None:
        return assignments.assignment_page(visit, assignment_id)
    if not (visit.form["problem"] and assignment.traits.assessed):
        return visit.go(f"/attempts/{assignment.attempt}")
    attempt = get_attempt(visit.who, assignment.attempt)
    for problem in attempt.problems:
        if str(problem.number) == visit.form["problem"]:
            return visit.go(f"/attempts/{attempt.id}/problems/{problem.id}")
    raise NotFoundError("problem in this assignment")


@router.get(ATTEMPT)
def attempt_page(visit: Visiting, attempt_id: Id) -> Response:
    """With nothing to show, the pages go back to the course, which an embed token does not reach."""
    response = work.attempt_page(visit, attempt_id)
    if response.headers.get("location", "").startswith(f"{PREFIX}/courses/"):
        return assignments.assignment_page(visit, get_attempt(visit.who, attempt_id).assignment)
    return response


@router.post(f"{ATTEMPT}/hand-in")
def hand_in(visit: Visiting, attempt_id: Id) -> Response:
    """The attempt always follows, as the element tells its host of it."""
    handing_in.hand_in(visit.who, attempt_id)
    return visit.go(f"/attempts/{attempt_id}")


router.post(f"{ATTEMPT}/drafts")(work.autosave)
router.post(f"{PROBLEM}/reading")(work.reading)
router.post(f"{ASSIGNMENT}/start")(assignments.start)
router.post(ATTEMPT)(work.save)
router.get(PROBLEM)(work.problem_page)
router.post(PROBLEM)(work.submit)
router.post(f"{PROBLEM}/hint")(work.take_hint)
router.get(f"{ATTEMPT}/hand-in")(work.hand_in_page)
router.post(f"{ATTEMPT}/next")(practice.next_problem)
router.post(f"{PROBLEM}/solution")(practice.reveal_solution)
