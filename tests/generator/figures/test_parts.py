"""A figure that shows a load the wrong way round makes the key wrong, so senses are read back from the SVG."""

import pytest

from generator.errors import LoadcaseError
from generator.figures.geometry import Box, cross
from generator.mechanics.beams import Couple, DistributedLoad, PointLoad, Support
from tests.generator.figures.sketching import Sample, arrowheads, draw, labels, load, paths

SPAN = "length: L, supports: {pin: 0, roller: L}"


def forces(figure):
    """The directions of the force arrows, from left to right."""
    return [way for _, way in sorted(arrowheads(figure, 11), key=lambda head: round(head[0].real))]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("text", "ways"),
    [
        ("{alt: x, force: {value: P, angle: 0}}", [1]),
        ("{alt: x, force: {value: P, push: true}}", [-1j]),
        ("{bar: {segments: {length: L}, pull: P}}", [-1, 1]),
        ("{bar: {segments: {length: L}, push: P, walls: start, direction: down}}", [1j]),
        ("{bar: {segments: {length: L}, loads: [{at: 0, force: P}, {at: a, force: -P}]}}", [1, -1]),
        ("{sleeve: {rod: d, tube: D, push: P}}", [1, -1]),
        ("{element: {sx: P}}", [-1, 1]),
        ("{block: {x: P}}", [-1, 1]),
        ("{beam: {length: L, loads: {point: P, at: a}}}", [-1j]),
        (f"{{beam: {{{SPAN}, loads: {{point: P, at: L}}}}}}", [-1j]),
        ("{beam: {length: L, loads: {point: P, at: a, angle: alpha, towards: left}}}", [-0.9 - 0.5j]),
        ("{truss: {joints: {A: [0, 0], B: [0, 1]}, members: [AB], loads: [{at: B, value: P}]}}", [-1j]),
    ],
)
def test_forces_point_the_true_way_and_are_labelled_by_size(text, ways, sign):
    figure = draw(text, P=20 * sign)
    assert forces(figure) == [way * sign for way in ways]
    assert "20 kN" in labels(figure)
    assert forces(draw(text, P=0)) == []


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("supports", ["{fixed: 0}", "{pin: 0, roller: L}"])
def test_a_distributed_load_points_the_true_way(supports, sign):
    figure = draw(f"{{beam: {{length: L, supports: {supports}, loads: {{udl: w}}, dimensions: none}}}}", w=5 * sign)
    assert {way for _, way in arrowheads(figure, 7.5)} == {-1j * sign}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("text", ["{alt: x, moment: {value: M}}", "{beam: {length: L, loads: {couple: M, at: a}}}"])
def test_a_positive_couple_is_clockwise(text, sign):
    figure = draw(text, M=12 * sign)
    curve = next(run for run, style in paths(figure) if style.get("stroke-width") == "1.8")
    [(tip, way)] = arrowheads(figure, 10)
    assert cross(tip - Box.around(curve).centre.conjugate(), way) * sign < 0


@pytest.mark.parametrize(("angle", "near_side"), [("0", -1j), ("180 deg", 1j), ("90 deg", 1), ("-90 deg", -1)])
def test_a_torque_follows_the_right_hand_rule(angle, near_side):
    [(_, way)] = arrowheads(draw(f"{{alt: x, torque: {{angle: {angle}}}}}"), 12)
    assert way == near_side


@pytest.mark.parametrize("sign", [1, -1])
def test_positive_shear_acts_upward_on_the_right_face(sign):
    heads = arrowheads(draw("{element: {txy: s, axes: false}}", s=80 * sign), 7.5)
    assert max(heads, key=lambda head: head[0].real)[1] == 1j * sign
    assert max(heads, key=lambda head: head[0].imag)[1] == sign


def test_the_beam_is_handed_to_the_solver_without_its_zero_loads():
    loads = "[{point: P, at: a, name: C}, {point: W, at: c, name: D}, {varying: [0, w], from: a}, {couple: M, at: c}]"
    drawing = load(f"{{beam: {{{SPAN}, loads: {loads}, points: {{B: L, A: 0}}}}}}")
    beam = drawing.beam(Sample(W=0))
    assert list(beam.supports) == [Support(0, "pin"), Support(6, "roller")]
    assert list(beam.loads) == [PointLoad(1.5, 20e3), DistributedLoad(1.5, 6, 0, 5e3), Couple(4.5, 12e3)]
    assert list(drawing.stations(Sample(W=0)).names.items()) == [("A", 0), ("C", 1.5), ("B", 6)]
    assert load("{element: {sx: s}}").beam(Sample()) is None


@pytest.mark.parametrize(
    ("keys", "symbolic", "expected"),
    [
        ("loads: {point: 1, at: a}", False, {"3 m"}),
        ("loads: {point: 1, at: c}", False, {"4.5 m", "1.5 m"}),
        ("loads: {point: 1, at: c}, dimensions: right", False, {"6 m", "1.5 m"}),
        ("loads: {point: 1, at: [c, $x$]}", False, {"x", "6 m"}),
        ("loads: {point: 1, at: [c, null]}", False, {"6 m"}),
        ("loads: {point: 1, at: L / 2}", True, {"L/2"}),
        # a is half of L only by chance, so the second gap must not be called a.
        ("loads: {point: 1, at: a}", True, {"a", "L"}),
    ],
)
def test_a_beam_is_dimensioned(keys, symbolic, expected):
    assert set(labels(draw(f"{{beam: {{{SPAN}, {keys}}}}}", symbolic=symbolic, a=3))) == expected


def test_a_hidden_position_is_not_in_the_description():
    assert "4.5" not in draw(f"{{beam: {{{SPAN}, loads: {{point: P, at: [c, null]}}}}}}").alt


def test_diagrams_mark_the_textbook_values_of_a_propped_cantilever():
    keys = "length: L, supports: {roller: 0, fixed: L}, loads: {udl: w}, diagrams: [shear, moment], reactions: values"
    found = set(labels(draw(f"{{beam: {{{keys}}}}}", L=8, w=10)))
    assert found >= {"(kN)", "30", "−50", "3 m", "(kN·m)", "45", "6 m", "−80", "R1 = 30 kN", "|M2| = 80 kN·m"}


def test_the_greatest_deflection_is_located_from_the_named_end():
    keys = "length: L, supports: {pin: 0, roller: L}, points: {C: 0}, loads: {point: P, at: c}, EI: EI"
    # With the load b from the far end, it is sqrt((L² - b²) / 3) along.
    assert {"(mm)", "From C", "3.354 m"} <= set(labels(draw(f"{{beam: {{{keys}, diagrams: deflection}}}}")))


def test_the_deflection_is_given_at_each_named_point():
    keys = "length: L, supports: {fixed: 0}, points: {B: a}, loads: {point: P, at: L}, EI: EI, diagrams: deflection"
    # P x² (3L - x) / 6EI
    assert {"15.47", "180"} <= set(labels(draw(f"{{beam: {{{keys}}}}}")))


def test_a_peak_at_a_named_point_is_labelled_once():
    keys = "length: L, supports: {pin: 0, roller: L}, loads: {point: P, at: L / 2, name: C}, EI: EI"
    assert labels(draw(f"{{beam: {{{keys}, diagrams: deflection}}}}")).count("11.25") == 1


def test_a_named_point_beside_the_peak_does_not_repeat_its_value():
    keys = f"{SPAN}, points: {{C: a}}, loads: {{udl: w}}, EI: EI, diagrams: deflection"
    assert labels(draw(f"{{beam: {{{keys}}}}}", a=3.01)).count("10.55") == 1


def test_the_diagrams_give_their_values_at_a_section():
    keys = "length: L, supports: {fixed: 0}, loads: {udl: w}, sections: {X: c}, diagrams: [shear, moment]"
    assert {"7.5", "−5.625"} <= set(labels(draw(f"{{beam: {{{keys}}}}}")))


def test_a_section_on_a_level_stretch_does_not_repeat_its_value():
    keys = "length: L, supports: {fixed: 0}, loads: {point: P, at: L}, sections: {X: a}, diagrams: shear"
    assert labels(draw(f"{{beam: {{{keys}}}}}")).count("20") == 1


def test_distances_under_a_diagram_run_from_the_origin():
    keys = "length: L, supports: {roller: 0, fixed: L}, points: {B: L}, loads: {udl: w}, diagrams: shear"
    assert {"From B", "5 m"} <= set(labels(draw(f"{{beam: {{{keys}, origin: B}}}}", L=8)))
    with pytest.raises(LoadcaseError, match="the origin, Z, is not a named point"):
        draw(f"{{beam: {{{keys}, origin: Z}}}}")


def test_no_extension_line_runs_down_through_a_truss():
    joints = "joints: {A: [0, 0], B: [a, a], C: [L, 0]}"
    found = labels(draw(f"{{truss: {{{joints}, members: [AB, BC, AC], dimensions: true}}}}"))
    assert sorted(label for label in found if label.endswith(" m")) == ["1.5 m", "1.5 m", "6 m"]


def test_a_load_along_a_trusss_chord_is_drawn_clear_of_it():
    truss = "joints: {A: [0, 0], B: [a, 0], C: [L, 0], D: [a, a]}, members: [AB, BC, AD, CD]"
    figure = draw(f"{{truss: {{{truss}, loads: [{{at: A, value: P, angle: 0}}, {{at: B, value: P, angle: 0}}]}}}}")
    (at_end, _), (at_middle, _) = sorted(arrowheads(figure, 11), key=lambda head: head[0].real)
    assert abs(at_end.imag - at_middle.imag) > 6


def test_pieces_merge_into_one_outline():
    pieces = "[{rect: [[0, 0], [2, 1]]}, {rect: [[0, 1], [1, 2]]}, {rect: [[1.5, 0], [2, 0.5]], cut: true}]"
    figure = draw(f"{{size: [200, 200], section: {{pieces: {pieces}}}}}")
    outline = [run for run, style in paths(figure) if style.get("stroke-width") == "1.4"]
    assert sum(abs(run[i + 1] - run[i]) for run in outline for i in range(len(run) - 1)) == pytest.approx(800, abs=1)


def test_a_stress_diagram_labels_its_peak_and_both_sides_of_a_jump():
    stress = "s * (y / D if y < D / 2 else 3 * y * (1.2 * D - y) / D**2)"
    found = labels(draw(f"{{section: {{shape: rectangle, width: B, depth: D, stress: {stress}}}}}", s=100))
    assert {label for label in found if "MPa" in label} == {"50 MPa", "105 MPa", "108 MPa", "60 MPa"}


def test_mohrs_circle_marks_the_principal_stresses_and_the_plane():
    found = labels(draw("{mohr: {sx: s, sy: s / 4, txy: s / 2, normal: 45 deg}}"))
    assert {"σ1 = 100 MPa", "σ2 = 0 MPa", "X (80 MPa, −40 MPa)", "N (90 MPa, 30 MPa)"} <= set(found)


def test_free_and_fixing_moments_of_a_built_in_beam():
    keys = "length: L, supports: [{fixed: 0}, {fixed: L}], loads: {point: P, at: a}, diagrams: free"
    found = labels(draw(f"{{beam: {{{keys}}}}}", a=2, P=45))
    assert [label for label in found if label.isdigit()] == ["60", "40", "20"] and "(kN·m)" in found


def test_the_description_includes_what_primitives_add():
    figure = draw("{draw: [{bar: {segments: {length: L}}}, {note: {at: [a, 0], label: 'Weld at {a}'}}]}")
    assert figure.alt == "A horizontal bar. 6 m long. Also marked: Weld at 1.5 m."
