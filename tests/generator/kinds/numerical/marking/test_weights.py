"""Marks follow effort."""

import pytest

import loadcase
from generator.kinds.numerical.weights import Route, step_efforts


def efforts(template):
    problem = loadcase.generate(template, 1)
    by_part = step_efforts(Route(problem.scope, problem.keys))
    return {name: effort for steps in by_part.values() for name, effort in steps.items()}


def test_a_formula_used_again_is_worth_little():
    found = efforts("springs.in-parallel")
    assert found["k_2"] < found["k_1"] / 2
    assert found["tau_2"] < found["tau_1"] / 2


def test_a_derivation_outweighs_halving_a_given():
    found = efforts("vessels.thick-cylinder")
    assert found["A"] > 8 * found["r_i"]


@pytest.mark.parametrize("template", ["vessels.thick-cylinder", "statics.truss-2-composed", "axial.uniform-rod"])
@pytest.mark.parametrize("total", [None, 1, 3.3, 7, 0.37])
def test_the_scheme_adds_up_and_every_answer_has_a_mark(template, total):
    problem = loadcase.generate(template, 1, total=total)
    assert sum(step.marks for step in problem.solution) == pytest.approx(problem.max_score, abs=1e-3)
    assert all(step.marks > 0 for step in problem.solution if step.part)
