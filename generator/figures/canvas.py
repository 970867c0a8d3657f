"""One panel's marks, in pixels with y upward. Labels and dimensions wait here until the lines are all drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from generator.errors import ExpressionError
from generator.figures.effort import Effort
from generator.figures.geometry import DIRECTIONS, Box, Edge, Ring, Spot, edges, hatching, unit

MAX_POINTS = 20_000
MAX_LABELS = 120
MAX_REACH = 3000
"""Pixels from the middle of a panel."""

HATCHES = {
    "hatch": [DIRECTIONS["above-right"]],
    "backhatch": [DIRECTIONS["above-left"]],
    "crosshatch": [DIRECTIONS["above-right"], DIRECTIONS["above-left"]],
}

Anchor = tuple[complex, complex]
"""A point, and the direction in which a label stands off from it."""


class Path(NamedTuple):
    runs: Sequence[Ring]
    stroke: str
    fill: str = "none"
    closed: bool = False
    image: str = ""
    """The `data:` address of a picture, which fills the box around the points."""


class Label(NamedTuple):
    text: str
    anchors: Sequence[Anchor]
    """In order of preference."""
    leader: bool = False
    small: bool = False
    optional: bool = False
    """Left out, rather than reported, if there is no room for it."""


class Chain(NamedTuple):
    """Dimensions end to end on one line, which stands off from the points towards `outward`."""

    points: Sequence[complex]
    labels: Sequence[str]
    outward: complex
    direct: bool = False
    """Drawn through the points themselves."""


@dataclass
class Canvas:
    effort: Effort
    shared: bool = False
    """Whether other panels stand beside this one."""
    room: tuple[float, float] | None = None
    """The width and height that a part would like its model fitted to."""
    scales: dict[str, float] = field(default_factory=dict)
    """Pixels to a model unit along "x" or "y", where a part insists."""
    stretch: bool = False
    paths: list[Path] = field(default_factory=list)
    solid_edges: list[Edge] = field(default_factory=list)
    shafts: list[Edge] = field(default_factory=list)
    """Force arrows, on which no dimension may end."""
    bodies: list[tuple[Box, list[Edge], str]] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    chains: list[Chain] = field(default_factory=list)
    guides: list[tuple[Edge, str]] = field(default_factory=list)
    """Lines, with their strokes, that break to let labels through."""
    label_boxes: list[Box] = field(default_factory=list)
    sentences: list[str] = field(default_factory=list)
    middle: complex = 0j
    _points: int = 0

    def fit(self, points: Iterable[Spot | complex], size: tuple[float, float] | None) -> None:
        """Sets the scale at which these model points fill `size`, or the panel's usual room."""
        extent = Box.around(p.model if isinstance(p, Spot) else p for p in points)
        width, height = size or self.room or ((220, 190) if self.shared else (340, 230))
        spans = {"x": (width, extent.width), "y": (height, extent.height)}
        tiny = 0 if self.stretch else 1e-9 * max(extent.width, extent.height)
        fits = {axis: room / span for axis, (room, span) in spans.items() if span > tiny and axis not in self.scales}
        common = min(fits.values(), default=1.0)
        self.scales = {axis: fits.get(axis, common) if self.stretch else common for axis in spans} | self.scales
        self.middle = extent.centre

    def px(self, point: Spot | complex) -> complex:
        """Where a model point falls, in pixels."""
        model, nudge = point if isinstance(point, Spot) else (point, 0j)
        model -= self.middle
        return complex(model.real * self.scales["x"], model.imag * self.scales["y"]) + nudge

    def all_px(self, points: Iterable[Spot | complex]) -> list[complex]:
        """Each of these points in pixels."""
        return [self.px(point) for point in points]

    def extent(self) -> Box:
        """The box round everything drawn so far, labels included."""
        drawn = [p for path in self.paths for run in path.runs for p in run]
        return Box.around(drawn + [p for box in self.label_boxes for p in box.corners])

    def add(self, path: Path) -> None:
        """Draws without keeping labels away."""
        self._points += sum(map(len, path.runs))
        if self._points > MAX_POINTS:
            raise ExpressionError(f"a panel is limited to {MAX_POINTS:,} points")
        within_reach(p for run in path.runs for p in run)
        self.paths.append(path)

    def line(self, points: Ring, stroke: str = "solid") -> None:
        """Draws one open line through points that are in pixels."""
        self.lines([points], stroke)

    def lines(self, runs: Sequence[Ring], stroke: str = "solid") -> None:
        """Draws open lines, which labels then keep clear of."""
        if stroke != "none":
            self.add(Path(runs, stroke))
            self.solid_edges += (edge for run in runs for edge in pairwise(run))

    def shape(self, ring: Ring, fill: str = "none", stroke: str = "solid", holes: Sequence[Ring] = ()) -> None:
        """Draws a closed outline with its fill, less any holes."""
        rings = [ring, *holes]
        outline = [edge for each in rings for edge in edges(each)]
        if fill in HATCHES:
            self.add(Path(rings, "none", "white", closed=True))
        self.body(outline, fill)
        self.add(Path(rings, stroke, "none" if fill in HATCHES else fill, closed=True))
        if stroke != "none" or fill == "black":
            self.solid_edges += outline

    def body(self, outline: list[Edge], fill: str) -> None:
        """Hatches a region if its fill is a hatch, and notes it as somewhere that labels would rather not be."""
        if fill != "none":
            self.bodies.append((Box.around(a for a, _ in outline), outline, fill))
        for direction in HATCHES.get(fill, ()):
            self.add(Path(hatching(outline, direction), "hair"))

    def head(self, tip: complex, direction: complex, length: float = 10.0) -> None:
        """Draws an arrowhead that points along `direction`."""
        back = -unit(direction) * length
        ring = [tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j)]
        self.add(Path([ring], "none", "black", closed=True))
        self.solid_edges += edges(ring)

    def arrow(self, tail: complex, tip: complex, stroke: str = "force") -> None:
        """Draws a straight arrow between two points that are in pixels."""
        length = min(11.0 if stroke in ("force", "thick") else 7.5, abs(tip - tail))
        self.line([tail, tip - unit(tip - tail) * length * 0.8], stroke)
        self.head(tip, tip - tail, length)
        if stroke == "force":
            self.shafts.append((tail, tip))

    def label(
        self, text: str, *anchors: Anchor, leader: bool = False, small: bool = False, optional: bool = False
    ) -> None:
        """Asks for a label at the first of the anchors that proves clear."""
        if text:
            within_reach(point for point, _ in anchors)
            self.labels.append(Label(text, anchors, leader, small, optional))
            self._count_labels()

    def dimension(
        self, points: Sequence[complex], labels: Sequence[str], outward: complex, direct: bool = False
    ) -> None:
        """Asks for a chain of dimensions through the points, with a label for each gap."""
        if any(label and abs(b - a) > 1e-6 for label, (a, b) in zip(labels, pairwise(points), strict=True)):
            within_reach(points)
            self.chains.append(Chain(points, labels, outward, direct))
            self._count_labels()

    def say(self, sentence: str) -> None:
        """Adds to the description that is used when the author gives none."""
        self.sentences.append(sentence[:1].upper() + sentence[1:] + ".")

    def _count_labels(self) -> None:
        if len(self.labels) + sum(len(chain.labels) for chain in self.chains) > MAX_LABELS:
            raise ExpressionError(f"a panel is limited to {MAX_LABELS} labels")


def within_reach(points: Iterable[complex]) -> None:
    """Refuses points so far out that the figure would be absurdly large."""
    if not all(abs(p) < MAX_REACH for p in points):
        raise ExpressionError(f"this reaches more than {MAX_REACH:,} pixels from the middle of the figure")
