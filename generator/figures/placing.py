"""Finds each label a place that is clear of lines and of other labels."""

from __future__ import annotations

from cmath import rect
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import tau
from typing import NamedTuple

from generator.figures.canvas import HATCHES, Anchor, Canvas, Label, Path
from generator.figures.geometry import DIRECTIONS, Box, Edge, arc, dot, encloses
from generator.figures.lettering import Lettering, letter

GAP = 4.0
CELL = 48
_BUSY = (*HATCHES, "dark", "black")
_AROUND = [direction for direction in DIRECTIONS.values() if direction]


class Placed(NamedTuple):
    lettering: Lettering
    box: Box
    align: int
    """-1 if it hangs to the left of its point, 1 if to the right, 0 if centred."""
    backed: bool


def box_at(lettering: Lettering, anchor: Anchor, gap: float = GAP) -> Box:
    """The box that a label would fill, standing `gap` pixels from the anchor's point in the anchor's direction."""
    point, direction = anchor
    across, up = (max(-1.0, min(1.0, 1.6 * part)) for part in (direction.real, direction.imag))
    half = complex(lettering.width, lettering.height) / 2
    centre = point + direction * gap + complex(across * half.real, up * half.imag)
    return Box.around((centre - half, centre + half))


class Placer:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.placed: list[Placed] = []
        self.unplaced: list[str] = []
        self._cells: dict[tuple[int, int], list[tuple[float, float, float, float, Edge]]] = defaultdict(list)
        """The lines in each cell of a grid, each after its left, bottom, right and top."""
        self._indexed = 0

    def crosses_line(self, box: Box) -> bool:
        for edge in self.canvas.solid_edges[self._indexed :]:
            a, b = edge
            left, right = (a.real, b.real) if a.real < b.real else (b.real, a.real)
            bottom, top = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
            for cell in (cells := _cells(left, bottom, right, top)):
                self._cells[cell].append((left, bottom, right, top, edge))
            self.canvas.effort.spend(len(cells))
        self._indexed = len(self.canvas.solid_edges)
        nearby = [line for cell in _cells(*box) for line in self._cells.get(cell, ())]
        self.canvas.effort.spend(len(nearby) + 4)
        # Most lines are plainly to one side. The margin leaves every near thing to `clip`.
        west, south, east, north = box.grown(0.01)
        return any(
            box.clip(*edge)
            for left, bottom, right, top, edge in nearby
            if left < east and right > west and bottom < north and top > south
        )

    def is_clear(self, box: Box) -> bool:
        """Whether a label in this box would keep clear of every line and every placed label."""
        self.canvas.effort.spend(1 + len(self.placed) // 4)
        spaced = Box(box.left - 5, box.bottom - 1, box.right + 5, box.top + 1)
        return not any(spaced.meets(other.box) for other in self.placed) and not self.crosses_line(box.grown(1.5))

    def crosses_label(self, a: complex, b: complex) -> bool:
        return any(other.box.grown(1).clip(a, b) for other in self.placed)

    def fill_under(self, box: Box) -> str:
        """The fill of the topmost shape under the middle of a box."""
        for extent, outline, fill in reversed(self.canvas.bodies):
            self.canvas.effort.spend(1 + len(outline) // 8)
            if extent.meets(box) and encloses(outline, box.centre):
                return fill
        return "none"

    def put(self, lettering: Lettering, box: Box, direction: complex) -> None:
        """Fixes a label in this box, so that later ones keep clear of it."""
        align = round(direction.real * 0.9)
        self.placed.append(Placed(lettering, box, align, self.fill_under(box) in (*_BUSY, "picture")))
        self.canvas.label_boxes.append(box)

    def draw_guides(self) -> None:
        """Draws the canvas's guide lines, broken wherever a label stands on them."""
        for (start, end), stroke in self.canvas.guides:
            hidden = sorted(filter(None, (label.box.grown(2.5).clip(start, end) for label in self.placed)))
            pieces, reached = [], 0.0
            for enter, leave in [*hidden, (1.0, 1.0)]:
                if (enter - reached) * abs(end - start) > 3:
                    pieces.append((start + (end - start) * reached, start + (end - start) * enter))
                reached = max(reached, leave)
            self.canvas.add(Path(pieces, stroke))

    def place(self, label: Label) -> None:
        """Puts a label in a clear place beside its point, or failing that on a leader."""
        lettering = letter(label.text, label.small)
        if not label.leader:
            for anchor, gap in _near(label):
                box = box_at(lettering, anchor, gap)
                if self.is_clear(box) and not (anchor[1] and self._is_busy(box)):
                    self.put(lettering, box, anchor[1])
                    return
        self.place_with_leader(lettering, label.anchors[0], label.leader, label.optional)

    def place_with_leader(
        self, lettering: Lettering, anchor: Anchor, dotted: bool = False, optional: bool = False
    ) -> None:
        """Puts a label in a clear place further off, with a line to its point."""
        point, wanted = anchor
        for gap, way in _leaders(wanted):
            box = box_at(lettering, (point, way), gap)
            end = point + way * gap
            end = point + (end - point) * (box.grown(2.5).clip(point, end) or (1, 1))[0]
            if self.is_clear(box) and self.fill_under(box) == "none" and not self.crosses_label(point, end):
                self.canvas.line([point, end], "hair")
                if dotted:
                    self.canvas.shape(arc(point, 1.7)[::9], "black", "none")
                self.put(lettering, box, way)
                return
        if not optional:
            self.unplaced.append(lettering.plain)
            self.put(lettering, box_at(lettering, anchor), wanted)

    def collisions(self) -> list[str]:
        """The labels that found no place, and any that a later line ran through."""
        crossed = [label.lettering.plain for label in self.placed if self.crosses_line(label.box)]
        return list(dict.fromkeys(self.unplaced + crossed))

    def _is_busy(self, box: Box) -> bool:
        return self.fill_under(box) in _BUSY


@lru_cache(maxsize=256)
def _leaders(wanted: complex) -> list[tuple[float, complex]]:
    """Lengths and directions, with the short and the wanted first."""
    tries = [(gap, rect(1, tau * n / 16)) for n in range(16) for gap in range(20, 240, 14)]
    return sorted(tries, key=lambda attempt: round(attempt[0] + 50 * abs(attempt[1] - wanted), 3))


def _near(label: Label) -> Iterator[tuple[Anchor, float]]:
    for gap in (GAP, GAP + 4):
        for anchor in label.anchors:
            yield anchor, gap
    point, wanted = label.anchors[0]
    ways = sorted(_AROUND, key=lambda way: -round(dot(way, wanted), 6))
    for gap in (GAP, GAP + 5, GAP + 11):
        for way in ways:
            yield (point, way), gap


def _cells(left: float, bottom: float, right: float, top: float) -> list[tuple[int, int]]:
    columns, rows = range(int(left // CELL), int(right // CELL) + 1), range(int(bottom // CELL), int(top // CELL) + 1)
    return list(product(columns, rows))
