import pytest

from generator.figures.geometry import cross
from generator.figures.parts.space.view import AXES
from tests.generator.figures.sketching import arrowheads, draw, labels, paths

ROD = "points: {A: [0, 0, 0], B: [L, 0, 0]}, rods: {through: [A, B]}, axes: false"


def test_the_view_is_right_handed_and_from_the_positive_side_of_every_axis():
    x, y, z = AXES.values()
    assert all(axis.nearness > 0 for axis in (x, y, z))
    assert cross(x.seen, y.seen) > 0 and cross(y.seen, z.seen) > 0 and cross(z.seen, x.seen) > 0


@pytest.mark.parametrize(("along", "way"), [("x", 1 - 0.3j), ("-y", -1j), ("z", -0.9 - 0.5j)])
def test_a_force_has_one_head_and_a_couple_two_and_a_negative_value_reverses_them(along, way):
    for key, count in (("forces", 1), ("moments", 2)):
        for sign in (1, -1):
            figure = draw(f"{{space: {{{ROD}, {key}: {{at: B, value: P, along: {along}}}}}}}", P=20 * sign)
            assert [found for _, found in arrowheads(figure, 11)] == [pytest.approx(way * sign, abs=0.11)] * count


def test_a_load_of_zero_is_left_out():
    assert labels(draw(f"{{space: {{{ROD}, forces: {{at: B, value: P, along: y}}}}}}", P=0)) == []


def test_a_shaft_is_painted_behind_a_wheel_and_then_in_front_of_it():
    wheel = "wheels: {at: [c, 0, 0], radius: a}"
    figure = draw(f"{{space: {{{ROD.replace('[A, B]', '[A, B], fill: dark')}, {wheel}}}}}")
    order = [style["fill"] for _, style in paths(figure) if style.get("fill") in ("#8c8c8c", "#e8e8e8")]
    assert order == ["#8c8c8c", "#e8e8e8", "#8c8c8c"]


def test_primitives_can_use_the_named_points():
    figure = draw(f"{{draw: [space: {{{ROD}, forces: {{at: B, value: P, along: -y}}}}, force: {{at: B, value: W}}]}}")
    (first, _), (second, _) = arrowheads(figure, 11)
    assert first.real == pytest.approx(second.real, abs=0.1)


def test_the_description_gives_directions_and_surfaces():
    text = f"{{space: {{{ROD}, forces: {{at: B, value: -P, along: z}}, marks: {{at: A, side: y, label: H}}}}}}"
    assert "20 kN at B points along −z. H is on the surface that faces +y." in draw(text).alt


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("walls: Q", "no point is named Q"),
        ("bearings: {at: [0, a, 0]}", "must be on a rod"),
        ("forces: {at: A, value: P, along: up}", "not a direction"),
        ("forces: {at: A, value: P, along: [0, 0, 0]}", "is zero"),
        ("forces: {at: [0, 0], value: P, along: x}", r"\[x, y, z\]"),
    ],
)
def test_a_slip_is_named(more, cause):
    with pytest.raises(ValueError, match=cause):
        draw(f"{{space: {{{ROD}, {more}}}}}")


def test_a_plane_torque_can_be_double_headed():
    assert [way for _, way in arrowheads(draw("{alt: x, torque: {value: -M, double: true}}"), 11)] == [-1, -1]


@pytest.mark.parametrize(("facing", "outward"), [("0", 1), ("180 deg", -1)])
def test_resultants_on_either_face_of_a_cut_follow_the_beam_convention(facing, outward):
    def ways(key, length=11):
        return [way for _, way in arrowheads(draw(f"{{cut: {{facing: {facing}, {key}: P}}}}"), length)]

    assert ways("normal") == [outward]
    assert ways("torque") == [outward] * 2
    assert set(ways("stress", 7.5)) == {outward}
    assert ways("shear") == [-1j * outward]
    # A sagging moment ends at the top, and presses there on the face.
    [way] = ways("moment", 10)
    assert way.imag > 0 > way.real * outward


def test_a_cutting_plane_is_named_at_both_ends():
    assert labels(draw("{alt: x, cutting_plane: {from: [0, 0], to: [0, 1], label: a}}")) == ["a", "a"]


def test_a_rosette_marks_the_angles_between_its_gauges_unless_told_not_to():
    gauges = "[{angle: 0, label: a}, {angle: 45 deg, label: b}, {angle: 120 deg, label: c}]"
    assert sorted(labels(draw(f"{{rosette: {gauges}}}"))) == ["45°", "75°", "a", "b", "c", "x", "y"]
    hidden = draw(f"{{rosette: {{gauges: {gauges}, angles: false, axes: false}}}}")
    assert sorted(labels(hidden)) == ["a", "b", "c"]
    assert "°" not in hidden.alt
