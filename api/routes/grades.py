"""Grades, and how the class is getting on."""

from api.routing import Id, Who, new_router
from courses.marks import grades

router = new_router("grades")
COURSE = "/courses/{course_id}"


@router.get(f"{COURSE}/grade")
def get_own_grade(who: Who, course_id: Id) -> grades.GradeView:
    """For a student: their grade so far, from the marks that have been released."""
    return grades.own_grade(who, course_id)


@router.get(f"{COURSE}/grades/{{student:path}}")
def get_grade(who: Who, course_id: Id, student: str) -> grades.GradeView:
    """For staff: how one student's grade is made up, from marks released or not."""
    return grades.student_grade(who, course_id, student)
