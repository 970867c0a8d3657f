"""Starts an attempt: checks that the student may, deals their problems, and starts their clock."""

import hmac
import threading
from collections.abc import Sequence

from pydantic import Field
from sqlalchemy import Connection, delete, func, select, update
from sqlalchemy.orm import Session

from courses.core.access import STAFF, STUDENT, assignment_for
from courses.core.errors import RefusedError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller
from courses.rules.allowances import allowance_of, waiting_retake
from courses.rules.dates import Schedule
from courses.rules.kinds import Kind
from courses.rules.rules import stored_rules
from courses.rules.sitting import refusal_to_start
from courses.work.attempts import AttemptView, get_attempt
from courses.work.dealing import Dealt, deal_questions, store_dealt
from courses.work.ledger import apply_rulings
from db.engine import insert_if_new
from db.models import Assignment, Attempt, Course, Excusal, Question

# Dealing is work for the processor. A crowd doing it at once would only take every connection from those who submit.
_dealing = threading.Semaphore(3)


class Start(Input):
    model_config = example(code="TRUSS")

    code: Line = Field("", description="For a quiz that needs the code given out in the room.")


def start_attempt(caller: Caller, assignment_id: int, code: str = "") -> AttemptView:
    """Starts a student's attempt, or resumes it. A practice attempt starts with no problems."""
    with caller.read() as session:
        assignment, course = assignment_for(session, caller, assignment_id, STUDENT)
        attempt_id = _to_resume(session.connection(), caller, assignment, course)
    if attempt_id is None:
        _require_code(assignment, code)
    while attempt_id is None:
        with _dealing:
            edition, hand = _deal(caller, assignment_id)
            attempt_id = open_attempt(caller, assignment_id, hand, edition)
    return get_attempt(caller, attempt_id)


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


def open_attempt(caller: Caller, assignment_id: int, hand: Sequence[Dealt], edition: int | None = None) -> int | None:
    """Stores a new attempt with its problems, and returns its id. Of two racing starts, both get the one stored.

    Returns None if the questions are no longer of the `edition` that was dealt from.
    """
    actor, trial = caller.actor, caller.actor.role != "student"
    with caller.write() as session:
        # Shared with other starts, but not with a decision, which so sees either all of this attempt or none of it.
        assignment = session.get(Assignment, assignment_id, with_for_update={"read": True, "key_share": True})
        if assignment is None or edition not in (None, assignment.edition):
            return None
        connection, course = session.connection(), session.get_one(Course, assignment.course_id)
        if not trial and (resumed := _to_resume(connection, caller, assignment, course)):
            return resumed
        # The clock starts now: time spent waiting to be dealt to is not the student's.
        caller.now = caller.site.clock()
        whose = {"assignment_id": assignment_id, "person_id": actor.id}
        row = {**whose, "trial": trial, "started_at": caller.now, "number": 1, "retake_id": None}
        if retake := waiting_retake(connection, assignment_id, actor.id):
            before = (
                select(func.count(Attempt.id)).filter_by(**whose).where(Attempt.retake_id.is_distinct_from(retake.id))
            )
            row |= {"number": connection.scalars(before).one() + 1, "retake_id": retake.id}
        attempt_id: int | None = connection.scalar(insert_if_new(connection, Attempt, "id"), row)
        if attempt_id is None:
            return connection.scalars(select(Attempt.id).filter_by(**whose, number=row["number"])).one()
        if retake:
            earlier = update(Attempt).filter_by(**whose, finished_at=None).where(Attempt.id != attempt_id)
            connection.execute(earlier.values(finished_at=caller.now))
        if hand:
            store_dealt(connection, attempt_id, hand, assessed=not trial)
        if connection.scalar(select(Question.id).filter_by(assignment_id=assignment_id).where(Question.ruling != "")):
            apply_rulings(connection, attempt_id)
        return attempt_id


def _to_resume(connection: Connection, caller: Caller, assignment: Assignment, course: Course) -> int | None:
    """The attempt that the student is on. None if they are to start one, which they then may."""
    whose = {"assignment_id": assignment.id, "person_id": caller.actor.id}
    latest = select(Attempt.id).filter_by(**whose).order_by(Attempt.set_aside, Attempt.number.desc()).limit(1)
    attempt_id, retake = connection.scalar(latest), waiting_retake(connection, assignment.id, caller.actor.id)
    if attempt_id and not retake:
        return attempt_id
    allowance = allowance_of(connection, assignment.id, caller.actor.id)._replace(
        retake_due=retake.due if retake else None
    )
    excusal = select(Excusal.student_id).filter_by(assignment_id=assignment.id, student_id=caller.actor.id)
    schedule, excused = Schedule.of(assignment, course.timezone), connection.scalar(excusal) is not None
    if (refusal := refusal_to_start(schedule, allowance, caller.now, excused=excused)) is None:
        return None
    if attempt_id:
        return attempt_id
    raise refusal


def _require_code(assignment: Assignment, code: str) -> None:
    wanted = assignment.access_code
    if wanted and not hmac.compare_digest(*("".join(text.casefold().split()).encode() for text in (code, wanted))):
        message = (
            "that is not this quiz's code" if code.strip() else "this needs the code that is given out in the room"
        )
        raise RefusedError("wrong_code", message)


def _deal(caller: Caller, assignment_id: int) -> tuple[int, list[Dealt]]:
    """The edition is read first, so that questions which change meanwhile are never taken for it."""
    with caller.read() as session:
        assignment, _ = assignment_for(session, caller, assignment_id, (*STAFF, *STUDENT))
        return assignment.edition, _hand(session, caller, assignment)


def _hand(session: Session, caller: Caller, assignment: Assignment) -> list[Dealt]:
    if not Kind(assignment.kind).traits.assessed:
        return []
    questions = session.scalars(select(Question).filter_by(assignment_id=assignment.id).order_by(Question.number)).all()
    shuffle = stored_rules(assignment.rules).shuffle
    return deal_questions(session.connection(), assignment.course_id, caller.actor.id, questions, shuffle=shuffle)
