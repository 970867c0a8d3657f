"""Typed working is followed to where it goes wrong, and can only raise a mark."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import loadcase
from grader.working import MAX_LENGTH, MAX_LINES

ROD = loadcase.generate("axial.uniform-rod", values={"L": "1.5 m", "d": "20 mm", "P": "20 kN", "E": "200 GPa"})
GIVENS = {"d_1": "12 mm", "D_1": "100 mm", "n_1": "10", "d_2": "8 mm", "D_2": "60 mm", "n_2": "14", "W": "1500 N"}
SPRINGS = loadcase.generate("springs.in-parallel", values=GIVENS | {"G": "80 GPa"})
"""The stiffnesses are 20.74 and 13.54 N/mm."""


def sigma(answer, working, **policy):
    return loadcase.grade(ROD, {"sigma": answer}, working=working, **{"method_marks": True} | policy).parts["sigma"]


@pytest.mark.parametrize(
    ("answer", "working", "score", "said"),
    [
        ("53.05 MPa", "A = 377 mm^2\nP/A = 53.05 MPa", 0.8, "In line 1 of your working, your area A is where it goes"),
        ("53.05 MPa", "P = 20 kN\n\nq3 = 3.77 cm2", 0.8, "In line 3"),
        ("50 MPa", "area = 20*20 = 400 mm²", 0.8, "your area"),
        ("64.5 MPa", "A = 310 mm^2", 1.6, "their rounding adds up"),
        ("70 MPa", "A = 314.2 mm^2", 0.8, "holds until the last step"),
        ("70 kN", "A = 314.2 mm^2", 0.8, "the area A, 1 of 1"),
        ("70 MPa", "A = 314.2 mm^2\nsigma = 63.66 MPa", 0.8, "the value σ, 0 of 1"),
        ("70 MPa", "A = 377 mm^2", 0, ""),
        ("70 MPa", "sigma = 70 MPa", 0, ""),
        ("70 MPa", "P = 20 kN; d = 20 mm; E = 200 GPa; L = 1.5 m", 0, ""),
        ("70 MPa", "A = 314.2 mm^2\nA = 1257 mm^2", 0, ""),
        ("70 MPa", "a = 314.2 mm^2\nb = 1000 mm^2\nc = 628 mm^2", 0, ""),
        ("70 MPa", "\n".join(f"x{n} = {250 * 1.015**n:.1f} mm^2" for n in range(40)), 0, ""),
        ("70 MPa", "d2 = 400 mm^2\nr2 = 100 mm^2\nA = 314.2 mm^2", 0.8, ""),
        ("70 MPa", "A = 314.2 mm^2\n" * (MAX_LINES + 1), 0, "Your working was not read"),
        ("70 MPa", "A = 314.2 mm^2" + " " * MAX_LENGTH, 0, "at most 4000 characters"),
    ],
)
def test_what_working_earns(answer, working, score, said):
    result = sigma(answer, working)
    assert result.score == score
    assert said in result.feedback
    assert "63.6" not in result.feedback and "314" not in result.feedback


def test_without_method_marks_working_only_says_where():
    result = sigma("53.05 MPa", "A = 377 mm^2", method_marks=False)
    assert result.score == 0 and "your area A is where it goes wrong" in result.feedback


def test_the_courses_decimal_mark_is_used():
    assert sigma("70 MPa", "A = 3,142 cm^2", decimal_mark=",").score == 0.8


def test_two_errors_are_followed_into_a_later_part():
    typed = {"delta": f"{1500 / 44:.4g} mm", "W_1": f"{1500 * 25 / 44:.4g} N"}
    assert loadcase.grade(SPRINGS, typed).parts["W_1"].status == "incorrect"
    parts = loadcase.grade(SPRINGS, typed, working="k1 = 25 N/mm\nk2 = 19 N/mm").parts
    assert (parts["delta"].status, parts["W_1"].status) == ("incorrect", "carried")


@pytest.mark.parametrize(("working", "blamed"), [("k_2 = 16 N/mm", "k₂"), ("k_1 = 23.2 N/mm", "k₁")])
def test_a_line_is_matched_by_value(working, blamed):
    feedback = loadcase.grade(SPRINGS, {"delta": "40.83 mm"}, working=working).parts["delta"].feedback
    assert f"your value {blamed} is where" in feedback


def test_a_name_breaks_a_tie():
    values = GIVENS | {"G": "80 GPa", "d_2": "12 mm", "D_2": "100 mm", "n_2": "10"}
    twins = loadcase.generate(SPRINGS.id, values=values)
    for label, blamed in (("k1", "k₁"), ("K_{2}", "k₂")):
        result = loadcase.grade(twins, {"delta": "29.56 mm"}, working=f"{label} = 30 N/mm")
        assert f"your value {blamed} is where" in result.parts["delta"].feedback


SIZES = st.sampled_from(["0", "20.74", "13.54", "25", "-16", "43.76", "36.59", "914.6", "1e60", "1e-60", "1500", "1"])
LINES = st.tuples(st.sampled_from(["k_1 =", "k2 =", "", "x ="]), SIZES, st.sampled_from(["N/mm", "mm", "N", "MPa", ""]))


@given(st.lists(LINES.map(" ".join), max_size=8), SIZES, SIZES, SIZES, st.booleans(), st.sampled_from([0, 0.5, 1]))
def test_working_and_method_marks_never_lower_a_mark(lines, delta, first, stress, method_marks, carried_credit):
    typed = {"delta": f"{delta} mm", "W_1": f"{first} N", "tau_1": f"{stress} MPa"}
    policy = {"method_marks": method_marks, "carried_credit": carried_credit}
    plain = loadcase.grade(SPRINGS, typed, carried_credit=carried_credit).parts
    without = loadcase.grade(SPRINGS, typed, **policy).parts
    for name, part in loadcase.grade(SPRINGS, typed, working="\n".join(lines), **policy).parts.items():
        assert plain[name].score <= without[name].score <= part.score <= part.max_score
