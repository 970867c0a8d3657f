"""A number's reader gives the problem's own previews, for every part in the bank."""

import pytest

from courses.work.readers import read_by, reader_text, under_policy
from generator.bank import bundled_bank
from generator.setting import Setting
from grader.policy import Policy


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("units", "policy"), [("si", Policy()), ("us", Policy(decimal_mark=",", missing_unit_credit=0))]
)
def test_every_reader_reads_as_its_problem_does(units, policy):
    numbers = read = 0
    for template in (each for each in bundled_bank().templates() if each.kind == "numerical"):
        problem = template.generate(1, Setting(units=units))
        for name, part in problem.parts.items():
            numbers += part.kind == "number"
            if reader := problem.number_reader(name):
                read, text = read + 1, under_policy(reader_text(reader), policy)
                for typed in (problem.answers[name].text, "1,500", f"3 {part.unit} down", "2 m clockwise"):
                    assert read_by(text, typed) == problem.preview(name, typed, policy), (template.id, name)
    assert 0.99 * numbers <= read <= numbers
