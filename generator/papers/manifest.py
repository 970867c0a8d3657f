"""The record of a print run: all that is needed to print any copy again, and to mark it. It is as secret as the key."""

from __future__ import annotations

from collections.abc import Mapping
from hashlib import blake2b
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from generator.errors import LoadcaseError
from generator.loading import load_template
from generator.papers.blueprint import Blueprint, load_blueprint
from generator.problem import Problem

FILE_NAME = "manifest.json"
MAX_BYTES = 200_000_000


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class StoredProblem(_Stored):
    template: str
    """Where its text is in `Manifest.templates`."""
    record: dict[str, Any]


class Copy(_Stored):
    code: str
    set: str = ""
    student: str = ""
    """The id of the student whose name is printed on it."""
    name: str = ""
    problems: dict[str, StoredProblem]
    """By question, such as `3(a)`."""


class Manifest(_Stored):
    format: Literal[1] = 1
    blueprint: str
    seed: int
    templates: dict[str, str]
    copies: tuple[Copy, ...]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        labels = {slot.label for slot in self.plan.slots}
        for copy in self.copies:
            if copy.problems.keys() != labels or any(p.template not in self.templates for p in copy.problems.values()):
                raise ValueError(f"copy {copy.code} lacks a question or a template")
        return self

    @property
    def plan(self) -> Blueprint:
        return load_blueprint(self.blueprint)

    @property
    def key(self) -> str:
        """The same for a run that is printed again, even with more copies."""
        return text_key(repr((self.blueprint, self.seed, sorted(self.templates))))

    def restore(self, copy: Copy) -> Mapping[str, Problem]:
        try:
            return {
                label: load_template(self.templates[stored.template]).restore(stored.record)
                for label, stored in copy.problems.items()
            }
        except (LookupError, TypeError, ValidationError):
            raise LoadcaseError(f"the manifest's record of copy {copy.code} is damaged") from None

    def only(self, copy: Copy) -> Manifest:
        """As much as one copy needs, to send to another process."""
        texts = {stored.template: self.templates[stored.template] for stored in copy.problems.values()}
        return self.model_copy(update={"copies": (copy,), "templates": texts})


def text_key(text: str) -> str:
    return blake2b(text.encode(), digest_size=8).hexdigest()


def read_manifest(content: bytes) -> Manifest:
    if len(content) > MAX_BYTES:
        raise LoadcaseError(f"the manifest is larger than the limit of {MAX_BYTES:,} bytes")
    try:
        return Manifest.model_validate_json(content.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        raise LoadcaseError(f"this is not the manifest of a print run: {error.errors()[0]['msg']}") from None
