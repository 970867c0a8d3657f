"""A later deadline, more time or more tries, for chosen students on one assignment."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel, Field
from sqlalchemy import select, update
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import STAFF, assignment_for, student_in
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Page, Paging, Reason, example, page_of
from courses.core.site import Caller
from courses.core.times import Moment, local_if_set, spoken, to_utc
from courses.marks.settling import hand_in_expired
from courses.rules.allowances import GROUP, AnyRow, allowance_of, in_group, waiting_retake
from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.sitting import Sitting, sittings_of
from courses.work.decisions import DecisionKind, decide
from courses.work.ledger import rescore
from db.models import Assignment, Attempt, Extension, Person


class NewExtension(Input):
    model_config = example(extra_minutes=15)

    due: Moment | None = Field(None, description="The student's own due date. The closing date moves with it.")
    extra_minutes: int = Field(0, ge=0, le=100_000, description="Added to the time limit, and to the dates.")
    extra_tries: int = Field(0, ge=0, le=100, description="Added for each part.")
    reopen: bool = Field(
        False,
        description="Let the student go on even if they have handed in or seen the results. "
        "If their time has run out, they get `extra_minutes` from now, or else until `due`.",
    )
    reason: Reason = "An extension was granted"


class NewExtensions(NewExtension):
    model_config = example(students=["001"], extra_minutes=15)

    students: list[Line] = Field(default_factory=list, max_length=limits.PAGE_ITEMS, description="Ids on the roster.")
    group: Line | None = Field(None, description="Also everybody in this group.")


class ExtensionView(BaseModel):
    student: str
    name: str
    section: str | None = None
    due: datetime | None = None
    extra_minutes: int
    extra_tries: int
    retake: bool | None = Field(None, description="True if it is for a retake, and not for the sitting with the class.")
    until: datetime | None = Field(None, description="The end of work that was reopened after its time had run out.")


def grant_extension(caller: Caller, assignment_id: int, student: str, new: NewExtension) -> ExtensionView:
    """Gives one student an extension in place of any earlier one, and lifts the penalty from work no longer late.

    If they have a retake, it is for that alone.
    """
    return _grant_all(caller, assignment_id, [student], None, new)[0]


def grant_extensions(caller: Caller, assignment_id: int, new: NewExtensions) -> Page[ExtensionView]:
    """`grant_extension` for many students. If any one is refused, none is granted."""
    granted = _grant_all(caller, assignment_id, new.students, new.group, new)
    return Page(items=granted, total=len(granted))


def withdraw_extension(caller: Caller, assignment_id: int, student: str) -> None:
    """Puts a student back on the dates of their group or class. An extension of a retake goes first."""
    hand_in_expired(caller, assignment_id, STAFF)
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STAFF, lock=True)
        person = student_in(session, course.id, student)
        theirs = select(Extension).filter_by(assignment_id=assignment_id, student_id=person.id)
        extension = session.scalar(theirs.order_by(Extension.retake_id.desc()).limit(1))
        if extension is None:
            raise NotFoundError("extension")
        session.delete(extension)
        decision = decide(session, caller, assignment, DecisionKind.EXTENSION, "An extension was withdrawn", person.id)
        if Schedule.of(assignment, course.timezone).rules.late_penalty:
            rescore(session.connection(), decision, assignment_id, Attempt.person_id == person.id)


def list_extensions(caller: Caller, assignment_id: int, paging: Paging = FIRST_PAGE) -> Page[ExtensionView]:
    """Who has an extension on an assignment."""
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, STAFF)
        query = select(Extension, Person).join(Person).where(Extension.assignment_id == assignment_id, in_group(paging))
        rows = session.execute(query.order_by(Person.ref, Extension.retake_id)).all()
        return page_of(rows, paging, lambda row: _view(row.Extension, row.Person, course.timezone))


def _grant_all(
    caller: Caller, assignment_id: int, students: Sequence[str], group: str | None, new: NewExtension
) -> list[ExtensionView]:
    hand_in_expired(caller, assignment_id, STAFF)
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STAFF, lock=True)
        people = [student_in(session, course.id, student) for student in students]
        if group:
            members = select(Person).filter_by(course_id=course.id, role="student", active=True).where(group == GROUP)
            if not (found := session.scalars(members.order_by(Person.ref)).all()):
                raise InputError(f"nobody is in the group {group!r}")
            people += found
        if not people:
            raise InputError("name the students, or a group")
        schedule = Schedule.of(assignment, course.timezone)
        return [_grant(session, caller, assignment, schedule, person, new) for person in dict.fromkeys(people)]


def _grant(
    session: Session, caller: Caller, assignment: Assignment, schedule: Schedule, person: Person, new: NewExtension
) -> ExtensionView:
    connection, now, zone = session.connection(), caller.now, schedule.timezone
    due = new.due and to_utc(new.due, zone)
    sitting = next(reversed(sittings_of(connection, assignment.id, person.id)), None)
    retake_id = (sitting.retake_id if sitting else None) or 0
    if retake := waiting_retake(connection, assignment.id, person.id):
        sitting, retake_id = None, retake.id
    allowance = sitting.allowance if sitting else allowance_of(connection, assignment.id, person.id, retake)
    _require_sensible(schedule, allowance, due)
    wants_time = bool(new.reopen or new.extra_tries or (due and due > now))
    wants_time |= bool(new.extra_minutes) and not schedule.rules.late_penalty
    if sitting and not new.reopen and (sitting.keys_seen or sitting.finished_at) and not _only_excuses(due, new, now):
        done = "seen the results" if sitting.keys_seen else "handed in"
        raise RefusedError("finished", f"{person.name} has {done}; set reopen to let them go on all the same")
    given = {"due": due, "extra_minutes": new.extra_minutes, "extra_tries": new.extra_tries}
    given["until"] = _reopened_until(sitting, due, new, now)
    extension = session.merge(
        Extension(assignment_id=assignment.id, student_id=person.id, retake_id=retake_id, **given)
    )
    decision = decide(
        session, caller, assignment, DecisionKind.EXTENSION, new.reason, person.id, reopen=new.reopen, **given
    )
    if sitting and new.reopen:
        connection.execute(update(Attempt).filter_by(id=sitting.attempt_id).values(keys_seen=False, finished_at=None))
    if wants_time and _is_out_of_time(session, schedule, person, sitting, retake, now):
        cure = "set reopen, with extra minutes or a due date to come" if sitting else "give a due date that is to come"
        raise RefusedError("time_up", f"{person.name}'s time would still have run out; {cure}")
    if schedule.rules.late_penalty:
        rescore(connection, decision, assignment.id, Attempt.person_id == person.id)
    return _view(extension, person, zone)


def _require_sensible(schedule: Schedule, allowance: Allowance, due: datetime | None) -> None:
    usual = schedule.dates(Allowance(allowance.group, retake_due=allowance.retake_due)).due
    if not schedule.kind.traits.online:
        raise RefusedError("closed", "this is answered on paper")
    if due and usual is None:
        raise InputError("this assignment has no due date to extend")
    if due and usual and due < usual:
        raise InputError(f"an extension cannot end before the class's date, {spoken(usual, schedule.timezone)}")
    if schedule.released_at and allowance.retake_due is None:
        raise RefusedError("released", "the results are released; take that back first, or grant a retake")


def _reopened_until(sitting: Sitting | None, due: datetime | None, new: NewExtension, now: datetime) -> datetime | None:
    if not (sitting and new.reopen and (sitting.is_out_of_time(now) or sitting.allowance.until)):
        return None
    return now + timedelta(minutes=new.extra_minutes) if new.extra_minutes else due


def _is_out_of_time(
    session: Session, schedule: Schedule, person: Person, sitting: Sitting | None, retake: AnyRow | None, now: datetime
) -> bool:
    if sitting:
        return sittings_of(session.connection(), schedule.assignment_id, person.id)[-1].is_out_of_time(now)
    allowance = allowance_of(session.connection(), schedule.assignment_id, person.id, retake)
    return has_passed(schedule.dates(allowance).closes, now)


def _only_excuses(due: datetime | None, new: NewExtension, now: datetime) -> bool:
    """A date that has passed excuses lateness and gives no more time."""
    return due is not None and due <= now and not new.extra_minutes and not new.extra_tries


def _view(extension: Extension, person: Person, timezone: str) -> ExtensionView:
    return ExtensionView(
        student=str(person.ref),
        name=person.name,
        section=person.details.get("section"),
        due=local_if_set(extension.due, timezone),
        extra_minutes=extension.extra_minutes,
        extra_tries=extension.extra_tries,
        retake=bool(extension.retake_id) or None,
        until=local_if_set(extension.until, timezone),
    )
