import subprocess
import sys

import pytest

from generator.check import check_template
from generator.errors import ProblemError, TemplateError
from generator.loading import load_template
from generator.setting import Setting
from tests.generator.kinds.formulas.examples import AGREEMENT, EXAMPLE, bundled, edited

KEY = "M_0 * L**2 / (2 * E * I)"


def test_the_manuals_example_passes_its_check():
    report = check_template(edited(), 2)
    assert (report.faults, report.warnings) == ([], [])


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("M0 L^2/(2EI)", "correct"),
        ("0.5*L*L*M_0/E/I", "correct"),
        ("M0 L^2/(2EI) downward", "correct"),
        ("M0 L^2/(3EI)", "incorrect"),
        ("-M0 L^2/(2EI)", "incorrect"),
        ("M0 L/(2EI)", "incorrect"),
        ("C_2", "invalid"),
        ("", "blank"),
    ],
)
def test_marking(typed, status):
    assert edited().generate(0).grade({"y_B": typed}).parts["y_B"].status == status


def test_the_key_is_the_last_line():
    other = "L**2 * M_0 / (E * I) / 2"
    assert edited((KEY, other)).generate(0).answers["y_B"].text == other


def test_a_part_states_its_convention_and_how_to_type_the_symbols():
    problem = edited().generate(0)
    assert "downward positive" in problem.parts["y_B"].prompt
    assert "Type M_0 for $M_{0}$" in problem.parts["y_B"].guidance
    assert problem.preview("y_B", "M0 L").read_as


def test_paper_asks_for_a_derivation_and_only_show_prints_the_result():
    derive, show = edited().generate(0), edited(("method:", "paper: show\nmethod:")).generate(0)
    result = derive.answers["y_B"].shown.strip("$")
    assert "By double integration, derive an expression for $y_{B}$" in derive.written.statement
    assert "show that the deflection" in show.written.statement
    assert result in show.written.statement
    assert result not in derive.written.statement + show.statement + "".join(show.hints)
    assert [step.marks for step in derive.written.scheme] == [1, 2, 1, 1]


def test_a_choice_of_parts_drops_the_steps_that_they_do_not_need():
    template = bundled("beams.ss-triangular-load-formula")
    problem = template.generate(0, Setting(parts=("R_A",), total=3))
    assert list(problem.answers) == ["R_A"]
    assert len(problem.solution) == 2
    assert sum(step.marks for step in problem.solution) == problem.max_score == 3
    assert load_template(template.text).restore(problem.record()).solution == problem.solution


def test_a_figure_is_labelled_with_symbols():
    alt = edited().generate(0).drawing.alt
    assert "L" in alt
    assert "kN" not in alt


def test_values_unknown_parts_and_foreign_records_are_refused():
    with pytest.raises(ProblemError, match="no values to set"):
        edited().generate(0, values={"L": "2 m"})
    with pytest.raises(ProblemError, match="no part 'y_C'"):
        edited().generate(0, Setting(parts=("y_C",)))
    with pytest.raises(ProblemError, match="not one"):
        edited().restore({})


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (KEY, "M_0 * L / (2 * E * I)", r"mine.yaml:\d+: derivation.3.is.0: one side is a length"),
        ("y(L)", "y(E)", "cannot add or subtract"),
        (f"y(L) = {KEY}", "y(L)", "a form that a student can type"),
        ("M = -M_0", "M = -area", "area is not defined"),
        ("M = -M_0", "M = -M_1", "M_1 is not defined"),
        ("M = -M_0", "M + M_0 = 0", "an equation goes under `solve`"),
        ("M = -M_0", "L = 2 * L", "L is a given symbol"),
        ("M = -M_0", "M = -2 kN*m", "no units or conditions"),
        ("M = -M_0", "M = -max(M_0, 0)", "max is not a function"),
        ("integral(slope, x)", "integral(slope)", r"write integral\(f, x\)"),
        ("integral(slope, x)", "integral(slope, M)", "x must be a symbol"),
        ("  - from: equilibrium\n    say", "  - say", "say under `from`"),
        ("from: boundary", "from: faith", "`from` must be one of"),
        ("[C_1 = 0, C_2 = 0]", "[C_1 = 0]", "one equation for each unknown"),
        ("[C_1 = 0, C_2 = 0]", "[C_1 = 0, C_1 = 0]", "twice"),
        ("[C_1 = 0, C_2 = 0]", "[C_1 = 0, M = 0]", "M is not an unknown"),
        ("solve: [slope(0) = 0, y(0) = 0]\n    gives", "is", "find it with `solve`"),
        ("  y_B: {", "  y_C: {", "no line of the derivation gives y_C"),
        ("[2, 6, m]", "[6, 2, m]", "lesser number to a greater"),
        ("[2, 6, m]", "m", "least, greatest, unit"),
        ("length {L}, ", "", r"\{L\} is not mentioned"),
        ("its free end.", f"its free end, and sinks by {{{KEY}}}.", "shows a result"),
        ("its free end.", r"its free end: $y = \frac{M_0L^2}{2EI}$.", "shows a result"),
        ("{E} and", "{E=} and", "no value or unit"),
        ("{x} from", "{integral(x)} from", "write integral"),
        ('"y\'"', r"'\input{x}'", "latex.slope"),
    ],
)
def test_a_faulty_file_is_refused_when_it_is_read(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        edited((old, new))


def test_a_wrong_premise_is_caught_only_by_the_numerical_template():
    text = bundled("deflection.cantilever-end-load-formula").text.partition("agrees_with")[0]
    doubled = (("W * (L - x)", "2 * W * (L - x)"), ("W / (E", "2 * W / (E"), ("= W * L**", "= 2 * W * L**"))
    assert not edited(*doubled, text=text).check(1).faults
    assert not edited(text=text + AGREEMENT).check(1).faults
    (fault,) = edited(*doubled, text=text + AGREEMENT).check(1).faults
    assert "in deflection.cantilever-point-load, seed" in fault


def test_a_numerical_template_that_is_not_bundled_is_only_a_warning():
    report = edited(text=EXAMPLE + AGREEMENT.replace("deflection.", "mine.")).check(1)
    assert not report.faults
    assert "not compared" in report.warnings[0]


def test_setting_and_marking_do_not_import_sympy():
    program = (
        "import sys, loadcase; p = loadcase.generate('axial.tapered-rod-formula');"
        "p.figure, p.solution, loadcase.grade(p, {'delta': 'P'}); sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
