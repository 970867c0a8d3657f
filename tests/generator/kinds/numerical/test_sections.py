"""The bundled sections, against published values and against sectionproperties.

published_sections.csv holds figures from the AISC Manual (mass in lb/ft), EN 10365's property tables, SP 6(1) and the
NDS Supplement, in inches or centimetres.
"""

import csv
from math import atan, degrees
from pathlib import Path

import pytest
import yaml

from generator.bank import BUNDLED
from generator.kinds.numerical.tables.bundled import bundled_table

PUBLISHED = list(csv.DictReader(Path(__file__).with_name("published_sections.csv").read_text("utf-8").splitlines()))
TABLES = sorted({row["table"] for row in PUBLISHED})


def computed(table, name):
    return next(row for row in bundled_table(table).rows if row["name"] == name)


def differences(table, column):
    for row in (row for row in PUBLISHED if row["table"] == table and row[column]):
        metres = {"in": 0.0254, "cm": 0.01}[row["unit"]]
        factor = {"A": metres**2, "mass": 0.45359237 / 0.3048}.get(column, metres**4)
        yield abs(computed(table, row["name"])[column] / (float(row[column]) * factor) - 1)


@pytest.mark.parametrize("table", TABLES)
def test_properties_agree_with_published_ones(table):
    assert max(*differences(table, "A"), *differences(table, "I_x"), *differences(table, "mass")) < 0.02
    assert max(differences(table, "I_y")) < 0.03


@pytest.mark.parametrize("table", TABLES)
def test_properties_agree_with_sectionproperties(table):
    library = pytest.importorskip("sectionproperties.pre.library")
    from sectionproperties.analysis import Section

    data = yaml.safe_load((BUNDLED / "tables" / f"{table}.yaml").read_text("utf-8"))
    size = {"toe": 0, **dict(zip(data["columns"], data["rows"][len(data["rows"]) // 2], strict=True))}
    d, b, root, toe = (size.get(name) for name in ("d", "b", "root", "toe"))
    if "slope" in data:
        tapered = library.tapered_flange_i_section if data["shape"] == "i" else library.tapered_flange_channel
        shape = tapered(d, b, size["t_f"], size["t_w"], root, toe, degrees(atan(data["slope"])), 12)
    else:
        shape = {
            "i": lambda: library.i_section(d, b, size["t_f"], size["t_w"], root, 12),
            "angle": lambda: library.angle_section(d, b, size["t"], root, toe, 12),
            "pipe": lambda: library.circular_hollow_section(d, size["t"], 160),
            "rectangle": lambda: library.rectangular_section(d, b),
        }[data["shape"]]()
    section = Section(shape.create_mesh(0, coarse=True))
    section.calculate_geometric_properties()
    (i_x, i_y, _), moduli = section.get_ic(), section.get_z()
    theirs = {"A": (section.get_area(), 2), "I_x": (i_x, 4), "I_y": (i_y, 4)}
    theirs |= {"S_x": (min(moduli[:2]), 3), "S_y": (min(moduli[2:]), 3), "r_min": (min(section.get_rp()), 1)}
    theirs |= {"r_y": (section.get_rc()[1], 1), "x_bar": (section.get_c()[0], 1), "y_bar": (section.get_c()[1], 1)}
    ours, metres = computed(table, size["name"]), {"in": 0.0254, "mm": 0.001}[data["unit"]]
    if "Z_x" in ours:
        upper = shape.split_section((0, section.get_c()[1]), vector=(1, 0))[0][0]
        theirs["Z_x"] = 2 * upper.calculate_area() * abs(upper.calculate_centroid()[1] - section.get_c()[1]), 3
    for column in theirs.keys() & ours.keys():
        value, power = theirs[column]
        assert ours[column] == pytest.approx(value * metres**power, rel=1e-3), column
