"""The one shape of every error reply."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from courses.core.errors import (
    Fault,
    ForbiddenError,
    InputError,
    NotFoundError,
    NotSignedInError,
    RefusedError,
    TooLargeError,
    TooOftenError,
)
from courses.core.fields import input_error
from db.engine import StoreUnavailableError
from generator.errors import LoadcaseError, UnknownTemplateError

# The first that fits is taken.
_KINDS: tuple[tuple[type[LoadcaseError], int, str], ...] = (
    (NotSignedInError, 401, "not_signed_in"),
    (ForbiddenError, 403, "forbidden"),
    (NotFoundError, 404, "not_found"),
    (UnknownTemplateError, 404, "not_found"),
    (RefusedError, 409, "refused"),
    (TooLargeError, 413, "too_large"),
    (TooOftenError, 429, "too_often"),
    (StoreUnavailableError, 503, "try_again"),
    (LoadcaseError, 422, "invalid"),
)
ERROR_CODES = (*dict.fromkeys(code for _, status, code in _KINDS if status != 409), "server_error")
"""Those that are no refusal by a course's rules, which has a code of its own."""


class Error(BaseModel):
    code: str = Field(description="Stable, for programs.", examples=["no_tries_left"])
    message: str = Field(description="For people.")
    faults: list[Fault] = Field(description="Each thing that is wrong, where there can be several.")


class ErrorReply(BaseModel):
    error: Error


ERROR_REPLIES: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": ErrorReply, "description": "Refused, and nothing was changed."},
    503: {"model": ErrorReply, "description": "The database is down, busy or full. Send the same request again."},
}


def status_of(error: LoadcaseError) -> tuple[int, str]:
    """The HTTP status and the code."""
    status, code = next((status, code) for kind, status, code in _KINDS if isinstance(error, kind))
    return status, error.code if isinstance(error, RefusedError) else code


def reply_to(error: LoadcaseError) -> Response:
    status, code = status_of(error)
    headers = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "2"}}.get(status, {})
    if isinstance(error, TooOftenError):
        headers = {"Retry-After": str(error.seconds)}
    return _reply(status, code, str(error), error.faults if isinstance(error, InputError) else (), headers)


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(LoadcaseError)
    async def refused(_: Request, error: LoadcaseError) -> Response:
        return reply_to(error)

    @app.exception_handler(RequestValidationError)
    async def invalid(_: Request, error: RequestValidationError) -> Response:
        found = error.errors()
        if in_path := [each for each in found if each["loc"][0] == "path"]:
            return reply_to(NotFoundError(str(in_path[0]["loc"][1]).removesuffix("_id")))
        if isinstance(error.body, bytes):
            return reply_to(InputError("send JSON, with the header Content-Type: application/json"))
        if found[0]["type"] == "json_invalid":
            return reply_to(InputError(f"the body is not valid JSON: {found[0]['ctx']['error']}"))
        return reply_to(input_error([each | {"loc": each["loc"][1:]} for each in found]))

    @app.exception_handler(HTTPException)
    async def unrouted(_: Request, error: HTTPException) -> Response:
        if isinstance(error.__cause__, LoadcaseError):
            return reply_to(error.__cause__)
        code = HTTPStatus(error.status_code).name.lower()
        return _reply(error.status_code, code, error.detail, (), error.headers)

    @app.exception_handler(Exception)
    async def failed(_: Request, error: Exception) -> Response:
        return _reply(500, "server_error", "something went wrong on the server; its log says what")


def _reply(
    status: int, code: str, message: str, faults: Sequence[Fault] = (), headers: Mapping[str, str] | None = None
) -> Response:
    # ASCII JSON can carry whatever a message quotes, even half of a surrogate pair.
    body = json.dumps({"error": {"code": code, "message": message, "faults": [asdict(fault) for fault in faults]}})
    return Response(body, status, headers, "application/json")
