"""The numbers that a worked solution puts into its formulas."""

from generator.loading import load_template
from generator.text.plain import to_plain

TEMPLATE = """
id: test.working
title: Working
draw: {{{draws}}}
statement: "{statement}"
steps:
  first: {{say: First, {first}}}
  second: {{say: Second, {second}}}
ask: {{second: {{prompt: the result, magnitude: true}}}}
"""


def working(first, second, **givens):
    draws = ", ".join(f"{name}: {value}" for name, value in givens.items())
    statement = " ".join(f"{{{name}}}" for name in givens)
    template = load_template(TEMPLATE.format(draws=draws, statement=statement, first=first, second=second))
    return [" ".join(to_plain(f"${' '.join(step.maths)}$").split()) for step in template.generate(1).solution[1:]]


def test_a_difference_follows_to_its_last_figure():
    first, second = working("is: P / 7, unit: kN", "is: first - Q, unit: kN", P="1082 kN", Q="65 kN")
    assert first.endswith("= 154.57 kN")
    assert second.endswith("= 154.57 kN − 65 kN = 89.57 kN")


def test_a_result_that_ends_in_five_is_used_as_it_was_shown():
    first, second = working("is: P * (1 + 1e-14), unit: kN", "is: first / 4, unit: kN", P="41.125 kN")
    assert f"= {first.rpartition('= ')[2]}/4 =" in second


def test_a_load_among_millimetres_is_in_newtons_per_millimetre():
    _, second = working("is: b**2, unit: mm^2", "is: w * L / first, unit: MPa", w="38 kN/m", L="2 m", b="200 mm")
    assert "38 N/mm × 2000 mm" in second and second.endswith("= 1.9 MPa")
