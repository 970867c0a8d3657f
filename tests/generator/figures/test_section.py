"""Where a section's axes, offsets and marks are drawn, read back from the SVG."""

import pytest

import loadcase
from generator.figures.geometry import Box
from tests.generator.figures.sketching import arrowheads, draw, labels, paths

# 3 wide and 6 high at 30 pixels to the unit, with its centroid at (1, 2).
TRIANGLE = "pieces: [{polygon: [[0, 0], [3, 0], [0, 6]]}]"


def section(keys):
    """The figure, and a function that takes a point on the page back to the model."""
    figure = draw(f"{{size: [90, 180], section: {{{TRIANGLE}, {keys}}}}}")
    outline = Box.around(next(run for run, style in paths(figure) if style.get("stroke-width") == "1.4"))
    return figure, lambda point: complex(point.real - outline.left, outline.top - point.imag) / 30


@pytest.mark.parametrize(("keys", "expected"), [("", 1 + 2j), (", axes_at: [0.5, 3]", 0.5 + 3j)])
def test_axes_cross_at_the_centroid_unless_another_point_stands_for_it(keys, expected):
    figure, model = section(f"axes: both, centroid: G{keys}")
    [dot] = [Box.around(run).centre for run, style in paths(figure) if style.get("fill") == "#000"]
    assert model(dot) == pytest.approx(expected, abs=0.01)
    lines = [[model(point) for point in run] for run, style in paths(figure) if "stroke-dasharray" in style]
    assert {abs(a.imag - expected.imag) < 0.01 or abs(a.real - expected.real) < 0.01 for a, _ in lines} == {True}


@pytest.mark.parametrize(("edge", "ends"), [("left", [0, 1]), ("bottom", [0, 2]), ("top", [2, 6])])
def test_an_offset_runs_from_its_edge_to_the_centroid(edge, ends):
    figure, model = section(f"offsets: {{{edge}: e}}")
    tips = [model(tip.conjugate()) for tip, _ in arrowheads(figure, 7.5)]
    assert sorted(tip.real if edge == "left" else tip.imag for tip in tips) == pytest.approx(ends, abs=0.01)
    assert labels(figure) == ["e"]
    assert f"The centroid is e from the {edge}." in figure.alt


def test_axes_have_a_direction_when_principal_axes_are_drawn():
    figure, _ = section("axes: both, principal: 30 deg")
    assert {way for _, way in arrowheads(figure, 7.5)} == {1, 1j, 0.9 + 0.5j, -0.5 + 0.9j}
    assert labels(figure).count("x") == 1


def test_a_marked_height_is_ruled_across_the_stress_diagram():
    figure, model = section("stress: {is: s * y / 6, marks: [1.5]}")
    rules = [run for run, style in paths(figure) if len(run) == 2 and style.get("stroke-width") == "1.4"]
    assert [model(point).imag for run in rules for point in run] == pytest.approx([1.5, 1.5], abs=0.01)
    assert "20 MPa" in labels(figure)


@pytest.mark.parametrize(("top", "bottom", "way"), [(2, 6, 1), (6, 2, -1)])
def test_the_web_is_measured_away_from_the_larger_flange(top, bottom, way):
    sizes = f"width: {top}, bottom_width: {bottom}, depth: 10, flange: 1, web: [0.5, t]"
    figure = draw(f"{{section: {{shape: i, {sizes}}}}}")
    outline = Box.around(point for run, style in paths(figure) if style.get("stroke-width") == "1.4" for point in run)
    [level] = {-tip.imag for tip, _ in arrowheads(figure, 7.5)}
    assert (outline.centre.imag - level) * way > outline.height / 10


@pytest.mark.parametrize(("units", "timber", "steel"), [("si", "MPa", "MPa"), ("us", "psi", "ksi")])
def test_a_stress_diagram_may_have_its_own_us_unit(units, timber, steel):
    figure = loadcase.generate("bending.flitched-beam", 1, units=units).solution_drawings[1]
    assert [text.split()[1] for text in labels(figure) if text.startswith("\N{MINUS SIGN}")] == [timber, steel]


def test_a_narrow_principal_angle_is_marked_further_from_the_centroid():
    def radius(angle):
        figure, model = section(f"axes: both, principal: {angle} deg")
        [mark] = [run for run, style in paths(figure) if len(run) > 2 and style.get("stroke-width") == "0.6"]
        return abs(model(mark[0]) - (1 + 2j))

    assert radius(15) > 1.3 * radius(40)
