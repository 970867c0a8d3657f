"""Free bodies, force polygons, wedges and Mohr's circles, with their senses read back from the SVG."""

from cmath import phase
from math import degrees
from xml.etree.ElementTree import fromstring

import pytest

from tests.generator.figures.sketching import arrowheads, draw, labels, paths


def where(figure, words):
    [text] = (each for each in fromstring(figure.svg).findall(".//{*}text") if words in "".join(each.itertext()))
    return complex(float(text.attrib["x"]), float(text.attrib["y"]))


def test_a_contact_ends_on_the_surface_and_a_pull_leaves_it():
    figure = draw("{body: {weight: W, forces: [{value: P, angle: 0, push: true}, {value: P, angle: 90 deg}]}}")
    tips = {way: tip for tip, way in arrowheads(figure, 11)}
    centre = tips[-1j] + 22j
    assert tips[1] - centre == pytest.approx(-46, abs=0.2)
    assert tips[1j] - centre == pytest.approx(104j, abs=0.2)


@pytest.mark.parametrize(("size", "ways"), [(20, [0.9 + 0.5j]), (-20, [-0.9 - 0.5j]), (0, [])])
@pytest.mark.parametrize("keys", ["push: true", "push: false"])
def test_a_force_on_a_body_points_the_true_way(keys, size, ways):
    figure = draw(f"{{body: {{forces: {{value: P, angle: alpha, {keys}}}}}}}", P=size)
    assert [way for _, way in arrowheads(figure, 11)] == ways


def test_a_slope_is_marked_and_described_unless_the_force_is_level():
    text = "{body: {shape: knot, forces: {value: P, angle: 180 deg - alpha, slope: '{alpha}'}}}"
    assert "20 kN acts upward and to the left, at 30° to the horizontal" in draw(text).alt
    assert labels(draw(text, alpha=0)) == ["20 kN"]


def test_a_resultant_runs_from_the_first_tail_to_the_last_head():
    figure = draw("{vectors: {forces: [{value: P, angle: 0}, {value: W}], resultant: R}}", P=30, W=40)
    [(tip, way)] = arrowheads(figure, 11)
    assert way == 0.6 - 0.8j
    assert arrowheads(figure, 7.5)[-1] == (tip, -1j)


@pytest.mark.parametrize("size", [20, 0])
def test_forces_that_balance_have_no_resultant(size):
    forces = "[{value: P, angle: 0}, {value: P, angle: 120 deg, corner: a}, {value: P, angle: 240 deg}]"
    assert "R" not in labels(draw(f"{{vectors: {{forces: {forces}, resultant: R}}}}", P=size))


@pytest.mark.parametrize(("height", "shown"), [(120, {"120 mm"}), (0, set())])
def test_a_drop_is_dimensioned_only_if_there_is_one(height, shown):
    assert set(labels(draw("{drop: {length: L, weight: W, height: B}}", B=height))) == {"6 m", "8 kN"} | shown


@pytest.mark.parametrize(
    ("normal", "shears", "on_cut"),
    [
        (45, [-1j, -1, 0.7 - 0.7j], {"90 MPa", "30 MPa"}),
        (-45, [-1j, 1, 0.7 + 0.7j], {"10 MPa", "30 MPa"}),
        (135, [1j, -1, -0.7 - 0.7j], {"10 MPa", "30 MPa"}),
    ],
)
def test_the_cut_of_a_wedge_carries_the_transformed_stresses(normal, shears, on_cut):
    figure = draw(f"{{wedge: {{sx: s, sy: s / 4, txy: s / 2, normal: {normal} deg}}}}")
    assert [way for _, way in arrowheads(figure, 7.5)] == shears
    assert set(labels(figure)) == {"80 MPa", "20 MPa", "40 MPa"} | on_cut


def test_a_principal_plane_of_a_wedge_has_no_shear():
    figure = draw("{wedge: {txy: s, normal: -45 deg}}")
    assert len(arrowheads(figure, 7.5)) == 2
    assert [way for _, way in arrowheads(figure, 11)] == [-0.7 + 0.7j]


def test_a_circle_of_strain_marks_half_the_greatest_shear_strain():
    figure = draw("{mohr: {sx: 0.0006, sy: 0.0002, txy: 0.00015, strain: true, principal: true}}")
    found = {label.rsplit(" ", 1)[0] for label in labels(figure)}
    assert {"ε1 = 650", "ε2 = 150", "γmax/2 = 250", "2θp"} <= found


def test_three_circles_put_the_principal_stresses_in_order():
    found = set(labels(draw("{mohr3: {principals: [-s / 2, s, 0]}}")))
    assert {"σ1 = 80 MPa", "σ2 = 0 MPa", "σ3 = −40 MPa", "τmax = 60 MPa"} <= found


@pytest.mark.parametrize("part", ["wedge: {sx: s, normal: alpha}", "block: {x: s}"])
def test_primitives_are_measured_from_the_corner_of_a_wedge_or_block(part):
    figure = draw(f"{{draw: [{part}, line: {{through: [[0, 0], [-90, -70]], stroke: dashed}}]}}")
    [line] = (run for run, style in paths(figure) if "stroke-dasharray" in style)
    outline = next(run for run, _ in paths(figure) if len(run) > 3)
    assert line[0] == outline[0]


@pytest.mark.parametrize("angle", [30, 35, 45, 75])
def test_the_angle_to_a_normal_is_labelled_inside_it(angle):
    figure = draw("{element: {normal: alpha}}", alpha=angle)
    square = next(run for run, _ in paths(figure) if len(run) == 5)
    offset = (where(figure, "°") - sum(square[:4]) / 4).conjugate()
    assert 0 < degrees(phase(offset)) < angle


def test_the_shear_axis_does_not_drive_a_label_from_its_point():
    figure = draw("{mohr3: {principals: [45 MPa, -40 MPa, -80 MPa]}}")
    assert where(figure, "−40").imag == pytest.approx(where(figure, "−80").imag, abs=30)
