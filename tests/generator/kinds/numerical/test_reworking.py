"""What marking shares between students, or leaves out, must change no result."""

import pytest

from generator.bank import bundled_bank
from generator.setting import Setting


@pytest.mark.parametrize("name", ["axial.stepped-bar", "beams.ss-point-loads", "beams.shear-moment-2-composed"])
def test_reworking_gives_what_solving_afresh_does(name):
    problem = bundled_bank().get(name).generate(2)
    graph, solved = problem.model.graph, problem.scope.values
    for changed in problem.keys:
        changes = {changed: lambda values, step=changed: 1.1 * values[step]}
        for goal in problem.keys:
            assert graph.rework(solved, changes, goal)[goal] == graph.solve(problem.drawn, changes, goal)[goal]


def test_a_shared_part_follows_each_setting():
    template = bundled_bank().get("axial.uniform-rod")
    settings = [Setting(), Setting(tolerance="5%"), Setting(units="us"), Setting(multiple_choice=["sigma"]), Setting()]
    plain, loose, us, choice, again = (template.generate(1, setting).parts["sigma"] for setting in settings)
    assert "1 %" in plain.guidance and "5 %" in loose.guidance
    assert (plain.unit, us.unit, choice.kind, again) == ("MPa", "ksi", "choice", plain)
