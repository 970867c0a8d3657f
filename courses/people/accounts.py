"""Lecturers' accounts and API tokens."""

from datetime import datetime
from typing import Annotated

from pydantic import BaseModel, Field, StringConstraints
from sqlalchemy import delete, func, select
from sqlalchemy.exc import IntegrityError

from courses.core.access import LECTURER, require_role
from courses.core.errors import ForbiddenError, InputError, NotFoundError, RefusedError
from courses.core.fields import FIRST_PAGE, Input, Line, Name, Page, Paging, example, page_of
from courses.core.site import Caller, Role, Site
from courses.core.tokens import hash_password, issue_token, password_matches
from db.models import Credential, Person

Email = Annotated[
    str, StringConstraints(strip_whitespace=True, to_lower=True, max_length=200, pattern=r"^[^@\s\x00]+@[^@\s\x00]+$")
]
Password = Annotated[str, Field(min_length=10, max_length=200)]


class NewLecturer(Input):
    model_config = example(name="Lecturer 2", email="lecturer2@example.edu", password="a long pass phrase")

    name: Name = "Lecturer"
    email: Email | None = None
    password: Password | None = None


class NewPassword(Input):
    model_config = example(email="lecturer@example.edu", password="a long pass phrase")

    email: Email
    password: Password
    current_password: Line | None = Field(None, description="Needed once a password is set.")


class NewToken(Input):
    model_config = example(label="marks script")

    label: Line = ""


class Me(BaseModel):
    name: str
    role: Role
    email: str | None = None
    course: int | None = Field(None, description="The one course of a student or an assistant.")


class Token(BaseModel):
    token: str = Field(description="Shown only this once.")
    expires: datetime | None = None


class TokenView(BaseModel):
    id: int
    label: str
    created: datetime


def has_lecturer(site: Site) -> bool:
    """Whether the site has been set up."""
    with site.database.read() as session:
        return session.scalar(select(Person.id).where(Person.role == "lecturer").limit(1)) is not None


def create_lecturer(site: Site, new: NewLecturer, *, only_if_first: bool = False) -> Token:
    """Makes a lecturer's account. It asks for no proof, so only whoever runs the server may be let call it."""
    if new.password and not new.email:
        raise InputError("a password needs an email address to sign in with")
    password_hash = new.password and hash_password(new.password)
    try:
        with site.database.write() as session:
            if only_if_first:
                if not site.database.is_sqlite:
                    session.execute(select(func.pg_advisory_xact_lock(int.from_bytes(b"lecturer"))))
                if session.scalar(select(Person.id).where(Person.role == "lecturer").limit(1)):
                    raise RefusedError("already_set_up", "this site has a lecturer already; sign in instead")
            lecturer = Person(role="lecturer", name=new.name, login=new.email, password_hash=password_hash)
            session.add(lecturer)
            session.flush()
            return Token(token=issue_token(session, lecturer.id, site.clock(), label="first token"))
    except IntegrityError:
        raise _email_taken() from None


def add_lecturer(caller: Caller, new: NewLecturer) -> Token:
    """An account for a colleague. It reaches none of the caller's courses."""
    require_role(caller, LECTURER)
    return create_lecturer(caller.site, new)


def recover_lecturer(site: Site, email: str, password: str | None = None) -> Token | None:
    """Gives a lecturer another token, and perhaps a new password, for whoever runs the server. None if unknown."""
    password_hash = password and hash_password(password)
    with site.database.write() as session:
        lecturer = session.scalar(select(Person).where(Person.login == email))
        if lecturer is None:
            return None
        if password_hash:
            lecturer.password_hash = password_hash
            session.execute(
                delete(Credential).filter_by(person_id=lecturer.id).where(Credential.expires_at.is_not(None))
            )
        return Token(token=issue_token(session, lecturer.id, site.clock(), label="command line"))


def who_am_i(caller: Caller) -> Me:
    """The caller's name and role."""
    with caller.read() as session:
        person = session.get_one(Person, caller.actor.id)
        email = person.login or person.details.get("email")
        return Me(name=person.name, role=caller.actor.role, email=email, course=person.course_id)


def set_password(caller: Caller, new: NewPassword) -> None:
    """Sets a lecturer's address and password, and ends their other sessions. API tokens are kept."""
    require_role(caller, LECTURER)
    actor = caller.actor
    with caller.read() as session:
        current = session.get_one(Person, actor.id).password_hash
    if current and not password_matches(new.current_password or "", current):
        raise ForbiddenError("the current password is wrong")
    password_hash = hash_password(new.password)
    try:
        with caller.write() as session:
            lecturer = session.get_one(Person, actor.id)
            lecturer.login, lecturer.password_hash = new.email, password_hash
            others = (Credential.expires_at.is_not(None), Credential.id != actor.credential_id)
            session.execute(delete(Credential).where(Credential.person_id == actor.id, *others))
    except IntegrityError:
        raise _email_taken() from None


def create_token(caller: Caller, new: NewToken) -> Token:
    """Gives a lecturer an API token, which is shown only now."""
    require_role(caller, LECTURER)
    with caller.write() as session:
        return Token(token=issue_token(session, caller.actor.id, caller.now, label=new.label))


def list_tokens(caller: Caller, paging: Paging = FIRST_PAGE) -> Page[TokenView]:
    """A lecturer's API tokens, without the secrets."""
    require_role(caller, LECTURER)
    with caller.read() as session:
        query = select(Credential).filter_by(person_id=caller.actor.id, expires_at=None).order_by(Credential.id)
        tokens = session.scalars(query).all()
        return page_of(tokens, paging, lambda t: TokenView(id=t.id, label=t.label, created=t.created_at))


def revoke_token(caller: Caller, token_id: int) -> None:
    """Stops an API token, and ends the sessions that were opened with it."""
    require_role(caller, LECTURER)
    with caller.write() as session:
        token = session.get(Credential, token_id)
        if token is None or token.person_id != caller.actor.id:
            raise NotFoundError("token")
        session.delete(token)


def _email_taken() -> RefusedError:
    return RefusedError("email_taken", "another lecturer has this email address")
