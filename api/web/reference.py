"""`/docs`: the API's reference, written from its OpenAPI description."""

import json
import re
from dataclasses import dataclass
from functools import lru_cache

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.responses import HTMLResponse
from markupsafe import Markup, escape

from api.html_fields import Json
from api.web.rendering import environment
from api.web.routing import HEADERS

router = APIRouter(include_in_schema=False)
_FORMATS = {"date-time": "date and time", "binary": "file"}
_BOUNDS = {"minimum": "from", "exclusiveMinimum": "over", "maximum": "to", "exclusiveMaximum": "under"}
_NO_REAL_BOUND = 10**9


@dataclass(frozen=True, slots=True)
class Entry:
    """A parameter, or a field of a type."""

    name: str
    type: Markup
    about: Markup
    required: bool
    place: str = ""


@dataclass(frozen=True, slots=True)
class Body:
    type: Markup
    media_type: str
    example: str


@dataclass(frozen=True, slots=True)
class Operation:
    id: str
    method: str
    path: str
    about: Markup
    needs_token: bool
    parameters: list[Entry]
    body: Body | None
    status: str
    reply: Markup


@dataclass(frozen=True, slots=True)
class NamedType:
    name: str
    about: Markup
    fields: list[Entry]
    values: Markup
    """What it is, if it has no fields."""


@router.get("/docs")
def reference_page(request: Request) -> Response:
    return HTMLResponse(_page(request.app), headers=HEADERS)


@lru_cache(maxsize=1)
def _page(app: FastAPI) -> str:
    description = app.openapi()
    schemas = description["components"]["schemas"]
    groups: dict[str, list[Operation]] = {}
    errors: dict[str, Markup] = {}
    for path, methods in description["paths"].items():
        for method, each in methods.items():
            groups.setdefault(each["tags"][0], []).append(_operation(method.upper(), path, each, schemas))
            errors |= {code: _prose(reply) for code, reply in each["responses"].items() if not code.startswith("2")}
    types = [_named_type(name, schemas[name]) for name in sorted(schemas)]
    return environment.get_template("reference.html").render(
        info=description["info"], groups=dict(sorted(groups.items())), errors=sorted(errors.items()), types=types
    )


def _operation(method: str, path: str, described: Json, schemas: Json) -> Operation:
    status, reply = min(described["responses"].items())
    content = next(iter(reply.get("content", {}).values()), None)
    parameters = [
        Entry(each["name"], _type(each["schema"]), _prose(each), each.get("required", False), each["in"])
        for each in described.get("parameters", ())
    ]
    return Operation(
        id=described["operationId"],
        method=method,
        path=path,
        about=_prose(described),
        needs_token="security" in described,
        parameters=parameters,
        body=_body(described["requestBody"], schemas) if "requestBody" in described else None,
        status=status,
        reply=Markup("no content") if content is None else _type(content.get("schema", {})),
    )


def _body(described: Json, schemas: Json) -> Body:
    media_type, content = next(iter(described["content"].items()))
    schema = content["schema"]
    examples = schemas.get(schema.get("$ref", "").rpartition("/")[2], {}).get("examples", [{}])
    example = content.get("example") or json.dumps(examples[0], indent=2, ensure_ascii=False)
    return Body(_type(schema), media_type, example)


def _named_type(name: str, schema: Json) -> NamedType:
    fields = [
        Entry(field, _type(inner), _prose(inner), field in schema.get("required", ()))
        for field, inner in schema.get("properties", {}).items()
    ]
    return NamedType(name, _prose(schema), fields, _type(schema))


def _type(schema: Json) -> Markup:
    """A type in a few words, with links to named ones."""
    if name := schema.get("$ref", "").rpartition("/")[2]:
        words = Markup('<a href="#type-{0}">{0}</a>').format(name)
    elif options := schema.get("anyOf") or schema.get("oneOf"):
        words = Markup(" or ").join(_type(each) for each in options if each.get("type") != "null")
    elif "enum" in schema or "const" in schema:
        words = Markup(" | ").join(_literal(each) for each in schema.get("enum") or [schema["const"]])
    elif "items" in schema:
        words = Markup("list of {}").format(_type(schema["items"]))
    elif isinstance(inner := schema.get("additionalProperties"), dict):
        words = Markup("map of {}").format(_type(inner))
    else:
        bounds = [
            f"{word} {schema[key]:g}"
            for key, word in _BOUNDS.items()
            if schema.get(key, _NO_REAL_BOUND) < _NO_REAL_BOUND
        ]
        words = escape(" ".join([_FORMATS.get(schema.get("format", "")) or schema.get("type", "anything"), *bounds]))
    if schema.get("default") not in (None, "", [], {}):
        words += Markup(", by default {}").format(_literal(schema["default"]))
    return words


def _literal(value: object) -> Markup:
    return Markup("<code>{}</code>").format(json.dumps(value, ensure_ascii=False))


def _prose(described: Json) -> Markup:
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(described.get("description", "")))))
