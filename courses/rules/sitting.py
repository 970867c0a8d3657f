"""A sitting: one attempt under the rules and dates that hold for its student. It says whether they may still work."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime

from sqlalchemy import Connection, Executable, and_, bindparam, func, select
from sqlalchemy.orm import Session

from courses.core.access import belongs
from courses.core.errors import ForbiddenError, NotFoundError, RefusedError
from courses.core.site import Caller
from courses.core.times import spoken
from courses.rules.allowances import ALLOWANCE, AnyRow, allowance_in
from courses.rules.dates import GRACE, Allowance, Dates, Schedule, has_passed, last_moment, stored_schedule
from courses.rules.kinds import Traits
from courses.rules.rules import Rules
from db.models import Assignment, Attempt, Course, Excusal, Extension, Person, Retake

SITTINGS = (
    select(
        Attempt.id.label("attempt_id"),
        Attempt.person_id,
        Attempt.assignment_id,
        Attempt.trial,
        Attempt.started_at,
        Attempt.finished_at,
        Attempt.keys_seen,
        Attempt.set_aside,
        Attempt.retake_id,
        Assignment.course_id,
        Assignment.kind,
        Assignment.rules,
        Assignment.group_dates,
        Assignment.set_at,
        Assignment.released_at,
        Course.timezone,
        Retake.due.label("retake_due"),
        Excusal.student_id.is_not(None).label("excused"),
        *ALLOWANCE,
    )
    .select_from(Attempt)
    .join(Assignment, Assignment.id == Attempt.assignment_id)
    .join(Course, Course.id == Assignment.course_id)
    .join(Person, Person.id == Attempt.person_id)
    .outerjoin(Retake, Retake.id == Attempt.retake_id)
    .outerjoin(Excusal, and_(Excusal.assignment_id == Attempt.assignment_id, Excusal.student_id == Attempt.person_id))
    .outerjoin(
        Extension,
        and_(
            Extension.assignment_id == Attempt.assignment_id,
            Extension.student_id == Attempt.person_id,
            Extension.retake_id == func.coalesce(Attempt.retake_id, 0),
        ),
    )
)
"""Rows for `Sitting.of`."""
ONE_SITTING = SITTINGS.where(Attempt.id == bindparam("attempt"))


@dataclass(frozen=True, slots=True)
class Sitting:
    attempt_id: int
    person_id: int
    trial: bool
    started_at: datetime
    finished_at: datetime | None
    keys_seen: bool
    set_aside: bool
    retake_id: int | None
    excused: bool
    schedule: Schedule
    allowance: Allowance
    dates: Dates

    @classmethod
    def of(cls, row: AnyRow) -> Sitting:
        """Reads a row of `SITTINGS`. A trial by staff has no dates."""
        schedule = stored_schedule(
            row.assignment_id,
            row.course_id,
            row.kind,
            row.timezone,
            row.rules,
            row.group_dates,
            row.set_at,
            row.released_at,
        )
        allowance = allowance_in(row)._replace(retake_due=row.retake_due)
        dates = schedule.dates(allowance)
        return cls(
            attempt_id=row.attempt_id,
            person_id=row.person_id,
            trial=row.trial,
            started_at=row.started_at,
            finished_at=row.finished_at,
            keys_seen=row.keys_seen,
            set_aside=row.set_aside,
            retake_id=row.retake_id,
            excused=bool(row.excused),
            schedule=schedule,
            allowance=allowance,
            dates=replace(dates, opens=None, due=None, closes=None) if row.trial else dates,
        )

    @property
    def assignment_id(self) -> int:
        return self.schedule.assignment_id

    @property
    def course_id(self) -> int:
        return self.schedule.course_id

    @property
    def timezone(self) -> str:
        return self.schedule.timezone

    @property
    def rules(self) -> Rules:
        return self.schedule.rules

    @property
    def traits(self) -> Traits:
        return self.schedule.kind.traits

    @property
    def is_retake(self) -> bool:
        return self.allowance.retake_due is not None

    @property
    def released_at(self) -> datetime | None:
        """When releasing the results closed this sitting. It closes no retake and no trial."""
        return None if self.trial or self.is_retake else self.schedule.released_at

    @property
    def ends(self) -> datetime | None:
        """When time runs out, as it is shown."""
        return min(filter(None, (self.dates.closes, self._end_of_limit)), default=None)

    @property
    def last_moment(self) -> datetime | None:
        """The last moment at which work is taken, which is a little after `ends`."""
        closes, limit = self.dates.closes, self._end_of_limit
        return min(filter(None, (closes and last_moment(closes), limit and limit + GRACE)), default=None)

    @property
    def _end_of_limit(self) -> datetime | None:
        if self.dates.time_limit is None:
            return None
        return max(self.started_at + self.dates.time_limit, self.allowance.until or self.started_at)

    def is_out_of_time(self, now: datetime) -> bool:
        return (last := self.last_moment) is not None and now > last

    def refusal(self, now: datetime) -> RefusedError | None:
        """Why no more answers are taken, if they are not."""
        if self.set_aside:
            return RefusedError("closed", "your lecturer has set this attempt aside")
        if self.finished_at:
            return RefusedError("closed", "you have handed this in")
        if self.is_out_of_time(now) and (ends := self.ends):
            return RefusedError("closed", f"time ran out on {spoken(ends, self.timezone)}")
        if self.keys_seen or (self.released_at and self.released_at <= now):
            return RefusedError("closed", "the results have been released, so no more answers are taken")
        return _general_refusal(self.schedule, self.dates, now, excused=self.excused)

    def is_over(self, now: datetime) -> bool:
        """Whether it has ended, as against being open or yet to open."""
        return (refusal := self.refusal(now)) is not None and refusal.code == "closed"

    def require_open(self, now: datetime) -> None:
        if refusal := self.refusal(now):
            raise refusal

    def seconds_left(self, now: datetime) -> int | None:
        """What a student's clock shows. None if there is no end."""
        if (last := self.last_moment) is None:
            return None
        return 0 if self.refusal(now) else max(0, int((last - GRACE - now).total_seconds()))

    def late_penalty(self, at: datetime) -> float:
        """The share that work sent at this moment loses."""
        return self.schedule.late_penalty(self.dates, at)


def refusal_to_start(schedule: Schedule, allowance: Allowance, now: datetime, *, excused: bool) -> RefusedError | None:
    """Why a student may not start now, if they may not."""
    dates = schedule.dates(allowance)
    if refusal := _general_refusal(schedule, dates, now, excused=excused):
        return refusal
    if schedule.released_at and allowance.retake_due is None:
        return RefusedError("closed", "this has closed and its results have been released")
    if dates.closes and has_passed(dates.closes, now):
        return RefusedError("closed", f"this closed on {spoken(dates.closes, schedule.timezone)}")
    return None


def sitting_for(session: Session, caller: Caller, attempt_id: int, *, own: bool) -> Sitting:
    """The caller's own attempt or, unless `own` is set, any in a course of which they are staff."""
    return Sitting.of(sitting_row(session, caller, attempt_id, ONE_SITTING, own=own))


def sitting_row(session: Session, caller: Caller, attempt_id: int, query: Executable, *, own: bool) -> AnyRow:
    """What `sitting_for` reads, by a `query` that adds columns to `ONE_SITTING`."""
    row = session.connection().execute(query, {"attempt": attempt_id}).first()
    if row is None or not belongs(session, caller, row.course_id):
        raise NotFoundError("attempt")
    if row.person_id != caller.actor.id:
        if caller.actor.role == "student":
            raise NotFoundError("attempt")
        if own:
            raise ForbiddenError("only the student whose attempt this is may do this")
    return row


def sittings_of(connection: Connection, assignment_id: int, person_id: int | None = None) -> list[Sitting]:
    """Every student's sittings of an assignment, or one student's, earliest first."""
    query = SITTINGS.where(Attempt.assignment_id == assignment_id, ~Attempt.trial, ~Attempt.set_aside)
    query = query if person_id is None else query.where(Attempt.person_id == person_id)
    return list(map(Sitting.of, connection.execute(query.order_by(Attempt.id))))


def _general_refusal(schedule: Schedule, dates: Dates, now: datetime, *, excused: bool) -> RefusedError | None:
    if not schedule.kind.traits.online:
        return RefusedError("closed", "this is answered on paper")
    if excused:
        return RefusedError("excused", "you are excused from this, so it counts neither way")
    if dates.opens and now < dates.opens:
        return RefusedError("not_open", f"this opens on {spoken(dates.opens, schedule.timezone)}")
    return None
