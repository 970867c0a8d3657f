import json
import random
from itertools import combinations, pairwise
from xml.etree.ElementTree import fromstring

import pytest
import typst

from generator.figures.geometry import Box
from generator.figures.parts import PARTS
from tests.generator.figures.sketching import EXAMPLES, PAGES, Sample, draw, labels, load, paths

MEASURE = b"""
#set text(font: "Libertinus Serif")
#let width(span) = measure(text(size: span.at(1) * 1pt, style: span.at(2), span.at(0))).width.pt()
#context [#metadata(json(bytes(sys.inputs.lines)).map(line => line.map(width).sum())) <widths>]
"""


def varied(seed):
    pick = random.Random(seed)
    length, width = pick.choice([2, 6, 12]), pick.randrange(60, 200, 10)
    near, far = sorted(pick.sample(range(1, 20), 2))
    loads = {name: pick.choice([1, 1, -1, 0]) * pick.randrange(5, 200, 5) for name in ("P", "W", "w", "M")}
    sizes = {"B": width, "D": width + pick.randrange(10, 300, 10), "t": pick.randrange(4, 24, 2)}
    return (
        {"L": length, "a": length * near / 20, "c": length * far / 20, "alpha": pick.randrange(15, 80)} | loads | sizes
    )


def test_the_manual_shows_every_part():
    # A picture needs a file, so its example is on a page of its own and is not drawn with the others.
    shown = [*EXAMPLES, (PAGES[0].parent / "pictures.md").read_text("utf-8").split("```")[1]]
    assert [name for name in PARTS if not any(f"{name}:" in example for example in shown)] == []


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manuals_examples_draw_clear_on_varied_numbers(example):
    drawing = load(example)
    for scope in (Sample(), Sample(symbolic=True), *(Sample(**varied(seed)) for seed in range(8))):
        figure = drawing.draw(scope)
        root = fromstring(figure.svg)
        assert figure.collisions == ()
        assert root[0].text == figure.alt != ""
        assert not any({"id", "style", "class"} & element.attrib.keys() for element in root.iter())


def test_labels_as_typst_measures_them_touch_nothing_and_stay_on_the_page(tmp_path):
    figures = [draw(example, **varied(seed)) for example in EXAMPLES for seed in (20, 21)]
    texts = [list(fromstring(figure.svg).findall(".//{*}text")) for figure in figures]
    lines = [
        [(s.text, float(s.get("font-size", text.get("font-size", 14))), s.get("font-style", "normal")) for s in text]
        for found in texts
        for text in found
    ]
    (tmp_path / "measure.typ").write_bytes(MEASURE)
    inputs = {"lines": json.dumps(lines)}
    measured = typst.query(tmp_path / "measure.typ", "<widths>", field="value", one=True, sys_inputs=inputs)
    widths = iter(json.loads(measured))
    for figure, found in zip(figures, texts, strict=True):
        boxes = []
        for text in found:
            width, baseline = next(widths), float(text.get("y"))
            left = float(text.get("x")) - width * {"middle": 0.5, "end": 1, None: 0}[text.get("text-anchor")]
            boxes.append(Box(left, baseline - 9, left + width, baseline + 1))
        root = fromstring(figure.svg)
        page = Box(0, 0, float(root.get("width")), float(root.get("height")))
        strokes = [run for run, style in paths(figure) if style.get("stroke") is None]
        assert all(page.nearest(corner) == corner for box in boxes for corner in box.corners), figure.alt
        assert not any(a.meets(b) for a, b in combinations(boxes, 2)), figure.alt
        assert not any(box.clip(*edge) for box in boxes for run in strokes for edge in pairwise(run)), figure.alt


def test_typst_draws_every_example():
    source = b'#for svg in json(bytes(sys.inputs.figures)) { image(bytes(svg), format: "svg") }'
    inputs = {"figures": json.dumps([draw(example).svg for example in EXAMPLES])}
    assert typst.compile(source, sys_inputs=inputs, ignore_system_fonts=True).startswith(b"%PDF")


def test_a_label_with_nowhere_to_go_is_reported():
    solid = "{rect: {from: [-1, -1], to: [1, 1], fill: light}}"
    figure = draw(f"{{alt: x, size: [800, 800], draw: [{solid}, {{note: {{at: [0, 0], label: Lost}}}}]}}")
    assert figure.collisions == ("Lost",)


def test_text_stays_text():
    figure = draw('{alt: "</title><script>", text: {at: [0, 0], label: "<b>&amp;"}}')
    assert labels(figure) == ["<b>&amp;"]
    assert "<script" not in figure.svg


def test_when_leaves_out_parts_panels_and_repeats():
    text = """figure:
      alt: x
      panels:
        - draw:
            - {text: {at: [0, 0], label: Long}, when: L > 5 m}
            - repeat: {count: 4, draw: [text: {at: [i, 1], label: Late, when: i > 1}]}
        - {text: {at: [0, 0], label: Short}, when: L < 5 m}
    """
    assert labels(draw(text)) == ["Long", "Late", "Late"]
    assert labels(draw(text, L=2)) == ["Late", "Late", "Short"]


def test_overlapping_dimensions_take_separate_lanes_with_the_shorter_inside():
    spans = ", ".join(f"{{dimension: {{to: [{x}, 0], label: '{{{x}}}'}}}}" for x in "Lac")
    root = fromstring(draw(f"{{alt: x, draw: [{spans}]}}").svg)
    depths = {text[0].text[0]: float(text.get("y")) for text in root.findall(".//{*}text")}
    assert depths["1"] + 14 < depths["4"] < depths["6"] - 14
