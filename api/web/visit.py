"""One request from a browser: who sent it, what they sent, and the ways to reply."""

import hmac
import secrets
from collections.abc import Callable
from functools import partial
from typing import Any, ParamSpec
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
from courses.lti import sessions
from courses.people.course import CourseView, get_course
from generator.errors import LoadcaseError

Arguments = ParamSpec("Arguments")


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
        self._secure = request.scope["scheme"] == "https"
        # Before signing in, the cookie holds a random value for the forms' token to depend on.
        self.cookie_token = session_token(request) or secrets.token_urlsafe()
        self.who = Caller(self.site, self.cookie_token)
        self.error: LoadcaseError | None = None
        self.show_again: Callable[[], Response] | None = None

    @property
    def csrf(self) -> str:
        return form_token(self.cookie_token)

    @property
    def address(self) -> str:
        """This site's, as the browser reached it."""
        return str(self.request.base_url).rstrip("/")

    @property
    def launched(self) -> bool:
        """Whether a learning platform signed this browser in, so that it may reach several courses."""
        return sessions.is_launched(self.cookie_token)

    def take_role(self) -> None:
        """Makes a launched session act as whoever its person is in the course that this page belongs to."""
        arrived = self.who.now
        self.who = Caller(self.site, sessions.token_for(self.site, self.cookie_token, self.request.path_params))
        self.who.now = arrived

    def require_own_form(self) -> None:
        """Refuses a form that was not sent from one of this site's pages, in this session."""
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
        notice = unquote(self.cookie("loadcase-notice"))
        values = {"visit": self, "me": self._actor(), "notice": notice, "course": None, **values}
        status = status_of(self.error)[0] if self.error else 200
        response = HTMLResponse(environment.get_template(template).render(values), status)
        if notice:
            self.set_cookie(response, "loadcase-notice", "", 0)
        if template in ("account/sign_in.html", "account/set_up.html") and not self.cookie("loadcase"):
            self.set_cookie(response, "loadcase", self.cookie_token, None)
        return response

    def go(self, path: str, notice: str = "") -> Response:
        response = RedirectResponse(path, 303)
        if notice:
            self.set_cookie(response, "loadcase-notice", quote(notice[:250]), 60)
        return response

    def go_as(self, session_token: str, path: str, *, until_closed: bool = False) -> Response:
        """Signs the browser in, for days or `until_closed`, and sends it to a page. An empty token signs out."""
        response, seconds = self.go(path), None if until_closed else limits.SESSION_DAYS * 86_400
        self.set_cookie(response, "loadcase", session_token, seconds if session_token else 0)
        return response

    def _actor(self) -> Actor | None:
        if self.error and status_of(self.error)[0] == 503:
            return None
        try:
            return self.who.actor
        except NotSignedInError:
            return None

    def _named(self, cookie: str) -> str:
        # Browsers let no other host of the same domain set a cookie with this prefix.
        return f"__Host-{cookie}" if self._secure else cookie

    def cookie(self, cookie: str) -> str:
        """What the browser sent under this name; empty if nothing."""
        return self.request.cookies.get(self._named(cookie), "")

    def set_cookie(self, response: Response, cookie: str, value: str, seconds: int | None) -> None:
        """Sets a cookie that no script can read and no other site's form can send."""
        response.set_cookie(self._named(cookie), value, seconds, secure=self._secure, httponly=True, samesite="lax")
