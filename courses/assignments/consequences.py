"""Guards a change of dates or of release: it is refused, until confirmed, if it would do what cannot be undone."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields
from enum import Enum, auto

from sqlalchemy.orm import Session

from courses.core.access import LECTURER, assignment_for
from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.core.times import spoken
from courses.marks.settling import hand_in_expired
from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.release import Shown, shown_to_class
from courses.rules.sitting import Sitting, sittings_of
from db.models import Assignment, Course


class Caution(Enum):
    """How much a change may do without being confirmed."""

    CONFIRMED = auto()
    PROGRAM = auto()
    """Anything but end work at a date from before that work began, which can only be a slip."""
    PERSON = auto()
    """Nothing that closes work or reveals anything."""


@dataclass(frozen=True, slots=True)
class _Position:
    closed_groups: set[str | None]
    shown: Shown
    sittings: list[Sitting]


@contextmanager
def guarded_change(
    caller: Caller, assignment_id: int, caution: Caution
) -> Iterator[tuple[Session, Assignment, Course]]:
    """A transaction in which a lecturer changes a locked assignment. It is undone if it needs confirming."""
    hand_in_expired(caller, assignment_id, LECTURER)
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        before = _position(session, caller, assignment, course)
        yield session, assignment, course
        if caution is not Caution.CONFIRMED and not assignment.draft:
            after = _position(session, caller, assignment, course)
            found = [*_slips(before, after), *(_effects(caller, before, after) if caution is Caution.PERSON else ())]
            if found:
                raise RefusedError(
                    "unconfirmed", f"nothing was changed: {'; '.join(found)}. Confirm it if you mean that"
                )


def _position(session: Session, caller: Caller, assignment: Assignment, course: Course) -> _Position:
    session.flush()
    schedule, connection = Schedule.of(assignment, course.timezone), session.connection()
    closing = {group: schedule.dates(Allowance(group)).closes for group in (None, *schedule.groups)}
    closed = {group for group, closes in closing.items() if has_passed(closes, caller.now)}
    return _Position(closed, shown_to_class(connection, schedule, caller.now), sittings_of(connection, assignment.id))


def _slips(before: _Position, after: _Position) -> Iterator[str]:
    was = {each.attempt_id: each.dates for each in before.sittings}
    for sitting in (each for each in after.sittings if each.traits.online):
        for name in ("due", "closes"):
            old, new = getattr(was[sitting.attempt_id], name), getattr(sitting.dates, name)
            if has_passed(new, sitting.started_at) and (old is None or new < old):
                yield f"{spoken(new, sitting.timezone)} is before a student began this work"
                return


def _effects(caller: Caller, before: _Position, after: _Position) -> Iterator[str]:
    were_open = {each.attempt_id for each in before.sittings if not each.refusal(caller.now)}
    if count := sum(each.attempt_id in were_open and bool(each.refusal(caller.now)) for each in after.sittings):
        yield f"this stops the work of {count} student{'s' * (count > 1)} at once"
    elif None not in before.closed_groups and after.closed_groups - before.closed_groups:
        yield "that date has passed, so nobody could start"
    names = (field.name for field in fields(Shown))
    revealed = [name for name in names if getattr(after.shown, name) and not getattr(before.shown, name)]
    if revealed and after.sittings:
        yield f"students are shown their {', '.join(revealed)} at once"
