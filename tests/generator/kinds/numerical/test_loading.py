import pytest

from generator.bank import BUNDLED
from generator.check import check_template
from generator.errors import TemplateError
from generator.loading import load_template

ROD = (BUNDLED / "axial" / "uniform-rod.yaml").read_text(encoding="utf-8")


def edited(old, new):
    assert old in ROD
    return ROD.replace(old, new, 1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("is: P / A,", "is: P * A,", "its unit asks for a stress"),
        ("is: P / A,", "is: P / Area,", "Area is not defined"),
        ("is: P / A,", "is: E * epsilon,", "epsilon is not defined before this"),
        ("unit: kN}", "unit: kNN}", "kNN"),
        ("step: 2,", "stepp: 2,", "did you mean step"),
        ("[10, 80]", "[80, 10]", "least value to its greatest"),
        ("table: metals", "table: woods", "metals, .*steels"),
        ("level: 1", "level: 9", "less than or equal to 3"),
        ("  delta: {prompt", "  stretch: {prompt", "must be a step"),
        ("the extension of the rod", '"the extension, {delta}"', "delta would give an answer away"),
        ("hint: The area", "hint: Not {sigma}. The area", "sigma would give an answer away"),
        ("length: L,", "length: delta,", "delta would give an answer away"),
        ("marks: 1,", "marks: 1, tolerance: 2 mm,", "not the same kind"),
    ],
)
def test_an_error_names_the_file_line_and_cause(old, new, cause):
    with pytest.raises(TemplateError, match=cause) as caught:
        load_template(edited(old, new), "rod.yaml")
    assert (caught.value.file, caught.value.line) == ("rod.yaml", ROD[: ROD.index(old)].count("\n") + 1)


def test_a_given_that_is_needed_must_be_shown():
    with pytest.raises(TemplateError, match="needs E, which neither the statement nor the figure mentions"):
        load_template(edited(" Take {E=}.", ""))


def test_shorthands_cannot_grow_without_bound():
    lets = "let:\n  z0: L\n" + "".join(f"  z{n + 1}: z{n} + z{n}\n" for n in range(60))
    with pytest.raises(TemplateError, match="3,000 terms"):
        load_template(ROD + lets)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("pi * d**2 / 4", "pi * d**2 / 3", "the steps give 47.7465 MPa, not 63.662 MPa"),
        ("is: epsilon * L,", "is: epsilon * L, also: 2 * sigma * L / E,", "never gives the step's value"),
        ("require: 20 MPa", "require: 900 MPa", "no fair numbers"),
        ("{A: pi * d**2}", "{A: 1.001 * A}", "the slip diameter-as-radius changes no answer"),
        ("is: P / A,", "is: P / A, from: sigma * A = 2 * P,", "the equation does not hold"),
        ("20 MPa < sigma <", "99 MPa < sigma < 101 MPa and L == 1 m and E <", "put back|no fair numbers"),
    ],
)
def test_check_finds_faults(old, new, fault):
    faults = check_template(load_template(edited(old, new)), seeds=2).faults
    assert any(any(words in found for words in fault.split("|")) for found in faults), faults


def test_check_measures_variants_and_copying():
    few = edited("step: 0.25", "step: 5").replace("step: 2,", "step: 100,").replace("20 MPa < sigma <", "sigma <")
    report = check_template(load_template(few.replace("metals}", "metals, where: material.E == 70 GPa}")), seeds=2)
    assert report.variants in (6, 7, 8)
    assert "a neighbour's answers earn full marks" in report.faults[0]
