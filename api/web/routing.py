"""What every page's route does: checks forms, sets the security headers, and shows a refusal as a page."""

from collections.abc import Awaitable, Callable, Coroutine
from functools import cached_property, partial
from inspect import iscoroutinefunction
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute

from api.direct import ids_in
from api.errors import reply_to, status_of
from api.web.forms import Form, is_plain
from api.web.visit import Visit
from courses.core.errors import NotFoundError, NotSignedInError
from generator.errors import LoadcaseError

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
RAW_HEADERS = {name.lower().encode(): text.encode() for name, text in HEADERS.items()}


def refusal(visit: Visit, error: LoadcaseError) -> Response:
    request, visit.error = visit.request, error
    if request.headers.get("accept") == "application/json":
        return reply_to(error)
    if show_again := visit.show_again:
        visit.show_again = None
        try:
            return show_again()
        except LoadcaseError as second:
            return refusal(visit, second)
    if isinstance(error, NotSignedInError):
        wanted = f"{request.url.path}?{request.url.query}".rstrip("?") if request.method == "GET" else "/"
        return visit.go("/sign-in" if wanted == "/" else f"/sign-in?{urlencode({'next': wanted})}")
    return visit.page("error.html", status=status_of(error)[0])


class PageRoute(APIRoute):
    """A page for a browser that has a cookie. The embedded element's routes override who is let in, and how."""

    visit_class = Visit

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        return partial(self._reply, super().get_route_handler())

    async def shortcut(self, request: Request) -> Response | None:
        """For `api.direct`, if the handler takes only the visit and ids."""
        return await self._reply(self._call, request) if await is_plain(request) else None

    async def admit(self, visit: Visit) -> None:
        """Settles who the visitor is, or refuses them."""
        if visit.request.method == "POST":
            visit.require_own_form()
        if visit.launched:
            await run_in_threadpool(visit.take_role)

    def refuse(self, visit: Visit, error: LoadcaseError) -> Response:
        return refusal(visit, error)

    async def _reply(self, handle: Callable[[Request], Awaitable[Response]], request: Request) -> Response:
        visit = request.state.visit = self.visit_class(request, await Form.of(request))
        try:
            await self.admit(visit)
            response = await handle(request)
        except (LoadcaseError, RequestValidationError) as error:
            cause = error if isinstance(error, LoadcaseError) else NotFoundError("page")
            response = await run_in_threadpool(self.refuse, visit, cause)
        # These refer back to the visit, which would then be freed only by the garbage collector.
        request.state.visit = visit.show_again = None
        own = [header for header in response.raw_headers if header[0] not in RAW_HEADERS]
        response.raw_headers[:] = [*own, *RAW_HEADERS.items()]
        return response

    def _call(self, request: Request) -> Awaitable[Response]:
        return self._awaitable(request.state.visit, **ids_in(request))

    @cached_property
    def _awaitable(self) -> Callable[..., Awaitable[Response]]:
        return self.endpoint if iscoroutinefunction(self.endpoint) else partial(run_in_threadpool, self.endpoint)


async def _visit(request: Request) -> Visit:
    visit: Visit = request.state.visit
    return visit


Visiting = Annotated[Visit, Depends(_visit)]


def page_router() -> APIRouter:
    """Handlers take a `Visiting`, read `visit.form`, and change things only on POST."""
    return APIRouter(route_class=PageRoute, include_in_schema=False)
