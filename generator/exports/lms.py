"""What Moodle and Canvas both need: bare numbers in a named unit, PNG figures, and HTML inside XML."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from hashlib import blake2b
from html import escape
from typing import TYPE_CHECKING
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from generator.parts import Part
from generator.problem import Problem
from generator.render.spreadsheets import xml_safe
from generator.render.typeset import figure_pngs, png_width
from generator.solutions import prose_html, steps_html
from generator.text.markup import runs
from grader.choice import read_choice
from grader.units import pretty_unit, superscript

if TYPE_CHECKING:
    from generator.figures import Figure

NO_FOLLOW_THROUGH = "There are no follow-through marks: each part is marked against its own key."
BARE_NUMBERS = "Students type a bare number in the unit that is named; units and words for a sense are not read."
BY_HAND = (
    "Formulas and written answers cannot be marked there, so each is in an essay question "
    "for you to mark against the answer given."
)

_SMALLEST = 1e-3
"""A key below this is asked for in a multiple of its unit, as these systems lose small numbers."""
_SHARPNESS = 2
"""Pixels in a picture for each pixel on the screen."""


@dataclass(frozen=True)
class BareNumber:
    ranges: tuple[tuple[float, float], ...]
    """Every range that is right, the key's own first."""
    power: int
    """The number is in units of ten to this."""
    unit: str

    @property
    def instruction(self) -> str:
        if self.power:
            return f"Give a number only, in units of {f'10{superscript(self.power)} {self.unit}'.strip()}."
        return f"Give a number only, in {'degrees' if self.unit == '°' else self.unit}." if self.unit else ""


def bare_number(problem: Problem, part: Part, narrowest: float = 0.0) -> BareNumber:
    """A part's key as ranges of bare numbers. One narrower than `narrowest` is asked for in a smaller unit."""
    key = problem.answers[part.name]
    low, high = problem.accepted_range(part.name) or (key.value, key.value)
    if high - low <= 1e-8 * abs(high):
        low = high = key.value
    small = low * high > 0 and abs(key.value) < _SMALLEST
    power = 3 * math.floor(math.log10(abs(key.value)) / 3) if small else 0
    while low * high > 0 and 0 < (high - low) / 10.0**power < narrowest:
        power -= 3
    # The grader may also take the other sign, or an angle a turn away. It is asked, so that the rule is not repeated.
    shifts = [0.0, -2 * key.value] if low * high > 0 else [0.0]
    if pretty_unit(key.unit) == "°":
        shifts += [90.0 * turns for turns in (-4, -3, -2, -1, 1, 2, 3, 4)]
    right = [
        shift
        for shift in dict.fromkeys(shifts)
        if not shift
        or problem.grade({part.name: f"{key.value + shift:.15e} {key.unit}"}).parts[part.name].status == "correct"
    ]
    ranges = tuple(((low + shift) / 10.0**power, (high + shift) / 10.0**power) for shift in right)
    return BareNumber(ranges, power, pretty_unit(key.unit))


def right_options(problem: Problem, part: Part) -> frozenset[int]:
    """The places of a choice's right options, from 0."""
    return read_choice(problem.answers[part.name].text, len(part.options), part.multiple)


def decimal(number: float) -> str:
    """Writes a number out in full, with no power of ten."""
    return f"{Decimal(f'{number + 0.0:.10g}'):f}"


@dataclass
class Html:
    """Writes HTML in one system's way, and gathers the pictures that it refers to."""

    maths: Callable[[str], str]
    words: Callable[[str], str]
    folder: str
    pictures: dict[str, bytes] = field(default_factory=dict)

    def inline(self, text: str) -> str:
        """One line of rich text, with its maths written as this platform needs."""
        return "".join(self.maths(run.text) if run.is_maths else self.words(run.text) for run in runs(text))

    def statement(self, problem: Problem) -> str:
        """A problem's statement, followed by its figure."""
        return prose_html(problem.statement, self.inline) + self._figures([problem.drawing] if problem.drawing else [])

    def solution(self, problem: Problem, last_part: str = "") -> str:
        """The whole solution, or as far as the step that answers one part."""
        steps, drawings = problem.solution, problem.solution_drawings
        end = next((i + 1 for i, step in enumerate(steps) if last_part and step.part == last_part), len(steps))
        whole = end == len(steps) or last_part == list(problem.parts)[-1]
        # Any figure may show the answer to a later part.
        html = steps_html(steps[:end], self.inline, self._display, lambda i: self._figures([drawings[i]] * whole))
        return html + (self._figures(problem.closing_drawings) if whole else "")

    def _display(self, latex: str) -> str:
        shown = self.maths(rf"\displaystyle {latex}")
        return f'<p style="margin-left: 2em">{shown}</p>'

    def _figures(self, figures: Sequence[Figure]) -> str:
        html = ""
        for figure in figures:
            name = f"figure-{digest(figure.svg)}.png"
            if name not in self.pictures:
                self.pictures[name] = figure_pngs([figure], ppi=96 * _SHARPNESS)[0]
            width = png_width(self.pictures[name]) // _SHARPNESS
            size = f'width="{width}" style="max-width: 100%; height: auto"'
            html += f'<p><img src="{self.folder}/{name}" alt="{self.words(figure.alt)}" {size}></p>'
        return html


def standard_latex(latex: str) -> str:
    """Makes LaTeX fit for MathJax, which prints a backslash inside `\\text` as it stands, and lacks `\\degree`."""
    return escape(latex.replace(r"\text{\%}", r"\%").replace(r"\degree", r"^\circ "))


def digest(text: str) -> str:
    """A short name that changes when the text does."""
    return blake2b(text.encode(), digest_size=10).hexdigest()


def add(parent: Element, path: str, text: str = "", /, **attributes: str) -> Element:
    """A new element at `a/b/c`. The text and the attributes go on the last."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = xml_safe(text) or None
    parent.attrib.update({name: xml_safe(value) for name, value in attributes.items()})
    return parent


def xml_bytes(root: Element) -> bytes:
    """An indented XML file, in UTF-8."""
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode").encode()
