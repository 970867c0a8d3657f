"""A bar's free bodies and its gap, read back from the SVG."""

import pytest

from generator.errors import TemplateError
from generator.figures.geometry import Box
from tests.generator.figures.sketching import arrowheads, draw, labels
from tests.generator.figures.test_shafts_and_springs import outlines

LOADED = "segments: {length: L}, loads: [{at: a, force: W}, {at: L, force: P}], names: [A, B]"


def test_a_free_body_keeps_only_the_loads_and_names_on_its_side():
    right, left = (draw(f"{{bar: {{{LOADED}, cuts: [{{at: c, keep: {end}, force: N}}]}}}}") for end in ("end", "start"))
    assert set(labels(right)) == {"N", "20 kN", "B"} and set(labels(left)) == {"N", "8 kN", "A"}


@pytest.mark.parametrize(("keep", "way"), [("end", -1), ("start", 1)])
def test_the_force_on_a_cut_is_drawn_as_a_tension(keep, way):
    figure = draw(f"{{bar: {{segments: {{length: L}}, cuts: [{{at: c, keep: {keep}, force: N}}]}}}}")
    assert [direction for _, direction in arrowheads(figure, 11)] == [way]


def test_an_inward_force_pushes_on_the_cut():
    figure = draw("{bar: {segments: {length: L}, cuts: [{at: c, force: N, inward: true}]}}")
    assert [direction for _, direction in arrowheads(figure, 11)] == [1]


def test_free_bodies_are_to_scale_and_lined_up_one_under_another():
    short, long = map(Box.around, outlines(draw(f"{{bar: {{{LOADED}, cuts: [{{at: c}}, {{at: a / 2}}]}}}}")))
    assert short.right == long.right and long.top < short.bottom
    assert short.width / long.width == pytest.approx(1.5 / 5.25, rel=0.01)


def test_a_cut_beyond_the_bar_is_refused():
    with pytest.raises(TemplateError, match="between the ends"):
        draw("{bar: {segments: {length: a}, cuts: [{at: L}]}}")


def test_a_gap_is_labelled_unless_it_is_zero():
    spec = "{bar: {segments: {length: L}, walls: both, gap: t}}"
    assert "Gap 16 mm" in labels(draw(spec)) and labels(draw(spec, t=0)) == ["6 m"]
