"""Choices, formulas and written parts, and follow-through among them."""

import json
import re
from pathlib import Path

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import ProblemError, TemplateError
from generator.exports import markdown, moodle, qti
from generator.loading import load_template
from generator.setting import Setting
from grader.policy import Policy

SHELF = re.findall(r"```yaml\n(.*?)```", (Path(__file__).parents[4] / "docs/mixed-parts.md").read_text(), re.S)[0]
GAP = bundled_bank().get("axial.gap-closes")
CLOSED = {"d": "20 mm", "a": "400 mm", "b": "800 mm", "P": "50 kN", "s": "0.2 mm", "E": "200 GPa"}
BEAM = bundled_bank().get("beams.shear-moment-equations")
LOADS = {"L": "8 m", "a": "4 m", "w": "10 kN/m", "P": "30 kN"}


def shelf(text=SHELF, setting=None):
    return load_template(text).generate(1, setting, {"L": "2 m", "w": "6 kN/m", "M_safe": "10 kN*m"})


def statuses(problem, policy=None, **typed):
    parts = problem.grade(typed, policy).parts
    return [parts[name].status.value for name in typed]


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_manual_s_example_passes(units):
    assert check_template(load_template(SHELF), 3, units).faults == []
    assert [part.kind for part in shelf().parts.values()] == ["number", "expression", "number", "choice", "written"]


def test_a_choice_follows_the_draw_and_is_never_a_close_call():
    problems = [load_template(SHELF).generate(seed) for seed in range(60)]
    for problem in problems:
        ratio = problem.answers["M_max"].si / problem.given["M_safe"].si
        assert problem.answers["verdict"].text == ("A" if ratio < 1 else "B")
        assert abs(ratio - 1) > 0.019
    assert {problem.answers["verdict"].text for problem in problems} == {"A", "B"}


def test_a_wrong_number_is_carried_into_a_choice_and_on():
    problem = GAP.generate(1, values=CLOSED)
    assert statuses(problem, delta_0="0.15 mm", contact="B")[1] == "carried"
    assert statuses(problem, delta_0="0.5 mm", contact="B")[1] == "incorrect"
    assert statuses(problem, delta_0="0.15 mm", contact="A")[1] == "correct"
    assert statuses(problem, contact="C") == ["invalid"]


def test_a_wrong_choice_is_carried_into_numbers_but_not_into_a_zero():
    problem = GAP.generate(1, values=CLOSED)
    typed = {"contact": "B", "R_C": "0 kN", "sigma_AB": "159.2 MPa"}
    assert statuses(problem, **typed) == ["incorrect", "incorrect", "carried"]
    assert problem.grade(typed, Policy(carried_credit=0.5)).parts["sigma_AB"].score == 0.75
    assert statuses(problem, contact="A", sigma_AB="159.2 MPa")[1] != "carried"


def test_a_given_typed_back_after_a_wrong_choice_earns_nothing():
    text = GAP.text.replace("and so carries no force, is: 0", "and so carries no force, is: P")
    assert statuses(load_template(text).generate(1, values=CLOSED), contact="B", R_C="50 kN")[1] == "incorrect"


def test_hints_and_parts_are_the_same_whichever_option_is_right():
    closed, apart = (GAP.generate(1, values=CLOSED | {"s": gap}) for gap in ("0.2 mm", "0.4 mm"))
    assert closed.answers["contact"].text != apart.answers["contact"].text
    assert closed.hints == apart.hints
    assert closed.parts == apart.parts


def test_a_stored_letter_keeps_its_meaning_when_options_are_reordered():
    record = json.loads(json.dumps(shelf().record()))
    safe, unsafe = "      safe: {label: It is safe, when: M_max <= M_safe}\n", "      unsafe: It is overloaded\n"
    assert load_template(SHELF.replace(safe + unsafe, unsafe + safe)).restore(record).answers["verdict"].text == "B"
    with pytest.raises(ProblemError, match="no longer has the option unsafe"):
        load_template(SHELF.replace("unsafe:", "over:")).restore(record)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("45x - 5x^2", "correct"),
        ("M(x) = 5x(9 - x) kN·m", "correct"),
        ("45x − 5x² (kNm) for 0 < x < 4 m", "correct"),
        ("45000x - 5000x^2 N m", "correct"),
        ("45<x> - 5<x>^2 + 5<x - 4>^2 - 30<x-4>", "correct"),
        ("45.1x - 10x^2/2", "correct"),
        ("46x - 5x^2", "wrong-expression"),
        ("45x - 5x^2 + 1000.5 - 996.5", "wrong-expression"),
        ("sqrt(x - 9)", "wrong-expression"),
        ("5x^2 - 45x", "wrong-sign"),
        ("45x - 10x^2", "slip"),
        ("45x - w x^2/2", "unknown-symbol"),
        ("45x - 5x^2 kN", "unknown-symbol"),
        ("45x -", "unreadable"),
        ("", "blank"),
    ],
)
def test_a_formula_is_marked_by_its_values(typed, reason):
    problem = BEAM.generate(1, values=LOADS)
    result = problem.grade({"M_AC": typed}).parts["M_AC"]
    assert result.reason == reason
    assert problem.preview("M_AC", typed).readable == (result.status not in ("invalid", "blank"))


def test_the_solution_reaches_a_formula_s_key_in_the_units_asked_for():
    step = next(step for step in BEAM.generate(1, values=LOADS).solution if step.part == "M_CB")
    assert step.maths[-1] == r"= 200 - 25 x\ \text{kN·m}"
    assert step.maths[-2].startswith("= 45 x - 40 ")


def test_a_formula_takes_decimal_commas_and_names_a_shifted_origin():
    problem = BEAM.generate(1, values=LOADS)
    assert statuses(problem, Policy(decimal_mark=","), M_AC="45,000x - 5,000x^2") == ["correct"]
    assert "Measure x" in problem.grade({"M_CB": "100 - 25x"}).parts["M_CB"].feedback


def test_errors_are_carried_among_numbers_formulas_and_choices():
    problem = BEAM.generate(1, values=LOADS)
    wrong_reaction = {"R_A": "36 kN", "V_AC": "36 - 10x", "M_CB": "200 - 34x", "peak": "A", "M_max": "64.8 kN*m"}
    assert statuses(problem, **wrong_reaction)[1:] == ["carried"] * 4
    wrong_shear = {"V_AC": "45 - 12x", "M_AC": "45x - 6x^2", "V_CB": "-33", "peak": "A"}
    assert statuses(problem, **wrong_shear) == ["incorrect", "carried", "carried", "carried"]
    assert statuses(problem, M_AC="45x - 4x^2", M_max="116 kN*m") == ["incorrect", "carried"]


@pytest.mark.parametrize(("formula", "moment"), [("77", "77 kN*m"), ("7000x - x^2", "27984 kN*m")])
def test_a_trivial_or_wild_formula_is_not_followed(formula, moment):
    assert statuses(BEAM.generate(1, values=LOADS), M_AC=formula, M_max=moment) == ["incorrect", "incorrect"]


def test_a_diagram_may_plot_the_student_s_own_formulas():
    problem = BEAM.generate(1, Setting(diagrams=True), LOADS)
    drawn = BEAM.generate(1, Setting(diagrams=True), LOADS | {"w": "8 kN/m"}).answers["shear_diagram"].text
    assert statuses(problem, V_AC="39 - 8x", V_CB="-23", shear_diagram=drawn)[2] == "carried"
    assert statuses(problem, shear_diagram=drawn) != ["carried"]


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_key_that_is_no_polynomial_can_be_typed(units):
    text = SHELF.replace(
        "-R * L / 2 + R * x - w * x**2 / 2", "-R * L / 2 * cos(pi * x / (2 * L)) * step(x) + w * mac(x - L / 2)**2"
    )
    problem = load_template(text).generate(1, Setting(units=units))
    assert "cos" in problem.answers["M"].shown
    assert statuses(problem, M=problem.answers["M"].text) == ["correct"]


def test_a_written_part_is_always_read_and_scores_nothing():
    problem = shelf()
    assert "12 kN·m" in problem.answers["why"].shown
    for text in ("Because $ {", problem.answers["why"].text, "x" * 4000):
        result = problem.grade({"why": text}).parts["why"]
        assert (result.status, result.score, problem.preview("why", text).readable) == ("unmarked", 0, True)
    assert statuses(problem, why=" ") == ["blank"]


@pytest.mark.parametrize("parts", [None, ("verdict",), ("why",), ("M", "why")])
def test_any_parts_can_be_set_and_the_scheme_adds_up(parts):
    problem = shelf(setting=Setting(parts=parts, total=6, multiple_choice=("verdict", "M")))
    assert sum(step.marks for step in problem.solution) == pytest.approx(6)
    assert list(problem.answers) == list(problem.parts)
    assert all("overloaded" not in hint for hint in problem.hints)


def test_exports_hold_the_options_and_say_what_they_cannot_mark():
    for exporter in (moodle, markdown):
        assert b"It is safe" in exporter.write([[shelf()]]).content
    for exporter in (moodle, qti):
        assert any("written answers" in note for note in exporter.write([[shelf()]]).notes)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("label: It is safe", "label: 'Safe at {M_max}'", "M_max would give an answer away"),
        ("from the wall.", "from the wall. {verdict}", "verdict would give an answer away"),
        ("between: [0, L]", "between: [0, R / w]", "R would give an answer away"),
        ("between: [0, L], ", "", "say where it is asked for"),
        ("ask:", "  n: {say: N, is: '1 if verdict == \"save\" else 2'}\nask:", "verdict has no option save"),
        ("ask:", "  n: {say: N, when: verdict, is: 1}\nask:", "say which option"),
        (", when: M_max <= M_safe", "", "give the right option a when"),
        ("safe?'}", "safe?', tolerance: 2%}", "a choice takes no tolerance"),
        ("  why:", "  w:", "w is defined twice"),
    ],
)
def test_a_faulty_part_is_refused(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        load_template(SHELF.replace(old, new))


def test_check_holds_choices_and_formulas_to_their_examples():
    text = SHELF.replace("verdict: unsafe", "verdict: safe").replace("-3(2 - x)^2", "-3.01(2 - x)^2")
    faults = " ".join(check_template(load_template(text), 1).faults)
    assert "the steps choose unsafe, not safe" in faults
    assert "the steps give -12 + 12*x - 3*x^2" in faults
    lopsided = load_template(SHELF.replace("[8, 20]", "[80, 200]").replace("verdict: unsafe", "R: 12 kN"))
    assert any("can be guessed" in warning for warning in check_template(lopsided, 1).warnings)
