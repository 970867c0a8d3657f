"""Puts each dimension on the nearest free lane, shortest first, as a draughtsman would."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from generator.figures.canvas import Anchor, Canvas, Chain
from generator.figures.geometry import Box, Edge, dot, spaced, unit
from generator.figures.lettering import Lettering, letter
from generator.figures.placing import Placer, box_at

HEAD = 7.5
TAIL = 14
"""How far the line runs on when the arrows have to stand outside."""
LANES = range(18, 420, 6)


class _Span(NamedTuple):
    start: complex
    end: complex
    lettering: Lettering


def draw_direct_lines(canvas: Canvas) -> None:
    """Draws the dimensions that run between their own points. They cannot move, so they come before any label."""
    for chain in canvas.chains:
        if chain.direct:
            _draw_lines(canvas, _spans(chain, list(chain.points)))


def draw_dimensions(placer: Placer) -> None:
    """Finds a lane for each of the canvas's dimensions, and draws its lines and labels there."""
    extensions: list[Edge] = []
    chains = placer.canvas.chains
    for chain in sorted(chains, key=lambda chain: (not chain.direct, round(_longest(chain)))):
        feet = list(chain.points) if chain.direct else _free_lane(placer, chain)
        spans = _spans(chain, feet)
        for index, foot in enumerate(feet):
            point = chain.points[index]
            if abs(foot - point) > 4 and any(chain.labels[max(0, index - 1) : index + 1]):
                extensions.append((point + chain.outward * 3, foot + chain.outward * 4))
        if not chain.direct:
            _draw_lines(placer.canvas, spans)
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
        # Another dimension may end where the chain does, but nothing may stand between its links.
        first, last = start + inset * (start == spans[0].start), end - inset * (end == spans[-1].end)
        pieces = 1 if abs(outward.real * outward.imag) < 0.01 else 12
        for near, far in pairwise(spaced(0, 1, pieces)):
            ends = [first + (last - first) * share for share in (near, far)]
            boxes.append(Box.around(p + outward * reach for p in ends for reach in (-9, 5)))
        if side != 1j or lettering.width + 6 < abs(end - start):
            boxes.append(box_at(lettering, ((start + end) / 2, side), 3).grown(1.5 if side == 1j else 0))
    for distance in LANES:
        shift = outward * distance
        moved = (Box(b[0] + shift.real, b[1] + shift.imag, b[2] + shift.real, b[3] + shift.imag) for b in boxes)
        if all(placer.is_clear(box) and placer.fill_under(box) == "none" for box in moved) and all(
            _ends_are_clear(placer, span, shift, alone=len(spans) == 1) for span in spans
        ):
            return [point + shift for point in level]
    placer.unplaced += (span.lettering.plain for span in spans)
    return [point + outward * LANES[0] for point in level]


def _ends_are_clear(placer: Placer, span: _Span, shift: complex, alone: bool) -> bool:
    tail = unit(span.end - span.start) * TAIL * (alone and _is_narrow(span))
    ends = [
        Box.around((end + shift, end + shift + way * tail)).grown(5) for end, way in ((span.start, -1), (span.end, 1))
    ]
    return not any(
        any(box.meets(label.box) for label in placer.placed) or any(box.clip(*shaft) for shaft in placer.canvas.shafts)
        for box in ends
    )


def _is_narrow(span: _Span) -> bool:
    return abs(span.end - span.start) < 2 * HEAD + 3


def _draw_lines(canvas: Canvas, spans: list[_Span]) -> None:
    for span in spans:
        start, end, along = span.start, span.end, unit(span.end - span.start)
        if not _is_narrow(span):
            canvas.line([start, end], "hair")
            canvas.head(start, -along, HEAD)
            canvas.head(end, along, HEAD)
        elif len(spans) == 1:
            canvas.line([start - along * TAIL, end + along * TAIL], "hair")
            canvas.head(start, along, HEAD)
            canvas.head(end, -along, HEAD)
        else:
            slash = along * (2.5 + 2.5j)
            canvas.line([start, end], "hair")
            canvas.lines([(start - slash, start + slash), (end - slash, end + slash)], "thin")


def _place_label(placer: Placer, span: _Span, chain: Chain, extensions: list[Edge]) -> None:
    start, end, lettering = span
    side, along, middle = _label_side(chain), unit(end - start), (start + end) / 2
    reach = TAIL if _is_narrow(span) else 1
    beside: list[Anchor] = [(start + (end - start) * share, way) for way in (side, -side) for share in (0.5, 0.3, 0.7)]
    beyond: list[Anchor] = [(end + along * reach, along), (start - along * reach, -along)]
    outside = beside[3:] if chain.direct else [(middle + chain.outward * 4, chain.outward)]
    if chain.direct and reach > 1:
        beside, outside = beyond + beside, []
    for anchors, strict in ((beside[:3] + outside + beyond + beside[3:], True), (beside + beyond, False)):
        for anchor in anchors:
            box = box_at(lettering, anchor, 3)
            crossed = any(box.grown(1).clip(*line) for line in extensions)
            cramped = anchor in beside and side == 1j and lettering.width > abs(end - start)
            if placer.is_clear(box) and not (crossed and (strict or cramped)):
                placer.put(lettering, box, anchor[1])
                return
    placer.place_with_leader(lettering, (middle, chain.outward))
