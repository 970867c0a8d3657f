"""The kinds of value that a figure is written in."""

from __future__ import annotations

from typing import Annotated, Any, ClassVar, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import core_schema

from grader.units import parse_unit

MAX_ITEMS = 60
MAX_TEXT = 1000

Item = TypeVar("Item")
Few = Annotated[tuple[Item, ...], Field(max_length=MAX_ITEMS)]
Stroke = Literal["solid", "thick", "thin", "dashed", "centre", "none"]
Fill = Literal["none", "white", "light", "mid", "dark", "black", "hatch", "backhatch", "crosshatch"]
Side = Literal["above", "below", "left", "right", "above-left", "above-right", "below-left", "below-right", "centre"]
Pixels = Annotated[float, Field(ge=1, le=800)]


class _Text(str):
    expected: ClassVar[str]

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(cls._read)

    @classmethod
    def _read(cls, value: object) -> _Text:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected {cls.expected}")
        if len(str(value)) > MAX_TEXT:
            raise ValueError(f"longer than the limit of {MAX_TEXT:,} characters")
        return cls(value)


class Expr(_Text):
    expected = "a number or an expression"

    @classmethod
    def _read(cls, value: object) -> _Text:
        text = super()._read(value)
        if text.count("(") != text.count(")"):
            raise ValueError("the brackets do not match; inside [ ] or { }, put text that holds a comma in quotes")
        return text

    @property
    def bare(self) -> float | None:
        """The value, if this is only a number."""
        try:
            return float(self) if self[-1:].isdigit() else None
        except ValueError:
            return None


class Wording(_Text):
    expected = "text; put text that opens with { or [ in quotes"


class UnitName(_Text):
    expected = "a unit"

    @classmethod
    def _read(cls, value: object) -> _Text:
        text = super()._read(value)
        parse_unit(text)
        return text


ZERO = Expr("0")
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,20}$")]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)
    short: ClassVar[str | None] = None
    """The key that a value written without braces stands for."""

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else cls.long_form(data)

    @classmethod
    def long_form(cls, data: Any) -> Any:
        if cls.short is None:
            raise ValueError("expected keys and values, such as {key: value}")
        return {cls.short: data}


class Shown(Spec):
    """A quantity that labels itself: `d`, or `[d, "its label"]`. A bare number has no label."""

    value: Expr
    label: Wording | None = None

    @classmethod
    def long_form(cls, data: Any) -> Any:
        if not isinstance(data, list):
            return {"value": data}
        if len(data) != 2:
            raise ValueError('expected an expression, or [expression, "label"]')
        return {"value": data[0], "label": "" if data[1] is None else data[1]}


class Point(Spec):
    """`[x, y]`, `[x, y, right, up]` with a nudge in pixels, a name, or a step from another point."""

    origin: Point | None = Field(None, alias="from")
    name: str | None = None
    x: Expr = ZERO
    y: Expr = ZERO
    length: Expr | None = None
    angle: Expr = ZERO
    right: Expr = ZERO
    up: Expr = ZERO

    @classmethod
    def long_form(cls, data: Any) -> Any:
        if isinstance(data, str):
            return {"name": data}
        if not isinstance(data, list) or len(data) not in (2, 4):
            raise ValueError("expected a point: [x, y] or a name; put an expression that holds a comma in quotes")
        return dict(zip(("x", "y", "right", "up"), data, strict=False))


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


OneOrFew = Annotated[tuple[Item, ...], Field(max_length=MAX_ITEMS), BeforeValidator(_listed)]


class Conditional(Spec):
    when: Expr | None = None
