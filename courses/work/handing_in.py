"""Hands a quiz in, and gives the least that tells its student so. Neither needs any of their problems."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import bindparam, update

from courses.core.errors import RefusedError
from courses.core.site import Caller
from courses.core.times import local
from courses.rules.release import NOTHING, shown_in
from courses.rules.sitting import sitting_for
from courses.work.attempt_head import CourseHeading, named_sitting
from courses.work.marking_behind import mark_later
from db.batching import Batcher
from db.engine import Database
from db.models import Attempt

_FINISH = update(Attempt).where(Attempt.id == bindparam("attempt"), Attempt.finished_at.is_(None))


class HandInReceipt(NamedTuple):
    id: int
    course: CourseHeading
    title: str
    finished: datetime


def hand_in(caller: Caller, attempt_id: int) -> None:
    """Hands a quiz in early, with its drafts. It releases nothing."""
    with caller.read() as session:
        sitting = sitting_for(session, caller, attempt_id, own=True)
    if not sitting.traits.timed and not sitting.trial:
        raise RefusedError("not_a_quiz", "only a quiz is handed in; other work counts as it is submitted")
    if not sitting.is_over(caller.now):
        sitting.require_open(caller.now)
        _intake.put(caller.site.database, attempt_id, (attempt_id, caller.now)).result()


def hand_in_receipt(caller: Caller, attempt_id: int) -> HandInReceipt | None:
    """None if the caller has not handed this in, or has results to see."""
    with caller.read() as session:
        named = named_sitting(session, caller, attempt_id, own=True)
        sitting, finished = named.sitting, named.sitting.finished_at
        if not (finished and sitting.traits.timed) or shown_in(session.connection(), sitting, caller.now) != NOTHING:
            return None
    mark_later(caller.site, attempt_id)
    return HandInReceipt(attempt_id, named.course, named.title, local(finished, sitting.timezone))


def _finish(database: Database, batch: Sequence[tuple[int, datetime]]) -> list[None]:
    """In the order of their ids, so that two transactions cannot each wait for the other."""
    with database.transaction() as connection:
        connection.execute(_FINISH, [{"attempt": key, "finished_at": at, "unswept": True} for key, at in sorted(batch)])
    return [None] * len(batch)


_intake = Batcher(_finish, gather_seconds=0.02)
