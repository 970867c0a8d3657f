from pathlib import Path

import pytest

from generator.errors import TemplateError
from generator.papers.blueprint import load_blueprint, open_blueprint
from tests.generator.papers.samples import blueprint, sample_blueprint


def test_questions_are_numbered_through_the_sections():
    assert [slot.label for slot in sample_blueprint().slots] == ["1(a)", "1(b)", "2(a)", "2(b)", "3", "4"]


def test_parts_take_what_they_do_not_say_from_their_question():
    plan = blueprint(
        "[{marks: 4, topic: rods, kind: concept, either: [{}, {kind: formula, parts: [{count: 2, marks: 2}]}]}]", 4
    )
    assert [(slot.label, slot.marks, slot.wanted.topic, slot.wanted.kind) for slot in plan.slots] == [
        ("1(a)", 4, ("rods",), ("concept",)),
        ("1(b)(i)", 2, ("rods",), ("formula",)),
        ("1(b)(ii)", 2, ("rods",), ("formula",)),
    ]


@pytest.mark.parametrize(
    ("name", "marks", "on_offer"),
    [("university-70", [14, 21, 35], 119), ("university-100", [20, 50, 30], 145)],
)
def test_the_university_patterns(name, marks, on_offer):
    plan = open_blueprint(name)
    assert [section.marks for section in plan.sections] == marks
    assert sum(slot.marks for slot in plan.slots) == on_offer


def test_marks_that_do_not_add_up_are_refused_with_the_sum_and_the_line():
    text = open_blueprint("university-70").source.text.replace("marks: 70", "marks: 100")
    with pytest.raises(TemplateError, match=r"blueprint:5: marks: the marks add up to 14 \+ 21 \+ 35 = 70, not 100"):
        load_blueprint(text)


@pytest.mark.parametrize(
    ("questions", "cause"),
    [
        ("[{marks: 4, parts: [{marks: 2}, {marks: 3}]}]", r"2 \+ 3 = 5, not 4"),
        ("[{either: [{marks: 5}, {marks: 4}]}]", "equal marks, not 5, 4"),
        ("[{attempt: 3, parts: [{marks: 5}]}]", "cannot attempt 3 of 1"),
        ("[{either: [{marks: 5}]}]", "two alternatives"),
        ("[{topic: rods}]", "marks: this key is required"),
        ("[{marks: 5, attempt: 1}]", "no `parts`"),
        ("[{marks: 5, ask: sigma}]", "needs the template's `id`"),
        ("[{id: rods.hanger, parts: [{marks: 5}]}]", "cannot stand beside"),
        ("[{marks: 5, topics: rods}]", "did you mean topic"),
        ("[{marks: 5, kind: essay}]", "numerical"),
        ("[{parts: [{parts: [{parts: [{marks: 5}]}]}]}]", "no deeper"),
        ("[{parts: [{marks: 1, count: 27}]}]", "limit of 26 parts"),
        ("[{count: 200, parts: [{count: 26, parts: [{count: 26, marks: 1}]}]}]", "limit of 200 problems"),
    ],
)
def test_a_faulty_blueprint_is_refused_with_its_cause(questions, cause):
    with pytest.raises(TemplateError, match=f"plan.yaml:4: .*{cause}"):
        blueprint(questions, 5)


def test_maths_in_the_wording_is_checked():
    with pytest.raises(TemplateError, match=r"plan.yaml:5: instructions.*never closed"):
        blueprint("[{marks: 5}]", 5, "instructions: The fee is $5.")


def test_an_unknown_name_lists_the_bundled_ones():
    with pytest.raises(TemplateError, match="university-70"):
        open_blueprint("university-75")


def test_the_manuals_example_adds_up():
    manual = (Path(__file__).parents[3] / "docs" / "blueprints.md").read_text(encoding="utf-8")
    plan = load_blueprint(manual.split("```yaml")[1].split("```")[0])
    assert [section.marks for section in plan.sections] == [10, 20]
