"""The OpenAPI description: what FastAPI finds, with what it cannot see and what client generators need."""

from copy import deepcopy
from typing import Any

from fastapi import FastAPI

from api.errors import ERROR_CODES
from api.html_fields import Json, describe_html

_ERROR = {"application/json": {"schema": {"$ref": "#/components/schemas/ErrorReply"}}}
_ERRORS = {
    "401": "`not_signed_in`: the token is missing, wrong or revoked.",
    "403": "`forbidden`: not for this role.",
    "404": "`not_found`: it does not exist, or is somebody else's.",
    "409": "The course's rules forbid it now. `code` says which: `closed`, `no_tries_left` and others.",
    "413": "`too_large`: past a limit on size.",
    "422": "`invalid`: `faults` lists each cause.",
    "429": "`too_often`: wait for as many seconds as the header `Retry-After` says.",
    "500": "`server_error`: the server's log says what went wrong.",
}
_NEED_A_TOKEN = ("401", "403")


def complete_description(app: FastAPI) -> None:
    """Has `app.openapi()` give the completed description."""
    find = app.openapi

    def openapi() -> Json:
        description = find()
        # FastAPI keeps what it has found, and gives the same object again.
        if "ErrorCode" not in description["components"]["schemas"]:
            app.openapi_schema = description = _completed(description)
        return description

    app.openapi = openapi  # type: ignore[method-assign]


def _completed(found: Json) -> Json:
    description = deepcopy(found)
    describe_html(description)
    _type_codes(description["components"]["schemas"])
    for path, methods in description["paths"].items():
        for operation in methods.values():
            operation["summary"] = operation["operationId"].replace("_", " ").capitalize()
            _drop_null_body(operation)
            replies = operation["responses"]
            _type_downloads(replies)
            for status, meaning in _ERRORS.items() if path.startswith("/v1/") else ():
                if status not in _NEED_A_TOKEN or "security" in operation:
                    replies[status] = {"description": meaning, "content": _ERROR}
            operation["responses"] = dict(sorted(replies.items()))
    return description


def _type_codes(schemas: Json) -> None:
    """The rules' own codes grow from release to release, so a client must take any text as well."""
    schemas["ErrorCode"] = {"title": "ErrorCode", "type": "string", "enum": list(ERROR_CODES)}
    code = schemas["Error"]["properties"]["code"]
    code["anyOf"] = [{"$ref": "#/components/schemas/ErrorCode"}, {"type": code.pop("type")}]


def _drop_null_body(operation: Json) -> None:
    """A body that may be left out is also said to be nullable, from which a generator writes code that fails."""
    for body in operation.get("requestBody", {}).get("content", {}).values():
        if (options := body["schema"].get("anyOf", []))[1:] == [{"type": "null"}]:
            body["schema"] = options[0]


def _type_downloads(replies: Json) -> None:
    """Generators drop a reply that has no schema, or whose type they do not know."""
    content: dict[str, Any] = replies.get("200", {}).get("content", {})
    for media_type, body in list(content.items()):
        if media_type.startswith("text/"):
            body.setdefault("schema", {"type": "string"})
        elif not body:
            content[media_type] = content["application/octet-stream"] = {
                "schema": {"type": "string", "format": "binary"}
            }
