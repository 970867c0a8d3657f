"""The keys with which every kind of template opens."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

Kind = Literal["numerical", "formula", "concept"]


class Strict(BaseModel):
    """A piece of a file that users write: a misspelt key is an error, and a number serves where text is wanted."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True
    )


def _listed(words: object) -> object:
    return [word.strip() for word in words.split(",")] if isinstance(words, str) else words


class Header(Strict):
    format: Literal[1] = 1
    id: str = Field(pattern=r"^[a-z][a-z0-9-]*\.[a-z0-9][a-z0-9-]*$", max_length=80)
    kind: Kind = "numerical"
    title: str = Field(min_length=1, max_length=200)
    level: int = Field(1, ge=1, le=3)
    minutes: int = Field(5, ge=1, le=180)
    subtopic: str | None = Field(None, max_length=80, description="One of the bank's subtopics, or your own.")
    keywords: Annotated[list[str], BeforeValidator(_listed)] = Field(
        default_factory=list, max_length=30, description="Further words by which a search finds it."
    )
