"""Every bundled template, as `loadcase check` and a student with a calculator would try it."""

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.kinds.numerical.arithmetic import Calculator, keyed_in
from generator.kinds.numerical.problem import NumericalProblem
from generator.setting import Setting

BANK = bundled_bank()


@pytest.mark.parametrize("name", BANK.ids())
@pytest.mark.sweep
def test_check_passes(name):
    template = BANK.get(name)
    assert template.id == name
    assert check_template(template, seeds=5).faults == []


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("topic", BANK.topics())
@pytest.mark.sweep
def test_shown_arithmetic_works_out_on_a_calculator(topic, units, monkeypatch):
    lines, worked = [], Calculator.worked

    def spy(self, node, result, unit, figures):
        lines.append((result, worked(self, node, result, unit, figures)))
        return lines[-1][1]

    monkeypatch.setattr(Calculator, "worked", spy)
    wrong = set()
    for template in BANK.templates(topic):
        for seed in range(2 if template.kind == "numerical" else 0):
            problem = template.generate(seed, Setting(units=units))
            assert isinstance(problem, NumericalProblem)
            lines.clear()
            assert problem.solution and lines
            for result, line in lines:
                shown = result if line.unit.pretty == "°" else line.unit.from_si(result)
                if shown and keyed_in(line.numbers) != pytest.approx(shown, rel=1e-3):
                    wrong.add((template.id, line.unit.symbol))
    assert wrong == set()


@pytest.mark.parametrize("topic", BANK.topics())
def test_every_numerical_part_can_be_multiple_choice(topic):
    for template in BANK.templates(topic):
        if template.kind == "numerical" and not template.id.endswith("-composed"):
            problem = template.generate(1, Setting(multiple_choice=tuple(template.generate(1).parts)))
            assert {len(set(problem.parts[name].options)) for name in problem.keys} <= {4}, template.id
            key = {name: answer.text for name, answer in problem.answers.items()}
            by_hand = sum(part.marks for part in problem.parts.values() if part.kind == "written")
            assert problem.grade(key).score == template.marks - by_hand, template.id
