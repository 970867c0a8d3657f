"""The record of a print run: all that is needed to print any copy again, and to mark it. It is as secret as the key."""

from __future__ import annotations

import zlib
from base64 import b85decode, b85encode
from collections.abc import Mapping
from hashlib import blake2b
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from generator.errors import LoadcaseError
from generator.loading import load_template
from generator.papers.blueprint import Blueprint, load_blueprint
from generator.problem import Problem
from generator.shown import shown_with
from generator.templates.source import Source

FILE_NAME = "manifest.json"
MAX_BYTES = 200_000_000


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class StoredProblem(_Stored):
    template: str
    """Where its text is in `Manifest.templates`."""
    record: dict[str, Any]


class Copy(_Stored):
    """One paper as it is printed: a lettered set, or a student's own."""

    code: str
    set: str = ""
    student: str = ""
    """The id of the student whose name is printed on it."""
    name: str = ""
    problems: dict[str, StoredProblem]
    """By question, such as `3(a)`."""
    formulas: tuple[tuple[str, str], ...] = ()
    """The standard formulas that are printed with it, each after its name."""
    large_print: bool = False


class Manifest(_Stored):
    format: Literal[1] = 1
    blueprint: str
    seed: int
    templates: dict[str, str]
    copies: tuple[Copy, ...]
    different_questions: bool = False
    identity: str = ""
    """Its `key`, where that does not follow from the rest: the questions were chosen, or kept from another run."""
    decimal_mark: Literal[".", ","] = "."
    pattern: str = ""
    """With the seed, it fixes the numbers. Empty in an older run, whose numbers rest on the seed alone."""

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
        """Names the paper, and so its column of marks. A run that is printed again, with any copies, has the same."""
        return self.identity or text_key(repr((self.blueprint, self.seed, sorted(self.templates))) + self.pattern)

    @property
    def template_ids(self) -> set[str]:
        return {str(Source(text).data["id"]) for text in self.templates.values()}

    def restore(self, copy: Copy) -> Mapping[str, Problem]:
        """A copy's problems as they were printed, by question."""
        try:
            return {
                label: shown_with(
                    load_template(self.templates[stored.template]).restore(stored.record), self.decimal_mark
                )
                for label, stored in copy.problems.items()
            }
        except (LookupError, TypeError, ValidationError):
            raise LoadcaseError(f"the manifest's record of copy {copy.code} is damaged") from None


def text_key(text: str) -> str:
    """A short digest, by which a manifest refers to a text."""
    return blake2b(text.encode(), digest_size=8).hexdigest()


def pack_manifest(manifest: Manifest) -> str:
    """A manifest as short text, to keep inside other JSON."""
    return b85encode(zlib.compress(manifest.model_dump_json().encode())).decode()


def unpack_manifest(packed: str) -> Manifest:
    """The manifest that `pack_manifest` was given."""
    return read_manifest(zlib.decompress(b85decode(packed)))


def read_manifest(content: bytes) -> Manifest:
    """Reads the content of a manifest.json, and refuses one that is damaged."""
    if len(content) > MAX_BYTES:
        raise LoadcaseError(f"the manifest is larger than the limit of {MAX_BYTES:,} bytes")
    try:
        return Manifest.model_validate_json(content.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        raise LoadcaseError(f"this is not the manifest of a print run: {error.errors()[0]['msg']}") from None
