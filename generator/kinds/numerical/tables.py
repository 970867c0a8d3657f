"""Tables that a template draws a row from: the bundled materials, or rows written in the template."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from generator.bank import BUNDLED
from generator.errors import ExpressionError
from generator.templates.source import Source
from grader.units import Unit, UnitError, parse_unit

Row = Mapping[str, float | str]

_CELL = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?)(?: +(\S+))?")


@dataclass(frozen=True)
class Table:
    rows: tuple[Row, ...]
    """Numbers are in SI."""
    units: Mapping[str, Unit | None]
    """By column; None for text."""
    other: Mapping[str, str]
    """The text to show when pinned values fit no row."""


def build_table(rows: Sequence[Mapping[str, object]], other: Mapping[str, str]) -> Table:
    cells = [{column: _cell(str(text)) for column, text in row.items()} for row in rows]
    if not cells:
        raise ExpressionError("a table needs a row")
    units = {column: unit for column, (_, unit) in cells[0].items()}
    for number, row in enumerate(cells, 1):
        if row.keys() != units.keys():
            raise ExpressionError(f"row {number} must have the columns of the first: {', '.join(units)}")
        for column, (_, unit) in row.items():
            if getattr(unit, "dimension", None) != getattr(units[column], "dimension", None):
                raise ExpressionError(f"{column} in row {number} is not of the same kind as in the first row")
    if stray := [column for column in other if units.get(column, "") is not None]:
        raise ExpressionError(f"other can only name columns of text, not {stray[0]}")
    return Table(tuple({column: value for column, (value, _) in row.items()} for row in cells), units, other)


@cache
def bundled_table(name: str) -> Table:
    files = {file.stem: file for file in (BUNDLED / "tables").glob("*.yaml")}
    if name not in files:
        raise ExpressionError(f"there is no table {name}; the tables are {', '.join(sorted(files))}")
    data = Source.from_path(files[name]).data
    return build_table([dict(zip(data["columns"], row, strict=True)) for row in data["rows"]], data["other"])


def _cell(text: str) -> tuple[float | str, Unit | None]:
    if number := _CELL.fullmatch(text):
        try:
            unit = parse_unit(number[2] or "")
        except UnitError:
            return text, None
        return unit.to_si(float(number[1])), unit
    return text, None
