"""What changes, beyond the numbers, when a problem is set in US units."""

import pytest

import loadcase
from generator.bank import bundled_bank
from generator.check import check_template
from generator.loading import load_template
from generator.setting import Setting
from tests.generator.figures.sketching import labels
from tests.problem_banks.editions import without_us_edition

BAR = """
id: axial.bar
title: Bar
draw:
  L: {range: [100, 400], step: 1, unit: mm}
  P: {choose: [40], unit: kN}
statement: A bar {L} long carries {P}.
steps:
  M: {say: Multiply, is: P * L, unit: N*m}
ask:
  M: {prompt: the moment}
solution_figures:
  plot: {x: {label: x, unit: mm}, y: {label: y, unit: MPa}, curves: {through: [[0, -20 MPa], [260 mm, 90 MPa]]}}
"""


@pytest.mark.parametrize(
    ("units", "shown"),
    [
        ("si", "x (mm), y (MPa), 50, 100, 150, 200, 250, −20, 0, 20, 40, 60, 80, 100"),
        ("us", "x (in), y (ksi), 2, 4, 6, 8, 10, −5, 0, 5, 10, 15"),
    ],
)
def test_a_plot_is_numbered_in_the_problems_units(units, shown):
    (figure,) = load_template(BAR).generate(1, Setting(units=units)).solution_drawings
    assert sorted(labels(figure)) == sorted(shown.split(", "))


def test_check_counts_the_variants_of_the_units_asked_for():
    """A step of 10 mm becomes half an inch: 31 lengths in SI, and 24 in US units."""
    template = load_template(BAR.replace("step: 1,", "step: 10,"))
    assert check_template(template, 1).variants == pytest.approx(31, abs=2)
    assert check_template(template, 1, "us").variants == pytest.approx(24, abs=2)


def test_check_counts_the_redraws_of_the_units_asked_for():
    """No length in SI is a fraction of a millimetre, and nearly every one in inches is."""
    template = load_template(BAR + "require: L < 250 mm or abs(L / 1 mm - floor(L / 1 mm + 0.5)) < 0.001")
    assert check_template(template, 1).redraw_rate == 0
    assert check_template(template, 1, "us").redraw_rate == pytest.approx(0.5, abs=0.1)


def test_check_fails_a_template_that_cannot_be_dealt_in_us_units():
    template = load_template(BAR + "require: P == 40 kN")
    assert check_template(template, 1).faults == []
    assert "no fair numbers" in check_template(template, 1, "us").faults[0]


@pytest.mark.parametrize(
    ("name", "part", "power"),
    [
        ("axial.hanging-bar", "sigma_max", 1),
        ("rotating.solid-disc", "sigma_max", 1),
        ("rotating.ring-speed-limit", "N", -0.5),
    ],
)
@pytest.mark.parametrize(("units", "slip"), [("us", "pounds-as-slugs"), ("si", None)])
def test_pounds_of_mass_taken_as_slugs_are_recognised(name, part, power, units, slip):
    problem = load_template(without_us_edition(bundled_bank().get(name).text)).generate(1, Setting(units=units))
    key = problem.answers[part]
    assert problem.grade({part: f"{key.value * 32.2**power} {key.unit}"}).parts[part].slip == slip


@pytest.mark.parametrize(
    ("name", "slip"), [("axial.hanging-bar", "weight-times-g"), ("rotating.solid-disc", "weight-as-mass")]
)
def test_a_specific_weight_with_g_misused_is_recognised(name, slip):
    problem = loadcase.generate(name, 1, units="us")
    assert "specific weight" in problem.statement
    wrong = problem.answers["sigma_max"].value * 32.2
    assert problem.grade({"sigma_max": f"{wrong} ksi"}).parts["sigma_max"].slip == slip


def test_a_weight_taken_as_a_mass_is_recognised():
    problem = loadcase.generate("impact.rope-stopped", 1, units="us")
    key = problem.answers["sigma_add"]
    assert problem.grade({"sigma_add": f"{key.value * 32.2**0.5} ksi"}).parts["sigma_add"].slip == "weight-as-mass"
