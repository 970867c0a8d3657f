"""Takes students' answers. A receipt means that they are on the disk."""

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field
from sqlalchemy import Connection, select

from courses.core import limits
from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, Typed, example
from courses.core.problem_store import stored_problem
from courses.core.site import Caller
from courses.rules.release import shown_in
from courses.rules.scoring import mark
from courses.rules.sitting import Sitting
from courses.work.views import SubmissionView, submission_fields
from courses.work.withholding import require_practisable
from courses.work.work import (
    UPDATE_INSTANCE,
    Claim,
    Marked,
    Work,
    draft_without,
    own_works,
    require_answerable,
    store_submissions,
    tries_left,
    why_false,
)
from db.batching import Batcher
from db.engine import Database
from db.models import Submission
from generator.errors import LoadcaseError

AnswerMap = Annotated[dict[Line, Typed], Field(max_length=limits.PARTS_PER_SUBMISSION)]


class Answers(Input):
    model_config = example(answers={"sigma": "63.7 MPa"})

    answers: AnswerMap = Field(description="By part. A part that is left out keeps its earlier answer.")


class Receipt(SubmissionView):
    tries_left: dict[str, int] = Field(description="For the parts that have a limit.")
    problem_score: float | None = Field(None, description="The mark that now counts. Absent until released.")


@dataclass(frozen=True, slots=True)
class _Sent(Claim):
    answers: dict[str, str]
    request_key: str | None


def submit(caller: Caller, attempt_id: int, problem_id: int, sent: Answers, request_key: str | None = None) -> Receipt:
    """Sending the same answers or the same `request_key` again gives the same submission and costs nothing."""
    return queue_submission(caller, attempt_id, problem_id, sent, request_key).result()


def queue_submission(
    caller: Caller, attempt_id: int, problem_id: int, sent: Answers, request_key: str | None = None
) -> Future[Receipt]:
    """`submit`, for a caller that must not block."""
    job = _Sent(caller, attempt_id, problem_id, sent.answers, request_key)
    return _intake.put(caller.site.database, problem_id, job)


def _take(database: Database, batch: Sequence[_Sent]) -> list[Receipt | Exception]:
    """A few statements and one commit, however many there are."""
    replies: dict[int, Receipt | Exception] = {}
    ahead = _mark_ahead(database, batch) if database.is_sqlite else {}
    with database.transaction() as connection:
        accepted: list[tuple[_Sent, Marked, Receipt]] = []
        for sent, work in zip(batch, own_works(connection, batch, lock=True), strict=True):
            if work is None:
                continue
            try:
                if sent.answers == work.last_answers:
                    replies[work.id] = _repeated(connection, work, sent, _key_reused())
                elif (ready := ahead.get(work.id)) and ready[0].work == work:
                    accepted.append((sent, *ready))
                else:
                    accepted.append((sent, *_mark(connection, work, sent)))
            except RefusedError as refusal:
                # A retry is owed its receipt, even if time has run out or the first request took the last try.
                replies[work.id] = _repeated(connection, work, sent, refusal)
            except LoadcaseError as error:
                replies[work.id] = error
        ids = store_submissions(connection, [marked for _, marked, _ in accepted])
        for sent, marked, receipt in accepted:
            if sent.problem_id in ids:
                receipt.id, replies[sent.problem_id] = ids[sent.problem_id], receipt
            else:
                replies[sent.problem_id] = _repeated(connection, marked.work, sent, _key_reused())
    return [replies.get(sent.problem_id) or why_false(sent) for sent in batch]


_intake = Batcher(_take)


def _mark_ahead(database: Database, batch: Sequence[_Sent]) -> dict[int, tuple[Marked, Receipt]]:
    """SQLite has one lock for all the workers, so marking is done before it is taken. It stands if nothing changes."""
    ahead = {}
    with database.connect() as connection:
        for sent, work in zip(batch, own_works(connection, batch, lock=False), strict=True):
            if work and sent.answers != work.last_answers:
                with suppress(LoadcaseError):
                    ahead[work.id] = _mark(connection, work, sent)
    return ahead


def _mark(connection: Connection, work: Work, sent: _Sent) -> tuple[Marked, Receipt]:
    """The receipt has yet to be given its id."""
    sitting, problem, now = Sitting.of(work), stored_problem(connection, work.digest, work.record), sent.caller.now
    require_answerable(work, sitting, problem, sent.answers, now)
    require_practisable(connection, sitting, work.template, now)
    if work.submitted >= limits.SUBMISSIONS_PER_PROBLEM:
        raise RefusedError("no_tries_left", f"a problem takes at most {limits.SUBMISSIONS_PER_PROBLEM} submissions")
    outcome = mark(problem, work.standing, sent.answers, sitting.rules, sitting.late_penalty(now))
    left = tries_left(problem.parts, work.standing, sitting)
    if spent := [name for name in outcome.marked["tried"] if left.get(name) == 0]:
        raise RefusedError("no_tries_left", f"no tries are left for {', '.join(spent)}; nothing was submitted")
    marked, shown = Marked(work, sent.answers, outcome, now, sent.request_key), shown_in(connection, sitting, now)
    return marked, Receipt(
        id=0,
        tries_left=tries_left(problem.parts, outcome.standing, sitting),
        problem_score=marked.score if shown.marks else None,
        **submission_fields(work.submitted + 1, now, sent.answers, outcome.marked, shown, sitting.timezone),
    )


def _repeated(connection: Connection, work: Work, sent: _Sent, otherwise: RefusedError) -> Receipt | RefusedError:
    """The receipt of the submission that this one repeats, made afresh so that it shows what is released now."""
    sitting, now = Sitting.of(work), sent.caller.now
    submissions = select(Submission).filter_by(instance_id=work.id)
    first = (
        connection.execute(submissions.filter_by(request_key=sent.request_key)).first() if sent.request_key else None
    )
    if first and first.answers != sent.answers:
        return _key_reused()
    if first is None and sent.answers == work.last_answers:
        first = connection.execute(submissions.filter_by(number=work.submitted)).one()
        if work.draft and not sitting.refusal(now):
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "draft": draft_without(work, sent.answers)})
    if first is None:
        return otherwise
    shown = shown_in(connection, sitting, now)
    return Receipt(
        id=first.id,
        tries_left=tries_left(stored_problem(connection, work.digest, work.record).parts, work.standing, sitting),
        problem_score=work.score if shown.marks else None,
        **submission_fields(first.number, first.submitted_at, first.answers, first.marked, shown, sitting.timezone),
    )


def _key_reused() -> RefusedError:
    return RefusedError("key_reused", "this Idempotency-Key was used with other answers; send a new key")
