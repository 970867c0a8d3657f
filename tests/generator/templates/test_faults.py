import pytest

from generator.check import check_source
from generator.loading import load_template
from generator.templates.source import Source
from tests.generator.templates.writing import BAR

RANGE = "{range: [10, 90], step: 1, unit: kN}"


def report(*changes):
    text = BAR
    for old, new in changes:
        text = text.replace(old, new)
    return check_source(Source(text, "bar"), 1)


@pytest.mark.parametrize(
    ("draw", "cure"),
    [
        ("{choose: [10,000, 20,000], unit: N}", "the comma in 10,000 splits the number; write thousands with no comma"),
        ("{choose: [10,000], unit: N}", "as 10000"),
        ("{choose: [1,250,000, 900], unit: N}", "as 1250000"),
        ("{choose: [1,5, 2,5], unit: kN}", "write a decimal with a point, as 1.5"),
        ("{choose: [1,500, 2,500], unit: kN}", "write 1500 for thousands, or 1.500 for a decimal"),
        ("{choose: [1,5; 2,5], unit: kN}", "as 1.5"),
        ("{range: [1,5, 9], step: 1, unit: kN}", "as 1.5"),
        ("{range: [1, 9], step: 0,5, unit: kN}", "as 0.5"),
        ("2,5 kN", "as 2.5"),
    ],
)
def test_a_comma_in_a_number_is_named(draw, cure):
    (fault,) = report((RANGE, draw)).faults
    assert fault.startswith("bar:4: the comma in")
    assert cure in fault


def test_a_list_without_spaces_passes_and_a_doubtful_one_is_warned_of():
    assert report((RANGE, "{range: [10,90], step: 1, unit: kN}")).faults == []
    for numbers, warning in (("1,5,2,5", "comma in 1,5"), ("10.000, 20.000", "10.000 is read as 10;")):
        doubtful = report((RANGE, f"{{choose: [{numbers}], unit: kN}}"))
        assert doubtful.faults == []
        assert any(warning in each for each in doubtful.warnings)


def test_work_that_was_set_with_such_a_comma_still_opens():
    assert load_template(BAR.replace(RANGE, "{choose: [1,5, 2,5], unit: kN}")).generate(1).given["P"].value in (1, 2, 5)


def test_all_faults_are_reported_at_once_and_none_that_only_follows():
    faults = report(
        ("title:", "titel:"),
        ("unit: kN", "unit: KN"),
        ("[20, 60]", "[2,5, 60]"),
        ("b**2", "b^2"),
        ("magnitude", "magnitued"),
    ).faults
    assert [fault.split(":")[1] for fault in faults] == ["2", "4", "5", "8", "11"]
    for fault, cure in zip(faults, ("title?", "mean kN?", "2.5", "with **", "magnitude?"), strict=True):
        assert cure in fault


def test_a_step_is_checked_though_the_one_before_it_is_at_fault():
    faults = report(("b**2", "b**3"), ("P / A", "P * A"), ("{b}", "{c}")).faults
    assert [fault.split(":")[1] for fault in faults] == ["6", "8", "9"]
