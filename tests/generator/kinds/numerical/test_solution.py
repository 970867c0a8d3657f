"""What a worked solution makes of its tables."""

import pytest

from generator.loading import load_template

PLATES = """
id: test.plates
title: Plates
draw:
  a: {choose: [10], unit: mm}
  b: {choose: [20], unit: mm}
  c: {choose: [30], unit: mm}
  extra: {choose: [0], unit: mm}
  spare: {choose: [50], unit: mm}
statement: "{a} {b} {c} {extra} {spare}"
steps:
  A_1: {is: a * (b + extra), unit: mm^2, quiet: true}
  A: {is: 2 * A_1, unit: mm^2, quiet: true}
  pieces: {say: Pieces, table: {head: [Piece, Size], rows: ROWS}}
  side: {say: Side, is: 2 * c, unit: mm}
ask:
  side: {prompt: the side}
"""


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ('[[One, "{a + extra}"]]', "ac"),
        ('[[One, "{A}"]]', "abc"),
        ('[[One, "{b}"], ["{if extra > 0}Two{end}", "{spare}"]]', "bc"),
    ],
    ids=["in a cell", "behind a cell", "not in a row that is left out"],
)
def test_the_givens_that_a_table_rests_on_are_listed(rows, expected):
    problem = load_template(PLATES.replace("ROWS", rows)).generate(1)
    assert "".join(problem.solution[0].say.split("$")[1::2]) == expected


def test_a_table_shows_the_figures_that_later_lines_take_of_it():
    rows = '[[Half, "{A_1 / 7}"], [Whole, "{A}"]]'
    text = PLATES.replace("ROWS", rows).replace("2 * A_1", "2 * A_1 / 7").replace("2 * c", "A / a - 5.2 mm")
    _, pieces, side = load_template(text).generate(1).solution
    half, whole = (row[1].split()[0] for row in pieces.table[1:])
    assert float(half) == pytest.approx(200 / 7, abs=5e-4)
    assert float(whole) == pytest.approx(400 / 7, abs=5e-4)
    assert rf"{{{whole}\," in side.maths[1]
