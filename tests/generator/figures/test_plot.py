from xml.etree.ElementTree import fromstring

from tests.generator.figures.sketching import draw, paths


def heights(figure):
    """Each label's distance down the page."""
    return {"".join(text.itertext()): float(text.get("y")) for text in fromstring(figure.svg).findall(".//{*}text")}


def test_a_name_goes_on_the_side_away_from_the_other_curve():
    figure = draw("{plot: {to: 1, curves: [{is: 0.85, label: Low, stroke: dashed}, {is: 1, label: High}]}}")
    (low,) = (run[0].imag for run, style in paths(figure) if "stroke-dasharray" in style)
    assert heights(figure)["High"] < low < heights(figure)["Low"]


def test_a_numbered_scale_runs_below_negative_values():
    figure = draw("{plot: {to: L, x: {unit: m}, y: {unit: MPa}, curves: {is: s * (x / L - 0.5)}}}")
    assert heights(figure)["3"] > heights(figure)["−40"] > heights(figure)["0"]
