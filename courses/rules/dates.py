"""Works out one student's dates from the class's: their group, extension, extra time and retake."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from math import ceil
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from pydantic import BaseModel, TypeAdapter
from sqlalchemy import Row

from courses.core import limits
from courses.rules.kinds import Kind
from courses.rules.rules import Rules, stored_rules
from db.models import Assignment

GRACE = timedelta(seconds=limits.GRACE_SECONDS)
"""For an answer sent in the last second to cross the network."""
_DAY, _MINUTE = timedelta(days=1), timedelta(minutes=1)


class GroupDates(BaseModel, frozen=True):
    """What is not set is the class's."""

    opens: datetime | None = None
    due: datetime | None = None


GROUPS = TypeAdapter(dict[str, GroupDates])


class Allowance(NamedTuple):
    """What sets one student apart from the class on one assignment."""

    group: str | None = None
    extra_time: float = 0.0
    due: datetime | None = None
    extra_minutes: int = 0
    extra_tries: int = 0
    until: datetime | None = None
    """The end of work that was reopened after its time had run out."""
    retake_due: datetime | None = None


@dataclass(frozen=True, slots=True)
class Dates:
    """When one student may work."""

    opens: datetime | None
    due: datetime | None
    closes: datetime | None
    time_limit: timedelta | None


@dataclass(frozen=True, slots=True, eq=False)
class Schedule:
    """An assignment's rules and dates, as they stand for the whole class."""

    assignment_id: int
    course_id: int
    kind: Kind
    timezone: str
    rules: Rules
    groups: Mapping[str, GroupDates]
    set_at: datetime | None
    released_at: datetime | None

    @classmethod
    def of(cls, assignment: Assignment | Row[*tuple[Any, ...]], timezone: str) -> Schedule:
        """From an assignment, or from a row that has its columns."""
        a = assignment
        return stored_schedule(a.id, a.course_id, a.kind, timezone, a.rules, a.group_dates, a.set_at, a.released_at)

    def dates(self, allowance: Allowance | None = None) -> Dates:
        """One student's dates, or with no allowance the class's."""
        return _dates(self, allowance or Allowance())

    def late_penalty(self, dates: Dates, at: datetime) -> float:
        """The share that work sent at this moment loses. A day late ends at the same time on the clock as `due`."""
        if dates.due is None or not self.rules.late_penalty or at <= last_moment(dates.due):
            return 0.0
        days = max(1, (at - dates.due).days)
        while at > last_moment(by_the_clock(dates.due, days * _DAY, self.timezone)):
            days += 1
        return min(1.0, round(self.rules.late_penalty * days, 6))


@lru_cache(maxsize=2000)
def stored_schedule(
    assignment_id: int,
    course_id: int,
    kind: str,
    timezone: str,
    rules: str,
    groups: str,
    set_at: datetime | None,
    released_at: datetime | None,
) -> Schedule:
    """The schedule that these stored values describe."""
    return Schedule(
        assignment_id,
        course_id,
        Kind(kind),
        timezone,
        stored_rules(rules),
        GROUPS.validate_json(groups),
        set_at,
        released_at,
    )


def last_moment(deadline: datetime) -> datetime:
    """The last moment that is in time. A deadline given to the minute lasts through that minute."""
    if deadline.second or deadline.microsecond:
        return deadline + GRACE
    return deadline + _MINUTE - timedelta.resolution


def has_passed(deadline: datetime | None, now: datetime) -> bool:
    """Whether a deadline is over. None never is."""
    return deadline is not None and now > last_moment(deadline)


def by_the_clock(moment: datetime, later: timedelta, timezone: str) -> datetime:
    """Adds time as the wall clock counts it, so that a day from 17:00 ends at 17:00 though the clocks change."""
    return (moment.astimezone(ZoneInfo(timezone)) + later).astimezone(UTC) if later else moment


@lru_cache(maxsize=5000)
def _dates(schedule: Schedule, allowance: Allowance) -> Dates:
    rules, group = schedule.rules, schedule.groups.get(allowance.group or "", GroupDates())
    retake = allowance.retake_due is not None
    opens = None if retake else group.opens or rules.opens
    due = allowance.retake_due or group.due or rules.due or rules.closes
    length = timedelta(minutes=rules.time_limit or 0)
    if not length and schedule.kind.traits.timed and not retake and due and (start := opens or schedule.set_at):
        length = max(due - start, timedelta())
    extra = length * allowance.extra_time + allowance.extra_minutes * _MINUTE
    limit = length + extra if rules.time_limit else None
    if due is None:
        return Dates(opens, None, None, limit)
    # Extra time moves the dates too, or a quiz held in a fixed hour would cut it short.
    due = max(due, allowance.due or due) + ceil(extra / _MINUTE) * _MINUTE
    due = max(due, allowance.until or due)
    return Dates(opens, due, due if retake else _end_of_late_work(schedule, due), limit)


def _end_of_late_work(schedule: Schedule, due: datetime) -> datetime:
    rules = schedule.rules
    if rules.closes and rules.due:
        if due == rules.due:
            return rules.closes
        zone = ZoneInfo(schedule.timezone)
        allowed = max(rules.closes.astimezone(zone) - rules.due.astimezone(zone), timedelta())
    else:
        allowed = min(ceil(1 / max(rules.late_penalty, 1e-3)), 365) * _DAY if rules.late_penalty else timedelta()
    return by_the_clock(due, allowed, schedule.timezone)
