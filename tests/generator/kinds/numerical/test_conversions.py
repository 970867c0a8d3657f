"""The changes of unit that a worked solution writes out."""

import re

import loadcase
from generator.loading import load_template
from generator.setting import Setting
from generator.text.plain import to_plain

BEAM = """
id: bending.beam
title: Beam
draw:
  P: {choose: [12], unit: kN}
  L: {choose: [2.5], unit: m}
  Z: {choose: [400000], unit: mm^3}
  A: {choose: [5000], unit: mm^2}
statement: A cantilever {L} long, with {Z=} and {A=}, carries {P}.
steps:
  M: {say: Moment, is: P * (L - 0 m), unit: kN*m}
  sigma: {say: Stress, is: M / Z, unit: MPa}
  half: {say: Half way out, is: M / (2 * Z), unit: MPa}
  tau: {say: Shear, is: P / A, unit: MPa}
ask: {sigma: {prompt: it}, half: {prompt: it}, tau: {prompt: it}}
"""


def lines(**setting):
    steps = load_template(BEAM).generate(1, Setting(**setting)).solution
    return [[" ".join(to_plain(f"${line}$").split()) for line in step.maths] for step in steps]


def test_a_given_is_converted_with_the_data_and_a_result_where_it_is_first_needed():
    data, _, stress, half, shear = lines()
    assert data == ["P = 12 kN = 12000 N"]
    assert stress[0] == "M = 30 kN·m = 3 × 10⁷ N·mm"
    assert "kN" not in " ".join(half + shear)


def test_only_what_the_parts_asked_need_is_converted():
    assert lines(parts=("half",))[0] == []
    assert lines(parts=("half",))[2][0].startswith("M = 30 kN·m")


def test_in_us_units_a_constant_in_a_formula_is_in_them_too():
    _, moment, stress, *_ = lines(units="us")
    assert "0 ft" in moment[0]
    assert re.fullmatch(r"M = [\d.]+ kip·ft = [\d.]+ kip·in", stress[0])


def test_a_deflection_formula_is_worked_in_the_units_of_the_steps_before_it():
    problem = loadcase.generate("deflection.elastic-curve-pieces", 1, units="us")
    assert "in inches and $x$ in ft" in problem.parts["y_AC"].prompt
    (step,) = (step for step in problem.solution if step.part == "y_AC")
    assert step.maths[0] == r"1\,\text{ft} = 12\,\text{in}"
    assert f"{problem.answers['R_A'].value:.4g}" in step.maths[2]
