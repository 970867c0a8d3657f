"""A student who leaves the route of the worked solution is still followed through."""

import pytest

from generator.bank import bundled_bank
from generator.mechanics.beam_solver import InternalForces, Reaction
from tests.generator.kinds.composers.test_working import composed, statuses

ROUTED = [name for name in bundled_bank().ids() if name.endswith("-composed") and "macaulay" not in name]


def right(problem, part):
    return problem.answers[part].si


def typed(problem, **answers):
    """From SI values."""
    return {
        part: f"{si * problem.answers[part].value / right(problem, part)} {problem.answers[part].unit}"
        for part, si in answers.items()
    }


def followed(problem, wrong, **later):
    """Whether the later answers all earn their marks, and would not all have done so by themselves."""
    together, alone = statuses(problem, typed(problem, **wrong, **later)), statuses(problem, typed(problem, **later))
    return all(together[part] in ("correct", "carried") for part in later) and "incorrect" in alone.values()


def forces_with(problem, *reactions):
    return InternalForces(problem.model.figure.beam(problem.scope), [Reaction(size) for size in reactions])


def place(problem, part):
    return problem.model.figure.stations(problem.scope).names[problem.parts[part].symbol[3]]


def cases(name, suits, seeds=12):
    problems = [composed(name, seed) for seed in range(seeds)]
    found = [(p, beam) for p in problems if suits(p, beam := p.model.figure.beam(p.scope))]
    assert found
    return found


@pytest.mark.parametrize("name", ROUTED)
def test_every_route_gives_the_key(name):
    for seed in range(6):
        problem = bundled_bank().get(name).generate(seed)
        for step in problem.model.graph.steps.values():
            assert list(step.routes(problem.scope.values)) == step.other_routes, (seed, step.name)


def test_a_moment_from_the_far_support():
    for problem, beam in cases("beams.shear-moment-1", lambda _, beam: len(beam.supports) == 2):
        error = 0.05 * right(problem, "R_1")
        moment = right(problem, "M") - error * (beam.length - place(problem, "M"))
        assert followed(problem, {"R_1": right(problem, "R_1") + error}, M=moment)


def test_a_cantilevers_moment_from_the_wall():
    for problem, beam in cases("beams.shear-moment-1", lambda _, beam: len(beam.supports) == 1):
        error = 0.1 * right(problem, "R_1")
        moment = right(problem, "M") + error * abs(beam.supports[0].at - place(problem, "M"))
        assert followed(problem, {"R_1": right(problem, "R_1") + error}, M=moment)


@pytest.mark.parametrize("seed", range(6))
def test_the_peak_and_the_contraflexure_from_the_right(seed):
    problem = composed("beams.shear-moment-3", seed)
    beam = problem.model.figure.beam(problem.scope)
    error, support = 0.03 * right(problem, "R_1"), beam.supports[1].at
    # Seen from the right, the beam is one whose left reaction makes up the error, less a couple.
    seen = forces_with(problem, right(problem, "R_1") - error, right(problem, "R_2") + error).moment
    couple = error * (support - beam.supports[0].at)
    x_0 = max((x / 1000 for x in range(round(1000 * beam.supports[0].at), round(1000 * support))), key=seen)
    x_c = min(
        (right(problem, "x_c") + dx / 1000 for dx in range(-600, 600)),
        key=lambda x: abs(seen(x) + couple) if beam.supports[0].at < x < support else 1e9,
    )
    assert followed(problem, {"R_2": right(problem, "R_2") + error}, x_0=x_0, M_sag=seen(x_0) + couple, x_c=x_c)


def test_an_error_that_moves_the_peak_into_another_length():
    moved = 0
    for problem, beam in cases("beams.shear-moment-2", lambda _, beam: beam.supports[1].at == beam.length):
        error = 0.3 * right(problem, "R_1")
        forces = forces_with(problem, right(problem, "R_1") - error, right(problem, "R_2") + error)
        x = next(x for x in forces.shear.sign_changes() if x > beam.supports[0].at)
        if forces.moment(x) > 0 and any(x <= station < right(problem, "x_0") for station in beam.stations):
            moved += 1
            assert followed(problem, {"R_1": right(problem, "R_1") - error}, x_0=x, M_sag=forces.moment(x))
    assert moved >= 3


@pytest.mark.parametrize("seed", range(4))
def test_a_wall_moment_from_the_hinge(seed):
    problem = composed("beams.reactions-3", seed)
    beam, error = problem.model.figure.beam(problem.scope), 0.1 * right(problem, "R_2")
    arm = abs(beam.hinges[0] - place(problem, "M_wall"))
    assert followed(problem, {"R_2": right(problem, "R_2") + error}, M_wall=right(problem, "M_wall") - error * arm)


@pytest.mark.parametrize("seed", range(4))
def test_a_continuous_beams_reactions_from_the_first(seed):
    problem = composed("beams.continuous-1", seed)
    first, second, third = (support.at for support in problem.model.figure.beam(problem.scope).supports)
    error = 0.4 * right(problem, "R_1")
    wrong, share = {"R_1": right(problem, "R_1") + error}, error * (third - first) / (third - second)
    assert followed(problem, wrong, R_2=right(problem, "R_2") - error)
    assert followed(problem, wrong, R_2=right(problem, "R_2") - share, R_3=right(problem, "R_3") + share - error)


@pytest.mark.parametrize("seed", range(4))
def test_a_second_moment_about_the_base_and_then_moved(seed):
    problem = composed("sections.built-up-1", seed)
    area, level, second = (right(problem, part) for part in ("A", "y_bar", "I_xx"))
    assert followed(problem, {"y_bar": 0.9 * level}, I_xx=second + area * level**2 * (1 - 0.9**2))


def test_a_truss_from_the_far_roller():
    """At an unloaded end joint, the forces in both members are in proportion to the reaction."""
    checked = 0
    for problem in (composed("statics.truss-1", seed) for seed in range(24)):
        roller = problem.parts["R"].symbol[3]
        members = [part for part in ("F_1", "F_2", "F_3") if roller in problem.parts[part].symbol[3:]]
        if roller == "E" and members:
            checked += 1
            assert followed(problem, {"R": 1.2 * right(problem, "R")}, **{m: 1.2 * right(problem, m) for m in members})
    assert checked >= 3
