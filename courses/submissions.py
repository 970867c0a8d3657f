"""Takes a student's answers. When `submit` returns, they are on the disk."""

from collections.abc import Mapping
from datetime import datetime
from typing import Annotated, Any

from pydantic import Field
from sqlalchemy import Connection, Row, bindparam, insert, select, update
from sqlalchemy.exc import IntegrityError

from courses import limits
from courses.errors import InputError, NotFoundError, RefusedError
from courses.fields import Input, Line, Typed, example
from courses.marking import Outcome, Standing, counting_score, mark, tries_allowed
from courses.oracle import require_practisable
from courses.release import shown_in
from courses.site import SIGNED_IN, Caller
from courses.sitting import SITTINGS, Sitting, sitting_for
from courses.stored import stored_problem
from courses.views import SubmissionView, submission_fields
from db.models import Attempt, Credential, Instance, Person, Submission, Teaching
from generator.problem import Problem

Work = Row[*tuple[Any, ...]]
WORK = SITTINGS.join(Instance, Instance.attempt_id == Attempt.id).add_columns(
    *Instance.__table__.c[
        "id",
        "digest",
        "record",
        "standing",
        "submitted",
        "last_answers",
        "draft",
        "hints_taken",
        "revealed",
        "floor",
        "override",
        "score",
        "template",
        "question_id",
    ]
)
"""A sitting with one of its instances."""

# One statement proves who is calling, that the problem is theirs, and fetches all that marking needs.
_OWN_WORK = WORK.join(Credential, SIGNED_IN).where(
    Attempt.id == bindparam("attempt"), Instance.id == bindparam("instance")
)
_LOCKED_WORK = _OWN_WORK.with_for_update(of=Instance, key_share=True)
_ADD = insert(Submission).returning(Submission.id)
UPDATE_INSTANCE = update(Instance).where(Instance.id == bindparam("instance"))

AnswerMap = Annotated[dict[Line, Typed], Field(max_length=limits.PARTS_PER_SUBMISSION)]


class Answers(Input):
    model_config = example(answers={"sigma": "63.7 MPa"})

    answers: AnswerMap = Field(description="By part. A part that is left out keeps its earlier answer.")


class Receipt(SubmissionView):
    tries_left: dict[str, int] = Field(description="For the parts that have a limit.")
    problem_score: float | None = Field(None, description="The mark that now counts. Absent until released.")


def submit(caller: Caller, attempt_id: int, problem_id: int, sent: Answers, request_key: str | None = None) -> Receipt:
    """Sending the same answers or the same `request_key` again gives the same submission and costs nothing."""
    database = caller.site.database
    try:
        with database.transaction() as connection:
            if work := own_work(connection, caller, attempt_id, problem_id, lock=True):
                return _submit(connection, work, sent.answers, request_key, caller.now)
    except (IntegrityError, RefusedError):
        # A retry is owed its receipt, even if the deadline has passed or the first request took the last try.
        with database.connect() as connection:
            work = own_work(connection, caller, attempt_id, problem_id)
            if work and (receipt := _repeated(connection, work, sent.answers, request_key, caller.now)):
                return receipt
        raise
    raise why_not_found(caller, attempt_id)


def own_work(
    connection: Connection, caller: Caller, attempt_id: int, problem_id: int, *, lock: bool = False
) -> Work | None:
    """If None, leave the transaction and raise `why_not_found`."""
    wanted = {"attempt": attempt_id, "instance": problem_id, **caller.proof}
    work = connection.execute(_LOCKED_WORK if lock else _OWN_WORK, wanted).first()
    if work and work.trial:
        # A lecturer's token outlives their place on a course.
        member = select(Person.id).filter_by(id=work.person_id, course_id=work.course_id)
        teaches = select(Teaching.lecturer_id).filter_by(lecturer_id=work.person_id, course_id=work.course_id)
        return work if connection.execute(member.union_all(teaches)).first() else None
    return work


def why_not_found(caller: Caller, attempt_id: int) -> NotFoundError:
    """Raises the more exact error, if the fault is in the token or the attempt."""
    with caller.read() as session:
        sitting_for(session, caller, attempt_id, own=True)
    return NotFoundError("problem")


def require_answerable(work: Work, sitting: Sitting, problem: Problem, names: Mapping[str, str], now: datetime) -> None:
    sitting.require_open(now)
    if work.revealed:
        raise RefusedError("closed", "you have seen this problem's solution; ask for a fresh problem")
    for name in names:
        if name not in problem.parts:
            raise InputError(f"this problem has no part {name[:40]!r}; its parts are {', '.join(problem.parts)}")


def store_submission(
    connection: Connection, work: Work, answers: Mapping[str, str], outcome: Outcome, at: datetime, key: str | None
) -> tuple[int, float]:
    """Returns its id and the mark that now counts. The caller holds the lock on the instance."""
    number, score = work.submitted + 1, counting_score(outcome.standing, work.floor, work.override)
    row = {"instance_id": work.id, "number": number, "request_key": key, "submitted_at": at}
    submission_id = connection.execute(_ADD, row | {"answers": answers, "marked": outcome.marked}).scalar_one()
    draft = {name: text for name, text in (work.draft or {}).items() if name not in answers}
    state = {"standing": outcome.standing, "submitted": number, "last_answers": answers, "score": score}
    connection.execute(UPDATE_INSTANCE, {"instance": work.id, "draft": draft or None, **state})
    return submission_id, score


def tries_left(problem: Problem, standing: Standing, sitting: Sitting) -> dict[str, int]:
    return {
        name: max(0, allowed - (standing[name]["tries"] if name in standing else 0))
        for name, part in problem.parts.items()
        if (allowed := tries_allowed(part, sitting.rules))
    }


def _submit(connection: Connection, work: Work, answers: dict[str, str], key: str | None, now: datetime) -> Receipt:
    sitting, problem = Sitting.of(work), stored_problem(connection, work.digest, work.record)
    require_answerable(work, sitting, problem, answers, now)
    if answers == work.last_answers and (receipt := _repeated(connection, work, answers, key, now)):
        if work.draft:
            # The student has gone back to these answers, so a draft of others must not be marked in their place.
            draft = {name: text for name, text in work.draft.items() if name not in answers}
            connection.execute(UPDATE_INSTANCE, {"instance": work.id, "draft": draft or None})
        return receipt
    require_practisable(connection, sitting, work.template, now)
    if work.submitted >= limits.SUBMISSIONS_PER_PROBLEM:
        raise RefusedError("no_tries_left", f"a problem takes at most {limits.SUBMISSIONS_PER_PROBLEM} submissions")
    outcome = mark(problem, work.standing, answers, sitting.rules, sitting.late_penalty(now))
    left = tries_left(problem, work.standing, sitting)
    if spent := [name for name in outcome.marked["tried"] if left.get(name) == 0]:
        raise RefusedError("no_tries_left", f"no tries are left for {', '.join(spent)}; nothing was submitted")
    submission_id, score = store_submission(connection, work, answers, outcome, now, key)
    shown = shown_in(connection, sitting, now)
    return Receipt(
        id=submission_id,
        tries_left=tries_left(problem, outcome.standing, sitting),
        problem_score=score if shown.marks else None,
        **submission_fields(work.submitted + 1, now, answers, outcome.marked, shown, sitting.timezone),
    )


def _repeated(
    connection: Connection, work: Work, answers: dict[str, str], key: str | None, now: datetime
) -> Receipt | None:
    """The receipt is made afresh, so it shows what is released now and no more."""
    submissions = select(Submission).filter_by(instance_id=work.id)
    first = connection.execute(submissions.filter_by(request_key=key)).first() if key is not None else None
    if first and first.answers != answers:
        raise RefusedError("key_reused", "this Idempotency-Key was used with other answers; send a new key")
    if first is None and answers == work.last_answers:
        first = connection.execute(submissions.filter_by(number=work.submitted)).first()
    if first is None:
        return None
    sitting = Sitting.of(work)
    shown = shown_in(connection, sitting, now)
    return Receipt(
        id=first.id,
        tries_left=tries_left(stored_problem(connection, work.digest, work.record), work.standing, sitting),
        problem_score=work.score if shown.marks else None,
        **submission_fields(first.number, first.submitted_at, first.answers, first.marked, shown, sitting.timezone),
    )
