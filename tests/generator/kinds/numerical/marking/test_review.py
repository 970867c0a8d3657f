"""One error costs once, method earns its marks, and nothing comes without mechanics."""

import math

import pytest

import loadcase
from generator.loading import load_template

ROD = loadcase.generate("axial.uniform-rod", values={"L": "1.5 m", "d": "20 mm", "P": "20 kN", "E": "200 GPa"})
AS_RADIUS = {"sigma": "15.92 MPa", "epsilon": "7.96e-5", "delta": "0.1194 mm"}
TEMPLATE = """
id: test.element
title: Element
draw:
  x: {choose: [85], unit: MPa}
  y: {choose: [25], unit: MPa}
  t: {choose: [61], unit: MPa}
statement: "{x} {y} {t}"
steps:
  C: {say: Centre, is: (x + y) / 2, unit: MPa}
  R: {say: Radius, is: sqrt(((x - y) / 2)**2 + t**2), unit: MPa}
  s1: {say: Greater, is: C + R, unit: MPa}
  s2: {say: Smaller, is: C - R, unit: MPa}
  angle: {say: Angle, is: atan(2 * t / (x - y)) / 2, unit: deg}
  shear: {say: Shear, is: R, unit: MPa}
ask:
  s1: {prompt: a, marks: 4, positive: tension}
  s2: {prompt: b, positive: tension}
  angle: {prompt: c, positive: anticlockwise}
  shear: {prompt: d}
slips:
  doubled: {instead: {s1: C + 2 * R, shear: 5 * R}, hint: Look again.}
"""
ELEMENT = load_template(TEMPLATE).generate(1)
"""C is 55 MPa, R 67.98 MPa, and the angle 31.91°."""


def statuses(problem, typed, **policy):
    parts = loadcase.grade(problem, typed, **policy).parts
    return " ".join(parts[name].status for name in typed)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"s1": "135 MPa", "s2": "-25 MPa", "shear": "80 MPa"}, "incorrect carried carried"),  # R is 80.
        ({"s1": "168 MPa", "s2": "32 MPa", "shear": "68 MPa"}, "incorrect carried correct"),  # C is 100.
        ({"s1": "135 MPa"}, "incorrect"),
        ({"s1": "135 MPa", "s2": "-41 MPa"}, "incorrect incorrect"),
        ({"s1": "191 MPa", "shear": "340 MPa"}, "incorrect carried"),  # The named slip.
        ({"s1": "135 MPa", "angle": f"{math.degrees(math.atan(50 / 61)):.1f} deg"}, "incorrect carried"),
        ({"s1": "135 MPa", "s2": "-12.98 MPa", "shear": "73.99 MPa"}, "incorrect correct carried"),
        ({"s1": "135 MPa", "s2": "-41 MPa", "shear": "88 MPa"}, "incorrect incorrect carried"),
        ({"s1": "1e9 MPa", "s2": "1e9 MPa"}, "incorrect incorrect"),
        ({"s1": "1e9 MPa", "s2": "-1e9 MPa", "shear": "1e9 MPa"}, "incorrect incorrect incorrect"),
    ],
)
def test_one_error_is_charged_once_by_any_right_route(typed, expected):
    assert statuses(ELEMENT, typed) == expected


def test_a_shared_error_follows_the_policy():
    typed = {"s1": "135 MPa", "shear": "80"}
    shear = loadcase.grade(ELEMENT, typed, carried_credit=0.5, missing_unit_credit=0.5).parts["shear"]
    assert (shear.score, shear.reason) == (0.25, "missing-unit")
    assert "the same error as your answer for" in shear.feedback


def test_a_slip_is_counted_once():
    parts = loadcase.grade(ELEMENT, {"s1": "191 MPa", "shear": "340 MPa"}).parts
    assert (parts["s1"].slip, parts["shear"].slip) == ("doubled", None)


@pytest.mark.parametrize("policy", [{}, {"method_marks": True}, {"method_marks": True, "working": "sigma = 200 GPa"}])
def test_givens_typed_back_earn_nothing(policy):
    assert loadcase.grade(ROD, {"sigma": "200 GPa", "epsilon": "1", "delta": "1.5 m"}, **policy).score == 0
    assert loadcase.grade(ROD, {"epsilon": "1", "delta": "1.5 m"}, **policy).score == 0


def test_givens_earn_nothing_even_where_they_nearly_follow():
    values = {"L": "1.5 m", "d": "20 mm", "P": "20 kN", "E": "200 GPa"}
    longer = load_template(ROD.template.text.replace("is: epsilon * L", "is: 1.005 * epsilon * L"))
    assert longer.generate(1, values=values).grade({"epsilon": "1", "delta": "1.5 m"}).score == 0


def test_a_named_slip_loses_its_printed_step_and_accuracy():
    sigma = loadcase.grade(ROD, AS_RADIUS, method_marks=True).parts["sigma"]
    assert [step.marks for step in ROD.solution if step.marks][:2] == [1, 1]
    assert (sigma.status, sigma.slip, sigma.score) == ("partial", "diameter-as-radius", 0.8)
    assert sigma.feedback.endswith("the area A, 0 of 1; the value σ, 1 of 1; less 0.2 for accuracy.")


def test_method_marks_need_a_second_answer_that_is_not_worked_from_the_first():
    assert loadcase.grade(ELEMENT, {"s1": "135 MPa"}, method_marks=True).score == 0
    made_up = {"sigma": "80 MPa", "epsilon": "4e-4", "delta": "0.6 mm"}
    assert loadcase.grade(ROD, made_up, method_marks=True).parts["sigma"].score == 0
    first = loadcase.grade(ELEMENT, {"s1": "135 MPa", "s2": "-25 MPa"}, method_marks=True).parts["s1"]
    assert first.score == pytest.approx(0.8 * (4 - ELEMENT.solution[2].marks))


def test_method_marks_are_cut_for_a_missing_unit():
    assert loadcase.grade(ROD, {"sigma": "15.92"}, method_marks=True, missing_unit_credit=0.5).score == 0.4
