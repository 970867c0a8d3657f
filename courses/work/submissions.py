"""Takes students' answers. A receipt means that they are on the disk."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field, StringConstraints
from sqlalchemy import Connection, select

from courses.core import limits
from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, Typed, example
from courses.core.site import Caller
from courses.rules.judging import WORKING, judge
from courses.rules.release import Shown, shown_in
from courses.rules.scoring import Sent, counting_score
from courses.rules.tries import out_of_tries, tries_left, working_tries_left
from courses.work.ledger import Entry, store_submissions, without_draft
from courses.work.seen import note_seen
from courses.work.views import SubmissionView, submission_view
from courses.work.withholding import require_practisable
from courses.work.work import UPDATE_INSTANCE, Claim, Work, own_works, require_answerable, require_parts, why_false
from db.batching import Batcher
from db.engine import Database
from db.models import Submission
from generator.errors import LoadcaseError
from generator.problem import Problem

AnswerMap = Annotated[dict[Line, Typed], Field(max_length=limits.PARTS_PER_SUBMISSION)]
Working = Annotated[str, StringConstraints(max_length=limits.WORKING_CHARACTERS)]


class Answers(Input):
    model_config = example(answers={"sigma": "63.7 MPa"})

    answers: AnswerMap = Field(description="By part. A part that is left out keeps its earlier answer.")
    working: Working | None = Field(None, description="Lines of calculation. If left out, the earlier lines stay.")

    @property
    def typed(self) -> dict[str, str]:
        """The answers with the working among them, as they are stored."""
        return self.answers if self.working is None else self.answers | {WORKING: self.working}


class Receipt(SubmissionView):
    tries_left: dict[str, int] = Field(description="For the parts that have a limit.")
    working_tries_left: int | None = Field(None, description="Once working has been sent, if there is a limit.")
    problem_score: float | None = Field(None, description="The mark that now counts. Absent until released.")


@dataclass(frozen=True, slots=True)
class _Request(Claim):
    answers: dict[str, str]
    request_key: str | None


@dataclass(frozen=True, slots=True)
class _Reply:
    """A submission, new or repeated, and the state of its work. A new one has the id 0 until it is stored."""

    work: Work
    receipt: Receipt
    shown: Shown
    new: Entry | None = None


def submit(caller: Caller, attempt_id: int, problem_id: int, sent: Answers, request_key: str | None = None) -> Receipt:
    """Marks and stores answers. Sending the same answers or `request_key` again gives the same submission, free."""
    return queue_submission(caller, attempt_id, problem_id, sent, request_key).result()


def queue_submission(
    caller: Caller, attempt_id: int, problem_id: int, sent: Answers, request_key: str | None = None
) -> Future[Receipt]:
    """`submit`, for a caller that must not block."""
    request = _Request(caller, attempt_id, problem_id, sent.typed, request_key)
    return _intake.put(caller.site.database, problem_id, request)


def await_submissions() -> None:
    """Waits for the submissions that this worker has taken in so far."""
    _intake.catch_up()


def saved_times(work: Work, answers: Mapping[str, str]) -> dict[str, str] | None:
    """When those of the answers that stand as a quiz's draft were saved. A draft counts, so that is their time."""
    if not (work.draft and work.sitting.traits.timed):
        return None
    # Releases before 0.3.0 kept no times, and the doubt goes to the student.
    times, unknown = work.draft_times or {}, work.sitting.started_at.isoformat()
    return {name: times.get(name, unknown) for name, text in answers.items() if work.draft.get(name) == text} or None


def _take(database: Database, batch: Sequence[_Request]) -> list[Receipt | Exception]:
    """A few statements and one commit, however many there are."""
    replies: dict[int, _Reply | Exception] = {}
    ahead = _mark_ahead(database, batch) if database.is_sqlite else {}
    with database.transaction() as connection:
        for request, work in zip(batch, own_works(connection, batch, lock=True), strict=True):
            if work:
                ready = ahead.get(work.id)
                replies[work.id] = ready if ready and ready.work == work else _answer(connection, work, request)
        new = {key: reply for key, reply in replies.items() if isinstance(reply, _Reply) and reply.new}
        ids = store_submissions(connection, [reply.new for reply in new.values() if reply.new])
        for request in batch:
            if request.problem_id in ids:
                new[request.problem_id].receipt.id = ids[request.problem_id]
            elif turned_away := new.get(request.problem_id):
                replies[request.problem_id] = _repeated(connection, turned_away.work, request, _key_reused())
    note_seen(database, [(reply.work.sitting, reply.shown) for reply in replies.values() if isinstance(reply, _Reply)])
    answered = [replies.get(request.problem_id) or why_false(request) for request in batch]
    return [reply.receipt if isinstance(reply, _Reply) else reply for reply in answered]


_intake = Batcher(_take)


def _mark_ahead(database: Database, batch: Sequence[_Request]) -> dict[int, _Reply]:
    """SQLite has one lock for all the workers, so marking is done before it is taken. It stands if nothing changes."""
    ahead = {}
    with database.connect() as connection:
        for request, work in zip(batch, own_works(connection, batch, lock=False), strict=True):
            if work and request.answers != work.last_answers:
                with suppress(LoadcaseError):
                    ahead[work.id] = _mark(connection, work, request)
    return ahead


def _answer(connection: Connection, work: Work, request: _Request) -> _Reply | LoadcaseError:
    try:
        if request.answers == work.last_answers:
            return _repeated(connection, work, request, _key_reused())
        return _mark(connection, work, request)
    except RefusedError as refusal:
        # A retry is owed its receipt, even if time has run out or the first request took the last try.
        return _repeated(connection, work, request, refusal)
    except LoadcaseError as error:
        return error


def _mark(connection: Connection, work: Work, request: _Request) -> _Reply:
    sitting, problem, now = work.sitting, work.problem(connection), request.caller.now
    require_answerable(work, now)
    require_parts(problem.parts, request.answers.keys() - {WORKING})
    require_practisable(connection, sitting, work.template, now)
    if work.submitted >= limits.SUBMISSIONS_PER_PROBLEM:
        raise RefusedError("no_tries_left", f"a problem takes at most {limits.SUBMISSIONS_PER_PROBLEM} submissions")
    judgement = judge(problem, work.standing, request.answers, sitting.rules, assessed=sitting.traits.assessed)
    if spent := out_of_tries(problem.parts, work.standing, judgement, sitting):
        names = ", ".join(spent).replace(WORKING, "the working")
        raise RefusedError("no_tries_left", f"no tries are left for {names}; nothing was submitted")
    sent = Sent(request.answers, judgement, now, saved_times(work, request.answers))
    entry, shown = Entry.of(work, sent, request.request_key), shown_in(connection, sitting, now)
    view = submission_view(0, entry.work.submitted, sent, shown, sitting.timezone)
    return _Reply(work, _receipt(view, entry.work, problem, shown), shown, entry)


def _repeated(connection: Connection, work: Work, request: _Request, otherwise: RefusedError) -> _Reply | RefusedError:
    """The receipt of the submission that this one repeats, made afresh so that it shows what is released now."""
    sitting, now, key = work.sitting, request.caller.now, request.request_key
    submissions = select(Submission).filter_by(instance_id=work.id)
    first = connection.execute(submissions.filter_by(request_key=key)).first() if key else None
    if first and first.answers != request.answers:
        return _key_reused()
    if first is None and request.answers == work.last_answers:
        first = connection.execute(submissions.filter_by(number=work.submitted)).one()
        if work.draft and not sitting.refusal(now):
            left = without_draft(work, request.answers)
            connection.execute(
                UPDATE_INSTANCE, {"instance": work.id, "draft": left.draft, "draft_times": left.draft_times}
            )
    if first is None:
        return otherwise
    shown, sent = shown_in(connection, sitting, now), Sent(first.answers, first.marked, first.submitted_at)
    view = submission_view(first.id, first.number, sent, shown, sitting.timezone)
    return _Reply(work, _receipt(view, work, work.problem(connection), shown), shown)


def _receipt(view: SubmissionView, work: Work, problem: Problem, shown: Shown) -> Receipt:
    return Receipt(
        **vars(view),
        tries_left=tries_left(problem.parts, work.standing, work.sitting),
        working_tries_left=working_tries_left(work.standing, work.sitting) if WORKING in work.standing else None,
        problem_score=counting_score(work.standing, work.decided) if shown.marks else None,
    )


def _key_reused() -> RefusedError:
    return RefusedError("key_reused", "this Idempotency-Key was used with other answers; send a new key")
