"""Steps that use a printed table: a look-up, an interpolation, and the picking of a row."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from generator.errors import ExpressionError
from generator.expressions.evaluate import Values
from generator.expressions.functions import difference
from generator.expressions.tree import Node, Number, Operation, Quantity
from generator.kinds.numerical.choices import CLOSE_CALL, ChoiceStep, nearly_tied, sentence
from generator.kinds.numerical.graph import GraphStep, Way, own
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.spec import StepSpec
from generator.kinds.numerical.tables.printed import PrintedTable, row_label
from generator.kinds.numerical.tables.table import Row, Table
from generator.templates.source import Source

Tables = Mapping[str, PrintedTable]


class LookUpStep(GraphStep):
    """Reads one column of the row that `at` names. Its formula is made for each instance from the cells it uses."""

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source, tables: Tables) -> None:
        spec.refuse_beside("a step that reads a table", "formula", "solve", "cases", "of", "options")
        table, _, self.column = (spec.interpolate or spec.look_up or "").partition(".")
        self.table = _table(table, tables)
        if (unit := self.table.units.get(self.column)) is None:
            numbers = ", ".join(f"{table}.{column}" for column, each in self.table.units.items() if each)
            raise ExpressionError(f"name a column of numbers: {numbers}")
        if spec.at is None:
            raise ExpressionError(f"say with at where to enter the table, as in at: {{{self.table.key}: ...}}")
        if "unit" not in spec.model_fields_set:
            spec = spec.model_copy(update={"unit": unit.symbol, "us": spec.us or self.table.columns[self.column].us})
        super().__init__(name, spec, names, source)
        if self.unit.dimension != unit.dimension:
            raise ExpressionError(f"{spec.unit or 'a pure number'} is not the kind of unit that {self.column} has")
        at = spec.at if isinstance(spec.at, dict) else {self.table.key: spec.at or ""}
        self.at = {column: self._entry(column, text, names) for column, text in at.items()}
        # Which row is used rests on these, as the choice among cases rests on their conditions.
        self.ways[0].when = Expression(Operation("and", tuple(entry.node for entry in self.at.values())))
        self.has_value = True
        names.define(name, self.unit, spec.us, spec.symbol)

    def way(self, values: Values) -> Way | None:
        if self.when and not self.when(values):
            return None
        return replace(self.ways[0], when=None, formula=Expression(self._formula(self.table.shown(values), values)))

    def _entry(self, column: str, text: str, names: Namespace) -> Expression:
        if column not in self.table.units:
            raise ExpressionError(f"there is no column {column}; the columns are {', '.join(self.table.units)}")
        unit = self.table.units[column]
        return names.expression(text, unit.dimension if unit else None)

    def _formula(self, table: Table, values: Values) -> Node:
        for row in table.rows:
            if not any(difference(row[column], entry(values)) for column, entry in self.at.items()):
                return _cell(table, row, self.column)
        raise ValueError("no row fits")


class InterpolationStep(LookUpStep):
    """Reads a column along the straight line between two rows. Beyond the first and last rows it has no value."""

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source, tables: Tables) -> None:
        spec.refuse_beside("an interpolation", "look_up")
        super().__init__(name, spec, names, source, tables)
        self._along, *more = self.at
        if more or self.table.units[self._along] is None:
            raise ExpressionError("interpolate along one column of numbers")
        for stored in self.table.stored.values():
            entries = [float(row[self._along]) for row in self.table.shown({self.table.name: stored}).rows]
            if sorted(set(entries)) not in (entries, entries[::-1]):
                raise ExpressionError(f"to interpolate, {self._along} must rise or fall from each row to the next")

    def _formula(self, table: Table, values: Values) -> Node:
        entry = self.at[self._along]
        for rows in pairwise(table.rows):
            if difference(rows[0][self._along], entry(values)) * difference(rows[1][self._along], entry(values)) < 0:
                (x1, y1), (x2, y2) = ([_cell(table, row, c) for c in (self._along, self.column)] for row in rows)
                share = Operation("/", (Operation("-", (entry.node, x1)), Operation("-", (x2, x1))))
                return Operation("+", (y1, Operation("*", (share, Operation("-", (y2, y1))))))
        return super()._formula(table, values)


class PickStep(ChoiceStep):
    """Chooses a row: of those that meet `where`, the one with the `least` or `most` of something, or else the first."""

    def __init__(self, name: str, spec: StepSpec, names: Namespace, source: Source, tables: Tables) -> None:
        spec.refuse_beside("a step that picks a row", "options", "interpolate", "look_up", "at")
        if spec.least and spec.most:
            raise ExpressionError("give least or most, not both")
        super().__init__(name, spec, names, source)
        self.table = _table(spec.pick or "", tables)
        self.columns = self.table.define_row(name, names)
        del names.sorts[name]  # Its conditions use its columns, not the choice itself.
        self._suits = names.expression(spec.where or "1")
        self._cost = names.expression(f"0 + ({spec.least})" if spec.least else f"-({spec.most or 0})")
        used = [c for c in self.columns if c in self._suits.names | self._cost.names and names.sorts[c] != "text"]
        found = f"{{{name}}}{': ' * bool(used)}{', '.join(f'{{{column}=}}' for column in used)}."
        rests_on = Expression(Operation("and", (self._suits.node, self._cost.node)))
        self.ways = [Way(spec, f"{sentence(spec.say or '')} {found}", rests_on)]
        every = [self._labels({self.table.name: stored}) for stored in self.table.stored.values()]
        if any(len(set(labels)) < len(labels) for labels in every):
            raise ExpressionError(f"to be picked, the rows of {self.table.name} must differ in their first column")
        self.most_options = max(map(len, every))
        names.sorts[name], names.options[name] = "text", tuple(dict.fromkeys(every[0] + every[1]))

    def labels(self, values: Values) -> Mapping[str, str]:
        return {label: label for label in self._labels(values)}

    def choose(self, values: Values) -> str:
        costs = {label: self._cost(row) for label, row in self._workings(values).items() if self._suits(row)}
        return min(costs, key=costs.__getitem__)

    def outcome(self, values: Values) -> dict[str, Any]:
        label = values.get(own(self.name)) or self.choose(values)
        return {self.name: label, **self._row(self.table.shown(values).rows[self._labels(values).index(label)])}

    def way(self, values: Values) -> Way | None:
        return self.ways[0]

    def is_close_call(self, solved: Values, worked: set[str]) -> bool:
        workings, chosen, cost = self._workings(solved), solved[self.name], self._cost(solved)
        if self.spec.least or self.spec.most:
            rivals = {label: row for label, row in workings.items() if self._cost(row) <= cost + CLOSE_CALL * abs(cost)}
        else:
            rivals = dict(list(workings.items())[: list(workings).index(chosen) + 1])
        if any(label != chosen and self._suits(row) for label, row in rivals.items()):
            return True
        return any(nearly_tied([self._suits.node], row, worked.difference(self.columns)) for row in rivals.values())

    def _labels(self, values: Values) -> list[str]:
        table = self.table.shown(values)
        return [row_label(row, table) for row in table.rows]

    def _row(self, row: Row) -> dict[str, Any]:
        return {f"{self.name}.{column}": cell for column, cell in row.items()}

    def _workings(self, values: Values) -> dict[str, Values]:
        """The working as it would stand with each row picked."""
        rows = zip(self._labels(values), self.table.shown(values).rows, strict=True)
        return {label: {**values, **self._row(row)} for label, row in rows}


def _table(name: str, tables: Tables) -> PrintedTable:
    if name not in tables:
        raise ExpressionError(
            f"there is no {name[:40]} under tables, and a student can use only a table that is printed"
        )
    return tables[name]


def _cell(table: Table, row: Row, column: str) -> Node:
    unit = table.units[column]
    assert unit
    value = float(f"{unit.from_si(float(row[column])):.12g}")
    return Quantity(value, unit) if unit.symbol else Number(value)
