"""What a new author is likely to write is either taken, or refused with its cure."""

import re
from pathlib import Path

import pytest

from generator.check import check_source
from generator.loading import load_template
from generator.templates.source import Source
from tests.generator.templates.writing import BAR

TABLES = (Path(__file__).parents[3] / "docs/tables.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "cure"),
    [
        (
            "{prompt: the stress, magnitude: true}",
            "the stress",
            "ask.sigma: expected keys and values, such as {prompt:",
        ),
        ("{say: Area, is: b**2, unit: mm^2}", "b**2", "steps.A: expected keys and values, such as {say:"),
        ("  sigma: {prompt", "  - sigma: {prompt", "ask: expected keys and values: give each its own line"),
        (
            "draw:",
            "draw:\n  duty: {choose: [light, heavy]}",
            "table: [{name: light}, ...] and print it with {duty.name}",
        ),
        ("draw:", "units: {daN: 10 N}\ndraw:", "it is a force, and needs no defining"),
        ("steps:", "figure: {bar: {segments: [b]}}\nsteps:", "expected keys and values"),
    ],
)
def test_a_fault_comes_with_its_cure(old, new, cure):
    assert cure in check_source(Source(BAR.replace(old, new), "bar"), 1).faults[0]


def working(text):
    return [line for step in load_template(text).generate(1).solution for line in (step.say, *step.maths)]


def test_a_column_of_two_words_is_no_symbol_with_a_subscript():
    table = "tables:\n  ropes: {columns: [name, Breaking_load], rows: [[thin, 20 kN], [thick, 200 kN]]}\ndraw:"
    step = "steps:\n  rope: {say: Choose, pick: ropes, where: rope.Breaking_load > P}"
    text = BAR.replace("draw:", table).replace("steps:", step) + "  rope: {prompt: 'Which rope?'}\n"
    assert any(r"\text{Breaking load}" in line for line in working(text))


def test_a_formula_in_degrees_explains_its_factor_and_no_unit_that_it_does_not_use():
    step = "steps:\n  phi: {say: Slope, of: {x: m}, is: P * x / (80 GPa * b**3), unit: deg}"
    text = BAR.replace("steps:", step).partition("  A:")[0] + "ask:\n  phi: {prompt: the slope, between: [0, 1 m]}\n"
    lines = working(text)
    assert any(line.startswith(r"1\,\text{rad} = 57.") for line in lines)
    assert not any(line.startswith(("P =", "b =")) for line in lines)


def test_the_manuals_graph_passes_and_sends_only_what_is_printed():
    (text,) = (block for block in re.findall(r"```yaml\n(.*?)```", TABLES, re.S) if "plot:" in block)
    assert check_source(Source(text, "graph"), 1).faults == []
    assert list(load_template(text).generate(1).given) == ["e"]
