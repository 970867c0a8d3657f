"""Draws the givens. Each is rounded in its displayed unit before use, so what is shown is what is solved."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from generator.customary import customary_unit, round_size, round_step
from generator.errors import ExpressionError
from generator.expressions.evaluate import Values
from generator.expressions.tree import Name, Quantity, walk
from generator.kinds.numerical.namespace import Expression, Namespace
from generator.kinds.numerical.spec import Amount, DrawSpec
from generator.kinds.numerical.tables.printed import PrintedTable, named_table
from generator.kinds.numerical.tables.table import Row, Table, as_printed, build_table
from generator.setting import UnitSystem
from generator.streams import Stream
from generator.templates.attachments import is_file_name
from generator.templates.source import Source
from generator.text.markup import check_text
from grader.units import Dimension, Unit, parse_unit

GIVEN_FIGURES = 6
_SAME_PROPERTY = 0.03
"""A pinned value this close to a table's is taken to be that row's."""


class EmptyDrawError(ValueError):
    """The values drawn so far leave nothing to choose from."""


def to_figures(value: float, figures: int) -> float:
    """Rounds to this many significant figures, and never gives -0."""
    return float(f"{value:.{figures}g}") + 0.0


class NumberDraw:
    def __init__(self, name: str, spec: DrawSpec, names: Namespace) -> None:
        self.name, self.spec, self.names = name, spec, names
        if spec.unit is None and spec.formula is not None:
            self.unit = names.display_unit(names.expression(spec.formula).node, "si")
        else:
            self.unit = parse_unit(spec.unit or "")
        amounts: list[Amount] = [*(spec.range or spec.choose or [spec.formula or ""])]
        try:
            self.amounts = [names.expression(a, self.unit.dimension) if isinstance(a, str) else a for a in amounts]
        except ExpressionError as error:
            if spec.choose and not spec.unit and all(str(a).replace(" ", "").isalpha() for a in amounts):
                cure = f"to draw a word, write table: [{{name: {amounts[0]}}}, ...] and print it with {{{name}.name}}"
                raise ExpressionError(f"{error}; {cure}") from None
            raise
        self.when = names.condition(spec.when)
        names.define(name, self.unit, spec.us, spec.symbol)

    @property
    def column(self) -> str | None:
        """The table's column that this given repeats, as in `E: material.E`."""
        node = getattr(self.amounts[0], "node", None)
        return node.name if self.spec.formula and isinstance(node, Name) and "." in node.name else None

    @property
    def is_size(self) -> bool:
        """A length, an area or a material's property, drawn as never negative: no pinned value may be."""
        if self.column:
            return self.unit.dimension.mass != 0
        lowest = self.amounts[:1] if self.spec.range else self.amounts
        geometric = self.unit.dimension.length > 0 and self.unit.dimension._replace(length=0) == Dimension()
        return geometric and not self.spec.signed and all(isinstance(a, float) and a >= 0 for a in lowest)

    def draw(self, values: dict[str, Any], stream: Stream, system: UnitSystem) -> None:
        spec = self.spec
        if (self.when and not self.when(values)) or (spec.absent and stream.chance(spec.absent)):
            values[self.name] = 0.0
            return
        unit = self.unit if system == "si" else self.names.unit(self.name, system)
        if spec.range:
            shown = self._from_range(values, stream, unit)
        else:
            amount = self.amounts[0] if spec.formula else stream.choice(self.amounts)
            shown = self._rounded(self._shown(amount, values, unit), amount, unit)
        if spec.signed and stream.chance(0.5):
            shown = -shown
        values[self.name] = unit.to_si(to_figures(shown, GIVEN_FIGURES))

    def _shown(self, amount: Expression | float, values: Values, unit: Unit) -> float:
        if isinstance(amount, Expression):
            return unit.from_si(amount(values))
        return amount if unit is self.unit else unit.from_si(self.unit.to_si(amount))

    def _step(self, step: float, unit: Unit) -> float:
        return step if unit.factor == self.unit.factor else round_step(step * self.unit.factor / unit.factor, unit)

    def _from_range(self, values: Values, stream: Stream, unit: Unit) -> float:
        low, high = (self._shown(amount, values, unit) for amount in self.amounts)
        step = self._step(self.spec.step or 1, unit)
        origin = low if unit.factor == self.unit.factor and isinstance(self.amounts[0], float) else 0.0
        first, last = math.ceil((low - origin) / step - 1e-9), math.floor((high - origin) / step + 1e-9)
        if first > last:
            raise EmptyDrawError(f"the range of {self.name} is empty")
        return round((origin / step + stream.between(first, last)), 9) * step

    def _rounded(self, shown: float, amount: Expression | float, unit: Unit) -> float:
        if self.spec.round:
            step = self._step(self.spec.round, unit)
            return math.floor(shown / step + 0.5 + 1e-9) * step
        if self.spec.figures:
            return to_figures(shown, self.spec.figures)
        if unit.factor == self.unit.factor:
            return shown
        if isinstance(amount, Expression):
            if self.column or isinstance(amount.node, Quantity):
                return to_figures(shown, 3)
            # What is built from other givens alone must stay exact, or lengths would not add up.
            if not any(isinstance(part, Quantity) or "." in getattr(part, "name", "") for part in walk(amount.node)):
                return shown
            if math.isclose(shown, to_figures(shown, 3)) or round(shown * 16, 6) % 1 == 0:
                return shown
        return round_size(shown, unit)


class RowDraw:
    """Draws a table's row, whose columns are then named like `material.E`."""

    def __init__(
        self, name: str, spec: DrawSpec, names: Namespace, source: Source, printed: Mapping[str, PrintedTable]
    ) -> None:
        self.name = name
        if isinstance(spec.table, str) and spec.table in printed:
            shown = printed[spec.table]
            tables = {system: shown.shown({shown.name: stored}) for system, stored in shown.stored.items()}
            shown.define_row(name, names)
        else:
            tables = self._unprinted(spec, source)
            for column, unit in tables["si"].units.items():
                if unit is None:
                    names.sorts[f"{name}.{column}"] = "text"
                else:
                    names.define(f"{name}.{column}", unit)
        self._rows = {
            system: [{f"{name}.{column}": cell for column, cell in row.items()} for row in table.rows]
            for system, table in tables.items()
        }
        self.rows = self._rows["si"]
        self.other = {f"{name}.{column}": text for column, text in {**tables["si"].other, **spec.other}.items()}
        for text in (*(cell for row in self.rows for cell in row.values()), *self.other.values()):
            if isinstance(text, str):
                check_text(text)
        self.where = names.condition(spec.where)

    def _unprinted(self, spec: DrawSpec, source: Source) -> dict[UnitSystem, Table]:
        if not isinstance(spec.table, str):
            table = build_table(spec.table or [], spec.other)
            return {"si": table, "us": table}
        table = other = named_table(spec.table, source)
        if spec.us and (table.usual_columns or is_file_name(spec.table)):
            other = named_table(spec.us, source)
            if missing := [
                c for c, unit in table.units.items() if c not in other.units or _kind(unit) != _kind(other.units[c])
            ]:
                raise ExpressionError(f"{spec.us} has no column like {missing[0]} of {spec.table}")
        return {"si": _as_tabled(table, "si"), "us": _as_tabled(other, "us")}

    def draw(self, values: dict[str, Any], stream: Stream, system: UnitSystem) -> None:
        """Picks a row that meets `where`, and adds its columns to `values`."""
        rows = [row for row in self._rows[system] if not self.where or self.where({**values, **row})]
        if not rows:
            raise EmptyDrawError(f"no row suits {self.name}")
        values.update(stream.choice(rows))

    def fitting(self, pinned: Mapping[str, float], system: UnitSystem = "si") -> Row:
        """The row nearest to some pinned columns. If none is near, it goes by the table's general name."""

        def distance(row: Row) -> float:
            return max(abs(float(row[c]) - value) / (abs(value) or 1) for c, value in pinned.items())

        row = min(self._rows[system], key=distance)
        return {**row, **pinned, **(self.other if distance(row) > _SAME_PROPERTY else {})}


def _kind(unit: Unit | None) -> Dimension | None:
    return unit.dimension if unit else None


def _as_tabled(table: Table, system: UnitSystem) -> Table:
    """A section's computed properties are dealt as a table would print them. Other tables stay as they are written."""
    if not table.usual_columns:
        return table
    units = {c: unit if system == "si" else customary_unit(unit) for c, unit in table.units.items() if unit}
    rows = ({**row, **{c: as_printed(float(row[c]), unit) for c, unit in units.items()}} for row in table.rows)
    return replace(table, rows=tuple(rows))
