"""A composed problem that is read back from storage is not checked again, and builds only what is used."""

import json

import pytest

from generator.bank import bundled_bank
from generator.errors import TemplateError
from generator.loading import build_template
from generator.setting import Setting
from generator.templates.source import BuiltSource
from grader.policy import Policy

COMPOSED = [name for name in bundled_bank().ids() if name.endswith("-composed")]
BEAM = "beams.shear-moment-2-composed"


def read_back(problem):
    return build_template(BuiltSource(json.loads(problem.template.text), "template")).restore(problem.record())


@pytest.mark.parametrize(("name", "units"), [*((name, "si") for name in COMPOSED), (BEAM, "us")])
def test_it_is_marked_and_shown_as_when_it_was_dealt(name, units):
    dealt = bundled_bank().get(name).generate(3, Setting(units=units))
    stored, policy = read_back(dealt), Policy(method_marks=True)
    sheets = [{part: f"{1.3 * key.value:.5g} {key.unit}" for part, key in dealt.answers.items()}]
    sheets += [{part: value.text for part, value in slip.answers.items()} for slip in dealt.usual_slips]
    for typed in sheets:
        assert stored.grade(typed, policy) == dealt.grade(typed, policy)
    assert (stored.parts, stored.answers, stored.told) == (dealt.parts, dealt.answers, dealt.told)
    assert (stored.statement, stored.figure, list(stored.solution)) == (
        dealt.statement,
        dealt.figure,
        list(dealt.solution),
    )


def test_marking_reads_no_figure():
    stored = read_back(bundled_bank().get(BEAM).generate(3))
    assert stored.grade({"R_1": "1 kN"}).score == 0
    assert vars(stored.model).keys().isdisjoint({"figure", "step_figures", "solution_figures", "question"})


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"statement": "The reaction is {R_1}."}, "would give an answer away"),
        ({"valid": ["R_1 > L_AB"]}, "cannot compare"),
        ({"solution_figures": [{"bean": {}}]}, "unknown part"),
    ],
)
def test_a_new_one_is_checked_in_full(change, cause):
    data = bundled_bank().get(BEAM).generate(3).template.source.data
    with pytest.raises(TemplateError, match=cause):
        build_template(BuiltSource(data | change, "template", is_new=True))
