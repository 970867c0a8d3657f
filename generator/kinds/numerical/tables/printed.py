"""A table that is printed with a problem. Its cells are rounded before any step uses them."""

import json
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from generator.customary import customary_unit
from generator.errors import ExpressionError
from generator.expressions.dimensions import Sorts
from generator.expressions.evaluate import Values
from generator.expressions.latex import symbol_latex
from generator.expressions.wording import parse_wording
from generator.kinds.numerical.namespace import Namespace
from generator.kinds.numerical.spec import ColumnSpec, PrintedTableSpec
from generator.kinds.numerical.tables.bundled import bundled_table
from generator.kinds.numerical.tables.files import read_table, table_of
from generator.kinds.numerical.tables.table import Row, Table, as_printed
from generator.setting import UnitSystem
from generator.templates.attachments import is_file_name
from generator.templates.phrases import Phrases
from generator.templates.source import Source
from generator.text.markup import check_text, table_text
from grader.display import format_number, format_quantity
from grader.units import Unit, parse_unit

MAX_ROWS = 40
_MOST_ACROSS = 3, 10
"""A table of numbers with no more columns and rows than this is printed on its side, as handbooks do."""


def named_table(name: str, source: Source, sheet: str | None = None) -> Table:
    """A bundled table, or the one in a file beside the template."""
    return read_table(source.attached(name), sheet) if is_file_name(name) else bundled_table(name)


class PrintedTable:
    """An instance keeps the table as it was printed, as text under the table's name, so that set work never changes."""

    def __init__(self, name: str, spec: PrintedTableSpec, names: Namespace, source: Source, says: Phrases) -> None:
        self.name, self.spec = name, spec
        whole = self._read(spec.origin, source)
        tables: dict[UnitSystem, Table] = {"si": whole, "us": self._read(spec.us, source) if spec.us else whole}
        self.columns = spec.columns or dict.fromkeys(whole.usual_columns or whole.units, ColumnSpec())
        self.key = next(iter(self.columns))
        """The column that names the rows."""
        self._headings = whole.headings
        if whole.usual_columns and not says.is_english:
            self._headings = {"name": "–", "mass": "$m$"}
        self.units = {column: self._unit(column, tables) for column in self.columns}
        if unknown := set(spec.only) - {row_label(row, table) for table in tables.values() for row in table.rows}:
            raise ExpressionError(
                f"there is no row {min(unknown)}; rows are named like {row_label(whole.rows[0], whole)}"
            )
        self.stored = {system: self._store(table, system, source) for system, table in tables.items()}
        for column in self.columns:
            if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", column):
                raise ExpressionError(f"{column[:40]} cannot name a column: use letters, digits and _")
            check_text(self._heading(column, self.units[column]))
        names.sorts[name] = "text"

    def shown(self, values: Values) -> Table:
        """The table that one instance prints."""
        return _unpack(values[self.name])

    def was_printed(self, values: Values) -> bool:
        """Whether a stored instance printed a table that has all of these columns."""
        units = self.shown(values).units if isinstance(values.get(self.name), str) else {}
        kinds = {(column, unit and unit.dimension) for column, unit in units.items()}
        return all((column, unit and unit.dimension) in kinds for column, unit in self.units.items())

    def define_row(self, name: str, names: Namespace) -> list[str]:
        """Makes each column of one row a name, such as `section.S_x`, and gives those names."""
        for column, unit in self.units.items():
            if unit is None:
                names.sorts[f"{name}.{column}"] = "text"
            else:
                names.define(f"{name}.{column}", unit, self.columns[column].us, self.symbol(column))
        return [f"{name}.{column}" for column in self.columns]

    def symbol(self, column: str) -> str:
        """The LaTeX that stands for a column in formulas."""
        usual = symbol_latex(column)
        if usual.startswith(r"\text"):  # In a heading of words, `_` stands for a space and opens no subscript.
            usual = rf"\text{{{column.replace('_', ' ')}}}"
        return self.columns.get(column, ColumnSpec()).symbol or usual

    def text(self, values: Values) -> str:
        """As a paragraph of rich text."""
        table = self.shown(values)
        columns = [[self._heading(name, unit), *_cells(table.rows, name, unit)] for name, unit in table.units.items()]
        across = all(table.units.values()) and len(columns) <= _MOST_ACROSS[0] and len(table.rows) <= _MOST_ACROSS[1]
        return table_text(columns if across else list(zip(*columns, strict=True)))

    def _heading(self, column: str, unit: Unit | None) -> str:
        spec = self.columns.get(column, ColumnSpec())
        is_word = not unit or (not spec.symbol and symbol_latex(column).startswith(r"\text"))
        usual = (column[0].upper() + column[1:]).replace("_", " ") if is_word else f"${self.symbol(column)}$"
        heading = spec.heading or (not spec.symbol and self._headings.get(column)) or usual
        return f"{heading} ({unit.pretty})" if unit and unit.pretty else heading

    def _read(self, origin: str | None, source: Source) -> Table:
        if origin is not None:
            return named_table(origin, source, self.spec.sheet)
        columns = self.spec.columns
        for number, row in enumerate(self.spec.rows, 1):
            if len(row) != len(columns):
                raise ExpressionError(f"row {number} has {len(row)} cells, but there are {len(columns)} columns")
        return table_of(list(columns), self.spec.rows, {name: spec.unit or "" for name, spec in columns.items()})

    def _unit(self, column: str, tables: Mapping[UnitSystem, Table]) -> Unit | None:
        for table in (table for table in tables.values() if column not in table.units):
            raise ExpressionError(f"there is no column {column}; the columns are {', '.join(table.units)}")
        spec, units = self.columns[column], [table.units[column] for table in tables.values()]
        units += [parse_unit(symbol) for symbol in (spec.us, spec.unit) if symbol is not None]
        if len({unit and unit.dimension for unit in units}) > 1:
            raise ExpressionError(f"the units of the column {column} are not all of one kind")
        return units[0] if spec.unit is None else units[-1]

    def _store(self, table: Table, system: UnitSystem, source: Source) -> str:
        rows = [row for row in table.rows if not self.spec.only or row_label(row, table) in self.spec.only]
        if self.spec.where:
            sorts: Sorts = {f"{self.name}.{c}": unit.dimension if unit else "text" for c, unit in table.units.items()}
            with source.at("tables", self.name, "where"):
                holds = Namespace().expression(self.spec.where, None, sorts)
                rows = [row for row in rows if holds({f"{self.name}.{c}": cell for c, cell in row.items()})]
        if not 0 < len(rows) <= MAX_ROWS:
            raise ExpressionError(f"it has {len(rows)} rows, and 1 to {MAX_ROWS} can be printed; use where or only")
        units = {column: self._unit_in(column, system) for column in self.columns}
        cells = [[as_printed(float(r[c]), u) if u else _plain(str(r[c])) for c, u in units.items()] for r in rows]
        symbols = {column: unit.symbol if unit else None for column, unit in units.items()}
        return json.dumps([list(symbols.items()), cells], ensure_ascii=False, separators=(",", ":"))

    def _unit_in(self, column: str, system: UnitSystem) -> Unit | None:
        unit, us = self.units[column], self.columns[column].us
        return unit if unit is None or system == "si" else parse_unit(us) if us else customary_unit(unit)


def row_label(row: Row, table: Table) -> str:
    """What a row is called: its first cell, with any unit."""
    column, unit = next(iter(table.units.items()))
    return format_quantity(unit.from_si(float(row[column])), unit, 6) if unit else str(row[column])


@lru_cache(maxsize=256)
def _unpack(stored: str) -> Table:
    symbols, cells = json.loads(stored)
    units = {column: None if symbol is None else parse_unit(symbol) for column, symbol in symbols}
    return Table(tuple(dict(zip(units, row, strict=True)) for row in cells), units)


def _plain(cell: str) -> str:
    if any(parse_wording(cell).slots()):
        raise ExpressionError(f"the cell `{cell[:40]}` cannot hold a drawn value; write such a table in the statement")
    return cell


def _cells(rows: Sequence[Row], column: str, unit: Unit | None) -> list[str]:
    """Numbers of much the same size get the same decimals, so that 2.5 is printed 2.50 beside 2.34."""
    cells: list[Any] = [row[column] for row in rows]
    if unit is None:
        return cells
    texts = [format_number(unit.from_si(cell), 6) for cell in cells]
    if any("×" in text for text in texts) or len({len(text.lstrip("−").partition(".")[0]) for text in texts}) > 1:
        return texts
    decimals = max(len(text.partition(".")[2]) for text in texts)
    return [f"{unit.from_si(cell):.{decimals}f}".replace("-", "−") for cell in cells]
