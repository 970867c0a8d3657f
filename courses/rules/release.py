"""Decides what a student may see yet: marks, feedback, keys and solutions."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection

from courses.rules.allowances import class_allowances
from courses.rules.dates import Allowance, Schedule, has_passed
from courses.rules.rules import Rules
from courses.rules.sitting import Sitting


@dataclass(frozen=True, slots=True)
class Shown:
    marks: bool
    feedback: bool
    keys: bool
    solutions: bool

    def was_held_back(self, rules: Rules) -> bool:
        """Whether this is more than a student may see while they can still answer."""
        return self != shown_while_open(rules)


EVERYTHING = Shown(marks=True, feedback=True, keys=True, solutions=True)
NOTHING = Shown(marks=False, feedback=False, keys=False, solutions=False)
_WHILE_PRACTISING = Shown(marks=True, feedback=True, keys=False, solutions=False)


def shown_in(connection: Connection, sitting: Sitting, now: datetime) -> Shown:
    """What is released to the person whose sitting it is. Whoever shows it to them must call `note_seen`."""
    if not sitting.traits.assessed:
        # A practice problem's solution is shown when it is asked for, one problem at a time.
        return _WHILE_PRACTISING
    if sitting.trial:
        return _shown(sitting.rules, closed=bool(sitting.finished_at), released=bool(sitting.finished_at))
    if sitting.set_aside and not sitting.traits.online:
        # A script that was entered by mistake may be somebody else's.
        return NOTHING
    if not sitting.is_over(now):
        return shown_while_open(sitting.rules)
    return shown_to_class(connection, sitting.schedule, now)


def shown_while_open(rules: Rules) -> Shown:
    """What is released to a student who can still answer assessed work."""
    return _shown(rules, closed=False, released=False)


def shown_to_class(connection: Connection, schedule: Schedule, now: datetime) -> Shown:
    """What is released to those whose own work is over."""
    released = schedule.released_at is not None
    return _shown(schedule.rules, closed=released or closed_for_all(connection, schedule, now), released=released)


def closed_for_all(connection: Connection, schedule: Schedule, now: datetime) -> bool:
    """Whether the last student's time has run out. Retakes have new numbers, so nobody waits for them."""
    if not any(has_passed(schedule.dates(Allowance(group)).closes, now) for group in (None, *schedule.groups)):
        return False
    # The class's own date binds even if all its students are in groups, as one may yet join who is in none.
    usual = schedule.dates().closes
    closing = [schedule.dates(each).closes for each in class_allowances(connection, schedule)]
    return all(has_passed(closes, now) for closes in (*closing, *filter(None, [usual])))


def _shown(rules: Rules, *, closed: bool, released: bool) -> Shown:
    come = {"at_once": True, "closed": closed, "manual": released, "never": False, None: False}
    release = rules.release
    return Shown(come[release.marks], come[release.feedback], come[release.keys], come[release.solutions])
