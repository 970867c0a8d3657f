import json

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import ProblemError, TemplateError
from generator.kinds.composers import equilibrium
from generator.loading import load_template
from generator.setting import Setting

IDS = [name for name in bundled_bank().ids() if name.endswith("-composed")]
BENDING = bundled_bank().get("beams.shear-moment-2-composed")


def stored(problem):
    return json.loads(json.dumps(problem.record()))


def test_every_family_is_offered_at_three_levels():
    templates = [bundled_bank().get(name) for name in IDS]
    rows = {(each.family, each.source.data["compose"].get("structure", each.level)) for each in templates}
    assert len(rows) == len(templates) == 30


@pytest.mark.parametrize("name", IDS)
@pytest.mark.sweep
def test_keys_agree_with_the_solvers_and_everything_prints(name):
    assert check_template(bundled_bank().get(name), seeds=4).faults == []


@pytest.mark.parametrize("name", IDS)
def test_the_structure_varies_but_the_parts_do_not(name):
    template = bundled_bank().get(name)
    problems = [template.generate(seed) for seed in range(10, 22)]
    shapes = {json.dumps(problem.model.spec.figure) for problem in problems}
    parts = {frozenset((p.name, p.marks, p.unit) for p in problem.parts.values()) for problem in problems}
    assert len(shapes) >= 3 and len(parts) == 1
    assert all(problem.max_score == template.marks and problem.usual_slips for problem in problems)


def test_check_catches_a_wrong_step(monkeypatch):
    monkeypatch.setattr(equilibrium, "load_terms", lambda layout, *ends: [f"+ {layout.forces[0].name}"])
    faults = bundled_bank().get("beams.reactions-1-composed").check(2).faults
    assert "the key of R_2 is not the solver's" in faults[0]


def test_a_seed_is_the_same_problem_on_every_machine():
    found = [bundled_bank().get(name).generate(1).record()["values"]["structure"] for name in IDS[::3]]
    assert found == [967958, 188407, 671405, 131342, 873333, 682220, 218035, 3788, 701234, 622672]


def test_a_setting_that_names_parts_suits_every_seed():
    setting = Setting(
        parts=("R_1", "M_sag"), marks={"M_sag": 5}, tolerances={"R_1": "0.5 kN"}, multiple_choice=["M_sag"]
    )
    for seed in range(6):
        parts = BENDING.generate(seed, setting).parts
        assert [(part.kind, part.marks) for part in parts.values()] == [("number", 2), ("choice", 5)]
    with pytest.raises(ProblemError, match="its parts are R_1"):
        BENDING.generate(0, Setting(parts=("R_A",)))


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_stored_problem_comes_back_from_either_text(units):
    problem = BENDING.generate(3, Setting(units=units))
    for template in (BENDING, load_template(problem.template.text)):
        restored = template.restore(stored(problem), Setting(total=20))
        assert (restored.statement, restored.answers, restored.max_score) == (problem.statement, problem.answers, 20)


def test_a_changed_file_does_not_mark_a_different_question():
    harder = load_template(BENDING.text.replace("level: 2", "level: 3"))
    with pytest.raises(ProblemError, match="no longer composes"):
        harder.restore(stored(BENDING.generate(3)))


def test_pinned_values_are_solved_or_refused():
    problem = BENDING.generate(3)
    load = next(name for name in problem.given if name.startswith("P_"))
    pinned = BENDING.generate(3, values={load: f"{problem.given[load].value + 1} kN"})
    assert pinned.answers["R_1"].si != problem.answers["R_1"].si
    assert BENDING.restore(stored(pinned)).answers == pinned.answers
    # So great a load moves the greatest moment out of the length for which the steps were written.
    with pytest.raises(ProblemError, match="these values"):
        BENDING.generate(3, values={load: "5000 kN"})


def test_an_unknown_family_is_refused_with_the_choices():
    with pytest.raises(TemplateError, match=r"compose\.family.*'macaulay'"):
        load_template("id: a.b\ntitle: T\ncompose: {family: arch}")
