"""Every student's marks: the sum of what counts on their problems, for each assignment that is not practice."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, course_for, student_in
from courses.core.fields import FIRST_PAGE, Page, Paging
from courses.core.site import Caller
from courses.marks.gradebook_order import students_on_page
from courses.marks.grades import each_record, pieces_of
from courses.marks.totals import counting_totals, settle
from courses.people.students import StudentView, student_view
from db.models import Assignment, Attempt, Course, Excusal, Person


class Column(BaseModel):
    assignment: int
    title: str
    max_score: float
    category: str | None = Field(None, description="The one that it counts in.")


class Mark(BaseModel):
    attempt: int
    score: float


class StudentMarks(StudentView):
    marks: dict[int, Mark] = Field(description="By assignment. One that was never started has no entry.")
    excused: list[int] = Field(description="The assignments that count neither way. They have no entry in `marks`.")
    total: float
    grade: float | None = Field(None, description="In per cent of what is due so far. Absent while nothing is.")
    letter: str | None = None
    dropped: list[int] = Field(default_factory=list, description="The lowest assignments, which `grade` leaves out.")


class Gradebook(Page[StudentMarks]):
    columns: list[Column]


def gradebook(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Gradebook:
    """A page of the course's students with all their marks, released or not."""
    columns = settled_columns(caller, course_id)
    with caller.read() as session:
        course = session.get_one(Course, course_id)
        students, total = students_on_page(session, course, paging, caller.now)
        return Gradebook(columns=columns, **dict(paging.page(_graded(session, course, students, caller.now), total)))


def student_marks(caller: Caller, course_id: int, student: str) -> StudentMarks:
    """One student's row of the gradebook. It is also given for a student who has been withdrawn."""
    settled_columns(caller, course_id)
    with caller.read() as session:
        course = session.get_one(Course, course_id)
        return _graded(session, course, [student_in(session, course_id, student)], caller.now)[0]


def settled_columns(caller: Caller, course_id: int) -> list[Column]:
    """The gradebook's columns, if the caller is staff. It brings the course's marks up to date."""
    with caller.read() as session:
        pieces = pieces_of(session, course_for(session, caller, course_id, STAFF))
    settle(caller, Assignment.course_id == course_id)
    return [
        Column(assignment=each.id, title=each.title, max_score=each.out_of, category=each.category) for each in pieces
    ]


def with_marks(session: Session, students: Sequence[Person]) -> list[StudentMarks]:
    """These students' rows of the gradebook. Call `settled_columns` first."""
    ids, excused = [each.id for each in students], defaultdict(list)
    for excusal in session.scalars(select(Excusal).where(Excusal.student_id.in_(ids)).order_by(Excusal.assignment_id)):
        excused[excusal.student_id].append(excusal.assignment_id)
    marks: dict[int, dict[int, Mark]] = defaultdict(dict)
    for (person_id, assignment_id), total in counting_totals(session.connection(), Attempt.person_id.in_(ids)).items():
        if assignment_id not in excused[person_id]:
            marks[person_id][assignment_id] = Mark(attempt=total.attempt_id, score=total.score)
    return [
        StudentMarks(
            **dict(student_view(each)),
            marks=marks[each.id],
            excused=excused[each.id],
            total=round(sum(mark.score for mark in marks[each.id].values()), 4),
        )
        for each in students
    ]


def _graded(session: Session, course: Course, students: Sequence[Person], now: datetime) -> list[StudentMarks]:
    rows = with_marks(session, students)
    for row, (_, record) in zip(rows, each_record(session, course, students, now), strict=True):
        row.grade, row.letter, row.dropped = record.outcome.grade, record.outcome.letter, sorted(record.outcome.dropped)
    return rows
