"""Puts each dimension on the nearest free lane, shortest first, as a draughtsman would."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from generator.figures.canvas import Anchor, Chain
from generator.figures.geometry import Box, Edge, dot, spaced, unit
from generator.figures.lettering import Lettering, letter
from generator.figures.placing import Placer, box_at

HEAD = 7.5
LANES = range(18, 420, 6)


class _Span(NamedTuple):
    start: complex
    end: complex
    lettering: Lettering


def draw_dimensions(placer: Placer) -> None:
    extensions: list[Edge] = []
    chains = placer.canvas.chains
    for chain in sorted(chains, key=lambda chain: (not chain.direct, round(_longest(chain)))):
        feet = list(chain.points) if chain.direct else _free_lane(placer, chain)
        spans = _spans(chain, feet)
        for index, foot in enumerate(feet):
            point = chain.points[index]
            if abs(foot - point) > 4 and any(chain.labels[max(0, index - 1) : index + 1]):
                extensions.append((point + chain.outward * 3, foot + chain.outward * 4))
        for span in spans:
            _draw_line(placer, span, alone=len(spans) == 1)
        for span in sorted(spans, key=lambda span: -abs(span.end - span.start)):
            _place_label(placer, span, chain, extensions)
    placer.canvas.guides += ((extension, "hair") for extension in extensions)


def _longest(chain: Chain) -> float:
    return max(abs(dot(b - a, chain.outward * 1j)) for a, b in pairwise(chain.points))


def _spans(chain: Chain, feet: list[complex]) -> list[_Span]:
    pairs = zip(pairwise(feet), chain.labels, strict=True)
    return [_Span(a, b, letter(text)) for (a, b), text in pairs if text and abs(b - a) > 1e-6]


def _label_side(chain: Chain) -> complex:
    """Above a level line, and on the outer side of any other."""
    return 1j if abs(chain.outward.real) < 0.01 else chain.outward


def _free_lane(placer: Placer, chain: Chain) -> list[complex]:
    outward, side = chain.outward, _label_side(chain)
    base = max(dot(point, outward) for point in chain.points)
    level = [point + outward * (base - dot(point, outward)) for point in chain.points]
    spans = _spans(chain, level)
    boxes = []
    for start, end, lettering in spans:
        inset = unit(end - start) * min(HEAD + 2, abs(end - start) / 2)
        pieces = 1 if abs(outward.real * outward.imag) < 0.01 else 12
        for near, far in pairwise(spaced(0, 1, pieces)):
            ends = [start + inset + (end - start - 2 * inset) * share for share in (near, far)]
            boxes.append(Box.around(p + outward * reach for p in ends for reach in (-9, 5)))
        if side != 1j or lettering.width + 6 < abs(end - start):
            boxes.append(box_at(lettering, ((start + end) / 2, side), 3).grown(1.5 if side == 1j else 0))
    for distance in LANES:
        shift = outward * distance
        moved = (Box(b[0] + shift.real, b[1] + shift.imag, b[2] + shift.real, b[3] + shift.imag) for b in boxes)
        if all(placer.is_clear(box) and placer.fill_under(box) == "none" for box in moved):
            return [point + shift for point in level]
    placer.collisions += (span.lettering.plain for span in spans)
    return [point + outward * LANES[0] for point in level]


def _draw_line(placer: Placer, span: _Span, alone: bool) -> None:
    canvas, (start, end, _) = placer.canvas, span
    along = unit(end - start)
    if abs(end - start) >= 2 * HEAD + 3:
        canvas.line([start, end], "hair")
        canvas.head(start, -along, HEAD)
        canvas.head(end, along, HEAD)
    elif alone:
        canvas.line([start - along * 14, end + along * 14], "hair")
        canvas.head(start, along, HEAD)
        canvas.head(end, -along, HEAD)
    else:
        slash = along * (2.5 + 2.5j)
        canvas.line([start, end], "hair")
        canvas.lines([(start - slash, start + slash), (end - slash, end + slash)], "thin")


def _place_label(placer: Placer, span: _Span, chain: Chain, extensions: list[Edge]) -> None:
    start, end, lettering = span
    side, along, middle = _label_side(chain), unit(end - start), (start + end) / 2
    reach = 14 if abs(end - start) < 2 * HEAD + 3 else 1
    beside: list[Anchor] = [(start + (end - start) * share, way) for way in (side, -side) for share in (0.5, 0.3, 0.7)]
    beyond: list[Anchor] = [(end + along * reach, along), (start - along * reach, -along)]
    outside: list[Anchor] = [(middle + chain.outward * 4, chain.outward)]
    for anchors, strict in ((beside[:3], True), (outside + beyond + beside[3:], True), (beside + beyond, False)):
        if chain.direct and anchors[0] is outside[0]:
            anchors = beside[3:] + beyond
        for anchor in anchors:
            box = box_at(lettering, anchor, 3)
            crossed = any(box.grown(1).clip(*line) for line in extensions)
            cramped = anchor in beside and side == 1j and lettering.width > abs(end - start)
            if placer.is_clear(box) and not (crossed and (strict or cramped)):
                placer.put(lettering, box, anchor[1])
                return
    placer.place_with_leader(lettering, (middle, chain.outward))
