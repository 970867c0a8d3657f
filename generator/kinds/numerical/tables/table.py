"""A table of named columns, and the making of one from cells of text."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import isclose

from generator.errors import ExpressionError
from grader.display import halves_up
from grader.units import Unit, UnitError, parse_unit

Row = Mapping[str, float | str]
SHOWN_FIGURES = 3
_EXACT_FIGURES = 6

_CELL = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)(?: +(\S+))?")


@dataclass(frozen=True)
class Table:
    rows: tuple[Row, ...]
    """Numbers are in SI."""
    units: Mapping[str, Unit | None]
    """By column; None for text."""
    other: Mapping[str, str] = field(default_factory=dict)
    """The text to show when pinned values fit no row."""
    headings: Mapping[str, str] = field(default_factory=dict)
    """For columns whose name is not their heading."""
    usual_columns: tuple[str, ...] = ()
    """For a table of sections, those to print if the author names none. Its values are computed, and so unrounded."""


def build_table(rows: Sequence[Mapping[str, object]], other: Mapping[str, str]) -> Table:
    """Makes a table from rows of cells such as `200 GPa`. A column that holds any text is all text."""
    if not rows:
        raise ExpressionError("a table needs a row")
    for number, row in enumerate(rows, 1):
        if row.keys() != rows[0].keys():
            raise ExpressionError(f"row {number} must have the columns of the first: {', '.join(rows[0])}")
    columns = {name: _column(name, [str(row[name]) for row in rows]) for name in rows[0]}
    units = {name: unit for name, (_, unit) in columns.items()}
    if stray := [column for column in other if units.get(column, "") is not None]:
        raise ExpressionError(f"other can only name columns of text, not {stray[0]}")
    return Table(
        tuple({name: cells[i] for name, (cells, _) in columns.items()} for i in range(len(rows))), units, other
    )


def as_printed(si: float, unit: Unit) -> float:
    """A cell as a table in this unit prints it, in SI: to three figures, unless it is exact there."""
    value = unit.from_si(si)
    exact = float(f"{value:.{_EXACT_FIGURES}g}")
    if not isclose(exact, value, rel_tol=1e-12):
        exact = float(f"{halves_up(value, SHOWN_FIGURES):.{SHOWN_FIGURES}g}")
    return unit.to_si(exact)


def is_number(text: str) -> bool:
    """Whether a cell is a bare number."""
    return bool((number := _CELL.fullmatch(text)) and not number[2])


def _column(name: str, texts: Sequence[str]) -> tuple[Sequence[float | str], Unit | None]:
    cells = [_quantity(text) for text in texts]
    numbers = [cell for cell in cells if cell]
    if len(numbers) < len(cells):
        return texts, None
    unit = numbers[0][1]
    for number, (_, own) in enumerate(numbers, 1):
        if own.dimension != unit.dimension:
            raise ExpressionError(f"{name} in row {number} is not of the same kind as in the first row")
    return [value for value, _ in numbers], unit


def _quantity(text: str) -> tuple[float, Unit] | None:
    if number := _CELL.fullmatch(text):
        try:
            unit = parse_unit(number[2] or "")
        except UnitError:
            return None
        return unit.to_si(float(number[1])), unit
    return None
