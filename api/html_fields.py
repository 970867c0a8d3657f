"""`?html=true`: HTML with MathML beside each field of rich text.

A field is known by its name and type in a reply's schema, so a new route or model that uses these names has it too.
What a student or a marker types is under other names, and stays plain text.
"""

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any
from urllib.parse import urlencode

from fastapi import Request, Response
from pydantic import BaseModel, TypeAdapter

from courses.core.fields import checked
from generator.solutions import Step, solution_html
from generator.text.fragments import block_html, inline_html
from generator.text.notebook import feedback_html

Json = dict[str, Any]
_TEXT: Json = {"type": "string"}
_TEXTS: Json = {"type": "array", "items": _TEXT}
_STEP_LIST = TypeAdapter(list[Step])


@dataclass(frozen=True, slots=True)
class _RichField:
    holds: str
    """Its type, as `_type_of` writes it."""
    write: Callable[[Any, Json], str | list[str]]
    """From its value, and the object that it is in."""


_INLINE = _RichField("string", lambda text, _: inline_html(text))
_EACH_INLINE = _RichField("string[]", lambda texts, _: [inline_html(text) for text in texts])
_STEPS = _RichField(
    "Step[]",
    lambda steps, owner: solution_html(
        _STEP_LIST.validate_python(steps), [figure["svg"] for figure in owner.get("solution_figures", ())]
    ),
)
_RICH = {
    "statement": _RichField("string", lambda text, _: block_html(text)),
    "feedback": _RichField("string", lambda text, owner: feedback_html(text, owner.get("status", ""))),
    "symbol": _RichField("string", lambda latex, _: inline_html(f"${latex}$")),
    **dict.fromkeys(("prompt", "lead", "guidance", "shown"), _INLINE),
    **dict.fromkeys(("options", "hints"), _EACH_INLINE),
    **dict.fromkeys(("solution", "scheme"), _STEPS),
}


class _Choice(BaseModel):
    html: bool


def take_html_choice(request: Request, reply_type: Any) -> tuple[Request, bool]:
    """Whether HTML is asked for, and the request without that parameter. It stays in where it has no use."""
    if "html" not in request.query_params or reply_type is None or not _has_rich_text(*_schemas_of(reply_type)):
        return request, False
    wanted = checked(_Choice, {"html": request.query_params["html"]}).html
    rest = urlencode([pair for pair in request.query_params.multi_items() if pair[0] != "html"])
    return Request({**request.scope, "query_string": rest.encode()}, request.receive), wanted


def with_html(reply: Response, reply_type: Any) -> Response:
    """The same reply, with a `NAME_html` beside each field of rich text."""
    data = json.loads(bytes(reply.body))
    _fill(data, *_schemas_of(reply_type))
    reply.body = json.dumps(data, separators=(",", ":")).encode()
    reply.headers["content-length"] = str(len(reply.body))
    return reply


def describe_html(description: Json) -> None:
    """Adds the parameter and the fields to an OpenAPI description."""
    named = description["components"]["schemas"]
    about = "Adds `NAME_html`, which is safe HTML with MathML, beside each field of text with $LaTeX$."
    for operation in (each for methods in description["paths"].values() for each in methods.values()):
        replies = [each.get("content", {}).get("application/json", {}) for each in operation["responses"].values()]
        if any(_has_rich_text(each.get("schema", {}), named) for each in replies):
            parameter = {"name": "html", "in": "query", "description": about, "schema": {"type": "boolean"}}
            operation.setdefault("parameters", []).append(parameter)
    for schema in named.values():
        for name, field in list(_rich_fields(schema)):
            holds = _TEXTS if field is _EACH_INLINE else _TEXT
            schema["properties"][f"{name}_html"] = holds | {"description": "With `?html=true`."}


@cache
def _schemas_of(reply_type: Any) -> tuple[Json, Json]:
    schema = TypeAdapter(reply_type).json_schema(mode="serialization")
    return schema, schema.get("$defs", {})


def _type_of(schema: Json) -> str:
    if "anyOf" in schema:
        return "|".join(_type_of(each) for each in schema["anyOf"] if each.get("type") != "null")
    if "items" in schema:
        return f"{_type_of(schema['items'])}[]"
    return "enum" if "enum" in schema else str(schema.get("type") or _name_in(schema))


def _name_in(schema: Json) -> str:
    return str(schema.get("$ref", "")).rpartition("/")[2]


def _rich_fields(schema: Json) -> Iterator[tuple[str, _RichField]]:
    # A model that refuses unknown fields is one that callers write.
    if schema.get("additionalProperties") is not False:
        for name, inner in schema.get("properties", {}).items():
            if name in _RICH and _RICH[name].holds == _type_of(inner):
                yield name, _RICH[name]


def _has_rich_text(schema: Json, named: Mapping[str, Json], seen: tuple[str, ...] = ()) -> bool:
    if name := _name_in(schema):
        return name not in seen and _has_rich_text(named[name], named, (*seen, name))
    inside = [*schema.get("properties", {}).values(), *schema.get("anyOf", ())]
    inside += [schema.get("items"), schema.get("additionalProperties")]
    return any(_rich_fields(schema)) or any(
        _has_rich_text(each, named, seen) for each in inside if isinstance(each, dict)
    )


def _fill(data: Any, schema: Json, named: Mapping[str, Json]) -> None:
    schema = named.get(_name_in(schema), schema)
    for option in schema.get("anyOf", ()):
        _fill(data, option, named)
    if isinstance(data, list):
        for item in data:
            _fill(item, schema.get("items", {}), named)
    elif isinstance(data, dict):
        for name, value in data.items():
            if isinstance(inner := schema.get("properties", {}).get(name, schema.get("additionalProperties")), dict):
                _fill(value, inner, named)
        for name, field in _rich_fields(schema):
            if name in data:
                data[f"{name}_html"] = field.write(data[name], data)
