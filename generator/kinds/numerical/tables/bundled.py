"""The tables that come with Loadcase. Those of sections hold only dimensions; their properties are computed here."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from math import sqrt
from typing import Any

from generator.bank import BUNDLED
from generator.errors import ExpressionError
from generator.kinds.numerical.tables.table import Row, Table, build_table
from generator.mechanics import rolled
from generator.mechanics.outlines import rectangle, sector
from generator.mechanics.sections import Section
from generator.templates.source import Source
from grader.units import parse_unit

STEEL_DENSITY = 7850.0
GRAVITY = 9.80665

SHAPES: Mapping[str, Callable[..., Section]] = {
    "i": rolled.i_shape,
    "channel": rolled.channel,
    "angle": rolled.angle,
    "pipe": lambda d, t: Section([sector((0, d / 2), d / 2)], [sector((0, d / 2), d / 2 - t)]),
    "rectangle": lambda d, b: Section([rectangle(-b / 2, 0, b, d)]),
}
_UNITS = {"mass": "kg/m", "weight": "N/m", "A": "cm^2", "I": "cm^4", "J": "cm^4", "S": "cm^3", "Z": "cm^3"}
"""By the head of a column's name. The rest are lengths."""
_USUAL = ("name", "mass", "A", "d", "b", "t", "I_x", "S_x")


@cache
def bundled_table(name: str) -> Table:
    """The bundled table of this name. If there is none, raises ExpressionError naming those that there are."""
    files = {file.stem: file for file in (BUNDLED / "tables").glob("*.yaml")}
    if name not in files:
        raise ExpressionError(f"there is no table {name}; the tables are {', '.join(sorted(files))}")
    data = Source.from_path(files[name]).data
    rows = [dict(zip(data["columns"], row, strict=True)) for row in data["rows"]]
    if "shape" not in data:
        return build_table(rows, data["other"])
    sections = tuple(_section_row(row, data) for row in rows)
    units = {c: None if c == "name" else parse_unit(_UNITS.get(c.partition("_")[0], "mm")) for c in sections[0]}
    usual = tuple(column for column in _USUAL if column in units)
    return Table(sections, units, {"name": "section"}, {"name": "Section", "mass": "Mass"}, usual)


def _weight(name: str, area: float) -> float:
    """An American shape is named by its weight, as W10×26 is, and a table must agree with the name."""
    named = re.fullmatch(r"[WSC]\d+×([\d.]+)", name)
    return parse_unit("lb/ft").to_si(float(named[1])) if named else STEEL_DENSITY * area * GRAVITY


def _section_row(written: Mapping[str, Any], table: Mapping[str, Any]) -> Row:
    shape, unit = table["shape"], parse_unit(table["unit"])
    sizes = {name: unit.to_si(size) for name, size in written.items() if name != "name"}
    section = SHAPES[shape](**sizes, **({"slope": table["slope"]} if "slope" in table else {}))
    (x, y), area, depth = section.centroid, section.area, sizes["d"]
    width = sizes.get("b", depth)
    row: dict[str, float | str] = {"name": written["name"]}
    row |= {"mass": STEEL_DENSITY * area, "weight": _weight(written["name"], area)} if shape != "rectangle" else {}
    row |= {"A": area, **{name: size for name, size in sizes.items() if name not in ("root", "toe")}}
    from_heel = shape in ("channel", "angle")
    for axis, moment, fibre in (
        ("x", section.I_xx, depth - y),
        ("y", section.I_yy, width - x if from_heel else width / 2),
    ):
        row |= {f"I_{axis}": moment, f"S_{axis}": moment / fibre, f"r_{axis}": sqrt(moment / area)}
    row |= {"x_bar": x} if from_heel else {}
    if shape == "angle":
        return row | {"y_bar": y, "r_min": sqrt(section.principal.minor / area)}
    row["Z_x"] = 2 * section.first_moment(y)
    if shape == "pipe":
        row |= {"bore": depth - 2 * sizes["t"], "J": 2 * section.I_xx}
    return row
