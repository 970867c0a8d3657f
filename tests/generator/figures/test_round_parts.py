import pytest

from tests.generator.figures.sketching import arrowheads, draw, labels, paths


def test_a_bore_is_drawn_to_scale_and_a_solid_cylinder_has_none():
    def heights(figure, fill):
        runs = (run for run, style in paths(figure) if style.get("fill") == fill)
        return [max(p.imag for p in run) - min(p.imag for p in run) for run in runs]

    text = "{cylinder: {radius: D, inner_radius: B}}"
    assert heights(draw(text), "#fff") == [pytest.approx(96 * 120 / 200, abs=0.2)]
    assert sorted(labels(draw(text))) == ["R 120 mm", "R 200 mm"]
    assert heights(draw(text, B=0), "#fff") == []
    assert labels(draw(text, B=0)) == ["R 200 mm"]


def test_a_bore_wider_than_its_cylinder_is_refused():
    with pytest.raises(ValueError, match="inner_radius"):
        draw("{cylinder: {radius: B, inner_radius: D}}")


def test_a_hook_hangs_on_the_line_of_its_load():
    def line_of_load(arm):
        figure = draw(f"{{hook: {{radius: B, depth: B, arm: {arm}, load: P}}}}")
        (lower, down), (upper, up) = sorted(arrowheads(figure, 11), key=lambda head: head[0].imag)
        assert (down, up) == (-1j, 1j)
        assert lower.real == pytest.approx(upper.real)
        return lower.real

    assert line_of_load("0.7 * B") < line_of_load("B") - 10
