"""Lets one student sit an assignment again, or for the first time, with new numbers, after the class has finished."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.orm import Session

from courses.core.access import LECTURER, STAFF, assignment_for, student_in
from courses.core.errors import InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Page, Paging, Reason, example, page_of
from courses.core.site import Caller
from courses.core.times import Moment, local, to_utc
from courses.rules.allowances import in_group, waiting_retake
from courses.rules.kinds import Kind
from courses.rules.sitting import sittings_of
from courses.work.decisions import DecisionKind, decide
from db.models import Attempt, Excusal, Extension, Person, Retake


class NewRetake(Input):
    model_config = example(due="2100-03-15T17:00", reason="Ill on the day")

    due: Moment = Field(description="The retake is open from now until then, and has no late work.")
    reason: Reason
    counts: Literal["best", "latest"] = Field("best", description="Of this sitting and the earlier ones.")


class RetakeView(BaseModel):
    student: str
    name: str
    section: str | None = None
    due: datetime
    counts: str
    attempt: int | None = Field(None, description="Once it is started.")


def grant_retake(caller: Caller, assignment_id: int, student: str, new: NewRetake) -> RetakeView:
    """Grants a retake, in place of any that is not yet started. Starting it ends the student's earlier attempt."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        person, traits = student_in(session, course.id, student), Kind(assignment.kind).traits
        if not (traits.assessed and traits.online) or assignment.draft:
            raise RefusedError(
                "no_retake", "only published homework and quizzes are retaken; for a paper, print a late copy"
            )
        if session.get(Excusal, (assignment_id, person.id)):
            raise RefusedError("excused", f"{person.name} is excused from this; withdraw that first")
        if (due := to_utc(new.due, course.timezone)) <= caller.now:
            raise InputError("a retake's due date must be still to come")
        waiting = waiting_retake(session.connection(), assignment_id, person.id)
        if waiting:
            _remove_extension(session, assignment_id, waiting.id)
        given = {"due": due, "counts": new.counts}
        retake = session.merge(
            Retake(id=waiting and waiting.id, assignment_id=assignment_id, student_id=person.id, **given)
        )
        decide(session, caller, assignment, DecisionKind.RETAKE, new.reason, person.id, **given)
        return _view(retake, person, None, course.timezone)


def withdraw_retake(caller: Caller, assignment_id: int, student: str) -> None:
    """Takes back a student's latest retake. Work that was done in it is kept, and no longer counts."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER, lock=True)
        person = student_in(session, course.id, student)
        if not (granted := _standing(session, assignment_id, Retake.student_id == person.id)):
            raise NotFoundError("retake")
        retake, _, attempt = granted[-1]
        if attempt:
            attempt.set_aside = True
            session.flush()
            earlier = sittings_of(session.connection(), assignment_id, person.id)
            # Homework is never handed in, so only the retake can have ended it.
            if earlier and not earlier[-1].traits.timed:
                session.execute(update(Attempt).filter_by(id=earlier[-1].attempt_id).values(finished_at=None))
        else:
            _remove_extension(session, assignment_id, retake.id)
            session.delete(retake)
        decide(session, caller, assignment, DecisionKind.RETAKE, "The retake was withdrawn", person.id)


def list_retakes(caller: Caller, assignment_id: int, paging: Paging = FIRST_PAGE) -> Page[RetakeView]:
    """The retakes of an assignment that have not been withdrawn."""
    with caller.read() as session:
        _, course = assignment_for(session, caller, assignment_id, STAFF)
        return page_of(
            _standing(session, assignment_id, in_group(paging)), paging, lambda row: _view(*row, course.timezone)
        )


def _remove_extension(session: Session, assignment_id: int, retake_id: int) -> None:
    session.execute(delete(Extension).filter_by(assignment_id=assignment_id, retake_id=retake_id))


def _standing(
    session: Session, assignment_id: int, *where: ColumnElement[bool]
) -> list[tuple[Retake, Person, Attempt | None]]:
    query = select(Retake, Person, Attempt).join(Person, Person.id == Retake.student_id)
    query = query.outerjoin(Attempt, Attempt.retake_id == Retake.id).where(Attempt.set_aside.is_not(True), *where)
    rows = session.execute(query.where(Retake.assignment_id == assignment_id).order_by(Person.ref, Retake.id))
    return [(retake, person, attempt) for retake, person, attempt in rows]


def _view(retake: Retake, person: Person, attempt: Attempt | None, timezone: str) -> RetakeView:
    return RetakeView(
        student=str(person.ref),
        name=person.name,
        section=person.details.get("section"),
        due=local(retake.due, timezone),
        counts=retake.counts,
        attempt=attempt.id if attempt else None,
    )
