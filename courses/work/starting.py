"""Starts an attempt: checks that the student may, deals their problems, and starts their clock."""

import hmac
import secrets
import threading
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from pydantic import Field
from sqlalchemy import Connection, bindparam, delete, exists, func, select, update

from courses.core.access import STAFF, STUDENT, assignment_for, reachable
from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller
from courses.rules.allowances import AnyRow, allowance_of, waiting_retake
from courses.rules.dates import Schedule
from courses.rules.kinds import Kind
from courses.rules.sitting import refusal_to_start
from courses.work.ahead import deck_secret, ready_cards
from courses.work.attempts import AttemptView, get_attempt
from courses.work.dealing import Dealt, deal_questions, store_cards, store_dealt
from courses.work.ledger import apply_rulings
from db.engine import Database, insert_if_new
from db.models import Assignment, Attempt, Course, Excusal, Instance, Question, Retake

T = TypeVar("T")

_THEIRS = Attempt.assignment_id == bindparam("assignment"), Attempt.person_id == bindparam("person")
_LATEST = select(Attempt.id).where(*_THEIRS).order_by(Attempt.set_aside, Attempt.number.desc()).limit(1)
# One statement, as SQLite's one lock is held while a start is stored.
_SO_FAR = select(
    _LATEST.scalar_subquery().label("latest"),
    exists().where(*_THEIRS, ~Attempt.set_aside).label("is_kept"),
    exists()
    .where(Retake.assignment_id == bindparam("assignment"), Retake.student_id == bindparam("person"))
    .label("has_retakes"),
    exists()
    .where(Excusal.assignment_id == bindparam("assignment"), Excusal.student_id == bindparam("person"))
    .label("excused"),
)
_EARLIER = select(func.count(Attempt.id)).where(*_THEIRS, Attempt.retake_id.is_distinct_from(bindparam("retake")))
_IS_RULED = exists().where(Question.assignment_id == Assignment.id, Question.ruling != "").label("is_ruled")
_ASSIGNMENT = (
    select(Assignment, Course.timezone, _IS_RULED).join(Course).where(Assignment.id == bindparam("assignment"))
)
# Shared with other starts, but not with a decision, which so sees either all of an attempt or none of it.
_HELD = _ASSIGNMENT.with_for_update(of=Assignment, read=True, key_share=True)
_ANY_PROBLEM = select(Instance.id).filter_by(attempt_id=bindparam("attempt")).limit(1)
# Dealing is work for the processor. A crowd doing it at once would only take every connection from those who submit.
_dealing = threading.Semaphore(3)


class _Past(NamedTuple):
    """What one person has had of an assignment so far."""

    latest: int | None
    """Their last attempt, of those that are not set aside if there are any."""
    is_kept: bool
    """Whether that attempt is not set aside."""
    retake: AnyRow | None
    """One that they have yet to start."""
    excused: bool


class Start(Input):
    model_config = example(code="TRUSS")

    code: Line = Field("", description="For a quiz that needs the code given out in the room.")


def start_attempt(caller: Caller, assignment_id: int, code: str = "") -> AttemptView:
    """Starts a student's attempt, or resumes it, and shows it. A practice attempt starts with no problems."""
    return get_attempt(caller, start_or_resume(caller, assignment_id, code))


def start_or_resume(caller: Caller, assignment_id: int, code: str = "") -> int:
    """`start_attempt`, for a caller who wants only the attempt's id."""
    with caller.read() as session:
        connection = session.connection()
        found = connection.execute(_ASSIGNMENT, {"assignment": assignment_id}).first()
        assignment = reachable(session, caller, found, STUDENT)
        schedule = Schedule.of(assignment, assignment.timezone)
        if attempt_id := _to_resume(connection, caller, schedule, _past(connection, caller, assignment_id)):
            return attempt_id
        _require_code(assignment.access_code, code)
    attempt_id = open_attempt(caller, assignment_id, None)
    while attempt_id is None:
        with _dealing:
            edition, hand = _deal(caller, assignment_id)
            attempt_id = open_attempt(caller, assignment_id, hand, edition)
    return attempt_id


def is_empty(database: Database, attempt_id: int) -> bool:
    """Whether an attempt has no problem yet, as is so when practice starts."""
    with database.connect() as connection:
        return connection.scalar(_ANY_PROBLEM, {"attempt": attempt_id}) is None


def start_trial(caller: Caller, assignment_id: int) -> AttemptView:
    """Lets staff sit an assignment as a student would, whatever its dates. It replaces their last trial."""
    attempt_id = None
    while attempt_id is None:
        with caller.write() as session:
            assignment_for(session, caller, assignment_id, STAFF)
            session.execute(
                delete(Attempt).filter_by(assignment_id=assignment_id, person_id=caller.actor.id, trial=True)
            )
        edition, hand = _deal(caller, assignment_id)
        attempt_id = open_attempt(caller, assignment_id, hand, edition)
    return get_attempt(caller, attempt_id)


def open_attempt(
    caller: Caller, assignment_id: int, hand: Sequence[Dealt] | None, edition: int | None = None
) -> int | None:
    """Stores a new attempt with its problems, and returns its id. Of two racing starts, both get the one stored.

    With no `hand` it takes the one that was dealt ahead. Returns None if there is none for this sitting, or if the
    questions are no longer of the `edition` that was dealt from.
    """
    actor, trial = caller.actor, caller.actor.role != "student"
    with caller.site.database.transaction() as connection:
        assignment = connection.execute(_HELD, {"assignment": assignment_id}).first()
        if assignment is None or edition not in (None, assignment.edition):
            return None
        schedule, past = Schedule.of(assignment, assignment.timezone), _past(connection, caller, assignment_id)
        if not trial and (resumed := _to_resume(connection, caller, schedule, past)):
            return resumed
        # The clock starts now: time spent waiting to be dealt to is not the student's.
        caller.now = caller.site.clock()
        whose = {"assignment_id": assignment_id, "person_id": actor.id}
        retake_id = past.retake.id if past.retake else None
        earlier = {"assignment": assignment_id, "person": actor.id, "retake": retake_id}
        number = connection.scalars(_EARLIER, earlier).one() + 1 if past.latest else 1
        row = {**whose, "trial": trial, "started_at": caller.now, "number": number, "retake_id": retake_id}
        is_first = hand is None and number == 1
        cards = ready_cards(connection, assignment_id, assignment.edition, actor.id) if is_first else []
        if hand is None and not cards:
            return None
        attempt_id: int | None = connection.scalar(insert_if_new(connection, Attempt, "id"), row)
        if attempt_id is None:
            return connection.scalars(select(Attempt.id).filter_by(**whose, number=row["number"])).one()
        if past.retake:
            unfinished = update(Attempt).filter_by(**whose, finished_at=None).where(Attempt.id != attempt_id)
            connection.execute(unfinished.values(finished_at=caller.now))
        if hand:
            store_dealt(connection, attempt_id, _in_order(hand, schedule), assessed=not trial)
        elif cards:
            store_cards(connection, attempt_id, _in_order(cards, schedule), assessed=True)
        if assignment.is_ruled:
            apply_rulings(connection, attempt_id)
        return attempt_id


def _past(connection: Connection, caller: Caller, assignment_id: int) -> _Past:
    row = connection.execute(_SO_FAR, {"assignment": assignment_id, "person": caller.actor.id}).one()
    retake = waiting_retake(connection, assignment_id, caller.actor.id) if row.has_retakes else None
    return _Past(row.latest, row.is_kept, retake, row.excused)


def _to_resume(connection: Connection, caller: Caller, schedule: Schedule, past: _Past) -> int | None:
    """The attempt that the student is on. None if they are to start one, which they then may."""
    if past.is_kept and not past.retake:
        return past.latest
    allowance = allowance_of(connection, schedule.assignment_id, caller.actor.id, past.retake)
    if (refusal := refusal_to_start(schedule, allowance, caller.now, excused=past.excused)) is None:
        return None
    if past.latest:
        return past.latest
    raise refusal


def _require_code(wanted: str | None, code: str) -> None:
    if wanted and not hmac.compare_digest(*("".join(text.casefold().split()).encode() for text in (code, wanted))):
        message = (
            "that is not this quiz's code" if code.strip() else "this needs the code that is given out in the room"
        )
        raise RefusedError("wrong_code", message)


def _deal(caller: Caller, assignment_id: int) -> tuple[int, list[Dealt]]:
    """The edition is read first, so that questions which change meanwhile are never taken for it."""
    database, actor = caller.site.database, caller.actor
    with caller.read() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, (*STAFF, *STUDENT))
        is_first = session.scalar(_LATEST, {"assignment": assignment_id, "person": actor.id}) is None
    if not Kind(assignment.kind).traits.assessed:
        return assignment.edition, []
    # A retake or a trial has seeds of its own.
    secret = deck_secret(database, assignment_id, caller.now) if is_first and actor.role == "student" else None
    with database.connect() as connection:
        return assignment.edition, deal_questions(connection, assignment.course_id, actor.id, assignment_id, secret)


def _in_order(hand: Sequence[T], schedule: Schedule) -> Sequence[T]:
    return secrets.SystemRandom().sample(hand, len(hand)) if schedule.rules.shuffle else hand
