"""Answers that are typed but not submitted. In a quiz they are marked when time runs out.

No timer does that. Whatever reads a mark calls `settle_drafts` first, so a restart cannot make it be missed.
"""

from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection

from courses.core.site import Caller
from courses.rules.judging import WORKING, changed_in, judge
from courses.rules.kinds import TIMED
from courses.rules.release import shown_while_open
from courses.rules.scoring import Sent
from courses.rules.sitting import SITTINGS, Sitting
from courses.rules.tries import out_of_tries
from courses.work.ledger import Entry, store_submissions
from courses.work.rendered import Style, outline_of
from courses.work.submissions import Answers, await_submissions, saved_times
from courses.work.work import (
    UPDATE_INSTANCE,
    Claim,
    Work,
    own_works,
    require_answerable,
    require_parts,
    why_false,
    works_by_id,
)
from db.batching import Batcher
from db.engine import Database
from db.models import Assignment, Attempt, Instance
from generator.errors import LoadcaseError

_BATCH = 50
_DRAFTED = SITTINGS.join(Instance, Instance.attempt_id == Attempt.id).add_columns(Instance.id)
_DRAFTED = _DRAFTED.where(Assignment.kind.in_(TIMED), Instance.draft.is_not(None)).order_by(Instance.id)


class Saved(BaseModel):
    seconds_left: int | None = Field(None, description="By the server's clock. Absent if there is no end.")


@dataclass(frozen=True, slots=True)
class _Typed(Claim):
    answers: dict[str, str]


def queue_draft(caller: Caller, attempt_id: int, problem_id: int, sent: Answers) -> Future[Saved]:
    """Saves answers without submitting them. Parts that are left out keep their draft."""
    return _intake.put(caller.site.database, problem_id, _Typed(caller, attempt_id, problem_id, sent.typed))


def _save(database: Database, batch: Sequence[_Typed]) -> list[Saved | Exception]:
    replies: dict[int, Saved | Exception] = {}
    with database.transaction() as connection:
        rows = []
        for typed, work in zip(batch, own_works(connection, batch, lock=True), strict=True):
            if work is None:
                continue
            now = typed.caller.now
            try:
                require_answerable(work, now)
                if new := typed.answers.keys() - (work.draft or {}).keys() - {WORKING}:
                    rules = work.sitting.rules
                    require_parts(outline_of(connection, work, Style.of(rules, shown_while_open(rules))), new)
            except LoadcaseError as error:
                replies[work.id] = error
                continue
            draft = {name: text for name, text in {**(work.draft or {}), **typed.answers}.items() if text.strip()}
            times = dict.fromkeys(draft, now.isoformat()) | (saved_times(work, draft) or {})
            rows.append({"instance": work.id, "draft": draft or None, "draft_times": times or None})
            replies[work.id] = Saved(seconds_left=work.sitting.seconds_left(now))
        if rows:
            connection.execute(UPDATE_INSTANCE, rows)
    return [replies.get(typed.problem_id) or why_false(typed) for typed in batch]


# Nobody sits waiting for a draft, so in a crowd they can be made to share commits.
_intake = Batcher(_save, gather_seconds=0.02)


def await_answers() -> None:
    """Waits for the drafts and submissions that this worker has taken in so far."""
    _intake.catch_up()
    await_submissions()


def settle_drafts(database: Database, now: datetime, among: ColumnElement[bool]) -> None:
    """Marks the drafts of quizzes that are over. `among` picks the attempts."""
    with database.connect() as connection:
        rows = connection.execute(_DRAFTED.where(among).execution_options(yield_per=500))
        over = [row.id for row in rows if Sitting.of(row).is_over(now)]
    for start in range(0, len(over), _BATCH):
        _settle(database, now, over[start : start + _BATCH])


def _settle(database: Database, now: datetime, ids: Sequence[int]) -> None:
    """Marking is done before the locks are taken, as SQLite has one for all. It stands if nothing has changed."""
    with database.connect() as connection:
        drafted = [work for work in works_by_id(connection, ids) if work.draft]
        ahead = {work.id: (work, _hand_in(connection, work, now)) for work in drafted}
    if not ahead:
        return
    with database.transaction() as connection:
        locked = works_by_id(connection, list(ahead), lock=True)
        works, entries = [work for work in locked if work.draft and work.sitting.is_over(now)], []
        for work in works:
            before, entry = ahead[work.id]
            entries.append(entry if before == work else _hand_in(connection, work, now))
        store_submissions(connection, [entry for entry in entries if entry])
        if works:
            connection.execute(UPDATE_INSTANCE, [{"instance": w.id, "draft": None, "draft_times": None} for w in works])


def _hand_in(connection: Connection, work: Work, now: datetime) -> Entry | None:
    """The draft as a submission, without the parts that have no tries left. None if it adds nothing."""
    sitting, problem = work.sitting, work.problem(connection)
    answers = {name: text for name, text in (work.draft or {}).items() if name in problem.parts or name == WORKING}
    judgement = judge(problem, work.standing, answers, sitting.rules)
    if spent := out_of_tries(problem.parts, work.standing, judgement, sitting):
        answers = {name: text for name, text in answers.items() if name not in spent}
        judgement = judge(problem, work.standing, answers, sitting.rules)
    if not (changed_in(judgement) or judgement["unreadable"]):
        return None
    at = min(filter(None, (now, sitting.finished_at, sitting.ends, sitting.released_at)))
    return Entry.of(work, Sent(answers, judgement, at, saved_times(work, answers)))
