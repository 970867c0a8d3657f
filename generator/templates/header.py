"""The keys with which every kind of template opens."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

Kind = Literal["numerical", "formula", "concept"]


class Strict(BaseModel):
    """A piece of a file that users write: a misspelt key is an error, and a number serves where text is wanted."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True
    )


class Header(Strict):
    format: Literal[1] = 1
    id: str = Field(pattern=r"^[a-z][a-z0-9-]*\.[a-z0-9][a-z0-9-]*$", max_length=80)
    kind: Kind = "numerical"
    title: str = Field(min_length=1, max_length=200)
    level: int = Field(1, ge=1, le=3)
    minutes: int = Field(5, ge=1, le=180)
