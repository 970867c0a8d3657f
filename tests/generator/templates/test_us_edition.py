"""A template in US units: the words that any gets, and the edition that one may ask for."""

import json

import pytest

from generator.check import check_template
from generator.errors import TemplateError
from generator.loading import load_template
from generator.setting import Setting
from generator.shown import shown_with
from generator.text.american import american

US = Setting(units="us")
BEAM = """
id: bending.bar
title: Fibre stress
draw:
  material: {table: metals, where: material.family == "aluminium"}
  E: material.E
  E_s: {choose: [210], unit: GPa}
  d: {choose: [33], unit: mm}
  M: {range: [100, 900], step: 1, unit: N*m}
statement: >
  {material.name | A} bar of diameter {d} has an anticlockwise moment {M} at its centre. A second moment holds it.
  Take {E=} and {E_s=}.
figure:
  alt: The centre line.
  draw: [line: {through: [[0, 0], [1, 0]], label: Centre line}]
steps:
  Z: {say: "The modulus $Z$ of the outer fibres", is: pi * d**3 / 32, unit: mm^3}
  sigma: {say: Divide, show: '\\sigma Z = M', is: M / Z, unit: MPa}
ask:
  Z: {prompt: the modulus}
  sigma: {prompt: the stress in the outer fibre}
slips:
  halved: {instead: {sigma: sigma / 2}, hint: Measure from the centre.}
"""
CONCEPT = """
id: axial.unit-concept
kind: concept
title: Units
about: units
question: What is a stress?
answer: [A force on an area.]
right: [A stress may be in MPa.]
wrong: [{say: It is a length., why: No.}, {say: It is a time., why: No.}, {say: It is a mass., why: No.}]
"""


def shown(text, setting=US, mark="."):
    return shown_with(load_template(text).generate(1, setting), mark)


def stored(problem):
    return json.loads(json.dumps(problem.record()))


@pytest.mark.parametrize(
    ("british", "expected"),
    [
        ("An anticlockwise couple, centred", "A counterclockwise couple, centered"),
        ("The polar second moment of area of discs", "The polar moment of inertia of disks"),
        ("Pressurised, idealising, CENTRE", "Pressurized, idealizing, CENTER"),
        (
            "A discontinuity in the diametre is otherwise precise",
            "A discontinuity in the diametre is otherwise precise",
        ),
        (r"$centre + y_{\text{centre}}$ gauges", r"$centre + y_{\text{center}}$ gages"),
    ],
)
def test_words(british, expected):
    assert american(False).text(british) == expected == american(False).text(expected)


def test_any_template_is_shown_in_american_words_with_the_numbers_that_it_always_had():
    problem = shown(BEAM)
    assert problem.title == "Fiber stress"
    assert problem.statement.replace("\xa0", " ").startswith("An aluminum alloy bar of diameter 1.25 in has a counter")
    assert "center. A second moment holds it" in problem.statement
    assert "Centerline" in problem.figure and problem.drawing.alt == "The centerline."
    assert (problem.given["E"].text, problem.given["E_s"].text) == ("10200 ksi", "30000 ksi")
    wrong = {"sigma": f"{problem.answers['sigma'].value / 2} ksi"}
    assert "from the center" in load_template(BEAM).generate(1, US).grade(wrong).parts["sigma"].feedback


@pytest.mark.parametrize(("text", "setting"), [(BEAM, Setting()), (BEAM + "language: en-GB", US)])
def test_words_stay_in_si_units_or_where_the_author_asks(text, setting):
    assert "anticlockwise moment" in shown(text, setting).statement


def test_sizes_and_moduli_are_printed_as_in_a_textbook_and_can_be_typed_back():
    text = BEAM.replace("[33], unit: mm", "[1.3125], unit: in").replace(
        "is: pi * d**3 / 32, unit: mm^3", "is: d, unit: mm"
    )
    text = text.replace("M / Z", "E").replace("ask:", "us_edition: true\nask:")
    problem = shown(text)
    size, modulus = "1\xa05/16 in", "10,000 ksi"
    assert size in problem.statement and modulus in problem.statement
    assert problem.grade({"Z": size, "sigma": modulus}).score == 2
    commas = shown(text, mark=",")
    assert "10\xa0000 ksi" in commas.statement and "center" in commas.statement
    assert shown_with(commas, ",") is commas


def test_an_edition_has_us_materials_and_leaves_si_alone():
    text = BEAM + "us_edition: true"
    assert [shown(text).given[name].text for name in ("E", "E_s")] == ["10000 ksi", "29000 ksi"]
    assert shown(text, Setting()).record() == shown(BEAM, Setting()).record()
    assert shown(BEAM + "us_edition: false").record() == shown(BEAM).record()


def test_a_symbol_changes_wherever_it_is_printed_and_the_part_keeps_its_name():
    problem = shown(BEAM + "us_edition: {symbols: {Z: S}}")
    assert problem.parts["Z"].symbol == "S"
    worked = " ".join(f"{step.say} {step.maths}" for step in problem.solution)
    assert "$S$" in worked and "sigma S = M" in worked and "Z" not in worked


EDITION = """us_edition:
  replace: {bar of diameter: "pipe, {pipe.name}, of diameter"}
  draw:
    pipe: {table: pipes, where: 4.2 in < pipe.d < 5 in}
    d: {is: pipe.d, unit: in}
  steps:
    first: {say: Take the pipe as solid}
    Z: {say: Its modulus}
  slips: {halved: null}
"""


def test_an_edition_changes_draws_wording_steps_and_slips():
    problem = shown(BEAM + EDITION)
    assert "pipe, NPS 4, of diameter 4.5 in" in problem.statement
    assert [step.say for step in problem.solution[1:3]] == ["Take the pipe as solid", "Its modulus"]
    assert problem.usual_slips == ()


def test_work_keeps_the_edition_that_it_was_dealt():
    before, after = load_template(BEAM), load_template(BEAM + EDITION)
    for dealt in (before.generate(1, US), after.generate(1, US), after.generate(1)):
        for template in (after, after.in_units("us")):
            again = template.restore(stored(dealt))
            assert (again.statement, again.answers, again.record()) == (dealt.statement, dealt.answers, dealt.record())


def test_a_concept_keeps_its_options_and_can_still_be_corrected():
    text = CONCEPT + "us_edition: {replace: {MPa: ksi}}"
    old, new = (load_template(each).generate(1, US) for each in (CONCEPT, text))
    assert "A stress may be in ksi." in new.parts["choice"].options
    assert load_template(text).restore(stored(old)).parts == old.parts
    corrected = text.replace("[A stress may be in MPa.]", "[It is a mass.]")
    corrected = corrected.replace("say: It is a mass.", "say: A stress may be in MPa.")
    options = new.parts["choice"].options
    right = load_template(corrected).restore(stored(new)).answers["choice"].text
    assert options["ABCD".index(right)] == "It is a mass."


@pytest.mark.parametrize(
    ("edition", "cause"),
    [
        ("{replace: {girder: beam}}", "us_edition.replace.girder: the template does not have these words"),
        ("{steps: {Z: {is: d}}}", "us_edition.steps.Z"),
        ("{draw: {d: null}}", "in the US edition"),
        ("{ask: {M: {prompt: it}}}", "the template has no M under ask"),
        ("{draw: {d: 3}, steps: {Z: 7}, symbols: {Z: S}}", "us_edition"),
    ],
)
def test_a_broken_edition_is_found_by_a_check_in_si_units(edition, cause):
    (fault,) = check_template(load_template(f"{BEAM}us_edition: {edition}"), 1).faults
    assert cause in fault


def test_an_edition_cannot_change_marks():
    with pytest.raises(TemplateError, match="marks"):
        load_template(BEAM + "us_edition: {ask: {Z: {prompt: it, marks: 9}}}")
