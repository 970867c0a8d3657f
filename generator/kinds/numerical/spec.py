"""The keys of a numerical template. docs/templates.md says what each means."""

from __future__ import annotations

from typing import Annotated, Any, Self, TypeVar

from pydantic import BeforeValidator, Field, model_validator

from generator.setting import Marks
from generator.templates.header import Header, Strict
from grader.tolerance import Positive, Tolerance

FINGERPRINT = "structure"
"""A hidden given that tells one question from another, so that a stored problem is never marked as a different one."""

T = TypeVar("T")
OneOrMore = Annotated[list[T], BeforeValidator(lambda value: value if isinstance(value, list) else [value])]
Amount = float | str
"""A number in the draw's unit, or an expression."""


class DrawSpec(Strict):
    range: tuple[Amount, Amount] | None = None
    step: float | None = Field(None, gt=0)
    choose: list[Amount] | None = Field(None, min_length=1, max_length=500)
    table: str | list[dict[str, str]] | None = None
    formula: str | None = Field(None, alias="is")

    unit: str | None = None
    us: str | None = None
    round: float | None = Field(None, gt=0)
    figures: int | None = Field(None, ge=1, le=6)
    signed: bool = False
    absent: float = Field(0, ge=0, lt=1)
    when: str | None = None
    where: str | None = None
    other: dict[str, str] = Field(default_factory=dict)
    hidden: bool = False
    symbol: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"is": data}

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.range, self.choose, self.table, self.formula)) != 1:
            raise ValueError("give exactly one of range, choose, table and is")
        if (self.range is None) != (self.step is None):
            raise ValueError("range and step go together")
        match self.range:
            case (float(low), float(high)) if low > high:
                raise ValueError("a range runs from its least value to its greatest")
        if self.table is None and (self.where or self.other):
            raise ValueError("where and other are for a table")
        if self.range is not None and (self.round or self.figures):
            raise ValueError("a range is rounded by its step")
        return self


class TableSpec(Strict):
    head: list[str] = Field(min_length=1, max_length=12)
    rows: list[list[str]] = Field(min_length=1, max_length=40)


class ColumnSpec(Strict):
    """One column of a printed table. A bare text is its heading."""

    heading: str | None = None
    unit: str | None = None
    us: str | None = None
    symbol: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"heading": data}


def _named_columns(data: Any) -> Any:
    return {str(name): {} for name in data} if isinstance(data, list) else data


class PrintedTableSpec(Strict):
    """A table that is printed with the problem. docs/tables.md says what each key means."""

    origin: str | None = Field(None, alias="from")
    us: str | None = None
    sheet: str | None = None
    rows: list[list[str]] = Field(default_factory=list, max_length=200)
    columns: Annotated[dict[str, ColumnSpec], BeforeValidator(_named_columns)] = Field({}, max_length=12)
    where: str | None = None
    only: list[str] = Field(default_factory=list, max_length=200)
    caption: str = ""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.origin is None) != bool(self.rows):
            raise ValueError("give either from, or rows and their columns")
        return self


class CaseSpec(Strict):
    """One way of taking a step."""

    when: str | None = None
    say: str | None = None
    show: OneOrMore[str] = Field(default_factory=list)
    origin: OneOrMore[str] = Field(default_factory=list, alias="from")
    formula: str | None = Field(None, alias="is")
    solve: str | None = None
    between: tuple[str, str] | None = None

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        if self.formula is not None and self.solve is not None:
            raise ValueError("give is or solve, not both")
        if (self.solve is None) != (self.between is None):
            raise ValueError("solve and between go together")
        return self


class OptionSpec(Strict):
    """One option of a choice. A bare text is its label."""

    label: str = Field(min_length=1)
    when: str | None = None
    say: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"label": data}


class StepSpec(CaseSpec):
    unit: str = ""
    us: str | None = None
    symbol: str | None = None
    of: dict[str, str] | None = Field(None, min_length=1, max_length=1)
    cases: list[CaseSpec] = Field(default_factory=list, max_length=20)
    table: TableSpec | None = None
    figure: Any = None
    quiet: bool = False
    also: OneOrMore[str] = Field(default_factory=list, max_length=4)
    options: dict[str, OptionSpec] = Field(default_factory=dict, min_length=2, max_length=12)
    interpolate: str | None = None
    look_up: str | None = None
    at: str | dict[str, str] | None = Field(None, min_length=1)
    pick: str | None = None
    where: str | None = None
    least: str | None = None
    most: str | None = None

    def refuse_beside(self, kind: str, *keys: str) -> None:
        """Raises ValueError if one of these keys, which mean nothing to this kind of step, was given."""
        for key in (key for key in keys if key in self.model_fields_set):
            raise ValueError(f"{kind} takes no {type(self).model_fields[key].alias or key}")


class AskSpec(Strict):
    prompt: str
    marks: Marks = 1
    magnitude: bool = False
    positive: Positive | None = None
    convention: str | None = None
    tolerance: Tolerance = Field(default_factory=Tolerance)
    modulo: str | None = None
    scale: str | None = None
    between: tuple[str, str] | None = None
    written: str | None = Field(None, min_length=1)

    def allow_only(self, kind: str, *keys: str) -> None:
        """Raises ValueError if a key was given that means nothing to this kind of part."""
        if stray := self.model_fields_set.difference(keys):
            raise ValueError(f"{kind} takes no {min(stray)}")


class SlipSpec(Strict):
    instead: dict[str, str] = Field(min_length=1)
    hint: str
    when: str | None = None


class ExampleSpec(Strict):
    given: dict[str, str]
    expect: dict[str, str] = Field(min_length=1)


class NumericalSpec(Header):
    tables: dict[str, PrintedTableSpec] = Field(default_factory=dict, max_length=6)
    draw: dict[str, DrawSpec] = Field(min_length=1, max_length=100)
    let: dict[str, str] = Field(default_factory=dict, max_length=100)
    valid: OneOrMore[str] = Field(default_factory=list, max_length=50)
    require: OneOrMore[str] = Field(default_factory=list, max_length=50)
    statement: str
    figure: Any = None
    steps: dict[str, StepSpec] = Field(min_length=1, max_length=200)
    solution_figures: OneOrMore[Any] = Field(default_factory=list, max_length=4)
    ask: dict[str, AskSpec] = Field(min_length=1, max_length=20)
    slips: dict[str, SlipSpec] = Field(default_factory=dict, max_length=20)
    examples: list[ExampleSpec] = Field(default_factory=list, max_length=50)
