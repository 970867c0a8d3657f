"""Values that only a graph shows."""

import json
import re

import pytest

from courses.rules.release import Shown
from courses.work.dealing import fingerprint
from courses.work.views import content_of
from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import TemplateError
from generator.loading import load_template

SPRING = """
id: springs.read-stiffness
title: Stiffness from a graph
draw:
  k0: {range: [211, 789], step: 2, unit: N/mm}
  twice: 2 * k0
statement: The graph shows a test on a spring.{if k0 > 0}{end}
figure:
  plot:
    x: {label: Extension, unit: mm}
    y: {label: Load, unit: kN}
    curves: {through: [[0, 0], [10 mm, k0 * 10 mm]]}
steps:
  slope: {say: "The slope is {k0}", is: k0, unit: N/mm}
  k: {say: That is the stiffness, is: slope, unit: N/mm}
ask:
  k: {prompt: the stiffness, tolerance: 3%}
"""
HIDDEN = SPRING.replace("unit: N/mm}\n  twice", "unit: N/mm, hidden: true}\n  twice").replace("{if k0 > 0}{end}", "")


def faults(text):
    return " ".join(check_template(load_template(text), 2).faults)


@pytest.mark.parametrize("text", [SPRING, HIDDEN], ids=["given", "hidden"])
def test_a_plotted_value_is_never_sent(text):
    assert faults(text) == ""
    problem = load_template(text).generate(3)
    sent = json.loads(content_of(problem, Shown(False, False, False, False)).model_dump_json())
    assert sent["given"] == problem.given == {}
    svg = sent["figure"].pop("svg")
    words = json.dumps([sent, problem.hints, re.findall(">([^<]+)<", svg)])
    assert f"{problem.answers['k'].value:g}" not in words
    assert "Given" not in problem.solution[0].say


def test_only_what_is_printed_is_sent_under_given():
    text = SPRING.replace("a spring.", "a spring of stiffness {k0}.").replace("twice: 2 * k0", "spare: 5 mm")
    problem = load_template(text).generate(3)
    assert list(content_of(problem, Shown(False, False, False, False)).given) == ["k0"]
    assert "grid" not in problem.drawing.alt


def test_students_with_different_graphs_have_different_problems():
    template = load_template(SPRING)
    assert len({fingerprint(1, template.id, template.generate(seed)) for seed in range(6)}) == 6


def test_the_drawn_curve_read_against_the_drawn_grid_gives_the_key():
    problem = load_template(SPRING).generate(3)
    paths = [re.findall(r"([\d.]+),([\d.]+)", path) for path in re.findall(r' d="([^"]+)"', problem.figure)]
    grid, ruling, line = ([(float(x), float(y)) for x, y in paths[index]] for index in (0, 1, -1))
    levels = sorted({y for _, y in ruling})
    top = max(float(number) for number in re.findall(r'text-anchor="end"[^>]*><tspan>([\d.]+)<', problem.figure))
    load = top * (levels[-1] - line[-1][1]) / (levels[-1] - levels[0])
    assert load * 100 == pytest.approx(problem.answers["k"].value, rel=0.002)
    assert len({y for _, y in grid}) > 20


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("tolerance: 3%", "tolerance: 0.5%", "cannot be read from the graph as closely"),
        ("[10 mm, k0 * 10 mm]", "[10 mm, 5 kN + 0 * k0 * 1 mm]", "which the graph does not always show"),
        ("figure:\n", "figure:\n  alt: A line of slope {k0}.\n", "k0 is to be read from the graph"),
        ("ask:", "slips:\n  s: {instead: {k: slope / 2}, hint: 'It is {twice} / 2.'}\nask:", "is to be read from"),
    ],
)
def test_check_fails_a_graph_that_cannot_be_read_or_is_told(old, new, cause):
    assert cause in faults(SPRING.replace(old, new))


def test_a_graph_without_numbers_shows_no_value():
    with pytest.raises(TemplateError, match="this needs k0"):
        load_template(HIDDEN.replace("{label: Load, unit: kN}", "Load"))


def test_a_reading_within_tolerance_is_worked_on():
    values = {"slope": "70 GPa", "proof": "300 MPa", "d": "20 mm", "L": "500 mm", "delta": "4.5 mm"}
    problem = bundled_bank().get("materials.read-curve").generate(1, values=values)
    result = problem.grade({"E": "67 GPa", "sigma_y": "305 MPa", "P": "101.5 kN", "delta_p": "2.05 mm"})
    assert result.score == result.max_score
    assert list(problem.given) == ["d", "L", "delta"]
