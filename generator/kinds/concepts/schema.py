"""The keys of a concept file."""

from typing import Annotated

from pydantic import AfterValidator, Field, StringConstraints, field_validator

from generator.setting import Marks
from generator.templates.header import Header, Strict
from generator.text.markup import check_text

MAX_STATEMENTS = 12
"""Of each kind. It keeps the list of every possible set of options short."""


def _checked(text: str) -> str:
    check_text(text)
    return text


def _one_line(text: str) -> str:
    return " ".join(text.split())


Prose = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000), AfterValidator(_checked)
]
Line = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=400),
    AfterValidator(_one_line),
    AfterValidator(_checked),
]


class MarkingPoint(Strict):
    say: Prose
    marks: Marks = 1


class RightStatement(Strict):
    say: Line
    why: Line | None = None
    group: tuple[str, ...] = Field((), max_length=2 * MAX_STATEMENTS)

    @field_validator("group", mode="before")
    @classmethod
    def _one_or_several(cls, group: object) -> object:
        return group if isinstance(group, list) else [group]


class WrongStatement(RightStatement):
    why: Line


class ConceptFile(Header):
    about: Line
    question: Prose
    answer: list[MarkingPoint] = Field(min_length=1, max_length=20)
    right: list[RightStatement] = Field(min_length=1, max_length=MAX_STATEMENTS)
    wrong: list[WrongStatement] = Field(min_length=1, max_length=MAX_STATEMENTS)

    @field_validator("answer", "right", mode="before")
    @classmethod
    def _bare_text_is_said(cls, items: object) -> object:
        if not isinstance(items, list):
            return items
        return [{"say": item} if isinstance(item, str) else item for item in items]

    @field_validator("wrong", mode="before")
    @classmethod
    def _bare_text_lacks_a_reason(cls, items: object) -> object:
        if isinstance(items, list) and any(isinstance(item, str) for item in items):
            raise ValueError("each wrong statement needs `say` and `why`")
        return items
