"""What every kind of template has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, Literal

from pydantic import BaseModel, ConfigDict, Field

from generator.errors import ProblemError
from generator.problem import Problem
from generator.setting import Setting, UnitSystem
from generator.templates.source import Source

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


@dataclass
class Report:
    """What `loadcase check` found. Each fault names its file, line and cause where it can."""

    id: str
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    variants: int = 1
    redraw_rate: float = 0.0


class Template(ABC):
    kind: ClassVar[Kind]

    def __init__(self, source: Source, header: Header) -> None:
        self.source = source
        self.id, self.title, self.level, self.minutes = header.id, header.title, header.level, header.minutes
        self.topic = header.id.partition(".")[0]

    @property
    def text(self) -> str:
        return self.source.text

    @property
    @abstractmethod
    def marks(self) -> float: ...

    @cached_property
    def has_diagrams(self) -> bool:
        """Whether it can be set with `diagrams`."""
        try:
            return bool(self.generate(1, Setting(diagrams=True)).parts)
        except ProblemError:
            return False

    @abstractmethod
    def generate(self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None) -> Problem:
        """Draws a problem. The template's text and the seed fix it."""

    @abstractmethod
    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> Problem:
        """The problem that `Problem.record` describes, solved by this template, which may be a corrected one.

        A setting, if given, replaces the stored one. Nothing is drawn again.
        """

    @abstractmethod
    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        """The checks peculiar to this kind. `generator.check` adds those common to all."""

    def __repr__(self) -> str:
        return f"<{self.kind} template {self.id}>"
