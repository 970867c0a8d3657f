"""Says which assignments are due so far for each student, and what grade their marks on those make."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from courses.marks.totals import IN_RESULTS, Total, counting_totals
from courses.rules.allowances import members_of
from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.grading import Counted, Grading, Outcome
from courses.rules.kinds import ASSESSED
from db.models import Assignment, Attempt, Course, Excusal, Extension, Person, Question, Retake

_BATCH = 500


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


def each_record(
    session: Session, course: Course, students: Sequence[Person], now: datetime
) -> Iterator[tuple[Person, Record]]:
    """Each student with their marks, released or not, and their grade. The marks must have been settled."""
    grading = Grading.model_validate_json(course.grading)
    for first in range(0, len(students), _BATCH):
        batch = students[first : first + _BATCH]
        lines = lines_of(session, course, batch, now)
        yield from ((student, record_from(grading, lines[student.id])) for student in batch)


def class_records(
    session: Session, course: Course, now: datetime, group: str | None = None
) -> Iterator[tuple[Person, Record]]:
    """`each_record` for everybody who is enrolled, or for one group, in the order of their ids."""
    enrolled = select(Person).filter_by(course_id=course.id, role="student", active=True).where(members_of(group))
    return each_record(session, course, session.scalars(enrolled.order_by(Person.ref)).all(), now)


def record_from(grading: Grading, lines: list[Line]) -> Record:
    """Works the grade out from the lines that count."""
    marks = [
        Counted(each.piece.id, each.piece.category, each.total.score if each.total else 0.0, each.piece.out_of)
        for each in lines
        if each.is_due and not (each.excused or each.withheld)
    ]
    return Record(lines, grading.outcome(marks))


def pieces_of(session: Session, course: Course) -> list[Piece]:
    """A course's published assignments that have marks."""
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


def lines_of(
    session: Session, course: Course, students: Sequence[Person], now: datetime, only: Container[int] | None = None
) -> dict[int, list[Line]]:
    """By person. `only` holds the attempts whose marks may be used, such as those that are released."""
    ids, pieces = [each.id for each in students], pieces_of(session, course)
    totals = counting_totals(session.connection(), Attempt.person_id.in_(ids), only=only)
    extended = session.scalars(select(Extension).where(Extension.student_id.in_(ids)))
    extensions = {(each.student_id, each.assignment_id, each.retake_id): each for each in extended}
    excusals = select(Excusal.student_id, Excusal.assignment_id).where(Excusal.student_id.in_(ids))
    excused = {(person, assignment) for person, assignment in session.execute(excusals)}
    begun = select(Attempt.person_id, Attempt.assignment_id).where(Attempt.person_id.in_(ids), IN_RESULTS)
    with_the_class = {(person, assignment) for person, assignment in session.execute(begun.filter_by(retake_id=None))}
    make_ups = _make_ups(session, ids, with_the_class)
    lines: dict[int, list[Line]] = {each.id: [] for each in students}
    for student in students:
        for piece in pieces:
            key, schedule = (student.id, piece.id), piece.schedule
            make_up = make_ups.get(key)
            allowance = _allowance(student, extensions.get((*key, make_up.retake_id if make_up else 0)))
            if make_up:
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
    retake_id: int
    due: datetime
    handed_in: bool


def _make_ups(session: Session, ids: list[int], with_the_class: set[tuple[int, int]]) -> dict[tuple[int, int], _MakeUp]:
    """By person and assignment: the first retake of a student who did not sit it with the class."""
    granted = select(Retake, Attempt.finished_at).outerjoin(Attempt, Attempt.retake_id == Retake.id)
    granted = granted.where(Retake.student_id.in_(ids), Attempt.set_aside.is_not(True)).order_by(Retake.id)
    found = defaultdict(list)
    for retake, finished in session.execute(granted):
        found[retake.student_id, retake.assignment_id].append(_MakeUp(retake.id, retake.due, finished is not None))
    return {key: each[0] for key, each in found.items() if key not in with_the_class}


def _allowance(student: Person, extension: Extension | None) -> Allowance:
    own = Allowance(student.details.get("section"), student.extra_time)
    if extension is None:
        return own
    return own._replace(due=extension.due, extra_minutes=extension.extra_minutes, until=extension.until)
