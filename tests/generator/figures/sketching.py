"""A small stand-in for a template, so that a figure can be drawn from its YAML alone."""

import re
from pathlib import Path
from xml.etree.ElementTree import fromstring

from generator.expressions.evaluate import compile_node
from generator.expressions.latex import to_latex
from generator.expressions.parse import parse
from generator.expressions.tree import names_in
from generator.expressions.wording import parse_wording
from generator.figures import Drawing, Figure
from generator.templates.source import Source
from grader.display import format_quantity
from grader.units import parse_unit

GIVEN = {
    "L": (6, "m"),
    "a": (1.5, "m"),
    "c": (4.5, "m"),
    "d": (20, "mm"),
    "B": (120, "mm"),
    "D": (200, "mm"),
    "t": (16, "mm"),
    "P": (20, "kN"),
    "W": (8, "kN"),
    "w": (5, "kN/m"),
    "M": (12, "kN*m"),
    "s": (80, "MPa"),
    "EI": (8000, "kN*m^2"),
    "alpha": (30, "deg"),
}
PAGES = sorted((Path(__file__).parents[3] / "docs").glob("figures*.md"), reverse=True)
EXAMPLES = [text for page in PAGES for text in re.findall(r"```yaml\n(.*?)```", page.read_text("utf-8"), re.S)]


class Sample:
    def __init__(self, symbolic=False, **changes):
        self.symbolic = symbolic
        self.values = {name: parse_unit(unit).to_si(changes.get(name, size)) for name, (size, unit) in GIVEN.items()}

    def number(self, expr, /, **extra):
        return float(compile_node(parse(str(expr)))(self.values | extra))

    def truth(self, expr):
        return bool(self.number(expr))

    def text(self, wording):
        return parse_wording(wording).render(lambda slot: self.label(slot.expression), self.truth)

    def label(self, expr):
        node = parse(str(expr))
        if self.symbolic:
            return f"${to_latex(node)}$"
        return self.quantity(abs(self.number(expr)), GIVEN[min(names_in(node))][1])

    def quantity(self, si, unit):
        return format_quantity(parse_unit(unit).from_si(si), parse_unit(unit), 4)


def load(text: str) -> Drawing:
    source = Source(text if text.startswith("figure:") else f"figure: {text}")
    return Drawing(source.data["figure"], source, ("figure",))


def draw(text: str, **changes) -> Figure:
    return load(text).draw(Sample(**changes))


def labels(figure: Figure) -> list[str]:
    return ["".join(text.itertext()).replace("\xa0", " ") for text in fromstring(figure.svg).findall(".//{*}text")]


def paths(figure: Figure) -> list[tuple[list[complex], dict[str, str]]]:
    """Each run of points as the page has it, with y downward, and the attributes of its path."""
    found = []
    for path in fromstring(figure.svg).findall(".//{*}path"):
        for run in path.attrib["d"].split("M")[1:]:
            points = [complex(*map(float, pair.split(","))) for pair in run.rstrip("Z").split()]
            found.append((points + points[:1] * run.endswith("Z"), path.attrib))
    return found


def arrowheads(figure: Figure, length: float) -> list[tuple[complex, complex]]:
    """The tip and the direction of each head of this length, with y upward."""
    triangles = (run for run, style in paths(figure) if style.get("fill") == "#000" and len(run) == 4)
    heads = ((tip.conjugate(), (tip - (a + b) / 2).conjugate()) for tip, a, b, _ in triangles)
    ways = ((tip, way / abs(way)) for tip, way in heads if abs(abs(way) - length) < 0.3)
    return [(tip, complex(round(way.real, 1), round(way.imag, 1))) for tip, way in ways]
