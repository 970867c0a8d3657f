"""Answers that are typed but not submitted. In a quiz they are marked when time runs out.

No timer does that. Whatever reads a mark calls `settle_drafts` first, so a restart cannot make it be missed.
"""

from collections.abc import Mapping
from datetime import datetime

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, Connection, update

from courses.errors import RefusedError
from courses.fields import Input, Line, Typed, example
from courses.marking import mark
from courses.site import Caller
from courses.sitting import Sitting, sitting_for
from courses.stored import stored_problem
from courses.submissions import Answers
from courses.work import (
    UPDATE_INSTANCE,
    WORK,
    Claim,
    Marked,
    Work,
    own_work,
    own_works,
    require_answerable,
    store_submissions,
    tries_left,
    why_not_found,
)
from db.models import Assignment, Instance
from grader.verdict import Preview

_BATCH = 50


class Saved(BaseModel):
    seconds_left: int | None = Field(None, description="By the server's clock. Absent if there is no end.")


class Typing(Input):
    model_config = example(part="sigma", text="63,7 N/mm2")

    part: Line
    text: Typed


def seconds_left(sitting: Sitting, now: datetime) -> int | None:
    ends = sitting.ends
    if ends is None:
        return None
    return 0 if sitting.refusal(now) else max(0, int((ends - now).total_seconds()))


def tell_time(caller: Caller, attempt_id: int) -> Saved:
    with caller.read() as session:
        return Saved(seconds_left=seconds_left(sitting_for(session, caller, attempt_id, own=False), caller.now))


def save_draft(caller: Caller, attempt_id: int, problem_id: int, sent: Answers) -> Saved:
    """Parts that are left out keep their draft."""
    with caller.site.database.transaction() as connection:
        if work := own_work(connection, caller, attempt_id, problem_id, lock=True):
            sitting, problem = Sitting.of(work), stored_problem(connection, work.digest, work.record)
            require_answerable(work, sitting, problem, sent.answers, caller.now)
            draft = {name: text for name, text in ((work.draft or {}) | sent.answers).items() if text.strip()}
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "draft": draft or None})
            return Saved(seconds_left=seconds_left(sitting, caller.now))
    raise why_not_found(caller, attempt_id)


def preview_answer(caller: Caller, attempt_id: int, problem_id: int, typing: Typing) -> Preview:
    """How the text would be read. It says nothing of whether it is right, and stores nothing."""
    return preview_answers(caller, attempt_id, {problem_id: {typing.part: typing.text}})[problem_id][typing.part]


def preview_answers(
    caller: Caller, attempt_id: int, typed: Mapping[int, Mapping[str, str]]
) -> dict[int, dict[str, Preview]]:
    """By problem, then by part."""
    claims = [Claim(caller, attempt_id, problem_id) for problem_id in typed]
    with caller.site.database.connect() as connection:
        works = filter(None, own_works(connection, claims, lock=False) if claims else ())
        found = [(work, stored_problem(connection, work.digest, work.record)) for work in works]
    if len(found) < len(claims):
        raise why_not_found(caller, attempt_id)
    previews = {}
    for work, problem in found:
        if work.kind == "paper":
            raise RefusedError("closed", "this is answered on paper")
        policy = Sitting.of(work).rules.policy
        previews[work.id] = {part: problem.preview(part, text, policy) for part, text in typed[work.id].items()}
    return previews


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
