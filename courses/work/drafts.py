"""Answers that are typed but not submitted. In a quiz they are marked when time runs out.

No timer does that. Whatever reads a mark calls `settle_drafts` first, so a restart cannot make it be missed.
"""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, update

from courses.core.problem_store import stored_problem
from courses.core.site import Caller
from courses.rules.scoring import mark
from courses.rules.sitting import Sitting, sitting_for
from courses.work.submissions import Answers
from courses.work.work import (
    UPDATE_INSTANCE,
    WORK,
    Claim,
    Marked,
    Work,
    own_works,
    require_answerable,
    store_submissions,
    tries_left,
    why_false,
)
from db.batching import Batcher
from db.engine import Database
from db.models import Assignment, Instance
from generator.errors import LoadcaseError

_BATCH = 50


class Saved(BaseModel):
    seconds_left: int | None = Field(None, description="By the server's clock. Absent if there is no end.")


@dataclass(frozen=True, slots=True)
class _Typed(Claim):
    answers: dict[str, str]


def seconds_left(sitting: Sitting, now: datetime) -> int | None:
    ends = sitting.ends
    if ends is None:
        return None
    return 0 if sitting.refusal(now) else max(0, int((ends - now).total_seconds()))


def tell_time(caller: Caller, attempt_id: int) -> Saved:
    with caller.read() as session:
        return Saved(seconds_left=seconds_left(sitting_for(session, caller, attempt_id, own=False), caller.now))


def queue_draft(caller: Caller, attempt_id: int, problem_id: int, sent: Answers) -> Future[Saved]:
    """Parts that are left out keep their draft."""
    return _intake.put(caller.site.database, problem_id, _Typed(caller, attempt_id, problem_id, sent.answers))


def _save(database: Database, batch: Sequence[_Typed]) -> list[Saved | Exception]:
    replies: dict[int, Saved | Exception] = {}
    with database.transaction() as connection:
        rows = []
        for typed, work in zip(batch, own_works(connection, batch, lock=True), strict=True):
            if work is None:
                continue
            try:
                sitting, problem = Sitting.of(work), stored_problem(connection, work.digest, work.record)
                require_answerable(work, sitting, problem, typed.answers, typed.caller.now)
            except LoadcaseError as error:
                replies[work.id] = error
                continue
            draft = {name: text for name, text in ((work.draft or {}) | typed.answers).items() if text.strip()}
            rows.append({"instance": work.id, "draft": draft or None})
            replies[work.id] = Saved(seconds_left=seconds_left(sitting, typed.caller.now))
        if rows:
            connection.execute(UPDATE_INSTANCE, rows)
    return [replies.get(typed.problem_id) or why_false(typed) for typed in batch]


_intake = Batcher(_save)


def settle_drafts(caller: Caller, among: ColumnElement[bool]) -> None:
    """Marks the drafts of quizzes that are over. `among` picks the attempts, which the caller may read."""
    database = caller.site.database
    drafted = WORK.where(among, Assignment.kind == "quiz", Instance.draft.is_not(None)).order_by(Instance.id)
    with database.connect() as connection:
        rows = connection.execute(drafted.execution_options(yield_per=500))
        over = [row.id for row in rows if _is_over(row, caller.now)]
    for start in range(0, len(over), _BATCH):
        batch = drafted.where(Instance.id.in_(over[start : start + _BATCH]))
        with database.transaction() as connection:
            locked = connection.execute(batch.with_for_update(of=Instance, key_share=True)).all()
            marked = [_mark_draft(connection, work, caller.now) for work in locked if _is_over(work, caller.now)]
            store_submissions(connection, [each for each in marked if _adds_anything(each)])
            settled = Instance.id.in_([each.work.id for each in marked])
            connection.execute(update(Instance).where(settled).values(draft=None))


def _is_over(work: Work, now: datetime) -> bool:
    refusal = Sitting.of(work).refusal(now)
    return refusal is not None and refusal.code == "closed"


def _mark_draft(connection: Connection, work: Work, now: datetime) -> Marked:
    sitting, problem = Sitting.of(work), stored_problem(connection, work.digest, work.record)
    at = min(filter(None, (now, sitting.finished_at, sitting.ends, sitting.released_at)))
    left = tries_left(problem.parts, work.standing, sitting)
    answers = {name: text for name, text in work.draft.items() if left.get(name) != 0 and name in problem.parts}
    outcome = mark(problem, work.standing, answers, sitting.rules, sitting.late_penalty(at))
    return Marked(work, answers, outcome, at)


def _adds_anything(draft: Marked) -> bool:
    return bool(draft.outcome.marked["tried"] or draft.outcome.marked["unreadable"])
