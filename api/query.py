"""Refuses a query parameter that a route does not take. FastAPI would pass over it."""

from collections.abc import Iterator

from fastapi import Request
from fastapi.dependencies.models import Dependant
from pydantic import BaseModel

from courses.core.fields import input_error


def query_names(dependant: Dependant) -> Iterator[str]:
    """The parameters that a route and its dependencies take, singly or as the fields of a model."""
    for parameter in dependant.query_params:
        kind = parameter.field_info.annotation
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            yield from (field.alias or name for name, field in kind.model_fields.items())
        else:
            yield parameter.alias
    for dependency in dependant.dependencies:
        yield from query_names(dependency)


def refuse_unknown_query(request: Request, known: frozenset[str]) -> None:
    """Raises the error that a misspelt field of a body gets."""
    if unknown := [name for name in request.query_params if name not in known]:
        raise input_error([{"type": "extra_forbidden", "loc": [name], "msg": ""} for name in unknown])
