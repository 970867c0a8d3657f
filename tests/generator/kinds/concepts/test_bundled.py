"""The bundled concepts, taken together."""

from statistics import fmean

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.kinds.concepts.giveaways import CHANCE, CUES, blind_success
from generator.kinds.concepts.pool import Form

IDS = [name for name in bundled_bank().ids() if name.endswith("-concept")]


@pytest.mark.parametrize("name", IDS)
def test_a_concept_is_sound_and_varied(name):
    template = bundled_bank().get(name)
    report = check_template(template, seeds=3)
    assert (report.id, report.faults, report.warnings) == (name, [], [])
    assert template.pool.forms == tuple(Form)
    assert min(len(template.file.right), len(template.file.wrong)) >= 5
    assert template.marks in (2, 5, 7, 10)


def test_every_statement_has_its_reason_and_the_solution_gives_it():
    templates = [bundled_bank().get(name) for name in IDS]
    assert [(t.id, each.say) for t in templates for each in t.pool.statements if not each.why] == []
    for template in templates:
        problem, reasons = template.generate(1), {each.say: each.why for each in template.pool.statements}
        for option, step in zip(problem.parts["choice"].options, problem.solution, strict=False):
            assert step.say.endswith(f"{option}” {reasons[option]}")


@pytest.mark.parametrize("cue", CUES)
@pytest.mark.parametrize("form", [Form.ONE_TRUE, Form.ONE_FALSE])
@pytest.mark.parametrize("most", [True, False], ids=["most", "least"])
def test_a_blind_strategy_does_about_as_well_as_chance(cue, form, most):
    rate = fmean(blind_success(bundled_bank().get(name).pool, form, CUES[cue], most=most) for name in IDS)
    assert rate == pytest.approx(CHANCE, abs=0.05)
