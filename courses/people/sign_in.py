"""Sessions: short-lived tokens, fit for a cookie, that are had for a password or a personal code."""

from datetime import timedelta
from typing import Annotated

from pydantic import Field, StringConstraints
from sqlalchemy import delete, select

from courses.core import limits
from courses.core.errors import InputError, NotSignedInError, TooOftenError
from courses.core.fields import Input, Line, example
from courses.core.site import Caller, Site
from courses.core.tokens import issue_token, password_matches
from courses.people.accounts import Token
from db.models import Credential, Person, SignInTry

_Pasted = Annotated[Line, StringConstraints(strip_whitespace=True)]


class SignIn(Input):
    model_config = example(email="lecturer@example.edu", password="a long pass phrase")

    email: _Pasted | None = None
    password: Line | None = None
    code: _Pasted | None = Field(None, description="A personal token, in place of an email address and a password.")


def sign_in(site: Site, proof: SignIn, address: str) -> Token:
    """Exchanges a password or a code for a session. One person's failures never hold up another at their `address`."""
    if proof.code is not None:
        return _with_code(site, proof.code, address)
    if proof.email is None or proof.password is None:
        raise InputError("give a code, or an email address and a password")
    email = proof.email.strip().lower()
    # Counted before it is checked, or guesses sent together would all slip under the limit.
    _count_try(site, f"email {email}", address, limits.WRONG_PASSWORDS_PER_ADDRESS, limits.WRONG_PASSWORDS_PER_ACCOUNT)
    with site.database.read() as session:
        found = session.execute(select(Person.id, Person.password_hash).filter_by(login=email, active=True)).first()
    if not password_matches(proof.password, found.password_hash if found else None) or found is None:
        raise NotSignedInError("the email address or the password is wrong")
    with site.database.write() as session:
        session.execute(delete(SignInTry).filter_by(account=f"email {email}", address=address))
    return _open_session(site, found.id, None)


def sign_out(caller: Caller) -> None:
    """Ends the caller's session. A personal or API token is left alone."""
    with caller.write() as session:
        session.execute(
            delete(Credential).where(Credential.id == caller.actor.credential_id, Credential.expires_at.is_not(None))
        )


def _with_code(site: Site, code: str, address: str) -> Token:
    """A right code always works: codes cannot be guessed, and a whole class may share the address."""
    try:
        actor = Caller(site, code).identify()
    except NotSignedInError:
        _count_try(site, f"code {address}", address, limits.WRONG_CODES_PER_ADDRESS, limits.WRONG_CODES_PER_ADDRESS)
        raise
    return _open_session(site, actor.id, actor.credential_id)


def _open_session(site: Site, person_id: int, parent_id: int | None) -> Token:
    now = site.clock()
    expires = now + timedelta(days=limits.SESSION_DAYS)
    with site.database.write() as session:
        if parent_id and session.scalar(select(Credential.expires_at).filter_by(id=parent_id)):
            raise NotSignedInError("that is a session's token, not a personal code")
        session.execute(delete(Credential).where(Credential.person_id == person_id, Credential.expires_at < now))
        return Token(
            token=issue_token(session, person_id, now, expires_at=expires, parent_id=parent_id), expires=expires
        )


def _count_try(site: Site, account: str, address: str, from_here: int, from_anywhere: int) -> None:
    now = site.clock()
    with site.database.write() as session:
        session.execute(delete(SignInTry).where(SignInTry.at < now - timedelta(minutes=limits.SIGN_IN_MINUTES)))
        addresses = session.scalars(select(SignInTry.address).filter_by(account=account)).all()
        if addresses.count(address) >= from_here or len(addresses) >= from_anywhere:
            message = f"too many failed sign-ins; check what you typed, or wait {limits.SIGN_IN_MINUTES} minutes"
            raise TooOftenError(message, limits.SIGN_IN_MINUTES * 60)
        session.add(SignInTry(account=account, address=address, at=now))
