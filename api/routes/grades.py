"""Grades, and how the class is getting on."""

from typing import Annotated

from fastapi import Query, Response

from api.routing import Id, Who, download, new_router
from courses.marks import grade_sheet, grade_views, overview

router = new_router("grades")
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/grade")
def get_own_grade(who: Who, course_id: Id) -> grade_views.GradeView:
    """For a student: their grade so far, from the marks that have been released."""
    return grade_views.own_grade(who, course_id)


@router.get(f"{COURSE}/grades/{{student:path}}")
def get_grade(who: Who, course_id: Id, student: str) -> grade_views.GradeView:
    """For staff: how one student's grade is made up, from marks released or not."""
    return grade_views.student_grade(who, course_id, student)


@router.get(f"{COURSE}/grades.csv", response_class=Response, responses={200: {"content": {"text/csv": {}}}})
def get_grades_csv(who: Who, course_id: Id) -> Response:
    """A row a student: their marks, their per cent in each category, their grade and its letter."""
    return download(grade_sheet.grades_csv(who, course_id), "grades.csv", "text/csv")


@router.get(f"{COURSE}/overview")
def get_overview(who: Who, course_id: Id, wanted: Annotated[overview.OfGroup, Query()]) -> overview.Overview:
    """Who needs help, and what to teach again."""
    return overview.class_overview(who, course_id, wanted)
