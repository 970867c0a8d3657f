"""Shapes laid one over another, some of them holes, drawn as one body with no seams."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from generator.figures.canvas import HATCHES, Canvas, Path
from generator.figures.geometry import Box, Edge, Ring, cross, dot, edges, encloses, unit


class Region(NamedTuple):
    ring: Ring
    fill: str | None
    """None for a hole."""


def centroid(regions: Sequence[Region]) -> complex:
    """The centre of area of a section's regions.

    Holes are taken to lie within the solid, and solids not to overlap.
    """
    area, first_moment = 0.0, 0j
    for ring, fill in regions:
        own = sum(cross(a, b) for a, b in edges(ring))
        sign = (1 if own > 0 else -1) * (1 if fill else -1)
        area += sign * own
        first_moment += sign * sum((a + b) * cross(a, b) for a, b in edges(ring)) / 3
    if area <= 0:
        raise ValueError("the section has no area")
    return first_moment / area


def draw_regions(canvas: Canvas, regions: Sequence[Region]) -> None:
    """Fills and outlines a section's regions.

    Later regions cover earlier ones. A line is drawn only where the fill changes.
    """
    layers = [(Box.around(ring).grown(0.01), edges(ring), fill) for ring, fill in regions]

    total = sum(len(ring) for ring, _ in regions)

    def fill_at(point: complex) -> str | None:
        for box, outline, fill in reversed(layers):
            if box.nearest(point) == point and encloses(outline, point):
                return fill
        return None

    borders: dict[tuple[int, int], tuple[Edge, set[str | None]]] = {}
    for index, (box, outline, _) in enumerate(layers):
        others = [layer for other, layer in enumerate(layers) if other != index and layer[0].meets(box)]
        for a, b in outline:
            nearby = [edge for extent, its_edges, _ in others if extent.clip(a, b) for edge in its_edges]
            canvas.effort.spend(len(nearby) // 2)
            for start, end in _split(a, b, nearby):
                canvas.effort.spend(total // 8)
                middle, aside = (start + end) / 2, unit(end - start) * 0.02j
                if len(fills := {fill_at(middle + aside), fill_at(middle - aside)}) > 1:
                    borders[round(middle.real * 20 + 0.123), round(middle.imag * 20 + 0.123)] = (start, end), fills
    for ring, fill in regions:
        shade = "white" if fill in (None, "none", *HATCHES) else str(fill)
        canvas.add(Path([ring], "seal", shade, closed=True))
    for fill in dict.fromkeys(region.fill for region in regions):
        if fill:
            canvas.body([edge for edge, fills in borders.values() if fill in fills], fill)
    runs: list[list[complex]] = []
    for (start, end), _ in borders.values():
        if runs and abs(runs[-1][-1] - start) < 0.01:
            runs[-1].append(end)
        else:
            runs.append([start, end])
    canvas.lines(runs)


def _split(a: complex, b: complex, others: Sequence[Edge]) -> Iterator[Edge]:
    run = b - a
    if abs(run) < 1e-6:
        return
    cuts = [0.0, 1.0]
    for c, d in others:
        near, far = cross(run, c - a), cross(run, d - a)
        if abs(near) < 1e-6 * abs(run):
            cuts.append(dot(c - a, run) / abs(run) ** 2)
        elif near * far < 0:
            cuts.append(dot(c + (d - c) * near / (near - far) - a, run) / abs(run) ** 2)
    for low, high in pairwise(sorted(cut for cut in cuts if 0 <= cut <= 1)):
        if (high - low) * abs(run) > 1e-3:
            yield a + run * low, a + run * high
