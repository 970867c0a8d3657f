"""Composed beams: their peaks stand clear of the lettered points, and their solutions draw what they cut."""

import pytest

from generator.bank import bundled_bank
from generator.kinds.composers import internal_forces
from generator.mechanics.beam_solver import BeamSolution


def template(name):
    return bundled_bank().get(f"{name}-composed")


def peak_over_lettered(problem):
    stations = problem.model.figure.stations(problem.scope)
    moment = BeamSolution(stations.beam()).moment
    return moment.maximum().value / max(moment(x) for x in stations.names.values())


@pytest.mark.parametrize("name", ["bending.design-2", "beams.shear-moment-2"])
def test_no_lettered_moment_passes_for_the_peak(name):
    assert min(peak_over_lettered(template(name).generate(seed)) for seed in range(12)) > 1.02


def test_a_beam_that_was_dealt_with_a_flat_peak_is_still_restored(monkeypatch):
    design = template("bending.design-2")
    with monkeypatch.context() as lax:
        lax.setattr(internal_forces, "_PEAK_MARGIN", 0)
        dealt = next(p for p in map(design.generate, range(20)) if peak_over_lettered(p) < 1.01)
    assert design.generate(dealt.seed).statement != dealt.statement
    restored = design.restore(dealt.record())
    assert (restored.statement, restored.answers) == (dealt.statement, dealt.answers)


@pytest.mark.parametrize("name", ["beams.shear-moment-1", "beams.shear-moment-2", "deflection.macaulay-2"])
def test_the_free_body_comes_first_and_then_a_cut(name):
    problem = template(name).generate(1)
    whole, cut = (problem.solution_drawings[step.figure].alt for step in problem.solution if step.figure is not None)
    assert "is replaced by" in whole and "of a cut" not in whole
    assert "to the left of a cut" in cut


def test_a_continuous_beam_is_listed_above_the_row_that_composes_it():
    two_spans = template("beams.continuous-1")
    assert two_spans.level == 2
    assert list(two_spans.generate(1).parts) == ["M_1", "R_1", "R_2", "R_3"]
