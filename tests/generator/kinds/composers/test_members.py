"""Composed axial assemblies and shafts, met as a student meets them."""

from math import pi

import pytest

from generator.bank import bundled_bank
from generator.setting import Setting

FAMILIES = [f"{family}-{level}" for family in ("axial.assembly", "torsion.shaft") for level in (1, 2, 3)]


def composed(name, seed):
    return bundled_bank().get(f"{name}-composed").generate(seed)


def first_where(name, wanted):
    return next(problem for seed in range(60) if wanted(problem := composed(name, seed)))


def statuses(problem, typed):
    return {name: part.status for name, part in problem.grade(typed).parts.items() if name in typed}


def place(problem, part):
    return problem.parts[part].symbol.partition("_")[2].strip("{}")


@pytest.mark.parametrize("name", FAMILIES)
def test_the_free_body_comes_before_any_equation(name):
    _given, first, *_ = composed(name, 0).solution
    assert first.figure == 0 and not first.maths


def test_a_wrong_force_between_walls_carries_into_the_other_stress():
    problem = first_where(
        "axial.assembly-2", lambda p: "D_CD" not in p.given and "d_AB" not in p.given and "d_BC" not in p.given
    )
    area = pi * problem.given[f"D_{place(problem, 'sigma')}"].si ** 2 / 4
    error = 0.3 * problem.answers["N"].si
    typed = {"N": f"{problem.answers['N'].si + error} N", "sigma": f"{problem.answers['sigma'].si + error / area} Pa"}
    assert statuses(problem, typed) == {"N": "incorrect", "sigma": "carried"}


def test_a_wrong_rod_force_carries_into_the_movement_of_a_rigid_bar():
    problem = first_where("axial.assembly-3", lambda p: "dT" not in p.given)
    typed = {"N": f"{1.3 * problem.answers['N'].si} N", "u": f"{1.3 * problem.answers['u'].si} m"}
    assert statuses(problem, typed) == {"N": "incorrect", "u": "carried"}


def test_a_gear_ratio_upside_down_is_named():
    problem = first_where(
        "torsion.shaft-3",
        lambda p: (
            {name for name in p.given if name[:2] == "T_"} == {"T_D"} and "L_DE" not in p.given and "r_B" in p.given
        ),
    )
    wrong = problem.given["T_D"].si * problem.given["r_C"].si / problem.given["r_B"].si
    assert problem.grade({"T": f"{wrong} N*m"}).parts["T"].slip == "gear-ratio-inverted"


def test_a_gap_that_pinned_values_leave_open_is_refused():
    problem = first_where("axial.assembly-2", lambda p: "gap" in p.given)
    with pytest.raises(ValueError, match="no solution with these values"):
        bundled_bank().get(problem.id).generate(problem.seed, values={"gap": "50 mm"})


def test_loads_that_cancel_once_rounded_to_us_sizes_give_no_zero_key():
    problem = bundled_bank().get("torsion.shaft-1-composed").generate(293, Setting(units="us"))
    assert all(answer.si for answer in problem.answers.values())
