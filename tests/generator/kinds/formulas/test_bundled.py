"""Every bundled derivation."""

import pytest

from generator.bank import bundled_bank
from generator.check import check_template
from generator.errors import TemplateError
from generator.kinds.formulas.proof import prove
from tests.generator.kinds.formulas.examples import BUNDLED, bundled
from tests.generator.kinds.formulas.mutants import mutants

each_formula = pytest.mark.parametrize("name", BUNDLED)


@each_formula
@pytest.mark.sweep
def test_it_is_proved_and_agrees_with_its_numerical_templates(name):
    assert check_template(bundled(name), 1).faults == []


def test_every_numerical_template_that_is_named_is_bundled():
    named = {agreement.template for name in BUNDLED for agreement in bundled(name).model.file.agrees_with}
    assert named - set(bundled_bank().ids()) == set()


def test_nearly_all_are_held_against_a_numerical_template():
    assert [name for name in BUNDLED if not bundled(name).model.file.agrees_with] == [
        "deflection.triangular-load-formula",
        "impact.hanging-bar-energy-formula",
        "plastic.rectangle-formula",
    ]


@each_formula
@pytest.mark.sweep
def test_a_wrong_integral_boundary_condition_or_result_fails(name):
    spoilt = list(mutants(bundled(name)))
    assert spoilt
    for line, derivation in spoilt:
        with pytest.raises(TemplateError, match=r"not equal|not satisfy|least root|independent constant"):
            prove(derivation)
            pytest.fail(f"this was proved: {line}")


@each_formula
def test_the_scheme_adds_up_and_no_hint_holds_a_key(name):
    template = bundled(name)
    problem = template.generate(0)
    assert sum(step.marks for step in problem.written.scheme) == problem.max_score == template.marks
    assert template.marks in (2, 3, 5, 7, 10)
    assert not any(map(template.model.gives_away, problem.hints))


@each_formula
def test_the_ranges_show_up_a_term_that_is_dropped_or_has_the_wrong_sign(name):
    problem = bundled(name).generate(0)
    for part, key in problem.answers.items():
        for at in (at for at in range(len(key.text)) if key.text[at : at + 3] in (" + ", " - ")):
            for sign in (" + 0 * ", " - " if key.text[at + 1] == "+" else " + "):
                typed = key.text[:at] + sign + key.text[at + 3 :]
                assert problem.grade({part: typed}).parts[part].status != "correct", typed
