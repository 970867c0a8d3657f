"""Combined loading at a point, as a student meets it."""

from math import hypot

import pytest

from generator.kinds.composers.combined import working
from generator.kinds.composers.combined.bracket import Way
from tests.generator.kinds.composers.test_working import composed, statuses

WAYS = [Way(axis, sign) for axis in "xyz" for sign in (1, -1)]


def test_directions_cross_as_vectors_do():
    for first in WAYS:
        for second in (way for way in WAYS if way.axis != first.axis):
            assert first.cross(second).vector == first.vector.cross(second.vector)


@pytest.mark.parametrize("index", range(15))
def test_keys_agree_with_pynite(index):
    pytest.importorskip("Pynite")
    from benchmarks.crosscheck_combined import AGREEMENT, errors

    found = dict(errors(index))
    assert found and max(found.values()) < AGREEMENT, found


def test_the_cross_check_catches_an_arm_that_is_left_out(monkeypatch):
    pytest.importorskip("Pynite")
    from benchmarks.crosscheck_combined import errors

    terms = working._moment_terms
    monkeypatch.setattr(working, "_moment_terms", lambda *arguments: terms(*arguments)[:1])
    assert max(error for index in range(2, 30, 3) for _, error in errors(index)) > 0.05


@pytest.mark.parametrize("seed", range(4))
def test_a_wrong_stress_is_carried_into_the_principal_stresses(seed):
    problem = composed("combined.point-3", seed)
    sigma, tau = 1.3 * problem.answers["sigma"].value, abs(problem.answers["tau"].value)
    radius = hypot(sigma / 2, tau)
    typed = {"sigma": sigma, "sigma_1": sigma / 2 + radius, "sigma_2": sigma / 2 - radius}
    found = statuses(problem, {name: f"{value:.5g} MPa" for name, value in typed.items()})
    assert found == {"sigma": "incorrect", "sigma_1": "carried", "sigma_2": "carried"}


def test_a_seed_is_the_same_bracket_on_every_machine():
    found = [composed(f"combined.point-{level}", 1).record()["values"]["structure"] for level in (2, 3)]
    assert found == [866936, 906304]
