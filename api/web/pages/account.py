"""A lecturer's password, API tokens and colleagues."""

from fastapi import Response

from api.routing import Id
from api.web.routing import Visiting, page_router
from courses.core.fields import ALL
from courses.people import accounts

router = page_router()


@router.get("/account")
def account_page(visit: Visiting) -> Response:
    tokens = accounts.list_tokens(visit.who, ALL).items
    return visit.page("account/account.html", tokens=tokens, account=accounts.who_am_i(visit.who))


@router.post("/account/password")
def set_password(visit: Visiting) -> Response:
    visit.if_refused(account_page, visit)
    accounts.set_password(visit.who, visit.form.model(accounts.NewPassword))
    return visit.go("/account", "Your password is set.")


@router.post("/account/tokens")
def create_token(visit: Visiting) -> Response:
    visit.if_refused(account_page, visit)
    token = accounts.create_token(visit.who, visit.form.model(accounts.NewToken)).token
    return visit.page("account/secret.html", heading="Your new API token", secret=token, back="/account")


@router.post("/account/tokens/{token_id}/revoke")
def revoke_token(visit: Visiting, token_id: Id) -> Response:
    accounts.revoke_token(visit.who, token_id)
    return visit.go("/account", "The token is revoked.")


@router.post("/account/colleagues")
def add_colleague(visit: Visiting) -> Response:
    visit.if_refused(account_page, visit)
    new = visit.form.model(accounts.NewLecturer, email=visit.form["colleague_email"])
    link = visit.link(accounts.add_lecturer(visit.who, new).token)
    return visit.page("account/secret.html", heading=f"Sign-in link for {new.name}", secret=link, back="/account")
