"""Other subjects' units, and other languages."""

import json

import pint
import pytest

from generator.bank import bundled_bank
from generator.check import check_source
from generator.errors import TemplateError
from generator.loading import load_template
from generator.templates.phrases import phrase_books
from generator.templates.source import Source
from grader.reading import read_value
from grader.units import FURTHER_SYMBOLS, UnitError, parse_unit
from tests.generator.templates.writing import BAR

WALL = """\
id: waerme.wand
title: Wand
language: de
units: {Btu: 1055.06 J}
draw:
  Q: {range: [100, 900], step: 5, unit: Btu/h}
  t: {range: [2, 40], step: 1, unit: h}
statement: "Eine Wand verliert {list}{Q}{and}{t} lang{end}."
steps:
  W: {say: Wärmemenge, is: Q * t, unit: Btu}
ask:
  W: {prompt: die Wärmemenge, magnitude: true}
examples:
  - {given: {Q: 100 Btu/h, t: 2 h}, expect: {W: 211.012 kJ}}
"""


@pytest.mark.parametrize(
    ("printed", "plain"),
    [("W/(m K)", "W/(m*K)"), ("m^2 K/W", "m^2*K/W"), ("°C", "degC"), ("N/mm²", "N/mm^2"), ("kN·m", "kN*m")],
)
def test_a_unit_may_be_written_as_it_is_printed(printed, plain):
    assert parse_unit(printed) == parse_unit(plain)


@pytest.mark.parametrize(("unit", "cure"), [("W/m K", "brackets"), ("C", "degC"), ("kNm", r"kN\*m"), ("mm2", r"mm\^2")])
def test_a_doubtful_unit_is_refused_with_a_cure(unit, cure):
    with pytest.raises(UnitError, match=cure):
        parse_unit(unit)


def test_further_units_agree_with_pint_and_can_be_typed():
    registry, bases = pint.UnitRegistry(), ("kilogram", "meter", "second", "kelvin", "", "ampere", "mole", "candela")
    for spelling, unit in FURTHER_SYMBOLS.items():
        theirs = registry.Quantity(1, unit.symbol).to_base_units()
        assert unit.factor == pytest.approx(theirs.magnitude, rel=1e-12, abs=0), spelling
        assert unit.dimension == tuple(dict(theirs.unit_items()).get(base, 0) for base in bases), spelling
        for typed in (spelling, unit.pretty):
            assert read_value(f"2 {typed}", unit) == pytest.approx(2 * unit.factor, rel=1e-12, abs=0), typed


def test_a_mechanics_answer_is_read_as_before():
    assert read_value("20 C", parse_unit("degC")) == 293.15
    for typed, unit in (("5 V*A", "W"), ("5 kWh", "J"), ("5 Btu", "J")):
        with pytest.raises(ValueError, match="not a unit"):
            read_value(typed, parse_unit(unit))


def test_a_templates_own_unit_is_shown_typed_and_stored():
    assert [check_source(Source(WALL), 2, units).faults for units in ("si", "us")] == [[], []]
    dealt = load_template(WALL).generate(1, values={"Q": "100 Btu/h", "t": "2 h"})
    problem = load_template(WALL).restore(json.loads(json.dumps(dealt.record())))
    assert problem.answers["W"].text == "200 Btu"
    assert [problem.grade({"W": typed}).score for typed in ("200 Btu", "200 BTU", "211 kJ", "200 kJ")] == [1, 1, 1, 0]


@pytest.mark.parametrize("symbol", ["kn", "V", "up"])
def test_an_own_unit_cannot_take_a_word_that_students_use(symbol):
    with pytest.raises(TemplateError, match=f"4: units.{symbol}: .* already has a meaning"):
        load_template(WALL.replace("Btu", symbol))


def test_a_solution_is_in_the_templates_language():
    problem = load_template(WALL).generate(1)
    assert " h lang" in problem.statement.partition(" und ")[2]
    assert problem.parts["W"].prompt == "Die Wärmemenge."
    assert problem.parts["W"].guidance.startswith("Die Antwort darf")
    assert problem.solution[0].say.startswith("Gegeben:")
    assert " und " in problem.solution[0].say
    assert problem.hints[0] == "Zu $W$: Wärmemenge."
    assert "use" not in problem.hints[1]
    own = load_template(WALL.replace("language: de", "language: sv\nphrases: {given: 'Givet: {}'}")).generate(1)
    assert own.solution[0].say.startswith("Givet:")
    assert " and " not in own.solution[0].say


def test_a_derivation_is_too():
    text = """{id: own.stab, kind: formula, title: Stab, language: de, symbols: {P: [1, 5, kN], A: [1, 5, mm^2]},
        statement: "Ein Stab hat {list}{P}{and}{A}{end}.",
        derivation: [{say: Kraft durch Fläche, from: equilibrium, is: sigma = P / A}],
        ask: {sigma: {prompt: die Spannung, unit: MPa, magnitude: true}}}"""
    problem = load_template(text).generate(1)
    assert problem.written.statement == (
        "Ein Stab hat $P$ und $A$.\n\n"
        "Geben Sie einen Ausdruck für $\\sigma$ an: die Spannung. Verwenden Sie nach Bedarf $P$ und $A$."
    )
    assert problem.solution[0].say == "Kraft durch Fläche:"


def test_a_theory_question_is_too():
    bank = bundled_bank()
    concept = load_template(bank.get("axial.stress-concept").text + "language: es\n").generate(1)
    assert concept.statement.startswith("Tema:")
    assert "afirmaciones" in concept.parts["choice"].prompt
    with pytest.raises(TemplateError, match="give one_true, one_false, all_true under"):
        load_template(bank.get("axial.stress-concept").text.replace("\ntitle", "\nlanguage: sv\ntitle"))


@pytest.mark.parametrize(
    ("old", "new", "cure"),
    [
        ("magnitude: true", "positive: tension", "add `convention`"),
        ("ask:", "figure: {beam: {length: b}}\nask:", "add `alt`, in your own"),
    ],
)
def test_what_would_be_english_is_refused(old, new, cure):
    with pytest.raises(TemplateError, match=cure):
        load_template(BAR.replace(old, new) + "language: fr\n")


def test_every_phrase_takes_what_the_english_takes():
    for book in phrase_books().values():
        assert all(text.count("{}") == phrase_books()["en"][name].count("{}") for name, text in book.items())
