import pytest

from generator.errors import TemplateError
from tests.generator.figures.sketching import draw, load


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3", "expected keys and values"),
        ("{alt: x}", "nothing to draw"),
        ("{baem: {length: L}}", "did you mean beam"),
        ("{beam: {lenght: L}}", "did you mean length"),
        ("{beam: {length: L, loads: [{point: P}]}}", "takes `at`"),
        ("{beam: {length: L, supports: [{pin: 0, roller: L}]}}", "give one of `pin`"),
        ("{line: [[0, 0], [1, 1]]}", "add `alt`"),
        ("{alt: x, line: [[0, 0], [max(a, c), 1]]}", "holds a comma in quotes"),
        ("{alt: x, circle: {radius: max(a, c)}}", "holds a comma in quotes"),
        ("{alt: x, text: {at: [0, 0], label: {L}}}", "in quotes"),
        ("{section: {shape: tee, width: B, depth: D, web: t}}", "needs `flange`"),
        ("{truss: {joints: {A: [0, 0], B: [1, 0]}, members: [AC]}}", "no joint named C"),
        ("{mohr: {sx: s, sy: s, unit: furlong}}", "furlong"),
        ("{panels: [" + "{beam: {length: L}}, " * 7 + "]}", "1 to 6 panels"),
        ("{alt: x, draw: [" + "{pin: [0, 0]}, " * 201 + "]}", "limited to 200 parts"),
        ("{alt: x, line: [" + "[0, 0], " * 61 + "]}", "takes at most 60 items"),
    ],
)
def test_a_fault_is_named_at_load(text, cause):
    with pytest.raises(TemplateError, match=cause):
        load(text)


def test_a_fault_has_its_line():
    with pytest.raises(TemplateError) as caught:
        load("figure:\n  alt: x\n  draw:\n    - pin: [0, 0]\n    - circle: {radius: 1, fill: red}\n")
    assert caught.value.line == 5


def repeated(part, *counts):
    for count in counts:
        part = f"{{repeat: {{count: {count}, draw: [{part}]}}}}"
    return f"{{alt: x, draw: [{part}]}}"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{alt: x, pin: A}", "no point is named A"),
        ("{alt: x, circle: {radius: -a}}", "must be above zero"),
        ("{beam: {length: a, loads: {point: P, at: L}}}", "off a beam"),
        ("{beam: {length: L, supports: {pin: 0}, diagrams: shear}}", "mechanism"),
        ("{column: {length: L, ends: loose}}", "must be one of"),
        ("{alt: x, pin: [0, 0, 1e9, 0]}", "3,000 pixels"),
        ("{alt: x, text: {at: [0, 0], label: " + "x" * 121 + "}}", "120 characters"),
        ("{truss: {joints: {A: [0, 0], B: [0, 0]}, members: [AB], dimensions: true}}", "too small"),
        (repeated("{pin: [0, 0]}", 101), "100 copies"),
        (repeated("{repeat: {count: 0, draw: []}}", 100, 100, 100, 100), "400 parts"),
        (repeated("{curve: {x: t, y: t, samples: 400}}", 100), "too intricate"),
        (repeated("{circle: {radius: 1 + i}}", 100, 3), "20,000 points"),
        (repeated("{text: {at: [i, 0], label: A}}", 100, 2), "120 labels"),
    ],
)
def test_what_cannot_be_drawn_is_refused(text, cause):
    with pytest.raises(TemplateError, match=cause):
        draw(text)


def test_what_is_printed_is_told_apart_from_what_is_only_measured():
    drawing = load('{bar: {segments: {length: L, diameter: [d, "$d$ = ?"]}, pull: P, when: W > 0}}')
    assert {text for _, text in drawing.wordings()} == {"{L}", "$d$ = ?", "{P}"}
    assert {text for _, text in drawing.expressions()} == {"L", "d", "P", "W > 0"}


def test_the_figures_own_variables_are_declared():
    text = (
        "{alt: x, draw: [{section: {shape: round, diameter: D, stress: y}}, {repeat: {count: 2, index: k, draw: []}}]}"
    )
    assert load(text).variables == {"y", "k"}
