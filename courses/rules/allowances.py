"""Fetches what sets a student apart from the class: their group, extra time, extension and retake."""

from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, and_, bindparam, exists, select, true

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
_ALLOWANCES = select(*ALLOWANCE).outerjoin_from(
    Person,
    Extension,
    and_(
        Extension.student_id == Person.id,
        Extension.assignment_id == bindparam("assignment"),
        Extension.retake_id == bindparam("retake"),
    ),
)
_OF_ONE = _ALLOWANCES.where(Person.id == bindparam("person"))
_OF_CLASS = _ALLOWANCES.distinct().where(
    Person.course_id == bindparam("course"),
    Person.role == "student",
    Person.active,
    ~exists().where(Excusal.assignment_id == bindparam("assignment"), Excusal.student_id == Person.id),
)
_WAITING_RETAKE = select(Retake).where(
    Retake.assignment_id == bindparam("assignment"),
    Retake.student_id == bindparam("person"),
    ~exists().where(Attempt.retake_id == Retake.id),
)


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
    whose = {"assignment": assignment_id, "person": person_id, "retake": retake.id if retake else 0}
    return allowance_in(connection.execute(_OF_ONE, whose).one())._replace(retake_due=retake.due if retake else None)


def class_allowances(connection: Connection, schedule: Schedule) -> list[Allowance]:
    """Each different allowance among the students who are expected to do an assignment."""
    whose = {"assignment": schedule.assignment_id, "course": schedule.course_id, "retake": 0}
    return list(map(allowance_in, connection.execute(_OF_CLASS, whose)))


def waiting_retake(connection: Connection, assignment_id: int, person_id: int) -> AnyRow | None:
    """The row of a retake that this student has been granted and has not started."""
    return connection.execute(_WAITING_RETAKE, {"assignment": assignment_id, "person": person_id}).first()
