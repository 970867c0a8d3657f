"""Which routes `api.direct` serves, and how it calls those of the API."""

import json
from collections.abc import Awaitable, Callable, Iterator
from functools import partial

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic import TypeAdapter

from api.direct import Shortcut, ids_in
from api.errors import reply_to
from api.routes import attempts
from api.routing import bearer_token, site_of
from api.web.pages import assignments, work
from api.web.routing import PageRoute
from courses.core.fields import Line
from courses.core.site import Caller
from courses.work.embed_tokens import assignment_of
from courses.work.submissions import Answers
from generator.errors import LoadcaseError

_KEY: TypeAdapter[str | None] = TypeAdapter(Line | None)


def shortcuts() -> Iterator[tuple[APIRoute, Shortcut]]:
    """A student's pages, and the API's submissions and drafts."""
    starts = [route for route in assignments.router.routes if getattr(route, "endpoint", None) is assignments.start]
    for route in (*work.router.routes, *starts):
        if isinstance(route, PageRoute):
            yield route, route.shortcut
    for route in attempts.router.routes:
        if isinstance(route, APIRoute) and route.endpoint in (attempts.submit, attempts.save_draft):
            yield route, partial(_take_answers, route.endpoint)


async def _take_answers(endpoint: Callable[..., Awaitable[Response]], request: Request) -> Response | None:
    token, headers = bearer_token(request), request.headers
    is_usual = token and not assignment_of(token) and not request.scope["query_string"]
    if not is_usual or headers.get("content-type") != "application/json":
        return None
    try:
        sent = Answers.model_validate(json.loads(await request.body()))
        key = _KEY.validate_python(headers.get("idempotency-key"))
    except (ValueError, RecursionError):
        return None
    more = {"idempotency_key": key} if endpoint is attempts.submit else {}
    try:
        return await endpoint(Caller(site_of(request), token), **ids_in(request), sent=sent, **more)
    except LoadcaseError as error:
        return reply_to(error)
