"""Every student's marks: the sum of what counts on their problems, for each assignment that is not practice."""

from codecs import BOM_UTF8
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal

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
from generator.render.spreadsheets import Cell, csv_bytes, xlsx_bytes

Layout = Literal["plain", "canvas", "moodle"]
_BATCH = 500
_CANVAS_DETAILS = ("canvas_id", "sis_id", "sis_login", "section")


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
    columns = _prepare(caller, course_id)
    with caller.read() as session:
        enrolled = select(Person).filter_by(course_id=course_id, role="student", active=True)
        total = session.execute(enrolled.with_only_columns(func.count(Person.id))).scalar_one()
        students = session.scalars(enrolled.order_by(Person.ref).offset(paging.offset).limit(paging.limit)).all()
        return Gradebook(columns=columns, **dict(paging.page(_with_marks(session, students), total)))


def student_marks(caller: Caller, course_id: int, student: str) -> StudentMarks:
    """One student's row of the gradebook. It is also given for a student who has been withdrawn."""
    _prepare(caller, course_id)
    with caller.read() as session:
        return _with_marks(session, [student_in(session, course_id, student)])[0]


def gradebook_csv(caller: Caller, course_id: int, layout: Layout = "plain") -> bytes:
    data = csv_bytes(_rows(caller, course_id, layout))
    # The byte-order mark is for Excel's sake and trips other readers, so it stays only where it makes a difference.
    bare = data.removeprefix(BOM_UTF8)
    return bare if bare.isascii() else data


def gradebook_xlsx(caller: Caller, course_id: int) -> bytes:
    return xlsx_bytes(list(_rows(caller, course_id, "plain")), "Gradebook")


def _prepare(caller: Caller, course_id: int) -> list[Column]:
    with caller.read() as session:
        course_for(session, caller, course_id, STAFF)
        out_of = func.coalesce(Assignment.out_of, func.sum(Question.marks))
        marked = select(Assignment.id, Assignment.title, out_of).join(Question)
        marked = marked.where(Assignment.course_id == course_id, Assignment.kind.in_(ASSESSED), ~Assignment.draft)
        rows = session.execute(marked.group_by(Assignment.id).order_by(Assignment.id)).all()
    settle(caller, Assignment.course_id == course_id)
    return [Column(assignment=number, title=title, max_score=round(marks, 4)) for number, title, marks in rows]


def _with_marks(session: Session, students: Sequence[Person]) -> list[StudentMarks]:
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


def _rows(caller: Caller, course_id: int, layout: Layout) -> Iterator[list[Cell]]:
    columns = _prepare(caller, course_id)
    yield from _headings(columns, layout)
    enrolled = select(Person).filter_by(course_id=course_id, role="student", active=True).order_by(Person.ref)
    after = ""
    while True:
        with caller.read() as session:
            students = session.scalars(enrolled.where(Person.ref > after).limit(_BATCH)).all()
            batch = _with_marks(session, students)
        if not batch:
            return
        after = batch[-1].id
        for person, row in zip(students, batch, strict=True):
            scores = [mark.score if (mark := row.marks.get(column.assignment)) else None for column in columns]
            if layout == "canvas":
                known = person.details if "canvas_id" in person.details else {"sis_id": row.id, **person.details}
                yield [row.name, *map(known.get, _CANVAS_DETAILS), *scores]
            elif layout == "moodle":
                yield [None if row.id == row.email else row.id, row.email, row.name, *scores]
            else:
                yield [row.id, row.name, row.email, *scores, row.total]


def _headings(columns: list[Column], layout: Layout) -> Iterator[list[Cell]]:
    uses = Counter(column.title for column in columns)
    # Canvas reads a number in round brackets as the id of one of its own assignments.
    titles = [each.title if uses[each.title] == 1 else f"{each.title} #{each.assignment}" for each in columns]
    if layout == "canvas":
        yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles]
        yield ["    Points Possible", None, None, None, None, *(column.max_score for column in columns)]
    elif layout == "moodle":
        yield ["ID number", "Email address", "Full name", *titles]
    else:
        yield ["id", "name", "email", *titles, "total"]
