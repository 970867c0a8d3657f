"""Says which assignments are due so far for each student, and what grade their marks on those make."""

from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.core.access import STAFF, STUDENT, course_for, student_in
from courses.core.site import Caller
from courses.core.times import local_if_set
from courses.marks.totals import IN_RESULTS, Total, counting_totals, settle
from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.grading import Category, Counted, Grading, Letter, Outcome
from courses.rules.kinds import ASSESSED
from courses.rules.release import shown_in, shown_to_class
from courses.rules.sitting import SITTINGS, Sitting
from courses.work.seen import note_seen
from db.models import Assignment, Attempt, Course, Excusal, Extension, Person, Question, Retake

State = Literal["counted", "dropped", "not_due", "excused", "not_released", "no_category"]


class GradeLine(BaseModel):
    assignment: int
    title: str
    category: str | None = None
    state: State = Field(description="Only what is `counted` is in the grade.")
    due: datetime | None = Field(None, description="For this student.")
    attempt: int | None = None
    score: float | None = Field(None, description="Absent if it was never started, which counts as 0 once it is due.")
    max_score: float


class CategoryGrade(Category):
    grade: float | None = Field(None, description="In per cent. Absent while nothing in it counts.")


class GradeView(BaseModel):
    student: str
    name: str
    grade: float | None = Field(None, description="In per cent of what is due so far. Absent while nothing is.")
    letter: str | None = None
    categories: list[CategoryGrade]
    letters: list[Letter]
    assignments: list[GradeLine]


@dataclass(frozen=True, slots=True)
class Piece:
    """An assignment that has marks."""

    title: str
    category: str | None
    out_of: float
    schedule: Schedule

    @property
    def id(self) -> int:
        return self.schedule.assignment_id


@dataclass(frozen=True, slots=True)
class Line:
    """Where one student stands with one assignment."""

    piece: Piece
    due: datetime | None
    is_due: bool
    excused: bool
    total: Total | None
    withheld: bool = False


@dataclass(frozen=True, slots=True)
class Record:
    """One student's assignments, and the grade that they make."""

    lines: list[Line]
    outcome: Outcome


def own_grade(caller: Caller, course_id: int) -> GradeView:
    """A student's grade so far, from only those marks that have been released to them."""
    with caller.read() as session:
        course_for(session, caller, course_id, STUDENT)
    mine = Attempt.person_id == caller.actor.id
    settle(caller, mine)
    with caller.read() as session:
        course, me = session.get_one(Course, course_id), session.get_one(Person, caller.actor.id)
        connection, now = session.connection(), caller.now
        sittings = [Sitting.of(row) for row in connection.execute(SITTINGS.where(mine, IN_RESULTS)).all()]
        showings = [(each, shown) for each in sittings if (shown := shown_in(connection, each, now)).marks]
        lines = _lines(session, course, [me], now, only={each.attempt_id for each, _ in showings})[me.id]
        sat = {each.assignment_id for each in sittings}
        for place, line in enumerate(lines):
            if not line.total and (
                line.piece.id in sat or not shown_to_class(connection, line.piece.schedule, now).marks
            ):
                lines[place] = replace(line, withheld=True)
        view = _view(course, me, _record(Grading.model_validate_json(course.grading), lines))
    # Only totals are here, which are no news where marks are shown at once.
    news = [(each, shown) for each, shown in showings if each.rules.release.marks != "at_once" and not each.excused]
    note_seen(caller.site.database, news)
    return view


def student_grade(caller: Caller, course_id: int, student: str) -> GradeView:
    """For staff: how one student's grade is made up, from all their marks, released or not."""
    with caller.read() as session:
        course, person = course_for(session, caller, course_id, STAFF), student_in(session, course_id, student)
    settle(caller, Attempt.person_id == person.id)
    with caller.read() as session:
        return _view(course, person, records_of(session, course, [person], caller.now)[person.id])


def records_of(session: Session, course: Course, students: Sequence[Person], now: datetime) -> dict[int, Record]:
    """By person: their marks, released or not, and their grade. The marks must have been settled."""
    grading = Grading.model_validate_json(course.grading)
    return {person: _record(grading, lines) for person, lines in _lines(session, course, students, now).items()}


def _record(grading: Grading, lines: list[Line]) -> Record:
    marks = [
        Counted(each.piece.id, each.piece.category, each.total.score if each.total else 0.0, each.piece.out_of)
        for each in lines
        if each.is_due and not (each.excused or each.withheld)
    ]
    return Record(lines, grading.outcome(marks))


def _pieces(session: Session, course: Course) -> list[Piece]:
    marks = select(func.sum(Question.marks)).where(Question.assignment_id == Assignment.id).scalar_subquery()
    assessed = Assignment.course_id == course.id, Assignment.kind.in_(ASSESSED), ~Assignment.draft
    rows = session.execute(select(Assignment, marks).where(*assessed).order_by(Assignment.id))
    grading = Grading.model_validate_json(course.grading)
    return [
        Piece(
            each.title,
            grading.category_of(each.category, each.kind),
            round(each.out_of or most, 4),
            Schedule.of(each, course.timezone),
        )
        for each, most in rows
    ]


def _lines(
    session: Session, course: Course, students: Sequence[Person], now: datetime, only: Container[int] | None = None
) -> dict[int, list[Line]]:
    ids, pieces = [each.id for each in students], _pieces(session, course)
    totals = counting_totals(session.connection(), Attempt.person_id.in_(ids), only=only)
    extended = session.scalars(select(Extension).where(Extension.student_id.in_(ids)))
    extensions = {(each.student_id, each.assignment_id): each for each in extended}
    excusals = select(Excusal.student_id, Excusal.assignment_id).where(Excusal.student_id.in_(ids))
    excused = {(person, assignment) for person, assignment in session.execute(excusals)}
    begun = select(Attempt.person_id, Attempt.assignment_id).where(Attempt.person_id.in_(ids), IN_RESULTS)
    with_the_class = {(person, assignment) for person, assignment in session.execute(begun.filter_by(retake_id=None))}
    make_ups = _make_ups(session, ids, with_the_class)
    lines: dict[int, list[Line]] = {each.id: [] for each in students}
    for student in students:
        for piece in pieces:
            key, schedule = (student.id, piece.id), piece.schedule
            allowance = _allowance(student, extensions.get(key))
            if make_up := make_ups.get(key):
                due = schedule.dates(allowance._replace(retake_due=make_up.due)).due
                is_due = make_up.handed_in or has_passed(due, now)
            else:
                due = schedule.dates(allowance).due
                is_due = bool(schedule.released_at) or (has_passed(due, now) if due else key in with_the_class)
            total = None if key in excused else totals.get(key)
            lines[student.id].append(Line(piece, due, is_due, key in excused, total))
    return lines


@dataclass(frozen=True, slots=True)
class _MakeUp:
    due: datetime
    handed_in: bool


def _make_ups(session: Session, ids: list[int], with_the_class: set[tuple[int, int]]) -> dict[tuple[int, int], _MakeUp]:
    """By person and assignment: the first retake of a student who did not sit it with the class."""
    granted = select(Retake, Attempt.finished_at).outerjoin(Attempt, Attempt.retake_id == Retake.id)
    granted = granted.where(Retake.student_id.in_(ids), Attempt.set_aside.is_not(True)).order_by(Retake.id)
    found = defaultdict(list)
    for retake, finished in session.execute(granted):
        found[retake.student_id, retake.assignment_id].append(_MakeUp(retake.due, finished is not None))
    return {key: each[0] for key, each in found.items() if key not in with_the_class}


def _allowance(student: Person, extension: Extension | None) -> Allowance:
    own = Allowance(student.details.get("section"), student.extra_time)
    if extension is None:
        return own
    return own._replace(due=extension.due, extra_minutes=extension.extra_minutes, until=extension.until)


def _state(line: Line, grading: Grading, outcome: Outcome) -> State:
    if line.excused:
        return "excused"
    if not grading.allows(line.piece.category):
        return "no_category"
    if not line.is_due:
        return "not_due"
    return "not_released" if line.withheld else "dropped" if line.piece.id in outcome.dropped else "counted"


def _view(course: Course, student: Person, record: Record) -> GradeView:
    grading, outcome = Grading.model_validate_json(course.grading), record.outcome
    return GradeView(
        student=str(student.ref),
        name=student.name,
        grade=outcome.grade,
        letter=outcome.letter,
        categories=[
            CategoryGrade(**dict(each), grade=outcome.by_category.get(each.name)) for each in grading.categories
        ],
        letters=grading.letters,
        assignments=[
            GradeLine(
                assignment=line.piece.id,
                title=line.piece.title,
                category=line.piece.category,
                state=_state(line, grading, outcome),
                due=local_if_set(line.due, course.timezone),
                attempt=line.total.attempt_id if line.total else None,
                score=line.total.score if line.total else None,
                max_score=line.piece.out_of,
            )
            for line in record.lines
        ],
    )
