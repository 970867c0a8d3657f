"""Fetches what sets a student apart from the class: their group, extra time, extension and retake."""

from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, Select, and_, exists, select, true

from courses.core.fields import GroupPaging, Paging
from courses.rules.dates import Allowance, Schedule
from db.models import Attempt, Excusal, Extension, Person, Retake

AnyRow = Row[*tuple[Any, ...]]
GROUP = Person.details["section"].as_string()
"""The name of a student's group, in SQL."""
ALLOWANCE = (
    GROUP.label("group_name"),
    Person.extra_time,
    Extension.due,
    Extension.extra_minutes,
    Extension.extra_tries,
    Extension.until,
)
"""Columns for `allowance_in`, of a person joined to any extension."""


def in_group(paging: Paging) -> ColumnElement[bool]:
    """True of the people whom a list is to show: those of its group, if it names one."""
    return members_of(paging.group if isinstance(paging, GroupPaging) else None)


def members_of(group: str | None) -> ColumnElement[bool]:
    """True of the people in a group or, if none is named, of everybody."""
    return group == GROUP if group else true()


def allowance_in(row: AnyRow) -> Allowance:
    """Reads the columns of `ALLOWANCE`."""
    return Allowance(row.group_name, row.extra_time, row.due, row.extra_minutes or 0, row.extra_tries or 0, row.until)


def allowance_of(connection: Connection, assignment_id: int, person_id: int, retake: AnyRow | None = None) -> Allowance:
    """One person's, whether or not they have started: for this retake, or else for the sitting with the class."""
    theirs = _allowances(assignment_id, retake.id if retake else 0).where(Person.id == person_id)
    return allowance_in(connection.execute(theirs).one())._replace(retake_due=retake.due if retake else None)


def class_allowances(connection: Connection, schedule: Schedule) -> list[Allowance]:
    """Each different allowance among the students who are expected to do an assignment."""
    excused = exists().where(Excusal.assignment_id == schedule.assignment_id, Excusal.student_id == Person.id)
    students = (Person.course_id == schedule.course_id, Person.role == "student", Person.active, ~excused)
    return list(map(allowance_in, connection.execute(_allowances(schedule.assignment_id).where(*students).distinct())))


def waiting_retake(connection: Connection, assignment_id: int, person_id: int) -> AnyRow | None:
    """The row of a retake that this student has been granted and has not started."""
    unstarted = ~exists().where(Attempt.retake_id == Retake.id)
    granted = select(Retake).filter_by(assignment_id=assignment_id, student_id=person_id)
    return connection.execute(granted.where(unstarted)).first()


def _allowances(assignment_id: int, retake_id: int = 0) -> Select[*tuple[Any, ...]]:
    extended = and_(
        Extension.student_id == Person.id, Extension.assignment_id == assignment_id, Extension.retake_id == retake_id
    )
    return select(*ALLOWANCE).select_from(Person).outerjoin(Extension, extended)
