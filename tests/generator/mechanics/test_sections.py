from math import pi

import pytest
from pytest import approx

from generator.mechanics.linear import StructureError
from generator.mechanics.outlines import polygon, rectangle, sector
from generator.mechanics.sections import Section
from generator.streams import Stream


def test_circle_semicircle_and_quadrant():
    circle, half, quadrant = (Section([sector((5, 7), 2, 0, end)]) for end in (2 * pi, pi, pi / 2))
    assert (circle.area, circle.I_xx, circle.I_yy, circle.I_xy) == approx((4 * pi, 4 * pi, 4 * pi, 0))
    assert circle.first_moment(7) == approx(2 * 2**3 / 3)
    assert circle.extent == approx((5, 9)) and circle.principal.angle == 0
    assert half.centroid == approx((5, 7 + 8 / (3 * pi)))
    assert half.I_xx == approx((pi / 8 - 8 / (9 * pi)) * 16)
    assert quadrant.I_xy == approx((1 / 8 - 4 / (9 * pi)) * 16)


def test_the_first_moment_of_a_flange():
    tee = Section([rectangle(40, 0, 20, 100), rectangle(0, 100, 100, 20)])
    assert (tee.centroid[1], tee.first_moment(100)) == approx((80, 60_000))


def test_triangle_either_way_round():
    for corners in ([(0, 0), (6, 0), (0, 9)], [(0, 0), (0, 9), (6, 0)]):
        triangle = Section([polygon(corners)])
        assert (triangle.I_xx, triangle.I_xy) == approx((6 * 9**3 / 36, -(54**2) / 72))
        assert triangle.first_moment(4.5) == approx(3 * 4.5 / 2 * (6 - 3))


def test_a_cut_across_the_whole_width_moves_the_extreme_fibre():
    section = Section([rectangle(0, 0, 10, 5)], [rectangle(0, 4, 10, 1)])
    assert section.extent == (0, 4) and section.principal.angle == approx(pi / 2)


@pytest.mark.parametrize(
    "build",
    [
        lambda: Section([]),
        lambda: Section([rectangle(0, 0, 1, 1)], [rectangle(0, 0, 1, 1)]),
        lambda: rectangle(0, 0, -1, 1),
        lambda: polygon([(0, 0), (1, 1)]),
        lambda: sector((0, 0), 0),
    ],
)
def test_shapes_without_area_are_refused(build):
    with pytest.raises(StructureError):
        build()


@pytest.mark.parametrize("seed", range(3))
def test_agrees_with_sectionproperties(seed):
    analysis = pytest.importorskip("sectionproperties.analysis")
    from sectionproperties.pre import Geometry
    from shapely import Point, Polygon

    stream = Stream("section", seed)
    b, h, top, r = stream.between(60, 120), stream.between(60, 150), stream.between(45, 140), stream.between(5, 15)
    corners = [(0, 0), (b, 0), (top, h), (0, h + stream.between(0, 40))]
    ours = Section([polygon(corners)], [sector((22, 40), r), sector((b / 2, 0), 12, 0, pi)])
    shape = Polygon(corners) - Point(22, 40).buffer(r, 32) - Point(b / 2, 0).buffer(12, 32)
    theirs = analysis.Section(Geometry(shape).create_mesh(0, coarse=True))
    theirs.calculate_geometric_properties()
    assert (ours.area, *ours.centroid) == approx((theirs.get_area(), *theirs.get_c()), rel=2e-4)
    assert (ours.I_xx, ours.I_yy, ours.I_xy) == approx(theirs.get_ic(), abs=2e-4 * ours.I_xx)
    assert ours.principal[:2] == approx(theirs.get_ip(), rel=2e-4)
    assert (ours.principal.angle * 180 / pi - theirs.get_phi() + 90) % 180 == approx(90, abs=0.05)
