from collections import Counter
from itertools import pairwise

import pytest

import loadcase
from generator.loading import load_template
from generator.setting import Setting

ROD = loadcase.generate("axial.uniform-rod", values={"L": "1.5 m", "d": "20 mm", "P": "20 kN", "E": "200 GPa"})
LOADS = {"L": "10 m", "P1": "50 kN", "a1": "2 m", "P2": "40 kN", "a2": "6 m", "w": "10 kN/m", "x1": "2 m", "x2": "6 m"}
BEAM = loadcase.generate("beams.ss-udl-and-point-loads", values=LOADS)


@pytest.mark.parametrize(
    ("problem", "typed", "statuses"),
    [
        (ROD, {"sigma": "63.7 N/mm2", "epsilon": "318 με", "delta": "0.477 mm"}, "correct correct correct"),
        (ROD, {"sigma": "80 MPa", "epsilon": "4e-4", "delta": "0.6 mm"}, "incorrect carried carried"),
        (ROD, {"sigma": "80 MPa", "epsilon": "3.18e-4", "delta": "0.477 mm"}, "incorrect correct correct"),
        (ROD, {"sigma": "80 MPa", "epsilon": "", "delta": "0.6 mm"}, "incorrect blank carried"),
        (ROD, {"sigma": "80 MPa", "epsilon": "9e-4", "delta": "0.6 mm"}, "incorrect incorrect carried"),
        (ROD, {"sigma": "-80 MPa", "epsilon": "4e-4"}, "incorrect carried"),
        (ROD, {"sigma": "64.2 MPa", "epsilon": "3.235e-4"}, "correct correct"),
        (ROD, {"sigma": "0 MPa", "epsilon": "0", "delta": "0 mm"}, "incorrect incorrect incorrect"),
        (ROD, {"sigma": "80 MN", "epsilon": "4e-4"}, "incorrect incorrect"),
        (ROD, {"sigma": "80", "epsilon": "4e-4"}, "invalid incorrect"),
        (BEAM, {"R_B": "60 kN", "R_A": "70 kN", "M_1": "140 kNm"}, "incorrect carried carried"),
        (BEAM, {"R_A": "70 kN", "x_max": "4 m", "M_max": "160 kNm"}, "incorrect carried carried"),
        (BEAM, {"R_B": "60 kN", "R_A": "70 kN", "M_2": "240 kNm"}, "incorrect carried carried"),
        (BEAM, {"R_B": "60 kN", "R_A": "70 kN", "M_2": "140 kNm"}, "incorrect carried carried"),
        (BEAM, {"R_B": "1e9 kN", "R_A": "-1e9 kN"}, "incorrect incorrect"),
        (BEAM, {"R_B": "130 kN", "R_A": "0 kN"}, "incorrect incorrect"),
        (BEAM, {"R_A": "900 kN", "M_1": "1800 kNm", "x_max": "5 m"}, "incorrect carried correct"),
    ],
)
def test_follow_through(problem, typed, statuses):
    parts = loadcase.grade(problem, typed).parts
    assert [parts[name].status for name in typed] == statuses.split()


def test_a_slip_is_named_and_costs_its_marks_once():
    result = loadcase.grade(ROD, {"sigma": "15.92 MPa", "epsilon": "7.96e-5", "delta": "0.1194 mm"})
    assert result.parts["sigma"].slip == "diameter-as-radius"
    assert "radius" in result.parts["sigma"].feedback
    assert "63.6" not in result.parts["sigma"].feedback
    assert (result.score, result.max_score) == (3, 5)


def test_the_policy_and_the_setting_change_marks():
    assert loadcase.grade(ROD, {"sigma": "80 MPa", "epsilon": "4e-4"}, carried_credit=0.5).score == 0.5
    values = {name: value.text for name, value in ROD.given.items()}
    lenient = loadcase.generate(ROD.id, values=values, tolerances={"sigma": "5%"})
    assert [loadcase.grade(problem, {"sigma": "66 MPa"}).score for problem in (ROD, lenient)] == [0, 2]
    assert "5 %" in lenient.parts["sigma"].guidance


def test_a_principal_direction_is_the_same_half_a_turn_on():
    problem = loadcase.generate("stress.principal-stresses", seed=2)
    angle = problem.answers["theta_p"].value
    assert [loadcase.grade(problem, {"theta_p": f"{angle + turn}°"}).score for turn in (180, 90)] == [2, 0]


def test_multiple_choice_offers_the_slips_well_apart():
    letters = Counter()
    for seed in range(80):
        problem = loadcase.generate(ROD.id, seed, multiple_choice=["sigma"])
        sizes = sorted(float(option.split()[0]) for option in problem.parts["sigma"].options)
        results = {letter: loadcase.grade(problem, {"sigma": letter}).parts["sigma"] for letter in "ABCD"}
        assert all(larger > 1.08 * smaller for smaller, larger in pairwise(sizes))
        assert [letter for letter, result in results.items() if result.score] == [problem.answers["sigma"].text]
        assert [result.slip for result in results.values()].count("diameter-as-radius") == 1
        letters[problem.answers["sigma"].text] += 1
    assert min(letters[letter] for letter in "ABCD") >= 10


@pytest.mark.parametrize(("units", "length"), [("si", "m"), ("us", "ft")])
def test_a_length_left_out_is_recognised_in_either_system(units, length):
    template = load_template(ROD.template.text.replace("{A: pi * d**2}", "{delta: epsilon * 1 m}"))
    problem = template.generate(1, Setting(units=units))
    assert problem.grade({"delta": f"{problem.answers['epsilon'].value} {length}"}).parts["delta"].slip
