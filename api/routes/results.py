"""Marks: reading them and changing them."""

from typing import Annotated

from fastapi import Query, Response

from api.routing import Id, Paged, Who, download, new_router
from courses.core.fields import LARGEST_ID, Page
from courses.marks import gradebook, gradebook_files, history, overrides, regrade, statistics
from courses.marks.gradebook_order import GradebookSearch
from courses.marks.history import ChangeView
from courses.marks.overview import OfGroup

router = new_router("results")
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("/courses/{course_id}/gradebook")
def get_gradebook(who: Who, course_id: Id, paging: Annotated[GradebookSearch, Query()]) -> gradebook.Gradebook:
    """For staff, whether or not the marks are released."""
    return gradebook.gradebook(who, course_id, paging)


@router.get(
    "/courses/{course_id}/gradebook.csv", response_class=Response, responses={200: {"content": {"text/csv": {}}}}
)
def get_gradebook_csv(
    who: Who,
    course_id: Id,
    layout: gradebook_files.Layout = "plain",
    assignment: Annotated[int | None, Query(ge=1, le=LARGEST_ID)] = None,
) -> Response:
    """A row a student, plain or for a learning platform. `assignment` narrows it to those who have that mark."""
    return download(gradebook_files.gradebook_csv(who, course_id, layout, assignment), "gradebook.csv", "text/csv")


@router.get("/courses/{course_id}/gradebook.xlsx", response_class=Response, responses={200: {"content": {XLSX: {}}}})
def get_gradebook_xlsx(who: Who, course_id: Id) -> Response:
    """A row a student, with ids kept as text."""
    return download(gradebook_files.gradebook_xlsx(who, course_id), "gradebook.xlsx", XLSX)


@router.get("/courses/{course_id}/students/{student:path}")
def get_student(who: Who, course_id: Id, student: str) -> gradebook.StudentMarks:
    """One student's marks, with the ids of their attempts."""
    return gradebook.student_marks(who, course_id, student)


@router.get("/assignments/{assignment_id}/statistics")
def get_statistics(who: Who, assignment_id: Id, wanted: Annotated[OfGroup, Query()]) -> statistics.Statistics:
    """For each question: facility, discrimination, the commonest slips and unreadable answers."""
    return statistics.assignment_statistics(who, assignment_id, wanted.group)


@router.post("/assignments/{assignment_id}/regrade")
def regrade_assignment(who: Who, assignment_id: Id, wanted: regrade.Regrade) -> regrade.RegradeReport:
    """Marks the stored answers again. It is a preview unless `apply` is true."""
    return regrade.regrade(who, assignment_id, wanted)


@router.put("/attempts/{attempt_id}/problems/{problem_id}/override")
def override_mark(who: Who, attempt_id: Id, problem_id: Id, override: overrides.Override) -> ChangeView:
    """Sets a mark by hand, with a reason."""
    return overrides.override_mark(who, attempt_id, problem_id, override)


@router.get("/attempts/{attempt_id}/history")
def get_history(who: Who, attempt_id: Id, paging: Paged) -> Page[ChangeView]:
    """For staff: every change that a decision has made to this attempt's marks."""
    return history.mark_history(who, attempt_id, paging)
