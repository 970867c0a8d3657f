"""What solving a beam adds to its figure: reactions, the deflected shape, and diagrams lined up underneath."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import copysign, radians
from typing import Literal

from generator.figures import symbols
from generator.figures.canvas import Anchor
from generator.figures.geometry import spaced, unit
from generator.figures.parts.beam.loads import BeamView
from generator.mechanics.beam_solver import BeamSolution, Reaction
from generator.mechanics.piecewise import Piece, Piecewise

Diagram = Literal["shear", "moment", "free", "axial", "deflection"]
HEIGHT = 84
_CONTINUOUS_HEIGHT = 26
"""Added over several spans, whose smaller peaks need labels too."""
_TITLES = {"shear": "Shear\nforce", "moment": "Bending\nmoment", "axial": "Axial\nforce", "deflection": "Deflection"}


def draw_reactions(view: BeamView, solved: Sequence[Reaction], pushed: bool) -> None:
    """Replaces the supports by their reactions: as `solved`, or if that is empty named and in their positive senses.

    `pushed` says that some load acts along the beam, so that pins and walls push along it too.
    """
    canvas, stations = view.canvas, view.stations
    for index, support in enumerate(stations.supports):
        name = stations.name_at(support.at) or ""
        name = name if name.isalnum() and name.isascii() else str(index + 1)
        outward = -1 if support.at < stations.length / 2 else 1
        # Named, a fixing moment is drawn hogging.
        up, turn, right = 1.0, float(outward * (support.kind == "fixed")), float(pushed and support.kind != "roller")
        labels = [f"${symbol}_{{{name}}}$" for symbol in "RMH"]
        if solved:
            up, turn, right = solved[index].up, solved[index].clockwise, solved[index].right
            largest = max(abs(size) for each in solved for size in (each.up, each.clockwise, each.right))
            # The arrow gives the sense. The working may count it as negative, as it does a hogging moment.
            signed = zip(labels, (up < 0, True, right < 0), strict=True)
            labels = [f"|{label}|" if may_be_negative else label for label, may_be_negative in signed]
            sizes = zip(labels, (up, turn, right), ("N", "N*m", "N"), strict=True)
            labels = [f"{label} = {_quantity(view, abs(size), base, largest)}" for label, size, base in sizes]
        symbols.force(canvas, view.under(support.at), copysign(1, up) * 1j, labels[0], up >= 0, 36)
        if turn:
            symbols.moment(canvas, view.at(support.at), turn > 0, labels[1], outward, 26, radians(130))
        if right:
            at_end = view.same(support.at, 0) or view.same(support.at, stations.length)
            at = view.at(support.at) if at_end else view.under(support.at) - 16j
            symbols.force(canvas, at, copysign(1, right), labels[2], right * outward < 0, 48)
        shown = [label for label, size in zip(labels, (1, turn, right), strict=True) if size]
        canvas.say(f"the support {view.where(support.at)} is replaced by {' and '.join(shown)}")


def draw_deflected(view: BeamView) -> None:
    """Adds the beam's deflected shape, dashed and exaggerated to a fixed depth."""
    curve = BeamSolution(view.stations.beam()).deflection
    if greatest := abs(curve.greatest()[1]):
        view.canvas.line([view.at(x) - 24j * y / greatest for x, y in _trace(curve)], "dashed")
        view.canvas.say("its deflected shape is dashed")


def draw_diagrams(view: BeamView, diagrams: Sequence[Diagram], has_rigidity: bool) -> None:
    """Draws the diagrams one under another below the beam. Deflections have values only if it `has_rigidity`."""
    if not diagrams:
        return
    canvas, solution = view.canvas, BeamSolution(view.stations.beam())
    first = top = canvas.extent().bottom - view.at(0).imag
    for diagram in diagrams:
        valued = not view.values.scope.symbolic and (diagram != "deflection" or has_rigidity)
        if diagram == "free":
            top = _draw_free_and_fixing(view, solution.moment, top - 44, valued)
        else:
            top = _draw_diagram(view, diagram, getattr(solution, diagram), top - 44, valued)
    for x in dict.fromkeys((*solution.beam.stations, *view.stations.sections)):
        canvas.guides.append(((view.at(x) + first * 1j, view.at(x) + top * 1j), "guide"))


def _quantity(view: BeamView, value: float, base: str, greatest: float) -> str:
    value = float(f"{value:.10g}")  # or the solver's noise would round two equal values apart
    return view.values.scope.quantity(value, "mm" if base == "m" else f"k{base}" if greatest >= 1000 else base)


def _number(view: BeamView, value: float, base: str, greatest: float) -> str:
    """A diagram's unit is written once, in its title."""
    return _quantity(view, value, base, greatest).rpartition(" ")[0]


def _title(view: BeamView, words: str, level: complex, quantity: str) -> None:
    """`quantity` is any one in the diagram's unit, or empty where it has no values."""
    symbol = quantity.rpartition(" ")[2]
    view.canvas.label(f"{words}\n({symbol})" if symbol else words, (level - 32, -1))


def _trace(curve: Piecewise) -> list[tuple[float, float]]:
    whole = curve.pieces[-1].end
    return [
        (x, piece(x))
        for piece in curve.pieces
        for x in spaced(
            piece.start, piece.end, 1 if piece.degree < 2 else 4 + int(40 * (piece.end - piece.start) / whole)
        )
    ]


def _draw_diagram(view: BeamView, diagram: Diagram, curve: Piecewise, top: float, valued: bool) -> float:
    """Returns the level of its lowest point."""
    canvas, length = view.canvas, view.stations.length
    sign = -1 if diagram == "deflection" else 1
    low, high = sorted((sign * min(0, curve.minimum()[1]), sign * max(0, curve.maximum()[1])))
    greatest = max(high, -low)
    height = (HEIGHT + _CONTINUOUS_HEIGHT * (len(view.stations.supports) > 2)) * (0.55 if sign < 0 else 1)
    scale = height / (high - low) if greatest else 0.0

    def plot(x: float, value: float = 0.0) -> complex:
        return view.at(x) + 1j * (top + (sign * value - high) * scale)

    points = [plot(x, value) for x, value in _trace(curve)]
    if sign < 0:
        canvas.line(points)
    else:
        canvas.shape([plot(0), *points, plot(length)], "light")
    canvas.line([plot(0) - 7, plot(length) + 7], "thin")
    base, bottom = {"moment": "N*m", "deflection": "m"}.get(diagram, "N"), top - height * bool(greatest)
    middle = view.at(0) + 1j * (top + bottom) / 2
    _title(view, _TITLES[diagram], middle, _quantity(view, greatest, base, greatest) if valued else "")
    title = _TITLES[diagram].replace("\n", " ").lower()
    if not valued:
        canvas.say(f"the shape of the {title} diagram is drawn below")
        return bottom
    keys = _key_values(curve, greatest, turning_only=sign < 0)
    for x, value, lean in keys:
        way = 1j * copysign(1, sign * value)
        anchors: list[Anchor] = [(plot(x, value), unit(way + turn)) for turn in (lean, 0, -lean or 1, -1)]
        canvas.label(_number(view, value, base, greatest), *anchors, small=True)
    extremes = (_quantity(view, value, base, greatest) for _, value in (curve.minimum(), curve.maximum()))
    canvas.say(f"the {title} diagram below ranges from {' to '.join(extremes)}")
    for x in dict.fromkeys((*view.stations.sections, *(view.stations.names.values() if sign < 0 else ()))):
        value, number = curve(x), _number(view, curve(x), base, greatest)
        # One label serves where the diagram is as good as level between the two.
        repeats = any(
            _number(view, keyed, base, greatest) == number == _number(view, curve((x + at) / 2), base, greatest)
            for at, keyed, _ in keys
        )
        if abs(value) > 1e-6 * greatest and not repeats and not curve.jumps_at(x):
            symbols.disc(canvas, plot(x, value), 1.8)
            anchors = [(plot(x, value), 1j * way * copysign(1, value)) for way in (1, -1)]
            canvas.label(number, *anchors, small=True, optional=True)
    if sign < 0:
        turns = [x for piece in curve.pieces for x in piece.turning_points() if abs(piece(x)) > 1e-6 * greatest]
        return _locate(view, {x: plot(x, curve(x)) for x in turns}, bottom)
    return _locate(view, {x: plot(x) for x in curve.sign_changes() if not curve.jumps_at(x)}, bottom)


def _draw_free_and_fixing(view: BeamView, moment: Piecewise, top: float, valued: bool) -> float:
    """Each span's moment as if simply supported, with the hogging moments at the supports drawn over it."""
    canvas = view.canvas
    spans = []
    for a, b in pairwise(sorted(support.at for support in view.stations.supports)):
        first, last = moment.right(a), moment.left(b)
        slope, within = (last - first) / (b - a), []
        for piece in moment.pieces:
            if a < (piece.start + piece.end) / 2 < b:
                constant, linear, *higher = (*piece.coefficients, 0.0, 0.0)[:4]
                less_fixing = constant - first - slope * (piece.start - a), linear - slope, *higher
                within.append(Piece(piece.start, piece.end, less_fixing))
        spans.append((Piecewise(within), [(a, -first), (b, -last)]))
    if not spans:
        raise ValueError("the free and fixing moments need two or more supports")
    heights = [0.0, *(y for free, fixing in spans for _, y in (free.minimum(), free.maximum(), *fixing))]
    high, greatest = max(heights), max(map(abs, heights))
    scale = HEIGHT / (high - min(heights)) if greatest else 0.0

    def plot(x: float, value: float = 0.0) -> complex:
        return view.at(x) + 1j * (top + (value - high) * scale)

    keys: dict[tuple[float, str], Anchor] = {}
    for free, fixing in spans:
        canvas.shape([plot(x, y) for x, y in _trace(free)], "light")
        canvas.line([plot(fixing[0][0]), *(plot(x, y) for x, y in fixing), plot(fixing[1][0])], "dashed")
        for x, y in (free.greatest(), *fixing):
            if valued and abs(y) > 1e-6 * greatest:
                keys[x, _number(view, y, "N*m", greatest)] = plot(x, y), 1j * copysign(1, y)
    for (_, label), anchor in keys.items():
        canvas.label(label, anchor, small=True)
    middle = view.at(0) + 1j * (top - HEIGHT * bool(greatest) / 2)
    _title(view, "Free and\nfixing\nmoments", middle, _quantity(view, greatest, "N*m", greatest) if valued else "")
    canvas.say("the free moment diagram is drawn below, with the fixing moments dashed over it")
    return top - HEIGHT * bool(greatest)


def _key_values(curve: Piecewise, greatest: float, turning_only: bool) -> list[tuple[float, float, int]]:
    """Where to print a value, and which way its label should lean. The largest come first, to get the best places."""
    found: list[tuple[float, float, int]] = []
    noise, end = 1e-6 * greatest, curve.pieces[-1].end
    level = [abs(p(p.start) - p(p.end)) <= noise and not p.turning_points() for p in curve.pieces]
    for index, piece in enumerate(curve.pieces):
        joined = index > 0 and not curve.jumps_at(piece.start)
        found += ((x, piece(x), 0) for x in piece.turning_points())
        if turning_only:
            found += ((x, piece(x), 0) for x in (piece.start, piece.end) if x in (0, end))
        elif not level[index]:
            carries_on = index + 1 < len(level) and not curve.jumps_at(piece.end)
            if not joined:
                found.append((piece.start, piece(piece.start), 1 if index else 0))
            if not (carries_on and level[index + 1]):
                found.append((piece.end, piece(piece.end), 0 if carries_on or piece.end == end else -1))
        elif not (joined and level[index - 1]):
            found.append(((piece.start + piece.end) / 2, piece(piece.start), 0))
    if turning_only and all(abs(value) < greatest - noise for _, value, _ in found):
        found.append((*curve.greatest(), 0))
    return sorted((key for key in found if abs(key[1]) > noise), key=lambda key: -abs(key[1]))


def _locate(view: BeamView, points: Mapping[float, complex], bottom: float) -> float:
    """Rings points of a diagram, and gives their distances in a row under it. Returns the level of that row."""
    if not points:
        return bottom
    canvas, row, origin = view.canvas, bottom - 22, view.stations.origin
    for x, point in points.items():
        foot = view.at(x) + 1j * row
        symbols.disc(canvas, point, 2.6, "white")
        canvas.guides.append(((point - 3j, foot), "hair"))
        ways = (-1j, unit(-1 - 1j), unit(1 - 1j))
        distance = view.values.scope.quantity(abs(x - origin), "m")
        canvas.label(distance, *((foot + 3j, way) for way in ways), small=True, optional=True)
    name = view.stations.name_at(origin) or "the left"
    canvas.label(f"From {name}", (view.at(0) + 1j * (row - 7) - 32, -1), small=True)
    return row
