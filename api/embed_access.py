"""The routes of the API that an embed token may use: one assignment's work. A route that is not here refuses it."""

import re

from fastapi import Request

from courses.core.errors import ForbiddenError
from courses.core.site import Caller
from courses.work.embed_tokens import embedded_caller

_ASSIGNMENT, _ATTEMPT = "/v1/assignments/{}", "/v1/attempts/{}"
_PROBLEM = _ATTEMPT + "/problems/{}"
_WORK = {
    ("GET", _ASSIGNMENT),
    ("POST", f"{_ASSIGNMENT}/attempts"),
    ("GET", _ATTEMPT),
    ("GET", f"{_ATTEMPT}/news"),
    ("POST", f"{_ATTEMPT}/problems"),
    ("POST", f"{_ATTEMPT}/finish"),
    ("GET", _PROBLEM),
    ("PUT", f"{_PROBLEM}/draft"),
    *(("POST", f"{_PROBLEM}/{act}") for act in ("submissions", "preview", "working/preview", "hints", "solution")),
}


def api_caller(request: Request, token: str) -> Caller:
    """`holder_of`, for a route under `/v1`."""
    caller = holder_of(request, token)
    if (request.method, re.sub(r"\{\w+\}", "{}", request.scope["route"].path)) not in _WORK:
        raise ForbiddenError("an embed token is only for working on its assignment")
    return caller


def holder_of(request: Request, token: str) -> Caller:
    """The student who holds an embed token, unless the path names another assignment or attempt. It blocks."""
    named = request.path_params
    return embedded_caller(
        request.app.state.site, token, assignment_id=named.get("assignment_id"), attempt_id=named.get("attempt_id")
    )
