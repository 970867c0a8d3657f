"""How a student has done on each problem, from their practice and from the results that they have been shown."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, and_, select

from courses.core.site import Caller
from courses.practice.offer import public_ids
from courses.rules.allowances import AnyRow
from courses.rules.release import Shown, shown_in
from courses.rules.sitting import Sitting
from courses.work.drafts import settle_drafts
from courses.work.seen import note_seen
from courses.work.work import WORK, ruling_on
from db.models import Assignment, Attempt, Instance, OwnTemplate, Submission
from generator.bank import Bank
from grader.verdict import Status

RIGHT = 0.995
"""The share of a problem's marks from which it counts as right."""

_LAST_SUBMISSION = and_(Submission.instance_id == Instance.id, Submission.number == Instance.submitted)
_WORK = WORK.outerjoin(Submission, _LAST_SUBMISSION).where(~Attempt.set_aside)
_WORK = _WORK.add_columns(Submission.marked, Submission.submitted_at, Assignment.title)


@dataclass(frozen=True, slots=True)
class Outcome:
    """One problem that a student has worked on, or has let go by."""

    template: str
    share: float
    """Of its marks, from 0 to 1. Lateness is no fault of mechanics, so it is left out."""
    sitting: Sitting
    title: str
    """The assignment's."""
    problem_id: int
    number: str


def outcomes_of(caller: Caller, course_id: int) -> list[Outcome]:
    """The caller's outcomes in a course, earliest first. Work whose results are held back leaves no trace in them."""
    database, now = caller.site.database, caller.now
    mine = and_(Attempt.person_id == caller.actor.id, Assignment.course_id == course_id)
    settle_drafts(database, now, mine)
    with database.connect() as connection:
        rows = connection.execute(_WORK.where(mine).order_by(Instance.id)).all()
        sittings = {key: Sitting.of(row) for key, row in {row.attempt_id: row for row in rows}.items()}
        shown = {key: showing for key, each in sittings.items() if (showing := results_shown(connection, each, now))}
    # No key is here, so there is no news where feedback is shown at once.
    note_seen(
        database, [(sittings[k], each) for k, each in shown.items() if sittings[k].rules.release.feedback != "at_once"]
    )
    outcomes = []
    for row in sorted(rows, key=lambda row: row.submitted_at or row.started_at):
        sitting = sittings[row.attempt_id]
        if row.attempt_id in shown and _says_something(row, sitting, now) and (share := _share(row)) is not None:
            outcomes.append(Outcome(row.template, share, sitting, row.title, row.id, row.label or str(row.position)))
    return outcomes


def results_shown(connection: Connection, sitting: Sitting, now: datetime) -> Shown | None:
    """What is released, if that is both the marks and the feedback. Only with feedback is a problem named."""
    shown = shown_in(connection, sitting, now)
    return shown if shown.marks and shown.feedback else None


def redoable_ids(connection: Connection, bank: Bank, course_id: int) -> set[str]:
    """The templates of assessed work that may be practised afterwards: the bundled ones, unless they were changed."""
    own = connection.scalars(select(OwnTemplate.template).filter_by(course_id=course_id))
    return set(public_ids(bank)).difference(own)


def _says_something(row: AnyRow, sitting: Sitting, now: datetime) -> bool:
    if ruling_on(row, row.template) or not row.counted:
        return False
    let_go = sitting.traits.assessed and sitting.is_over(now) and not sitting.excused
    return bool(row.submitted or row.revealed or let_go)


def _share(row: AnyRow) -> float | None:
    """None if all of it still waits for a marker."""
    verdicts, by_hand = row.marked["parts"] if row.marked else {}, row.by_hand or {}
    if (row.override is not None and row.marks) or not verdicts:
        return min(1.0, float(row.score / row.marks)) if row.marks else 0.0
    earned = most = 0.0
    for name, verdict in verdicts.items():
        if verdict["status"] != Status.UNMARKED or name in by_hand:
            most += verdict["max_score"]
            counting = row.standing[name]["score"] if name in row.standing else 0.0
            earned += by_hand[name]["score"] if name in by_hand else max(verdict["score"], counting)
    # Practice has no limit on tries, so a choice comes right in the end by elimination.
    guesses = row.standing.get("choice", {}).get("tries", 1) if not row.assessed else 1
    return earned / most / max(1, int(guesses)) if most else None
