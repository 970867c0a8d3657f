"""Heights and senses in the figures of shafts, bars and springs, read back from the SVG."""

from cmath import phase
from math import degrees
from xml.etree.ElementTree import fromstring

import pytest

from generator.errors import TemplateError
from generator.figures.geometry import Box
from tests.generator.figures.sketching import arrowheads, draw, labels, paths


def outlines(figure):
    """The four-sided outlines, with y upward."""
    runs = (run for run, style in paths(figure) if style.get("stroke-width") == "1.4" and len(run) == 5)
    return [[point.conjugate() for point in run[:4]] for run in runs]


def test_a_diagram_is_to_scale_under_its_bar_and_keeps_signs():
    pieces = "[{to: a, value: P}, {to: L, value: -W}]"
    figure = draw(f"{{draw: [bar: {{segments: {{length: L}}}}, diagram: {{pieces: {pieces}}}]}}")
    bar, pulled, pushed = map(Box.around, outlines(figure))
    assert (pulled.left, pushed.right) == (bar.left, bar.right)
    assert pulled.width / bar.width == pytest.approx(1.5 / 6, rel=0.01)
    assert pushed.top == pulled.bottom < pulled.top < bar.bottom
    assert pulled.height / pushed.height == pytest.approx(20 / 8, rel=0.01)
    assert {"20 kN", "−8 kN"} <= set(labels(figure))


def test_opposed_forces_in_one_length_are_labelled_on_opposite_sides():
    segments = "[{length: L, diameter: d}, {length: c, diameter: 2 * d}, {length: L, diameter: d}]"
    figure = draw(f"{{bar: {{segments: {segments}, loads: [{{at: L, force: P}}, {{at: L + c, force: -W}}]}}}}")
    texts = fromstring(figure.svg).findall(".//{*}text")
    heights = {label: -float(text.attrib["y"]) for label, text in zip(labels(figure), texts, strict=True)}
    (tip, _), _ = arrowheads(figure, 11)
    assert heights["8 kN"] < tip.imag < heights["20 kN"]


def test_a_rod_in_a_sleeve_is_hollow_only_if_it_has_a_bore():
    text = "{sleeve: {rod: B, rod_bore: d, tube: D, ends: none}}"
    solid, hollow = draw(text, d=0), draw(text, d=60)
    *_, rod, hole = map(Box.around, outlines(hollow))
    assert hole.height / rod.height == pytest.approx(0.5, rel=0.02)
    assert len(outlines(solid)) == len(outlines(hollow)) - 1
    assert {"Ø120 mm outside", "Ø60 mm inside"} <= set(labels(hollow))
    assert "Ø120 mm" in labels(solid)


def test_a_sloping_piece_is_labelled_at_both_ends():
    figure = draw("{diagram: {pieces: {to: B, value: s / 4, end_value: -s}}}")
    [(foot, first, last, _)] = outlines(figure)
    assert (last.imag - foot.imag) / (first.imag - foot.imag) == pytest.approx(-4, rel=0.02)
    assert figure.alt == "A diagram is plotted below: 20 MPa changing to −80 MPa."


def test_shear_stress_grows_with_radius_and_steps_between_layers():
    figure = draw("{twisted: {layers: [{diameter: B, stress: s}, {diameter: 2 * B, stress: s}]}}")
    centre = Box.around(paths(figure)[0][0]).centre.conjugate()
    tips = [tip - centre for tip, way in arrowheads(figure, 7.5) if way == 1j]
    slopes = [tip.imag / tip.real for tip in tips]
    core = slopes[0]
    assert {round(slope / core, 1) for slope in slopes} == {1, 0.5}
    assert all(tip.real > 39 for tip, slope in zip(tips, slopes, strict=True) if slope < 0.6 * core)


@pytest.mark.parametrize(("bore", "lines"), [("0", 0), ("B / 2", 1)])
def test_the_line_back_to_the_centre_crosses_a_bore_but_no_core(bore, lines):
    figure = draw(f"{{twisted: {{layers: [{{diameter: B, stress: s}}, {{diameter: D, stress: s}}], bore: {bore}}}}}")
    dashed = [run[-1] - run[0] for run, style in paths(figure) if "stroke-dasharray" in style]
    assert sum(bool(line.real and line.imag) for line in dashed) == lines


def test_no_stress_is_drawn_in_a_bore():
    figure = draw("{twisted: {layers: {diameter: D, stress: s}, bore: B}}")
    centre = Box.around(paths(figure)[0][0]).centre
    radii = [tip.real - centre.real for tip, _ in arrowheads(figure, 7.5)]
    assert min(radii) / max(radii) == pytest.approx(120 / 200, rel=0.01)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{twisted: {layers: {diameter: B, stress: s}, bore: D}}", "must exceed the bore"),
        ("{diagram: {pieces: [{to: L, value: P}, {to: a, value: W}]}}", "from left to right"),
    ],
)
def test_sizes_out_of_order_are_refused(text, cause):
    with pytest.raises(TemplateError, match=cause):
        draw(text)


def test_nested_springs_are_each_dimensioned_and_pressed():
    figure = draw("{nest: {outer: {diameter: D, wire: d}, inner: {diameter: B, wire: t}, load: W}}")
    assert {"Ø200 mm", "Ø120 mm", "Ø20 mm wire", "Ø16 mm wire", "8 kN"} <= set(labels(figure))
    assert [way for _, way in arrowheads(figure, 11)] == [-1j]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_positive_twist_turns_a_helix_the_way_that_its_wire_runs(sign):
    """The near strands of a right-handed coil descend to the left."""
    [(_, way)] = arrowheads(draw("{helix: {diameter: B, wire: t, twist: M}}", M=12 * sign), 12)
    assert way == -sign


@pytest.mark.parametrize(("given", "drawn"), [(16, 16), (30, 30), (90, 35)])
def test_an_open_coil_slopes_at_its_helix_angle(given, drawn):
    figure = draw("{helix: {diameter: B, wire: t, angle: alpha}}", alpha=given)
    strand = next(run for run, _ in paths(figure) if len(run) == 5)
    assert abs(degrees(phase(strand[1] - strand[0]))) == pytest.approx(drawn, abs=0.3)


@pytest.mark.parametrize("pull", [8, -8])
def test_nothing_on_the_axis_of_a_helix_hides_the_head_of_its_torque(pull):
    figure = draw("{helix: {diameter: B, wire: t, twist: M, pull: W, top: free}}", W=pull)
    upright = [Box.around([p.conjugate() for p in run]) for run, _ in paths(figure) if len({p.real for p in run}) == 1]
    heads = [tip for tip, _ in arrowheads(figure, 12)]
    assert len(heads) == 2
    for tip in heads:
        near = [line for line in upright if abs(line.left - tip.real) < 12]
        assert near
        assert not any(line.bottom - 4 < tip.imag < line.top + 4 for line in near)
