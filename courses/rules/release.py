"""The one place that decides what a student may see."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, and_, select

from courses.rules.rules import Rules
from courses.rules.sitting import GRACE, Dates, Sitting
from db.models import Extension, Person


@dataclass(frozen=True, slots=True)
class Shown:
    marks: bool
    feedback: bool
    keys: bool
    solutions: bool


EVERYTHING = Shown(marks=True, feedback=True, keys=True, solutions=True)
_WHILE_PRACTISING = Shown(marks=True, feedback=True, keys=False, solutions=False)


def shown_in(connection: Connection, sitting: Sitting, now: datetime) -> Shown:
    if sitting.kind == "practice":
        # A practice problem's solution is shown when it is asked for, one problem at a time.
        return _WHILE_PRACTISING
    if sitting.trial:
        return _shown(sitting.rules, closed=bool(sitting.finished_at), released=bool(sitting.finished_at))
    return shown_to_class(connection, sitting.course_id, sitting.assignment_id, sitting.rules, sitting.released_at, now)


def shown_to_class(
    connection: Connection, course_id: int, assignment_id: int, rules: Rules, released: datetime | None, now: datetime
) -> Shown:
    closed = released is not None or closed_for_all(connection, course_id, assignment_id, rules, now)
    return _shown(rules, closed=closed, released=released is not None)


def closed_for_all(connection: Connection, course_id: int, assignment_id: int, rules: Rules, now: datetime) -> bool:
    """Nothing is shown to the class while one of them may still submit."""
    deadline = rules.deadline
    if deadline is None or now <= deadline + GRACE:
        return False
    allowances = connection.execute(
        select(Person.extra_time, Extension.due, Extension.extra_minutes)
        .outerjoin(Extension, and_(Extension.student_id == Person.id, Extension.assignment_id == assignment_id))
        .where(Person.course_id == course_id, Person.role == "student", Person.active)
        .distinct()
    ).all()
    return all(now > (Dates.of(rules, *allowance).closes or deadline) + GRACE for allowance in allowances)


def _shown(rules: Rules, *, closed: bool, released: bool) -> Shown:
    come = {"at_once": True, "closed": closed, "manual": released, "never": False, None: False}
    release = rules.release
    return Shown(come[release.marks], come[release.feedback], come[release.keys], come[release.solutions])
