"""Draws each panel at the scale that fits it, and sets the panels out on the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from generator.figures.canvas import Canvas
from generator.figures.dimensioning import draw_dimensions, draw_direct_lines
from generator.figures.geometry import Spot
from generator.figures.lettering import letter
from generator.figures.part import Part
from generator.figures.placing import Placed, Placer, box_at
from generator.figures.reading import Group, Panel
from generator.figures.svg import Picture
from generator.figures.values import Values

if TYPE_CHECKING:
    from generator.templates.source import Place, Source

MAX_REPEATS = 100
MAX_DRAWN = 400
PAGE_WIDTH = 660
GUTTER = 28


class Drawn(NamedTuple):
    picture: Picture
    caption: str
    description: str
    collisions: list[str]


def draw_panel(panel: Panel, values: Values, source: Source, shared: bool) -> Drawn:
    """Draws one panel's parts with an instance's values, scaled to fit and with its labels placed."""
    settings = panel.settings
    canvas = Canvas(values.effort, shared=shared, stretch=settings.stretch)
    for name, point in settings.points.items():
        with source.at(*panel.place, "points", name):
            values.points[name] = values.spot(point)
    expanded = list(islice(_expand(panel.parts, values, source), MAX_DRAWN + 1))
    if len(expanded) > MAX_DRAWN:
        raise source.error(panel.place, f"a panel is limited to {MAX_DRAWN} parts, counting repeats")
    drawing = [(place, part, part.draw(bound, canvas)) for place, part, bound in expanded if part]
    extent: list[Spot | complex] = []
    for place, _, steps in drawing:
        with source.at(*place):
            extent += next(steps, ())
    canvas.fit(extent, settings.size)
    placer = Placer(canvas)
    undescribed: list[str] = []
    for _stage in ("draw", "draw beside"):
        for place, part, steps in drawing:
            labels, chains = len(canvas.labels), len(canvas.chains)
            with source.at(*place):
                next(steps, None)
            if not part.describes_itself:
                undescribed += (label.text for label in canvas.labels[labels:])
                undescribed += (text for chain in canvas.chains[chains:] for text in chain.labels if text)
        draw_direct_lines(canvas)
        for label in sorted(canvas.labels, key=lambda label: (label.optional, label.leader)):
            placer.place(label)
        draw_dimensions(placer)
        canvas.labels, canvas.chains = [], []
    placer.draw_guides()
    if undescribed:
        canvas.say(f"also marked: {'; '.join(dict.fromkeys(undescribed))}")
    caption = values.text(settings.caption)
    description = " ".join([f"{caption}:", *canvas.sentences] if caption else canvas.sentences)
    return Drawn(Picture(canvas.paths, placer.placed, canvas.extent()), caption, description, placer.collisions())


def _expand(
    parts: Sequence[tuple[Place, Part | Group]], values: Values, source: Source
) -> Iterator[tuple[Place, Part | None, Values]]:
    """What is left out is yielded as None, so that it counts towards the limit too."""
    for place, part in parts:
        with source.at(*place):
            if not isinstance(part, Group):
                yield place, part if values.holds(part.when) else None, values
                continue
            count = round(values.number(part.repeat.count)) if values.holds(part.repeat.when) else 0
            if count > MAX_REPEATS:
                raise ValueError(f"a repeat is limited to {MAX_REPEATS} copies")
        yield place, None, values
        for index in range(count):
            yield from _expand(part.parts, values.bind(part.repeat.variable, index), source)


def arrange(panels: Sequence[Drawn], layout: str) -> list[tuple[Picture, complex]]:
    """Gives each panel its place on the page.

    Rows wrap at the page's width. In a column the panels' middles line up, so that like beams do.
    """
    rows: list[list[Drawn]] = []
    for panel in panels:
        if rows and layout == "row" and _row_width([*rows[-1], panel]) <= PAGE_WIDTH:
            rows[-1].append(panel)
        else:
            rows.append([panel])
    pictures, top = [], 0.0
    for row in rows:
        height, left = max(panel.picture.extent.height for panel in row), -_row_width(row) / 2
        bottom = top - height
        for panel in row:
            middle = left + _width(panel) / 2 if layout == "row" else panel.picture.extent.centre.real
            pictures.append((panel.picture, complex(middle, top - height / 2) - panel.picture.extent.centre))
            if panel.caption:
                lettering = letter(panel.caption)
                box = box_at(lettering, (complex(middle if layout == "row" else 0, top - height), -1j), 12)
                pictures.append((Picture([], [Placed(lettering, box, 0, False)], box), 0j))
                bottom = min(bottom, box.bottom)
            left += _width(panel) + GUTTER
        top = bottom - 22
    return pictures


def _width(panel: Drawn) -> float:
    return max(panel.picture.extent.width, letter(panel.caption).width)


def _row_width(row: Sequence[Drawn]) -> float:
    return sum(map(_width, row)) + GUTTER * (len(row) - 1)
