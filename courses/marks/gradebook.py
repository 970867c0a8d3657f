"""Every student's marks: the sum of what counts on their problems, for each assignment that is not practice."""

from collections import defaultdict
from collections.abc import Sequence

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, course_for, student_in
from courses.core.fields import FIRST_PAGE, Page, Paging
from courses.core.site import Caller
from courses.marks.totals import counting_totals, settle
from courses.people.students import StudentView, student_view
from courses.rules.kinds import ASSESSED
from db.models import Assignment, Attempt, Excusal, Person, Question


class Column(BaseModel):
    assignment: int
    title: str
    max_score: float


class Mark(BaseModel):
    attempt: int
    score: float


class StudentMarks(StudentView):
    marks: dict[int, Mark] = Field(description="By assignment. One that was never started has no entry.")
    excused: list[int] = Field(description="The assignments that count neither way. They have no entry in `marks`.")
    total: float


class Gradebook(Page[StudentMarks]):
    columns: list[Column]


def gradebook(caller: Caller, course_id: int, paging: Paging = FIRST_PAGE) -> Gradebook:
    columns = settled_columns(caller, course_id)
    with caller.read() as session:
        enrolled = select(Person).filter_by(course_id=course_id, role="student", active=True)
        total = session.execute(enrolled.with_only_columns(func.count(Person.id))).scalar_one()
        students = session.scalars(enrolled.order_by(Person.ref).offset(paging.offset).limit(paging.limit)).all()
        return Gradebook(columns=columns, **dict(paging.page(with_marks(session, students), total)))


def student_marks(caller: Caller, course_id: int, student: str) -> StudentMarks:
    """One student's row of the gradebook. It is also given for a student who has been withdrawn."""
    settled_columns(caller, course_id)
    with caller.read() as session:
        return with_marks(session, [student_in(session, course_id, student)])[0]


def settled_columns(caller: Caller, course_id: int) -> list[Column]:
    """The gradebook's columns, if the caller is staff. It brings the course's marks up to date."""
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        out_of = func.coalesce(Assignment.out_of, func.sum(Question.marks))
        marked = select(Assignment.id, Assignment.title, out_of).join(Question)
        marked = marked.where(Assignment.course_id == course_id, Assignment.kind.in_(ASSESSED), ~Assignment.draft)
        rows = session.execute(marked.group_by(Assignment.id).order_by(Assignment.id)).all()
    settle(caller, Assignment.course_id == course_id)
    return [Column(assignment=number, title=title, max_score=round(marks, 4)) for number, title, marks in rows]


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
