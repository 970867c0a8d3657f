"""Signing in and out, and the first run."""

import hmac
import re

from fastapi import Response

from api.web.routing import Visiting, page_router
from api.web.visit import Visit
from courses.core.errors import ForbiddenError, InputError, NotFoundError
from courses.lti import sessions
from courses.people import accounts, sign_in
from courses.people.sign_in import SignIn

router = page_router()
_OWN_PATH = re.compile(r"/(?!/)[\w./?=&%+-]*", re.ASCII)


@router.get("/sign-in")
def sign_in_page(visit: Visiting) -> Response:
    return visit.page("account/sign_in.html", first_run=_is_first_run(visit))


@router.post("/sign-in")
def open_session(visit: Visiting) -> Response:
    visit.if_refused(sign_in_page, visit)
    form = visit.form
    proof = form.model(SignIn, code=_from_link(form["code"])) if "code" in form else form.model(SignIn)
    return _enter(visit, proof, form["next"] if _OWN_PATH.fullmatch(form["next"]) else "/")


@router.post("/sign-out")
def close_session(visit: Visiting) -> Response:
    if visit.launched:
        sessions.close_session(visit.site, visit.cookie_token)
    else:
        sign_in.sign_out(visit.who)
    return visit.go_as("", "/sign-in")


@router.get("/set-up")
def set_up_page(visit: Visiting) -> Response:
    if not _is_first_run(visit):
        return visit.go("/sign-in")
    return visit.page("account/set_up.html")


@router.post("/set-up")
def set_up(visit: Visiting) -> Response:
    if not _is_first_run(visit):
        raise NotFoundError("page")
    visit.if_refused(set_up_page, visit)
    secret: str = visit.request.app.state.set_up_secret
    if not hmac.compare_digest(_from_link(visit.form["secret"]).encode(), secret.encode()):
        raise ForbiddenError("that is not the set-up code; the server printed it when it last started")
    new = visit.form.model(accounts.NewLecturer)
    if not new.password:
        raise InputError("choose a password")
    accounts.create_lecturer(visit.site, new, only_if_first=True)
    return _enter(visit, SignIn(email=new.email, password=new.password), "/")


def _is_first_run(visit: Visit) -> bool:
    return bool(visit.request.app.state.set_up_secret) and not accounts.has_lecturer(visit.site)


def _from_link(text: str) -> str:
    """Without scripts, the whole link may be pasted."""
    return text.rpartition("#")[2].strip()


def _enter(visit: Visit, proof: SignIn, path: str) -> Response:
    client = visit.request.client
    return visit.go_as(sign_in.sign_in(visit.site, proof, client.host if client else "").token, path)
