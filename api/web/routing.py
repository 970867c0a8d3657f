"""What every page's route does: checks forms, sets the security headers, and shows a refusal as a page."""

from collections.abc import Callable, Coroutine
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute

from api.errors import reply_to, status_of
from api.web.forms import Form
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


class _PageRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def guarded(request: Request) -> Response:
            visit = request.state.visit = Visit(request, await Form.of(request))
            try:
                if request.method == "POST":
                    visit.require_own_form()
                if visit.launched:
                    await run_in_threadpool(visit.take_role)
                response = await handle(request)
            except (LoadcaseError, RequestValidationError) as error:
                cause = error if isinstance(error, LoadcaseError) else NotFoundError("page")
                response = await run_in_threadpool(refusal, visit, cause)
            response.headers.update(HEADERS)
            return response

        return guarded


async def _visit(request: Request) -> Visit:
    visit: Visit = request.state.visit
    return visit


Visiting = Annotated[Visit, Depends(_visit)]


def page_router() -> APIRouter:
    """Handlers take a `Visiting`, read `visit.form`, and change things only on POST."""
    return APIRouter(route_class=_PageRoute, include_in_schema=False)
