"""Adds the pages and their files to the service."""

from typing import Any

from fastapi import FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from starlette.exceptions import HTTPException

from api.web import lti, reference
from api.web.forms import Form
from api.web.pages import (
    account,
    assignments,
    bank,
    builder,
    courses,
    editor,
    exceptions,
    exports,
    grades,
    hand_marking,
    lifecycle,
    marking_jobs,
    paper_builder,
    paper_marking,
    papers,
    platform,
    practice,
    results,
    sign_in,
    students,
    webhooks,
    work,
)
from api.web.rendering import environment
from api.web.routing import HEADERS, refusal
from api.web.static_files import StaticFiles
from api.web.visit import Visit
from courses.core.errors import NotFoundError

PAGE_ROUTERS = [
    module.router
    for module in (
        work,
        practice,
        sign_in,
        courses,
        assignments,
        builder,
        exceptions,
        hand_marking,
        students,
        results,
        grades,
        lifecycle,
        bank,
        editor,
        paper_builder,
        paper_marking,
        papers,
        exports,
        marking_jobs,
        account,
        platform,
        webhooks,
    )
]


def add_pages(app: FastAPI, set_up_secret: str | None) -> None:
    """Without a secret there is no first-run page."""
    app.state.set_up_secret = set_up_secret
    app.add_middleware(StaticFiles, headers=HEADERS)
    for router in (*PAGE_ROUTERS, lti.router, reference.router):
        app.include_router(router)

    for_programs: dict[Any, Any] = dict(app.exception_handlers)

    @app.exception_handler(HTTPException)
    async def unrouted(request: Request, error: HTTPException) -> Any:
        if not _wants_page(request) or error.status_code not in (404, 405):
            return await for_programs[HTTPException](request, error)
        response = await run_in_threadpool(refusal, Visit(request, Form()), NotFoundError("page"))
        response.headers.update(HEADERS)
        return response

    @app.exception_handler(Exception)
    async def failed(request: Request, error: Exception) -> Any:
        if not _wants_page(request):
            return await for_programs[Exception](request, error)
        nobody = {"visit": Visit(request, Form()), "me": None, "notice": "", "course": None}
        return HTMLResponse(environment.get_template("error.html").render(nobody, status=500), 500, HEADERS)


def _wants_page(request: Request) -> bool:
    return "text/html" in request.headers.get("accept", "") and not request.url.path.startswith("/v1/")
