import pytest
from pytest import approx

from generator.mechanics.assemblies import Spring, solve_assembly
from generator.mechanics.linear import MechanismError


def test_two_springs_between_walls_share_a_load_by_stiffness():
    springs = [Spring(3e6, {0: -1, 1: 1}), Spring(1e6, {1: -1, 2: 1})]
    movements = solve_assembly(springs, [0, 400, 0], {0: 0, 2: 0})
    assert [spring.force(movements) for spring in springs] == approx([300, -100])


def test_only_the_expansion_beyond_a_gap_causes_force():
    heated = Spring(2e6, {0: -1, 1: 1}, free_stretch=0.003)
    assert heated.force(solve_assembly([heated], [0, 0], {0: 0, 1: 0.001})) == approx(-4000)


def test_rods_under_a_lever_stretch_by_their_arms():
    rods = [Spring(1e6, {0: 1}), Spring(1e6, {0: 2})]
    turn = solve_assembly(rods, [500], {})
    assert [rod.force(turn) for rod in rods] == approx([100, 200])


def test_an_assembly_that_nothing_holds_is_refused():
    with pytest.raises(MechanismError):
        solve_assembly([Spring(1e6, {0: -1, 1: 1})], [0, 1], {})
