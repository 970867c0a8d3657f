import pytest

from tests.generator.figures.sketching import arrowheads, draw, labels, paths


def filled(figure, colour):
    return [run for run, style in paths(figure) if style.get("fill") == colour]


def middle(run):
    return sum(run[:-1]) / (len(run) - 1)


@pytest.mark.parametrize(("covers", "ends"), [(0, 6), (1, 12), (2, 12)])
def test_a_joint_has_its_rows_of_bolts_in_each_plate_and_its_covers(covers, ends):
    figure = draw(f"{{lap: {{covers: {covers}, rows: 2, across: 3}}}}")
    assert len([run for run in filled(figure, "#fff") if len(run) > 10]) == ends
    assert len(filled(figure, "#c4c4c4")) == covers + bool(covers)


def test_a_glued_joint_has_no_fasteners_and_an_unknown_overlap_stays_unknown():
    figure = draw('{lap: {fastener: glue, overlap: [1, "L = ?"], pull: P}}')
    assert filled(figure, "#fff") == []
    assert sorted(labels(figure)) == ["20 kN"] * 4 + ["L = ?"]


@pytest.mark.parametrize("part", ["lap", "clevis"])
def test_a_negative_pull_pushes(part):
    for load, leftmost in ((20, -1), (-20, 1)):
        heads = arrowheads(draw(f"{{{part}: {{pull: P}}}}", P=load), 11)
        assert min(heads, key=lambda head: head[0].real)[1] == leftmost


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{lap: {covers: 3}}", "covers"),
        ("{lap: {rows: 40}}", "rows"),
        ("{bolt_circle: {diameter: D, bolt: d, count: 0}}", "count"),
        ("{gear: {radius: -B}}", "above zero"),
    ],
)
def test_what_cannot_be_drawn_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        draw(text)


def test_a_clevis_describes_every_size():
    alt = draw("{clevis: {thickness: t, width: B, cheek: t / 2, pin: d}}").alt
    assert all(size in alt for size in ("16 mm", "120 mm", "8 mm", "20 mm"))


def test_bolts_stand_evenly_on_their_circle():
    figure = draw("{bolt_circle: {diameter: D, bolt: d, count: 5}}")
    centre = middle(filled(figure, "#e8e8e8")[0][:-1])
    arms = [middle(run[:-1]) - centre for run in filled(figure, "#fff")]
    assert len(arms) == 5
    assert abs(sum(arms)) < 1
    assert [abs(arm) for arm in arms] == pytest.approx([abs(arms[0])] * 5, abs=0.3)


def test_meshing_gears_put_a_tooth_into_a_gap():
    text = "{draw: [gear: {radius: B, meshes: 0}, gear: {at: [B + D, 0], radius: D, meshes: 180 deg}]}"
    left, right = filled(draw(text), "#e8e8e8")
    level = middle(left).imag
    tooth = max(p.real for p in left if abs(p.imag - level) < 3)
    root = min(p.real for p in right if abs(p.imag - level) < 3)
    assert tooth == pytest.approx(root, abs=0.5)


@pytest.mark.parametrize(("clockwise", "above"), [("true", False), ("false", True)])
def test_a_belt_leaves_on_the_side_that_turns_the_pulley_its_way(clockwise, above):
    figure = draw(f"{{pulley: {{radius: B, belts: [{{value: P, angle: 180 deg, clockwise: {clockwise}}}]}}}}")
    [(tip, way)] = arrowheads(figure, 11)
    assert way == -1
    assert (tip.imag > -middle(filled(figure, "#e8e8e8")[0]).imag) == above


def test_a_cranked_link_is_one_outline_with_a_pin_at_each_end():
    figure = draw("{alt: x, link: [[0, 1], [0, 0], [1, 0]]}")
    assert (len(filled(figure, "#e8e8e8")), len(filled(figure, "#fff"))) == (1, 2)


@pytest.mark.parametrize(("kind", "pieces"), [("bolt", 3), ("rivet", 3), ("pin", 2)])
def test_a_fastener_has_its_shank_and_heads(kind, pieces):
    figure = draw(f"{{alt: x, size: [60, 60], bolt: {{from: [0, B], to: [0, 0], diameter: d, kind: {kind}}}}}")
    assert (len(filled(figure, "#fff")), labels(figure)) == (pieces, ["Ø20 mm"])
