"""Tolerances, policies, follow-through and diagnosis."""

import math
import re
from pathlib import Path

import pytest
from pydantic import ValidationError

from grader.policy import Policy
from grader.quantity import Alternative, compare, mark_quantity, preview_quantity
from grader.reasons import Reason
from grader.tolerance import Key, Tolerance
from grader.units import parse_unit
from tests.grader.rows import rows

KN = Key(20e3, parse_unit("kN"), positive="tension")


def outcome(key, typed, alternatives=(), **policy):
    verdict = mark_quantity(key, typed, Policy(**policy), lambda: alternatives)
    return verdict.status, verdict.reason, verdict.credit


@pytest.mark.parametrize(
    ("expected", "reason", "typed"),
    rows("""
    47.3 MPa | wrong-sign | -47.3 MPa
    47.3 MPa | unit-prefix | 47.3 kPa ;; 47.3 GPa ;; 47.3 N/m2
    47.3 MPa | power-of-ten | 4.73 MPa ;; 47.3 N/cm2
    47.3 MPa | wrong-dimension | 47.3 kN ;; 47.3 % ;; 0 mm ;; 47.3 rad
    47.3 MPa | rounded-early | 48.1 MPa
    47.3 MPa | too-few-figures | 7 ksi
    47.3 MPa | wrong-value | 50 MPa
    47.3 MPa | wrong-value | 94.6 MPa ;; 0 ;; -20 MPa
    0.03 rad | degrees-radians | 0.03° ;; 1.719 rad
    600 rpm | revolutions-radians | 10 rad/s ;; 600 rad/s
    0 kN | wrong-value | 0.02 kN
    """),
)
def test_diagnosis(expected, reason, typed):
    verdict = compare(expected, typed)
    assert (verdict.status, verdict.reason) == ("incorrect", reason)
    assert not re.search(r"\d", verdict.feedback)


@pytest.mark.parametrize(
    ("expected", "tolerance", "status", "typed"),
    rows("""
    200 mm | 1% | correct | 202 mm ;; 0.198 m ;; 20.2 cm
    200 mm | 1% | incorrect | 202.01 mm ;; 0.19799 m
    200 mm | 0.5 mm | correct | 200.5 mm ;; 0.1995 m ;; 7.89 in
    200 mm | 0.5 mm | incorrect | 200.6 mm ;; 7.9 in
    63.662 MPa | 3 figures | correct | 63.7 MPa ;; 63.66 MPa ;; 9233 psi ;; 0.0637 GPa
    63.662 MPa | 3 figures | incorrect | 63.6 MPa ;; 63.8 MPa ;; 9253 psi
    120 | exact | correct | 120 ;; 120.0 ;; 360/3 ;; 120 turns
    120 | exact | incorrect | 121 ;; 119.9
    30 deg | 0.5° | correct | 30.4° ;; 0.53 rad
    20 K | 2 degF | incorrect | 21.2 K
    0 kN | 1% | correct | 0 ;; 10 N ;; -0.004 kN
    1e-12 m | 1% | incorrect | 0 m ;; 2e-12 m
    """),
)
def test_tolerances(expected, tolerance, status, typed):
    assert compare(expected, typed, tolerance=tolerance).status == status


@pytest.mark.parametrize(
    ("shorthand", "words"),
    rows("""
    2.5% | within 2.5 %
    0.5 mm | within 0.5 mm
    3 figures | 3 significant figures
    exact | exact
    """),
)
def test_a_tolerance_is_told_and_stored(shorthand, words):
    rule = Tolerance.model_validate(shorthand)
    assert words in rule.sentence()
    assert Tolerance.model_validate(rule.model_dump()) == rule


@pytest.mark.parametrize(
    "bad",
    ["", "2", "0%", "150%", "-1 mm", "1 blorp", "0 figures", "2.5 figures", math.nan, {"relative": 0.1, "exact": True}],
)
def test_a_bad_tolerance_is_refused(bad):
    with pytest.raises(ValidationError):
        Tolerance.model_validate(bad)


@pytest.mark.parametrize(
    ("expected", "options"),
    [("kN", {}), ("5 kN", {"positive": "in"}), ("5 kN", {"decimal_mark": ";"}), ("5 kN", {"tolerance": "1 mm"})],
)
def test_compare_refuses_the_callers_mistakes(expected, options):
    with pytest.raises(ValueError, match=r"expected value|must be|does not suit a force"):
        compare(expected, "5 kN", **options)


def test_a_zero_key_takes_its_band_from_the_scale():
    key = Key(3e-12, parse_unit("kN"), scale=50e3)
    assert [outcome(key, typed)[0] for typed in ("0", "-0.4 kN", "0.6 kN")] == ["correct", "correct", "incorrect"]


def test_angles_are_equal_modulo_their_period():
    key = Key(math.radians(20), parse_unit("deg"), period=math.pi)
    assert [outcome(key, typed)[0] for typed in ("200°", "-160.1°", "110°")] == ["correct", "correct", "incorrect"]


def test_a_temperature_is_marked_on_its_own_scale():
    key = Key(293.15, parse_unit("degC"))
    assert {outcome(key, typed)[0] for typed in ("20.1 °C", "68 °F", "293.15 K")} == {"correct"}
    assert [outcome(key, typed)[1] for typed in ("22 °C", "-20 °C")] == ["wrong-value", "wrong-sign"]


def test_missing_unit_policy():
    assert outcome(KN, "20") == outcome(KN, "99") == ("invalid", "missing-unit", 0)
    assert outcome(KN, "20", missing_unit_credit=0.5) == ("partial", "missing-unit", 0.5)
    assert outcome(KN, "20", missing_unit_credit=0) == ("incorrect", "missing-unit", 0)
    assert outcome(KN, "20", missing_unit_credit=1) == ("correct", "correct", 1)
    assert outcome(KN, "99", missing_unit_credit=1) == ("incorrect", "wrong-value", 0)


def test_wrong_sign_policy():
    assert outcome(KN, "20 kN (C)", wrong_sign_credit=0.5) == ("partial", "wrong-sign", 0.5)
    assert outcome(KN, "-20 kN", wrong_sign_credit=1) == ("partial", "wrong-sign", 1)
    reversed_by_slip = [Alternative(-20e3, "slip", slip="reversed")]
    assert outcome(KN, "-20 kN", reversed_by_slip, wrong_sign_credit=0.5) == ("partial", "slip", 0.5)
    carried = [Alternative(30e3, "carried")]
    assert outcome(KN, "-30 kN", carried, wrong_sign_credit=0.5, carried_credit=0.5) == ("partial", "wrong-sign", 0.25)


def test_alternatives_are_tried_in_order():
    alternatives = [
        Alternative(math.nan, "carried"),
        Alternative(20.5e3, "own", ("the area",)),
        Alternative(40e3, "carried", ("the area", "the stress")),
        Alternative(40e3, "slip", slip="doubled"),
        Alternative(5e3, "slip", slip="radius", hint="Radius or diameter?"),
    ]
    assert outcome(KN, "20.5 kN", alternatives) == ("correct", "own-values", 1)
    assert outcome(KN, "40 kN", alternatives, carried_credit=0.5) == ("carried", "carried", 0.5)
    assert outcome(KN, "40 kN", alternatives, carried_credit=0) == ("incorrect", "carried", 0)
    assert "the area and the stress" in mark_quantity(KN, "40 kN", Policy(), lambda: alternatives).feedback
    slip = mark_quantity(KN, "5 kN", Policy(), lambda: alternatives)
    assert (slip.status, slip.slip, slip.feedback, slip.value) == ("incorrect", "radius", "Radius or diameter?", 5e3)


@pytest.mark.parametrize("typed", ["20 kN", "20 m", "20", ""])
def test_alternatives_are_not_worked_out_unless_needed(typed):
    mark_quantity(KN, typed, Policy(), lambda: pytest.fail("asked for alternatives"))


def test_only_a_value_of_the_right_dimension_can_be_carried():
    assert mark_quantity(KN, "20 m", Policy()).value is None


def test_preview_shows_the_reading():
    assert preview_quantity("19,2 KNM hogging", parse_unit("kN*m"), Policy(), "sagging").read_as == "−19.2 kN·m"
    assert preview_quantity("0.25", parse_unit("percent"), Policy()).read_as == "0.25 (25 %)"
    assert preview_quantity("19.2", parse_unit("kN*m"), Policy()).message == "Add the unit, such as kN·m."


def test_every_reason_is_documented():
    page = (Path(__file__).parents[2] / "docs" / "marking.md").read_text(encoding="utf-8")
    assert [reason for reason in Reason if f"| `{reason}` |" not in page] == []


def test_a_slip_that_gives_zero_does_not_claim_every_small_number():
    strain, zero = Key(4e-4, parse_unit("")), [Alternative(0.0, "slip", slip="left-out")]
    assert [outcome(strain, typed, zero)[1] for typed in ("0", "0.007")] == ["slip", "wrong-value"]
