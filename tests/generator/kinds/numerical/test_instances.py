import json

import pytest

import loadcase
from generator.errors import ProblemError
from generator.loading import load_template
from generator.parts import share_marks
from generator.setting import Setting

ROD, BEAM = "axial.uniform-rod", "beams.ss-udl-and-point-loads"
PINNED = {"L": "150 cm", "d": "2 cm", "P": "20 kN", "E": "2e5 N/mm^2"}
GAUGE = """
id: test.gauge
title: Gauge
draw:
  a: {range: [100, 999], step: 1, unit: mm}
  b: {is: a * 0.99713, unit: mm, figures: 3}
  c: {range: [1, 900], step: 1, unit: mm}
statement: "{a} {b} {c}"
steps:
  third: {say: Third, is: b / 3, unit: mm}
  gap: {say: Gap, is: 3 * third - c, unit: mm}
ask: {gap: {prompt: the gap, positive: right}}
"""


def test_pinned_values_are_shown_in_the_templates_units():
    problem = loadcase.generate(ROD, values=PINNED)
    assert (problem.given["L"].value, problem.given["L"].unit, problem.given["L"].si) == (1.5, "m", 1.5)
    assert problem.answers["sigma"].value == pytest.approx(63.662, rel=1e-5)
    assert problem.answers["sigma"].si == pytest.approx(63.662e6, rel=1e-5)


@pytest.mark.parametrize(("modulus", "name"), [("70 GPa", "aluminium alloy"), ("15 GPa", "metal")])
def test_the_material_named_fits_a_pinned_modulus(modulus, name):
    assert f"round {name} rod" in loadcase.generate(ROD, seed=1, values={"E": modulus}).statement


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"d": "0 mm"}, "no solution"),
        ({"d": "-20 mm"}, "cannot be negative"),
        ({"d": "20 kN"}, "^d: "),
        ({"Q": "1 kN"}, "its givens are E, L, d, P"),
    ],
)
def test_impossible_pins_are_refused(values, cause):
    with pytest.raises(ProblemError, match=cause):
        loadcase.generate(ROD, values=values)


def test_a_derived_given_is_used_as_shown_and_four_figures_are_enough():
    template = load_template(GAUGE)
    for seed in range(300):
        problem = template.generate(seed)
        b, c, gap = problem.given["b"].value, problem.given["c"].value, problem.answers["gap"].value
        assert b == float(f"{b:.3g}")
        assert gap == pytest.approx(b - c)
        assert problem.grade({"gap": f"{3 * float(f'{b / 3:.4g}') - c:.6f} mm"}).score == 1


def test_each_variable_has_its_own_stream():
    wider = load_template(GAUGE.replace("draw:\n", "draw:\n  z: {choose: [1, 2, 3]}\n"))
    assert all(wider.generate(s).given["a"] == load_template(GAUGE).generate(s).given["a"] for s in range(20))


def test_us_units_are_round_and_solved_as_shown():
    for seed in range(30):
        problem = loadcase.generate(ROD, seed, units="us")
        P, d, L, E = (problem.given[name] for name in ("P", "d", "L", "E"))
        assert (P.unit, d.unit, L.unit, E.unit) == ("kip", "in", "ft", "ksi")
        assert (P.value * 2, d.value * 16, L.value, E.value / 100) == (
            round(P.value * 2), round(d.value * 16), round(L.value), round(E.value / 100)
        )  # fmt: skip
        inches = P.value * L.value * 12 / (3.14159265 * d.value**2 / 4 * E.value)
        assert (problem.answers["delta"].value, problem.answers["delta"].unit) == (pytest.approx(inches), "in")


def test_a_corrected_template_solves_the_numbers_that_were_set():
    problem = load_template(GAUGE).generate(5)
    corrected = load_template(GAUGE.replace("[100, 999]", "[1, 5]").replace("third - c", "third + c"))
    restored = corrected.restore(json.loads(json.dumps(problem.record())))
    assert restored.given == problem.given
    assert restored.answers["gap"].value == pytest.approx(problem.given["b"].value + problem.given["c"].value)


def test_a_correction_cannot_use_what_the_student_never_saw():
    needier = load_template(GAUGE.replace("draw:\n", "draw:\n  z: {choose: [1, 2]}\n"))
    with pytest.raises(ProblemError, match="now needs z"):
        needier.restore(load_template(GAUGE).generate(5).record())


def test_a_correction_may_add_a_hidden_draw():
    problem = load_template(GAUGE).generate(5)
    helped = load_template(GAUGE.replace("draw:\n", "draw:\n  z: {choose: [1, 2], hidden: true}\n"))
    assert helped.restore(problem.record()).answers == problem.answers


def test_a_correction_may_take_a_given_from_a_table():
    problem = load_template(GAUGE).generate(5)
    table = "  row: {table: [{name: short, size: 1 mm}, {name: long, size: 900 mm}]}\n  c: row.size"
    tabled = load_template(GAUGE.replace("  c: {range: [1, 900], step: 1, unit: mm}", table))
    assert tabled.restore(problem.record()).answers == problem.answers


def test_a_slip_is_recognised_though_a_later_step_then_has_no_value():
    text = GAUGE.replace("is: 3 * third - c", "is: sqrt(third * c)").replace("ask: {", "ask: {third: {prompt: it}, ")
    slips = "slips: {reversed: {instead: {third: -2 * third}, hint: Mind the sign.}}"
    problem = load_template(text + slips).generate(5)
    assert problem.grade({"third": f"{-2 * problem.answers['third'].value} mm"}).parts["third"].slip == "reversed"


def test_the_solution_shows_formula_numbers_and_result():
    steps = loadcase.generate(ROD, values=PINNED).solution
    assert steps[3].maths == (
        r"\sigma = \frac{P}{A}",
        r"= \frac{20000\,\text{N}}{314.2\,\text{mm²}}",
        r"= 63.66\,\text{MPa}",
    )
    assert sum(step.marks for step in steps) == 5


def test_an_absent_load_is_left_out():
    values = {"L": "8 m", "P1": "20 kN", "a1": "2 m", "P2": "30 kN", "a2": "6 m", "w": "0 kN/m", "x1": "0", "x2": "0"}
    problem = loadcase.generate(BEAM, values=values)
    working = " ".join(line for step in problem.solution for line in (step.say, *step.maths))
    assert "uniform" not in problem.statement + problem.figure
    assert "kN/m" not in working
    assert "W" not in working


def test_chosen_parts_shorten_the_solution_and_share_the_total():
    problem = loadcase.generate(ROD, seed=1, parts=["sigma"], total=3)
    assert list(problem.parts) == list(problem.answers) == ["sigma"]
    assert [(step.part, step.marks) for step in problem.solution] == [("", 0), ("", 0), ("", 1.5), ("sigma", 1.5)]


def test_hints_hold_no_number_of_the_key():
    for seed in range(20):
        problem = loadcase.generate(BEAM, seed)
        assert problem.hints
        assert "kN" not in " ".join(problem.hints)


@pytest.mark.parametrize(("total", "weights"), [(7, [2, 1, 2]), (2, [1] * 7), (10, [9, 0.1]), (0.333, [1, 2])])
def test_shared_marks_add_up(total, weights):
    shares = share_marks(total, weights)
    assert sum(shares) == pytest.approx(total)
    assert min(shares) > 0


def test_a_setting_that_does_not_fit_is_refused():
    template = load_template(GAUGE)
    with pytest.raises(ProblemError, match="no part 'x'"):
        template.generate(1, Setting(parts=("x",)))
    with pytest.raises(ProblemError, match="not the same kind"):
        template.generate(1, Setting(tolerance="2 kN"))
