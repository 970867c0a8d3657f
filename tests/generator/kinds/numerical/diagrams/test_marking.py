"""Diagrams of beams that are solved here by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import loadcase
from generator.errors import LoadcaseError

# 10 m span: 50 kN at 2 m, 40 kN at 6 m, and 10 kN/m between them. The reactions are 80 and 50 kN.
SPAN = {"L": "10 m", "P1": "50 kN", "a1": "2 m", "P2": "40 kN", "a2": "6 m", "w": "10 kN/m", "x1": "2 m", "x2": "6 m"}
SHEAR = "80 level; 30 line -10; -50 level"
MOMENT = "0 line 160; 160 arch 200 peak 205; 200 line 0"


def span(**setting):
    return loadcase.generate("beams.ss-udl-and-point-loads", seed=1, values=SPAN, diagrams=True, **setting)


def central():
    return loadcase.generate("deflection.simple-central-load", seed=1, values={"W": "60 kN", "L": "4 m"}, diagrams=True)


def marked(part, text, policy=None, **others):
    return loadcase.grade(span(), {f"{part}_diagram": text, **others}, **policy or {}).parts[f"{part}_diagram"]


@pytest.mark.parametrize(
    ("part", "text"),
    [
        ("shear", SHEAR),
        ("shear", "80 line 80 ;30 LINE −10;  -50 level -50;"),
        ("shear", "80000 N level; 30,5 kN line -10; ? level -100/2"),
        ("moment", MOMENT),
        ("moment", "0 line 161.9; 161.9 arch 199 peak 204; 199 line 0"),
        ("moment", "0 line 160 sagging; 160 arch 200 peak 205 kNm; 200 line 0"),
    ],
)
def test_right_diagrams(part, text):
    result = marked(part, text)
    assert (result.status, result.score) == ("correct", result.max_score)


@pytest.mark.parametrize(
    ("part", "text", "share", "said"),
    [
        ("shear", "80 level; 30 arch -10; -50 level", 8 / 9, "under a uniform load the shear is a sloping line"),
        ("shear", "80 level; 80 line 40; 0 level", 8 / 9, "value at C: the shear jumps there by the point force"),
        ("shear", "80 level; 30 line -10; ? ? ?", 2 / 3, "From D to B. This stretch is not finished"),
        ("shear", "80 level; 30 line -10; -45 level", 7 / 9, "From D to B. Check the value at D"),
        ("moment", "0 line 160; 160 arch 180 peak 205; 180 line 0", 41 / 45, "From C to D. Check the value at D"),
        ("moment", "0 line 140; 140 arch 180 peak 185; 180 line -20", 7 / 8, "From A to C. Check the value at C"),
        ("moment", "0 line 160; 160 arch 200; 200 line 0", 25 / 27, "Give the peak: the moment turns only where"),
        ("moment", "0 line 160; 160 arch 200 peak 230; 200 line 0", 25 / 27, "Check the peak"),
        ("moment", "0 line 160; 160 bowl 200 peak 205; 200 line 0", 8 / 9, "arches if the load acts downward"),
        ("moment", "0 line 160; 160 arch 200 peak 205; 200 line 40", 8 / 9, "comes back to zero"),
        ("moment", "0 line 160; 110 arch 150 peak 155; 150 line -50", 25 / 27, "so the moment does not jump"),
    ],
)
def test_one_error_costs_once_and_is_explained(part, text, share, said):
    result = marked(part, text)
    assert (result.status, result.reason) == ("partial", "wrong-diagram")
    assert result.score / result.max_score == pytest.approx(share, abs=1e-4)
    assert said in result.feedback
    assert result.feedback.count("From ") == 1
    assert not any(character.isdigit() for character in result.feedback)


@pytest.mark.parametrize("text", ["0 level; 0 level; 0 level", "80 level; 80 line 80; 80 level"])
def test_one_level_line_earns_nothing(text):
    assert [marked(part, text).score for part in ("shear", "moment")] == [0, 0]


def test_the_opposite_convention_is_named_and_follows_the_policy():
    upside_down = "0 line -160; -160 bowl -200 peak -205; -200 line 0"
    assert (marked("moment", upside_down).reason, marked("moment", upside_down).score) == ("wrong-sign", 1.2308)
    assert marked("moment", upside_down, {"wrong_sign_credit": 0.5}).score == 2


@pytest.mark.parametrize(
    ("own", "shear", "moment"),
    [
        ({"R_A": "90 kN", "R_B": "40 kN"}, "90 level; 40 line 0; -40 level", "0 line 180; 180 arch 260; 260 line 100"),
        ({"R_A": "90 kN", "R_B": "40 kN"}, "90 level; 40 line 0; -40 level", "0 line 180; 180 arch 260; 160 line 0"),
        ({"R_B": "40 kN"}, "90 level; 40 line 0; -40 level", "0 line 180; 180 arch 260; 260 line 100"),
        (
            {"R_A": "80 kN", "R_B": "70 kN"},
            "60 level; 10 line -30; -70 level",
            "200 line 320; 320 arch 280 peak 325; 280 line 0",
        ),
    ],
)
def test_both_diagrams_follow_from_the_students_reactions(own, shear, moment):
    for part, text in (("shear", shear), ("moment", moment)):
        result = marked(part, text, **own)
        assert (result.status, result.score) == ("carried", result.max_score)
        assert "your answer for R" in result.feedback
        assert marked(part, text).score < result.max_score
        assert marked(part, text, {"carried_credit": 0.5}, **own).score < result.max_score


def test_a_wild_reaction_does_not_excuse_the_loads():
    result = marked("shear", "1e6 level; 1e6 line 999990; 999990 level", R_A="1e6 kN")
    assert result.score < 0.7 * result.max_score


def test_the_moments_follow_from_the_students_own_shear():
    moment = "0 line 140; 140 arch 140 peak 160; 140 line -100"
    result = marked("moment", moment, shear_diagram="70 level; 20 line -20; -60 level")
    assert (result.status, result.score) == ("carried", 4)
    assert "your shear force diagram" in result.feedback
    too_easy = marked("moment", "0 line 2; 2 line 6; 6 line 10", shear_diagram="1 level; 1 level; 1 level")
    assert too_easy.score < 3


@pytest.mark.parametrize(
    ("shear", "moment"),
    [
        ("100 level; 100 level", "0 line 200; 200 line 400"),
        ("9000 level; 8000 level", "0 line 18000; 18000 line 34000"),
        ("0.01 level; -0.01 level", "0 line 0.02; 0.02 line 0"),
    ],
)
def test_a_shear_made_up_to_be_easy_is_not_followed(shear, moment):
    typed = {"shear_diagram": shear, "moment_diagram": moment}
    assert loadcase.grade(central(), typed).parts["moment_diagram"].score <= 2


def test_shapes_and_zeros_alone_earn_a_fifth():
    udl = loadcase.generate("bending.rect-udl", seed=1, diagrams=True)
    assert loadcase.grade(udl, {"moment_diagram": "0 arch 0"}).score == 0.8


def test_a_neighbours_numbers_copied_on_to_a_diagram_are_not_followed():
    copied = {"R_A": "61 kN", "R_B": "34 kN", "M_1": "183 kNm", "M_2": "136 kNm", "M_max": "191 kNm"}
    copied["shear_diagram"] = "61 level; 26 line -4; -34 level"
    copied["moment_diagram"] = "0 line 183; 183 arch 136 peak 191; 136 line 0"
    parts = loadcase.grade(span(), copied).parts
    assert parts["shear_diagram"].score == pytest.approx(0.6)
    assert parts["moment_diagram"].score < 2
    assert "do not follow from this beam" in parts["moment_diagram"].feedback


def test_a_students_own_slip_may_be_copied_on_to_a_diagram():
    problem = loadcase.generate("bending.rect-udl", seed=1, diagrams=True)
    slipped = next(slip.answers["M_max"] for slip in problem.usual_slips if "M_max" in slip.answers)
    for moment, status in ((slipped.text, "carried"), (f"{slipped.value * 1.37} {slipped.unit}", "partial")):
        typed = {"M_max": moment, "moment_diagram": f"0 arch 0 peak {moment}"}
        assert loadcase.grade(problem, typed).parts["moment_diagram"].status == status


def test_rounding_may_keep_a_diagram_from_closing():
    """103.5 kN, kept as 104, on 11.5 m. Worked from the right, the moment ends at −5.75 kN·m."""
    problem = loadcase.generate("beams.ss-triangular-load", seed=1, diagrams=True)
    scores = [loadcase.grade(problem, {"moment_diagram": f"{end} arch 0 peak 152"}).score for end in (-5.75, -20)]
    assert scores[0] == 4 > scores[1]


def test_the_axis_does_not_start_at_the_greatest_moment():
    assert central().answers["moment_diagram"].text == "0 line 60; 60 line 0"
    assert central().layout("moment_diagram")["scale"] == 100


def test_a_moment_that_was_asked_for_is_not_wrong_twice():
    text = "0 line 160; 160 arch 200 peak 240; 200 line 0"
    assert marked("moment", text, M_max="240 kN m").status == "carried"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("80 level", "Give 3 stretches (A to C; C to D; D to B)"),
        ("80 level; 30 wavy -10; -50 level", "From C to D: write its first value"),
        ("80 level 70; 30 line -10; -50 level", "the same value at both ends"),
        ("80 level; 30 line -10 peak 3; -50 level", "only a curve has a peak"),
        ("80 m level; 30 line -10; -50 level", "80 m is not a force"),
        ("80 level; abc line -10; -50 level", "From C to D"),
        ("1 " * 2000, "at most 600 characters"),
    ],
)
def test_unreadable_diagrams_say_how_to_mend_them(text, said):
    result = marked("shear", text)
    assert result.status == "invalid" and said in result.feedback
    assert span().preview("shear_diagram", text).message == result.feedback


VALUES = st.sampled_from(["?", "0", "80", "-50", "160", "1e60", "-1e-60", "1/0", "9 m", "", "peak"])
STRETCHES = st.tuples(VALUES, st.sampled_from(["level", "line", "arch", "bowl", "?"]), VALUES).map(" ".join)
DIAGRAMS = st.lists(STRETCHES | st.tuples(STRETCHES, VALUES).map(" peak ".join), min_size=3, max_size=3).map(";".join)


@given(DIAGRAMS, DIAGRAMS, VALUES)
def test_any_drawing_gets_a_verdict_that_agrees_with_its_preview(shear, moment, reaction):
    problem, typed = span(), {"shear_diagram": shear, "moment_diagram": moment}
    parts = loadcase.grade(problem, {**typed, "R_A": f"{reaction} kN"}).parts
    for name, text in typed.items():
        assert 0 <= parts[name].score <= parts[name].max_score and parts[name].feedback
        assert problem.preview(name, text).readable == (parts[name].status not in ("invalid", "blank"))


def test_nothing_drawn_is_blank():
    assert {marked("shear", text).status for text in ("", "? ? ?; ? ? ?; ? ? ?")} == {"blank"}


def test_the_setting_chooses_parts_marks_and_tolerance():
    assert list(span(parts=["R_A"]).parts) == ["R_A", "shear_diagram", "moment_diagram"]
    alone = span(parts=["moment_diagram"], total=10, tolerance="5%")
    assert {name: part.marks for name, part in alone.parts.items()} == {"moment_diagram": 10}
    assert loadcase.grade(alone, {"moment_diagram": MOMENT.replace("205", "214")}).score == 10
    assert sum(step.marks for step in alone.solution) == 10


def test_a_diagram_may_have_its_own_tolerance():
    rough = {"moment_diagram": MOMENT.replace("205", "214"), "shear_diagram": SHEAR.replace("-50", "-53")}
    parts = loadcase.grade(span(tolerances={"moment_diagram": "5%"}), rough).parts
    assert [parts[name].status for name in rough] == ["correct", "partial"]
    with pytest.raises(LoadcaseError, match="must be a percentage"):
        span(tolerances={"moment_diagram": "2 kN*m"})


def test_the_layout_letters_the_key_points_and_holds_no_key():
    layout = span().layout("moment_diagram")
    assert [(point["name"], point["x"]) for point in layout["points"]] == [("A", 0), ("C", 2), ("D", 6), ("B", 10)]
    assert (layout["unit"], layout["scale"]) == ("kN·m", 500)
    assert not any(f">{key} kN" in layout["beam"] for key in (80, 160, 205))


def test_unnamed_points_take_the_letters_of_the_worked_solution():
    layout = loadcase.generate("bending.rect-point-load", seed=1, diagrams=True).layout("shear_diagram")
    assert [point["name"] for point in layout["points"]] == ["A", "C", "B"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("axial.uniform-rod", "its figure has no beam"),
        ("bending.rect-safe-udl", "not given its beam's loads"),
        ("energy.reciprocal-couple", "more than one beam"),
        ("axial.hookes-law-concept", "not a numerical problem"),
    ],
)
def test_other_problems_are_refused_with_the_cause(name, cause):
    with pytest.raises(LoadcaseError, match=cause):
        assert loadcase.generate(name, seed=1, diagrams=True).parts
