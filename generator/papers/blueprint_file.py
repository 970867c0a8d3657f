"""The keys of a blueprint, as a lecturer writes them."""

from __future__ import annotations

from typing import Annotated, Literal, TypeVar

from pydantic import BeforeValidator, Field, StringConstraints

from generator.papers.words import Words
from generator.setting import Marks, UnitSystem
from generator.templates.header import Kind, Strict
from grader.tolerance import Tolerance

MAX_SLOTS = 200
MAX_PARTS = 26

T = TypeVar("T")
Several = Annotated[tuple[T, ...], BeforeValidator(lambda given: given if isinstance(given, list) else [given])]
Wording = Annotated[str, StringConstraints(strip_whitespace=True, max_length=2000)]
Title = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]
Caption = Annotated[str, StringConstraints(strip_whitespace=True, max_length=60)]
Page = Literal["a4", "letter"]
Column = Literal["outcome", "bloom"]


class Question(Strict):
    """A slot for one problem, or a group of `parts`, or an `either`."""

    marks: Marks | None = None
    count: int = Field(1, ge=1, le=MAX_SLOTS)
    id: str | None = None
    topic: Several[str] = ()
    subtopic: Several[str] = ()
    kind: Several[Kind] = ()
    level: Several[Annotated[int, Field(ge=1, le=3)]] = ()
    ask: Several[str] = ()
    tolerance: Tolerance | None = None
    multiple_choice: bool = False
    diagrams: bool = False
    outcome: str | None = None
    bloom: int | None = Field(None, ge=1, le=6)
    parts: tuple[Question, ...] = ()
    attempt: int | None = Field(None, ge=1)
    either: tuple[Question, ...] = ()


class Section(Strict):
    title: Title = ""
    instructions: Wording = ""
    marks: Marks | None = None
    attempt: int | None = Field(None, ge=1)
    questions: tuple[Question, ...] = Field(min_length=1)


class Outcome(Strict):
    """A course outcome, and the topics or units whose questions test it."""

    says: Wording = ""
    topic: Several[str] = ()


class BlueprintFile(Strict):
    format: Literal[1] = 1
    heading: Several[Title] = Field((), max_length=6)
    title: Title = Field(min_length=1)
    course_code: Caption = ""
    date: Caption = ""
    logo: str = ""
    candidate: Several[Caption] = Field((), max_length=8)
    cover: bool = False
    minutes: int | None = Field(None, ge=1, le=6000)
    marks: Marks
    instructions: Several[Wording] = Field((), max_length=20)
    page: Page = "a4"
    units: UnitSystem = "si"
    answer_boxes: bool = False
    working_space: bool = False
    formula_sheet: bool = False
    formulas: Several[Wording] = Field((), max_length=40)
    language: str = Field("en", pattern=r"^[a-z]{2,3}$")
    words: Words = Field(default_factory=Words)
    columns: Several[Column] = ()
    outcomes: dict[Annotated[str, StringConstraints(max_length=6)], Outcome] = Field(
        default_factory=dict, max_length=50
    )
    attainment_target: float = Field(60, gt=0, le=100)
    syllabus: dict[str, Several[str]] = Field(default_factory=dict, max_length=50)
    without: Several[str] = Field((), max_length=500)
    sections: tuple[Section, ...] = Field(min_length=1)
