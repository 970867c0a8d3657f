"""Writes panels as one SVG, using only what browsers and Typst both draw, and no ids or CSS."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import ceil
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from generator.figures.canvas import Path
from generator.figures.geometry import Box
from generator.figures.lettering import SCRIPT, SIZE
from generator.figures.placing import Placed

MARGIN = 6
STROKES = {
    "solid": {"stroke-width": "1.4"},
    "thick": {"stroke-width": "2.4"},
    "force": {"stroke-width": "1.8"},
    "thin": {"stroke-width": "0.9"},
    "hair": {"stroke-width": "0.6"},
    "dashed": {"stroke-width": "1", "stroke-dasharray": "5 3"},
    "guide": {"stroke-width": "0.5", "stroke-dasharray": "2 3"},
    "centre": {"stroke-width": "0.6", "stroke-dasharray": "11 3 2 3"},
    "grid": {"stroke-width": "0.4", "stroke": "#b4b4b4"},
    "ruling": {"stroke-width": "0.6", "stroke": "#707070"},
    "seal": {"stroke-width": "0.8"},
    "none": {"stroke": "none"},
}
FILLS = {"white": "#fff", "light": "#e8e8e8", "mid": "#c4c4c4", "dark": "#8c8c8c", "black": "#000"}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Picture(NamedTuple):
    paths: Sequence[Path]
    labels: Sequence[Placed]
    extent: Box


def write(pictures: Sequence[tuple[Picture, complex]], alt: str) -> str:
    """Writes a figure's panels as one SVG. Each picture comes with the shift that puts it in its place."""
    page = Box.around(p + shift for picture, shift in pictures for p in picture.extent.corners).grown(MARGIN)
    width, height = str(ceil(page.width)), str(ceil(page.height))
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", width=width, height=height, role="img")
    root.attrib |= {"viewBox": f"0 0 {width} {height}", "font-family": "Libertinus Serif, serif"}
    SubElement(root, "title").text = alt
    SubElement(root, "rect", width=width, height=height, fill="#fff")
    lines = SubElement(root, "g", {"fill": "none", "stroke": "#000", "fill-rule": "evenodd"})
    lines.attrib |= {"stroke-linejoin": "round", "stroke-linecap": "round"}
    words = SubElement(root, "g", {"fill": "#000", "font-size": _number(SIZE)})
    for picture, shift in pictures:
        origin = complex(page.left, page.top) - shift
        for path in picture.paths:
            _path(lines, path, origin)
        for label in picture.labels:
            _label(words, label, origin)
    return _NOT_XML.sub("", tostring(root, encoding="unicode"))


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _path(parent: Element, path: Path, origin: complex) -> None:
    x, y, end = origin.real, origin.imag, "Z" if path.closed else ""
    if path.image:
        box = Box.around(path.runs[0])
        sizes = {"x": box.left - x, "y": y - box.top, "width": box.width, "height": box.height}
        SubElement(parent, "image", {key: _number(size) for key, size in sizes.items()}, href=path.image)
        return
    runs = ("M" + " ".join(f"{p.real - x:.1f},{y - p.imag:.1f}" for p in run) + end for run in path.runs)
    if data := "".join(runs):
        element = SubElement(parent, "path", STROKES[path.stroke], d=data)
        if path.fill != "none":
            element.set("fill", FILLS[path.fill])
        if path.stroke == "seal":
            # An edge in the fill's own colour hides the hairline that smoothing leaves between two fills.
            element.set("stroke", FILLS[path.fill])


def _label(parent: Element, label: Placed, origin: complex) -> None:
    lettering, box, align, backed = label
    if backed:
        _path(parent, Path([box.grown(1.5).corners], "none", "white", closed=True), origin)
    x = _number(box.centre.real - align * box.width / 2 - origin.real)
    for baseline, spans in lettering.lines:
        text = SubElement(parent, "text", x=x, y=_number(origin.imag - box.top + baseline))
        if align < 1:
            text.set("text-anchor", "end" if align else "middle")
        if lettering.size != SIZE:
            text.set("font-size", _number(lettering.size))
        raised = 0.0
        for span in spans:
            piece = SubElement(text, "tspan")
            piece.text = span.text
            rise = lettering.size * (0, 0.36, -0.22)[span.level]
            if rise != raised:
                piece.set("dy", _number(raised - rise))
                raised = rise
            if span.level:
                piece.set("font-size", _number(lettering.size * SCRIPT))
            if span.italic:
                piece.set("font-style", "italic")
