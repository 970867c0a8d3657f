"""Gives a template's draws the properties of materials that a US handbook lists."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import problem_banks
from generator.templates.source import Source
from grader.units import parse_unit

_TABLES = {"metals": "us_metals", "steels": "us_steels", "timbers": "us_timbers"}
_PROPERTIES = {
    "GPa": ("ksi", ("E", "G")),
    "1/K": ("1/degF", ("alpha",)),
    "1/degC": ("1/degF", ("alpha",)),
    "kg/m^3": ("lbm/ft^3", ("rho",)),
}
"""By the unit that a property is written in: its US unit, and the columns of the handbook that hold it."""
_SAME_MATERIAL = 0.06
_WRITTEN = re.compile(rf"(\d+\.?\d*(?:e-?\d+)?) ({'|'.join(map(re.escape, _PROPERTIES))})")


def with_us_materials(draw: Any) -> Any:
    """One entry of `draw`, as it was written, with US tables and values in place of SI ones. Ranges stay."""
    if not isinstance(draw, dict):
        return _cell(draw)
    match draw:
        case {"table": str(name)}:
            return draw | {"table": _TABLES.get(name, name)}
        case {"table": list(rows)}:
            return draw | {"table": [{column: _cell(cell) for column, cell in row.items()} for row in rows]}
        case {"choose": list(amounts), "unit": str(unit)} if unit in _PROPERTIES:
            chosen = [each if isinstance(each, str) else _in_handbook(each, unit) for each in amounts]
            return draw | {"choose": chosen, "unit": _PROPERTIES[unit][0]}
    return draw


def _cell(cell: Any) -> Any:
    if written := _WRITTEN.fullmatch(str(cell)):
        return f"{_in_handbook(float(written[1]), written[2]):g} {_PROPERTIES[written[2]][0]}"
    return cell


def _in_handbook(value: float, unit: str) -> float:
    """The value of the metal that this is near to, or else two figures."""
    customary, columns = _PROPERTIES[unit]
    converted = parse_unit(customary).from_si(parse_unit(unit).to_si(value))
    nearest = min(_listed(columns), key=lambda listed: abs(converted - listed))
    return nearest if abs(converted / nearest - 1) < _SAME_MATERIAL else float(f"{converted:.2g}")


@cache
def _listed(columns: tuple[str, ...]) -> list[float]:
    table = Source.from_path(Path(problem_banks.__file__).parent / "tables" / "us_metals.yaml").data
    return [float(row[table["columns"].index(column)].split()[0]) for row in table["rows"] for column in columns]
