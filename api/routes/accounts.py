"""Signing in, and lecturers' accounts."""

from fastapi import Request

from api.routing import Id, Paged, Who, new_router, site_of
from courses.core.fields import Page
from courses.people import accounts, sign_in
from courses.people.accounts import Token

router = new_router("accounts")


@router.post("/session", status_code=201)
def open_session(request: Request, proof: sign_in.SignIn) -> Token:
    """Exchanges a password or a personal code for a token that expires."""
    return sign_in.sign_in(site_of(request), proof, request.client.host if request.client else "")


@router.delete("/session", status_code=204)
def close_session(who: Who) -> None:
    """Revokes the session's token."""
    sign_in.sign_out(who)


@router.get("/me")
def get_me(who: Who) -> accounts.Me:
    """Whose token this is."""
    return accounts.who_am_i(who)


@router.put("/me/password", status_code=204)
def set_password(who: Who, new: accounts.NewPassword) -> None:
    """Sets a lecturer's email address and password, and ends their other sessions."""
    accounts.set_password(who, new)


@router.get("/me/tokens")
def list_tokens(who: Who, paging: Paged) -> Page[accounts.TokenView]:
    """A lecturer's API tokens, by label."""
    return accounts.list_tokens(who, paging)


@router.post("/me/tokens", status_code=201)
def create_token(who: Who, new: accounts.NewToken) -> Token:
    """Another API token for a lecturer."""
    return accounts.create_token(who, new)


@router.delete("/me/tokens/{token_id}", status_code=204)
def revoke_token(who: Who, token_id: Id) -> None:
    """It stops working at once."""
    accounts.revoke_token(who, token_id)


@router.post("/lecturers", status_code=201)
def add_lecturer(who: Who, new: accounts.NewLecturer) -> Token:
    """A lecturer makes an account for a colleague."""
    return accounts.add_lecturer(who, new)
