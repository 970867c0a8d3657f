"""The gradebook, an assignment's statistics, and regrading."""

from fastapi import Response

from api.routes import results as downloads
from api.routing import Id
from api.web.pages.assignments import ASSIGNMENT, staff_page
from api.web.pages.courses import policy_in
from api.web.pages.marking_jobs import regrade_outcome, typed_in
from api.web.routing import Visiting, page_router
from courses.assignments.views import get_assignment
from courses.core.access import LECTURER
from courses.core.fields import ALL
from courses.marks import gradebook, gradebook_files, regrade, statistics
from courses.marks.gradebook_order import GradebookSearch
from courses.marks.overview import OfGroup
from courses.papers import marking_jobs
from courses.people.groups import list_groups

router = page_router()
GRADEBOOK = "/courses/{course_id}/gradebook"


@router.get(GRADEBOOK)
def gradebook_page(visit: Visiting, course_id: Id) -> Response:
    book = gradebook.gradebook(visit.who, course_id, visit.form.model(GradebookSearch))
    groups = list_groups(visit.who, course_id, ALL).items
    return visit.page("marks/gradebook.html", course=visit.course(course_id), book=book, groups=groups)


@router.get(f"{GRADEBOOK}.csv")
def gradebook_csv(
    visit: Visiting, course_id: Id, layout: gradebook_files.Layout = "plain", assignment: int = 0
) -> Response:
    return downloads.get_gradebook_csv(visit.who, course_id, layout, assignment or None)


@router.get(f"{GRADEBOOK}.xlsx")
def gradebook_xlsx(visit: Visiting, course_id: Id) -> Response:
    return downloads.get_gradebook_xlsx(visit.who, course_id)


@router.get(f"{ASSIGNMENT}/results")
def results_page(visit: Visiting, assignment_id: Id) -> Response:
    results = statistics.assignment_statistics(visit.who, assignment_id, visit.form.model(OfGroup).group)
    groups = list_groups(visit.who, get_assignment(visit.who, assignment_id).course, ALL).items
    return staff_page(visit, "marks/results.html", assignment_id, results=results, groups=groups)


@router.get(f"{ASSIGNMENT}/regrade")
def regrade_page(visit: Visiting, assignment_id: Id) -> Response:
    return staff_page(visit, "assignment/regrade.html", assignment_id, LECTURER, report=None)


@router.post(f"{ASSIGNMENT}/regrade")
def regrade_assignment(visit: Visiting, assignment_id: Id) -> Response:
    visit.if_refused(regrade_page, visit, assignment_id)
    form = visit.form
    wanted = form.model(regrade.Regrade, policy=policy_in(form) if form["change_policy"] else None)
    if marking_jobs.regrade_is_long(visit.who, assignment_id, wanted):
        return visit.go(f"/jobs/{marking_jobs.start_regrade(visit.who, assignment_id, wanted, typed_in(visit)).id}")
    return regrade_outcome(visit, assignment_id, regrade.regrade(visit.who, assignment_id, wanted))
