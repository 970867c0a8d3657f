"""One person's dates on one assignment: when they may work, and what lateness costs."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil
from typing import Any

from sqlalchemy import Row, and_, select
from sqlalchemy.orm import Session

from courses.core import limits
from courses.core.access import belongs
from courses.core.errors import ForbiddenError, NotFoundError, RefusedError
from courses.core.site import Caller
from courses.core.times import spoken
from courses.rules.rules import Rules, stored_rules
from db.models import Assignment, Attempt, Course, Extension, Person

GRACE = timedelta(seconds=limits.GRACE_SECONDS)
"""For an answer sent in the last second to cross the network."""

SITTINGS = (
    select(
        Attempt.id.label("attempt_id"),
        Attempt.person_id,
        Attempt.assignment_id,
        Assignment.course_id,
        Assignment.kind,
        Course.timezone,
        Assignment.released_at,
        Attempt.trial,
        Attempt.started_at,
        Attempt.finished_at,
        Attempt.keys_seen,
        Assignment.rules,
        Person.extra_time,
        Extension.due,
        Extension.extra_minutes,
    )
    .select_from(Attempt)
    .join(Assignment, Assignment.id == Attempt.assignment_id)
    .join(Course, Course.id == Assignment.course_id)
    .join(Person, Person.id == Attempt.person_id)
    .outerjoin(
        Extension, and_(Extension.assignment_id == Attempt.assignment_id, Extension.student_id == Attempt.person_id)
    )
)
"""Rows for `Sitting.of`. Further columns may be added after these."""


@dataclass(frozen=True, slots=True)
class Dates:
    """An assignment's dates after one student's extension and extra time."""

    due: datetime | None
    closes: datetime | None
    time_limit: timedelta | None

    @classmethod
    def of(cls, rules: Rules, extra_time: float, due: datetime | None, extra_minutes: int | None) -> Dates:
        extra = timedelta(minutes=(rules.time_limit or 0) * extra_time + (extra_minutes or 0))
        # Extra time moves the dates too, or a quiz held in a fixed hour would cut it short.
        usual = rules.due or rules.closes
        shift = extra + (max(due - usual, timedelta()) if due and usual else timedelta())
        limit = timedelta(minutes=rules.time_limit) + extra if rules.time_limit else None
        closes = rules.deadline
        return cls(usual and usual + shift, closes and closes + shift, limit)


@dataclass(frozen=True, slots=True)
class Sitting:
    attempt_id: int
    person_id: int
    assignment_id: int
    course_id: int
    kind: str
    timezone: str
    released_at: datetime | None
    trial: bool
    started_at: datetime
    finished_at: datetime | None
    keys_seen: bool
    rules: Rules
    dates: Dates

    @classmethod
    def of(cls, row: Row[*tuple[Any, ...]]) -> Sitting:
        rules = stored_rules(row[11])
        if row.trial:
            rules = rules.model_copy(update={"opens": None, "due": None, "closes": None})
        facts: Any = row[:11]
        return cls(*facts, rules=rules, dates=Dates.of(rules, *row[12:15]))  # type: ignore[misc]

    @property
    def ends(self) -> datetime | None:
        """When time runs out."""
        limit = self.dates.time_limit
        return min(filter(None, (self.dates.closes, self.started_at + limit if limit else None)), default=None)

    def refusal(self, now: datetime) -> RefusedError | None:
        """Why no more answers are taken, if they are not."""
        if self.finished_at:
            return RefusedError("closed", "you have handed this in")
        if (ends := self.ends) and now > ends + GRACE:
            return RefusedError("closed", f"time ran out on {spoken(ends, self.timezone)}")
        if self.keys_seen or (self.released_at and self.released_at <= now and not self.trial):
            return RefusedError("closed", "the results have been released, so no more answers are taken")
        if self.kind == "paper":
            return RefusedError("closed", "this is answered on paper")
        if self.rules.opens and now < self.rules.opens:
            return RefusedError("not_open", f"this opens on {spoken(self.rules.opens, self.timezone)}")
        return None

    def require_open(self, now: datetime) -> None:
        if refusal := self.refusal(now):
            raise refusal

    def late_penalty(self, at: datetime) -> float:
        due = self.dates.due
        if due is None or at <= due + GRACE:
            return 0.0
        return min(1.0, round(self.rules.late_penalty * ceil((at - due - GRACE) / timedelta(days=1)), 6))


def sitting_for(session: Session, caller: Caller, attempt_id: int, *, own: bool) -> Sitting:
    """The caller's own attempt or, unless `own` is set, any in a course of which they are staff."""
    row = session.execute(SITTINGS.where(Attempt.id == attempt_id)).first()
    if row is None or not belongs(session, caller, row.course_id):
        raise NotFoundError("attempt")
    if row.person_id != caller.actor.id:
        if caller.actor.role == "student":
            raise NotFoundError("attempt")
        if own:
            raise ForbiddenError("only the student whose attempt this is may do this")
    return Sitting.of(row)
