"""Every bundled beam that can be drawn."""

import pytest

from generator.bank import bundled_bank
from generator.setting import Setting
from grader.policy import Policy

TOPICS = ("beams", "bending", "deflection", "energy")
NOT_GIVEN = {"beams.function-load", "beams.internal-forces-at-cut", "beams.loads-from-diagram", "beams.on-the-ground"}
"""Beams with a load that is curved, or that the student has to find."""


@pytest.mark.parametrize("topic", TOPICS)
@pytest.mark.sweep
def test_keys_earn_full_marks_and_the_solution_draws_them(topic):
    numerical = [each for each in bundled_bank().templates(topic) if each.kind == "numerical"]
    drawable = [each for each in numerical if each.has_diagrams]
    undrawable = {each.id for each in numerical if each not in drawable}
    assert undrawable == NOT_GIVEN if topic == "beams" else len(drawable) >= 7
    for template in drawable:
        for seed, units, mark in ((2, "si", "."), (3, "us", ",")):
            problem = template.generate(seed, Setting(diagrams=True, units=units))
            typed = {name: problem.answers[name].text for name in ("shear_diagram", "moment_diagram")}
            assert problem.grade(typed, Policy(decimal_mark=mark)).score == 7, template.id
            assert sum(step.marks for step in problem.solution) == pytest.approx(problem.max_score)
            described = " ".join(drawing.alt for drawing in problem.solution_drawings)
            assert "shear force diagram" in described and "bending moment diagram" in described, template.id
            names = [point["name"] for point in problem.layout("shear_diagram")["points"]]
            assert len(set(names)) == len(names), template.id
