"""Checks what callers pass to the Python API and the command line."""

import operator
import secrets
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from generator.errors import LoadcaseError

Model = TypeVar("Model", bound=BaseModel)


def checked(model: type[Model], options: Mapping[str, Any]) -> Model:
    try:
        return model.model_validate(options)
    except ValidationError as failure:
        error = failure.errors()[0]
    known = f"unknown option; the options are {', '.join(model.model_fields)}"
    cause = known if error["type"] == "extra_forbidden" else error["msg"].removeprefix("Value error, ")
    raise LoadcaseError(f"{'.'.join(map(str, error['loc']))}: {cause}")


def pick_seed(seed: int | None) -> int:
    try:
        return secrets.randbelow(10**9) if seed is None else operator.index(seed)
    except TypeError:
        raise LoadcaseError(f"the seed must be a whole number, not {seed!r}") from None
