"""`asked.part` in a statement and a figure, for problems that are set without some of their parts."""

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import TemplateError
from generator.loading import load_template
from generator.setting import Setting

BEAM = bundled_bank().get("beams.cantilever-udl-and-point-load")
FIT = bundled_bank().get("vessels.shrink-fit-formula")


def changed(template, old, new):
    assert old in template.text
    return load_template(template.text.replace(old, new))


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(("parts", "shown"), [(None, True), (("M_x",), True), (("V_A", "M_A"), False)])
def test_a_section_is_stated_and_drawn_only_if_a_part_needs_it(parts, shown, units):
    problem = BEAM.generate(1, Setting(parts=parts, units=units, diagrams=True))
    assert ("section X" in problem.statement, ">X<" in problem.drawing.svg) == (shown, shown)
    assert all((">X<" in figure.svg) <= shown for figure in problem.solution_drawings)
    assert BEAM.restore(problem.record()).statement == problem.statement


def test_dropping_parts_changes_no_number():
    whole, trimmed = BEAM.generate(1), BEAM.generate(1, Setting(parts=("M_A",)))
    assert trimmed.given == whole.given and trimmed.answers["M_A"] == whole.answers["M_A"]


@pytest.mark.parametrize(("parts", "shown"), [(None, True), (("sigma_j_outer",), True), (("sigma_bore",), False)])
def test_a_derivation_names_a_symbol_only_if_it_states_it(parts, shown):
    problem = FIT.generate(0, Setting(parts=parts))
    texts = (problem.statement, problem.written.statement, *(part.guidance for part in problem.parts.values()))
    assert {"r_{o}" in text for text in texts} == {shown}
    assert (problem.drawing.svg == FIT.generate(0).drawing.svg) == shown
    assert problem.grade({name: answer.text for name, answer in problem.answers.items()}).score == problem.max_score


@pytest.mark.parametrize(
    ("template", "old", "new", "fault"),
    [
        (BEAM, "{if asked.V_x or asked.M_x}", "{if asked.V_x}", "M_x needs x"),
        (FIT, "{if asked.sigma_j_outer}A tube", "{if asked.sigma_bore}A tube", "sigma_j_outer needs r_o"),
    ],
)
def test_check_finds_a_given_that_is_kept_from_a_part_that_needs_it(template, old, new, fault):
    assert any(fault in each for each in check_template(changed(template, old, new), seeds=2).faults)


@pytest.mark.parametrize(
    ("template", "old", "new"),
    [
        (BEAM, "{if asked.V_x or", "{if asked.V_y or"),
        (FIT, "{if asked.sigma_j_outer}A", "{if asked.V_y}A"),
        (BEAM, "is: W + P", "is: W + P * asked.V_x"),
    ],
)
def test_a_misspelt_part_or_a_step_that_rests_on_the_parts_is_refused(template, old, new):
    with pytest.raises(TemplateError, match=r"asked\.V_[xy] is not"):
        changed(template, old, new)
