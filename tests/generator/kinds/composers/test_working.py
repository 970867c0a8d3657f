"""The composed steps, met as a student meets them."""

import pytest
from pytest import approx

from generator.bank import bundled_bank
from generator.kinds.composers.slips import slip, slips_in, taken
from generator.mechanics.beam_solver import BeamSolution, InternalForces, Reaction


def composed(name, seed):
    return bundled_bank().get(f"{name}-composed").generate(seed)


def statuses(problem, typed):
    return {name: part.status for name, part in problem.grade(typed).parts.items() if name in typed}


@pytest.mark.parametrize("seed", range(8))
def test_a_wrong_reaction_carries_into_the_greatest_moment(seed):
    problem = composed("beams.shear-moment-2", seed)
    beam, error = problem.model.figure.beam(problem.scope), 0.025 * problem.answers["R_1"].si
    left, right = problem.answers["R_1"].si + error, problem.answers["R_2"].si - error
    moment = InternalForces(beam, [Reaction(left), Reaction(right)]).moment
    x = min((x for piece in moment.pieces for x in piece.turning_points()), key=lambda x: -moment(x))
    found = statuses(problem, {"R_1": f"{left} N", "x_0": f"{x} m", "M_sag": f"{moment(x)} N*m"})
    assert (found["R_1"], found["M_sag"]) == ("incorrect", "carried") and found["x_0"] in ("correct", "carried")


@pytest.mark.parametrize("seed", range(4))
def test_a_wrong_support_moment_carries_into_the_reactions(seed):
    problem = composed("beams.continuous-1", seed)
    first, second, _ = (support.at for support in problem.model.figure.beam(problem.scope).supports)
    error = 0.5 * problem.answers["M_1"].si
    typed = {"M_1": f"{3 * error} N*m", "R_1": f"{problem.answers['R_1'].si + error / (second - first)} N"}
    assert statuses(problem, typed) == {"M_1": "incorrect", "R_1": "carried"}


@pytest.mark.parametrize("seed", range(4))
def test_a_wrong_centroid_carries_into_the_second_moment(seed):
    problem = composed("sections.built-up-1", seed)
    area, level, second = (problem.answers[name].si for name in ("A", "y_bar", "I_xx"))
    typed = {"y_bar": f"{level + 0.03} m", "I_xx": f"{second + area * 0.03**2} m^4"}
    assert statuses(problem, typed) == {"y_bar": "incorrect", "I_xx": "carried"}


def test_a_wrong_constant_of_integration_carries_into_the_deflection():
    problems = (composed("deflection.macaulay-1", seed) for seed in range(8))
    drawn = [(problem, problem.model.figure.stations(problem.scope)) for problem in problems]
    simple = [(problem, stations) for problem, stations in drawn if len(stations.supports) == 2]
    assert simple
    for problem, stations in simple:
        error, x = 0.002, stations.names[problem.parts["y"].symbol[3]]
        typed = {"theta": f"{problem.answers['theta'].si + error} rad", "y": f"{problem.answers['y'].si + error * x} m"}
        assert statuses(problem, typed) == {"theta": "incorrect", "y": "carried"}


def test_a_slip_is_named_with_its_hint():
    problem = composed("sections.built-up-1", 0)
    given = {name: value.si for name, value in problem.given.items()}
    own = sum(given[f"b_{n}"] * given[f"h_{n}"] ** 3 / 12 for n in range(1, len(given) // 2 + 1))
    part = problem.grade({"I_xx": f"{own} m^4"}).parts["I_xx"]
    assert part.slip == "no-transfer" and "own centroid" in part.feedback


def test_slips_nest_and_are_made_one_at_a_time():
    formula = slip(f"w * L{slip(' / 2', 'triangle-area', '')}", "hogging-sign", "-w * L / 2")
    assert slips_in(formula) == {"triangle-area", "hogging-sign"}
    assert [taken(formula, name) for name in ("", "triangle-area", "hogging-sign")] == [
        "w * L / 2",
        "w * L",
        "-w * L / 2",
    ]


@pytest.mark.parametrize("level", [1, 2, 3])
def test_deflections_are_believable(level):
    for seed in range(10):
        problem = composed(f"deflection.macaulay-{level}", seed)
        beam = problem.model.figure.beam(problem.scope)
        greatest = BeamSolution(beam).deflection.greatest().value / problem.given["E"].si / problem.given["I"].si
        assert 100 < beam.length / abs(greatest) < 3000


def test_the_marking_scheme_adds_up():
    problem = composed("statics.truss-3", 0)
    assert sum(step.marks for step in problem.solution) == approx(problem.max_score)


def sayings(problem):
    return [step.say for step in problem.solution]


def test_no_step_only_copies_a_shear_force_that_is_not_asked():
    for seed in range(8):
        copies = [s for s in composed("beams.shear-moment-2", seed).solution if "does not jump" in s.say]
        assert all(step.part == "V" for step in copies)
    said = " ".join(sayings(composed("beams.shear-moment-3", 12)))
    assert "reaction at B, and then stays constant up to D" in said and "does not jump" not in said


def test_distributed_loads_are_spoken_of_only_where_the_free_body_has_one():
    bare, loaded = (sayings(composed("beams.reactions-3", seed))[1] for seed in (11, 12))
    assert bare.endswith("for the part AC alone") and loaded.endswith("its resultant at its centroid")


def test_a_uniform_spans_load_term_is_worked_once():
    said = sayings(composed("beams.continuous-2", 11))
    assert sum("load term of the span CD" in text for text in said) == 1


def test_a_joint_leaves_out_unloaded_members_and_sines_that_cancel():
    steps = composed("statics.truss-3", 13).model.graph.steps
    assert steps["F_BC"].spec.formula == "0" and steps["F_CD"].spec.formula == "- F_1"
