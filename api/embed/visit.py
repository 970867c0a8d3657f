"""A request from the embedded element. It reaches the pages' own handlers, with a token in place of the cookie."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import ChoiceLoader, PackageLoader

from api.embed_access import holder_of
from api.errors import reply_to, status_of
from api.routing import bearer_token
from api.web.forms import Form
from api.web.rendering import environment
from api.web.routing import PageRoute
from api.web.visit import Visit
from courses.core.errors import ForbiddenError, NotSignedInError
from courses.core.site import Caller
from generator.errors import LoadcaseError

PREFIX = "/embed"
OPEN_PREFIX = f"{PREFIX}/open"
# The same templates, inside another frame.
_environment = environment.overlay(
    loader=ChoiceLoader([PackageLoader("api.web", "templates/embedded"), PackageLoader("api.web")])
)


class EmbeddedVisit(Visit):
    """It neither reads a cookie nor sets one, so its forms need no token against forgery."""

    def __init__(self, request: Request, form: Form) -> None:
        super().__init__(request, form)
        self.who = Caller(self.site, "")

    @property
    def csrf(self) -> str:
        return ""

    def page(self, template: str, /, **values: Any) -> Response:
        values = {"visit": self, "embedded": True, "course": None, **values}
        status = status_of(self.error)[0] if self.error else 200
        return HTMLResponse(_environment.get_template(template).render(values), status)

    def go(self, path: str, notice: str = "") -> Response:
        return RedirectResponse(PREFIX + path, 303)


class _EmbeddedRoute(PageRoute):
    visit_class = EmbeddedVisit

    async def admit(self, visit: Visit) -> None:
        request = visit.request
        if not self.path.startswith(OPEN_PREFIX):
            visit.who = await run_in_threadpool(holder_of, request, bearer_token(request))
        elif not request.app.state.embedding.open_practice:
            raise ForbiddenError("open practice is off; the site's owner turns it on with --open-practice")

    def refuse(self, visit: Visit, error: LoadcaseError) -> Response:
        if not isinstance(error, NotSignedInError):
            return super().refuse(visit, error)
        # There is no page to sign in on.
        visit.error = NotSignedInError("this page's access has run out or is not valid; reload the page")
        wants_json = visit.request.headers.get("accept") == "application/json"
        return reply_to(visit.error) if wants_json else visit.page("error.html")


def embedded_router(prefix: str) -> APIRouter:
    """Under `OPEN_PREFIX` anybody is let in, if open practice is on. Elsewhere it takes an embed token."""
    return APIRouter(prefix=prefix, route_class=_EmbeddedRoute, include_in_schema=False)
