"""One request from a browser: who sent it, what they sent, and the ways to reply."""

import hmac
import secrets
from collections.abc import Callable
from functools import partial
from typing import Any, Literal, ParamSpec
from urllib.parse import quote, unquote

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from api.errors import status_of
from api.routing import site_of
from api.web.forms import Form
from api.web.rendering import environment
from courses.core import limits
from courses.core.access import EVERYONE, Roles, require_role
from courses.core.errors import ForbiddenError, NotSignedInError
from courses.core.site import Actor, Caller
from courses.people.course import CourseView, get_course
from generator.errors import LoadcaseError

Arguments = ParamSpec("Arguments")
_Cookie = Literal["loadcase", "loadcase-notice"]


def sign_in_link(address: str, code: str, then: str = "") -> str:
    """The code follows `#`, which a browser puts in no request, so no log or Referer can hold it."""
    return f"{address.rstrip('/')}/sign-in{then and f'?next={then}'}#{code}"


def form_token(session_token: str) -> str:
    return hmac.new(session_token.encode(), b"form", "sha256").hexdigest()


def session_token(request: Request) -> str:
    """The token in a browser's cookie; empty if it has none."""
    return request.cookies.get("__Host-loadcase" if request.scope["scheme"] == "https" else "loadcase", "")


class Visit:
    def __init__(self, request: Request, form: Form) -> None:
        self.request, self.form, self.site = request, form, site_of(request)
        self._secure = request.url.scheme == "https"
        # Before signing in, the cookie holds a random value for the forms' token to depend on.
        self._token = session_token(request) or secrets.token_urlsafe()
        self.who = Caller(self.site, self._token)
        self.error: LoadcaseError | None = None
        self.show_again: Callable[[], Response] | None = None

    @property
    def csrf(self) -> str:
        return form_token(self._token)

    def require_own_form(self) -> None:
        from_here = self.request.headers.get("sec-fetch-site", "none") in ("same-origin", "none")
        if not (from_here and hmac.compare_digest(self.form["csrf"].encode(), self.csrf.encode())):
            raise ForbiddenError("this form is out of date, or cookies are blocked; reload the page and send it again")

    def course(self, course_id: int, roles: Roles = EVERYONE) -> CourseView:
        course = get_course(self.who, course_id)
        require_role(self.who, roles)
        return course

    def link(self, code: str) -> str:
        return sign_in_link(str(self.request.base_url), code)

    def if_refused(
        self, page: Callable[Arguments, Response], *arguments: Arguments.args, **keywords: Arguments.kwargs
    ) -> None:
        """Names the page to show, with the reason and what was typed, if the rest of the handler is turned down."""
        self.show_again = partial(page, *arguments, **keywords)

    def page(self, template: str, /, **values: Any) -> Response:
        notice = unquote(self._cookie("loadcase-notice"))
        values = {"visit": self, "me": self._actor(), "notice": notice, "course": None, **values}
        status = status_of(self.error)[0] if self.error else 200
        response = HTMLResponse(environment.get_template(template).render(values), status)
        if notice:
            self._set_cookie(response, "loadcase-notice", "", 0)
        if template in ("sign_in.html", "set_up.html") and not self._cookie("loadcase"):
            self._set_cookie(response, "loadcase", self._token, None)
        return response

    def go(self, path: str, notice: str = "") -> Response:
        response = RedirectResponse(path, 303)
        if notice:
            self._set_cookie(response, "loadcase-notice", quote(notice[:250]), 60)
        return response

    def go_as(self, session_token: str, path: str) -> Response:
        """An empty token signs out."""
        response = self.go(path)
        self._set_cookie(response, "loadcase", session_token, limits.SESSION_DAYS * 86_400 if session_token else 0)
        return response

    def _actor(self) -> Actor | None:
        if self.error and status_of(self.error)[0] == 503:
            return None
        try:
            return self.who.actor
        except NotSignedInError:
            return None

    def _named(self, cookie: _Cookie) -> str:
        # Browsers let no other host of the same domain set a cookie with this prefix.
        return f"__Host-{cookie}" if self._secure else cookie

    def _cookie(self, cookie: _Cookie) -> str:
        return self.request.cookies.get(self._named(cookie), "")

    def _set_cookie(self, response: Response, cookie: _Cookie, value: str, seconds: int | None) -> None:
        response.set_cookie(self._named(cookie), value, seconds, secure=self._secure, httponly=True, samesite="lax")
