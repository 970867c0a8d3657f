"""Short-lived tokens that let a browser on another site do one student's work on one assignment, and nothing else.

They are stored under a digest that no ordinary token has. So a route takes one only by asking `embedded_caller`, and
to every other way of signing in it is unknown.
"""

import re
from datetime import datetime, timedelta

from pydantic import BaseModel, Field
from sqlalchemy import delete, select

from courses.core import limits
from courses.core.access import LECTURER, assignment_for, student_in
from courses.core.errors import NotFoundError, RefusedError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller, Site
from courses.core.times import local
from courses.core.tokens import new_token, token_digest
from courses.rules.allowances import allowance_of
from courses.rules.dates import Schedule
from db.models import Attempt, Credential

_FORM = re.compile(r"embed\.([1-9][0-9]{0,14})\.([0-9A-Z-]{1,100})")
_USUAL_LIFE = timedelta(hours=2)


class NewEmbedToken(Input):
    model_config = example(student="001")

    student: Line = Field(description="The id on the roster.")
    minutes: int | None = Field(
        None,
        ge=1,
        le=limits.EMBED_TOKEN_MINUTES,
        description="How long it lasts. If left out: two hours, plus the student's time limit.",
    )


class EmbedToken(BaseModel):
    token: str
    expires: datetime


def issue_embed_token(caller: Caller, assignment_id: int, new: NewEmbedToken) -> EmbedToken:
    """A token for a student's browser. It ends early if the lecturer's token that asked for it is revoked."""
    with caller.write() as session:
        assignment, course = assignment_for(session, caller, assignment_id, LECTURER)
        student = student_in(session, course.id, new.student)
        if assignment.draft:
            raise RefusedError("draft", "students cannot see a draft; publish it first")
        if not student.active:
            raise RefusedError("withdrawn", "this student has been withdrawn from the course")
        allowance = allowance_of(session.connection(), assignment_id, student.id)
        time_limit = Schedule.of(assignment, course.timezone).dates(allowance).time_limit or timedelta()
        life = timedelta(minutes=new.minutes) if new.minutes else _USUAL_LIFE + time_limit
        expires, secret = caller.now + min(life, timedelta(minutes=limits.EMBED_TOKEN_MINUTES)), new_token()
        session.execute(delete(Credential).filter_by(person_id=student.id).where(Credential.expires_at < caller.now))
        session.add(
            Credential(
                digest=_digest(assignment_id, secret),
                person_id=student.id,
                parent_id=caller.actor.credential_id,
                created_at=caller.now,
                expires_at=expires,
            )
        )
        return EmbedToken(token=f"embed.{assignment_id}.{secret}", expires=local(expires, course.timezone))


def assignment_of(token: str) -> int | None:
    """The assignment that an embed token claims to be for. None for any other kind of token."""
    match = _FORM.fullmatch(token)
    return int(match[1]) if match else None


def embedded_caller(site: Site, token: str, *, assignment_id: str | None, attempt_id: str | None) -> Caller:
    """The student who holds an embed token, if the assignment or attempt that a path names is the token's own."""
    caller, own = Caller(site, token), assignment_of(token)
    caller.digest = _digest(own or 0, token.rpartition(".")[2])
    actor = caller.actor
    if assignment_id not in (None, str(own)):
        raise NotFoundError("assignment")
    if attempt_id is not None:
        with site.database.connect() as connection:
            attempts = connection.scalars(select(Attempt.id).filter_by(assignment_id=own, person_id=actor.id))
            if attempt_id not in set(map(str, attempts)):
                raise NotFoundError("attempt")
    return caller


def _digest(assignment_id: int, secret: str) -> str:
    return f"embed {assignment_id} {token_digest(secret)}"
