"""One sign-in for all of a person's courses. In each course the session acts as whoever they are there.

Only a launch opens one. A personal code stays within its course, since that course's lecturer can make another.
"""

import hmac
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from sqlalchemy import Connection, Select, bindparam, delete, select

from courses.core import limits
from courses.core.errors import NotSignedInError
from courses.core.fields import LARGEST_ID
from courses.core.site import Site
from courses.core.tokens import new_token, token_digest
from courses.rules.allowances import AnyRow
from db.engine import insert_if_new
from db.models import (
    Assignment,
    Attempt,
    Course,
    Credential,
    IdentitySession,
    Job,
    LtiContext,
    LtiMember,
    MarkQuery,
    Person,
)

_PREFIX = "lti."
_COURSE_OF: dict[str, tuple[Select[Any], Any]] = {
    "course_id": (select(Course.id), Course.id),
    "assignment_id": (select(Assignment.course_id), Assignment.id),
    "attempt_id": (select(Assignment.course_id).join(Attempt), Attempt.id),
    "query_id": (select(MarkQuery.course_id), MarkQuery.id),
    "run_id": (select(Job.course_id), Job.id),
    "export_id": (select(Job.course_id), Job.id),
}
# Made once, as every request of a launched session asks them.
_LIVE = select(IdentitySession).where(
    IdentitySession.digest == bindparam("digest"), IdentitySession.expires_at > bindparam("now")
)
_ENROLMENTS = (
    select(Course.id, Course.name, Person.role, Person.id)
    .select_from(LtiMember)
    .join(LtiContext)
    .join(Course, Course.id == LtiContext.course_id)
    .join(Person, Person.id == LtiMember.person_id)
    .where(LtiMember.identity_id == bindparam("identity"), LtiMember.active, Person.active)
    .order_by(Course.id.desc())
)
_ISSUED = select(Credential.id).filter_by(**{name: bindparam(name) for name in ("digest", "person_id", "expires_at")})


@dataclass(frozen=True, slots=True)
class Enrolment:
    course_id: int
    course: str
    role: str
    person_id: int


def is_launched(cookie: str) -> bool:
    """Whether a browser's token is of the kind that a launch gives."""
    return cookie.startswith(_PREFIX)


def open_session(site: Site, identity_id: int, cookie: str) -> str:
    """The token for a browser's cookie. One that is already this person's is kept, so that their other tabs go on."""
    now = site.clock()
    with site.database.write() as session:
        session.execute(delete(IdentitySession).where(IdentitySession.expires_at < now))
        held = session.get(IdentitySession, token_digest(cookie))
        if held is None or held.identity_id != identity_id:
            if held:
                session.delete(held)
            cookie = _PREFIX + new_token()
            held = IdentitySession(digest=token_digest(cookie), identity_id=identity_id, salt=new_token())
        held.expires_at = now + timedelta(days=limits.SESSION_DAYS)
        session.add(held)
    return cookie


def close_session(site: Site, cookie: str) -> None:
    """Signs a browser out of all its courses."""
    with site.database.write() as session:
        session.execute(delete(IdentitySession).filter_by(digest=token_digest(cookie)))


def enrolments(site: Site, cookie: str) -> list[Enrolment]:
    """The courses of the person whose session this is, newest first."""
    with site.database.connect() as connection:
        if (held := _live(site, connection, cookie)) is None:
            raise NotSignedInError("open Loadcase from your learning platform")
        return _enrolments(connection, held)


def token_for(site: Site, cookie: str, ids: Mapping[str, str]) -> str:
    """The token with which a session acts on a page. `ids` are those in the page's address, by name.

    It never leaves the server, so a role that has ended cannot be acted in again.
    """
    with site.database.connect() as connection:
        if (held := _live(site, connection, cookie)) is None or not (own := _enrolments(connection, held)):
            return cookie
        course_id = _course_in(connection, ids) if len(own) > 1 else None
        chosen = min(own, key=lambda each: (each.course_id != course_id, each.role != "lecturer"))
        token = hmac.new(held.salt.encode(), f"{cookie} {chosen.person_id}".encode(), "sha256").hexdigest()
        row = {"digest": token_digest(token), "person_id": chosen.person_id, "expires_at": held.expires_at}
        if connection.scalar(_ISSUED, row):
            return token
    now = site.clock()
    with site.database.transaction() as connection:
        stale = (Credential.expires_at < now) | (Credential.digest == row["digest"])
        connection.execute(delete(Credential).where(Credential.person_id == chosen.person_id, stale))
        connection.execute(insert_if_new(connection, Credential), row | {"created_at": now})
    return token


def _live(site: Site, connection: Connection, cookie: str) -> AnyRow | None:
    return connection.execute(_LIVE, {"digest": token_digest(cookie), "now": site.clock()}).first()


def _enrolments(connection: Connection, held: AnyRow) -> list[Enrolment]:
    return [Enrolment(*row) for row in connection.execute(_ENROLMENTS, {"identity": held.identity_id})]


def _course_in(connection: Connection, ids: Mapping[str, str]) -> int | None:
    for name, (query, column) in _COURSE_OF.items():
        text = ids.get(name, "")
        if text.isascii() and text.isdigit() and len(text) < len(str(LARGEST_ID)):
            course_id: int | None = connection.scalar(query.where(column == int(text)))
            return course_id
    return None
