"""The conventional signs of mechanics, drawn at a fixed size. Points are in pixels."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Sequence
from math import ceil, cos, pi, radians, sin, tau

from generator.figures.canvas import Canvas, Path
from generator.figures.geometry import arc, edges, ellipse, spaced, unit

ARROW = 44.0
SUPPORT_DEPTH = 26.0


def ground(canvas: Canvas, start: complex, end: complex) -> None:
    """A fixed surface, hatched on the right of the way from start to end."""
    along, length = unit(end - start), abs(end - start)
    canvas.line([start, end])
    feet = [start + along * distance for distance in spaced(min(6, length), length, max(1, round(length / 6) - 1))]
    canvas.add(Path([(foot, foot + along * (-6 - 7j)) for foot in feet], "hair"))
    canvas.solid_edges += edges([start, end, end - 7j * along, start - 7j * along])


def wall(canvas: Canvas, at: complex, behind: complex, half: float = 24) -> None:
    """Draws a short fixed surface through `at`, hatched towards `behind`."""
    ground(canvas, at - behind * 1j * half, at + behind * 1j * half)


def disc(canvas: Canvas, at: complex, radius: float = 2.4, fill: str = "black") -> None:
    """Draws a small circle: a point, a pin or a wheel."""
    canvas.shape([at + rect(radius, tau * n / 16) for n in range(16)], fill, "thin")


def support(canvas: Canvas, kind: str, at: complex, behind: complex = -1j, hinge: bool = True) -> None:
    """Draws a pin, a roller or a fixed end. `behind` points from the member to the ground."""
    if kind == "fixed":
        wall(canvas, at, behind)
        return
    height = 18 if kind == "pin" else 12
    canvas.shape([at, at + behind * (height + 9j), at + behind * (height - 9j)], "white", "thin")
    if kind == "roller":
        for across in (-5j, 5j):
            disc(canvas, at + behind * (15 + across), 2.8, "white")
    wall(canvas, at + behind * 18, behind, 15)
    if hinge:
        disc(canvas, at, 2.8, "white")


def force(
    canvas: Canvas, at: complex, direction: complex, label: str, pushes: bool = False, length: float = ARROW
) -> None:
    """An arrow that leaves the point or, if it pushes, arrives there. The label goes at its free end."""
    away = -direction if pushes else direction
    free = at + away * length
    canvas.arrow(*((free, at) if pushes else (at, free)))
    near = free - away * 8
    canvas.label(label, (free, away), (near + away * 3j, away * 1j), (near - away * 3j, -away * 1j))


def curved_arrow(canvas: Canvas, points: Sequence[complex], stroke: str = "force", head: float = 10) -> None:
    """Draws a line through the points, with a head at the last."""
    shaft = list(points)
    while len(shaft) > 2 and abs(shaft[-2] - points[-1]) < head * 0.8:
        shaft.pop()
    canvas.line(shaft, stroke)
    canvas.head(points[-1], points[-1] - shaft[-2], head)


def moment(
    canvas: Canvas,
    at: complex,
    clockwise: bool,
    label: str,
    facing: complex = 1j,
    radius: float = 19,
    sweep: float = radians(230),
) -> None:
    """Draws a couple as a curved arrow round `at`, bowed towards `facing`."""
    points = arc(at, radius, phase(facing) - sweep / 2, phase(facing) + sweep / 2)
    curved_arrow(canvas, points[::-1] if clockwise else points)
    ways = [facing * rect(1, turn) for turn in (0, -0.8, 0.8, -1.2, 1.2)]
    canvas.label(label, *((at + way * radius, way) for way in ways))


def torque(canvas: Canvas, at: complex, vector: complex, label: str, radius: float = 26) -> None:
    """A loop round an axis, passing in front of it, that turns about `vector` by the right-hand rule."""
    axis = vector if vector.real + vector.imag > 0 else -vector
    loop = [at + p * axis for p in ellipse(0, 0.36 * radius, radius, radians(45), radians(315))]
    loop = loop if axis == vector else loop[::-1]
    # The head is on the near side, so that the sense cannot be read two ways.
    canvas.line(loop, "force")
    tip = len(loop) // 2 + min(8, max(1, round(80 / radius)))
    canvas.head(loop[tip], loop[tip] - loop[len(loop) - 1 - tip], 12)
    canvas.label(label, (at + axis * 1j * radius, axis * 1j), (at - axis * 1j * radius, -axis * 1j))


def spread_load(
    canvas: Canvas,
    start: complex,
    end: complex,
    reaches: tuple[complex, complex],
    pulls: bool = False,
    avoid: Sequence[float] = (),
) -> None:
    """A row of arrows between the surface and a line that is `reaches` away from its two ends.

    Arrows are left out near the x values in `avoid`, where others stand.
    """
    canvas.line([start + reaches[0], end + reaches[1]], "thin")
    for share in spaced(0, 1, max(1, round(abs(end - start) / 17))):
        foot, reach = start + (end - start) * share, reaches[0] + (reaches[1] - reaches[0]) * share
        if abs(reach) > 7 and not any(0 < share < 1 and abs(foot.real - x) < 8 for x in avoid):
            canvas.arrow(*((foot, foot + reach) if pulls else (foot + reach, foot)), "thin")


def pressure(
    canvas: Canvas, centre: complex, radius: float, inside: bool, label: str, span: tuple[float, float] = (0, tau)
) -> None:
    """Draws radial arrows that press on a circle, from inside it or outside."""
    length = min(16.0, max(8.0, radius * 0.3), radius) if inside else 18.0
    tails = radius - length if inside else radius + length
    count = max(4, min(16, 4 * round(abs(span[1] - span[0]) * radius / 110)))
    angles = spaced(*span, count)
    if abs(span[1] - span[0]) > tau - 1e-6:
        angles = [angle + pi / count for angle in angles[1:]]
    for angle in angles:
        canvas.arrow(centre + rect(tails, angle), centre + rect(radius, angle), "thin")
    if inside:
        canvas.label(label, (centre, 0), (centre + 2j, 1j), (centre - 2j, -1j), small=radius < 50)
    else:
        canvas.label(label, *((centre + rect(tails, a), rect(1, a)) for a in angles[len(angles) // 8 :]))


def angle_mark(canvas: Canvas, at: complex, start: float, end: float, label: str, radius: float = 28) -> None:
    """Draws and labels the arc between two angles about `at`."""
    canvas.line(arc(at, radius, start, end), "hair")
    middle = rect(1, (start + end) / 2)
    between = [(at + middle * (radius + extra), middle) for extra in (-1, 6, 14, 24)]
    turn = 1j if end > start else -1j
    flanks = [(at + rect(radius, start), rect(1, start) * -turn), (at + rect(radius, end), rect(1, end) * turn)]
    canvas.label(label, *between, *flanks)


def axis(canvas: Canvas, start: complex, end: complex, label: str) -> None:
    """Draws a fine arrow, named at its tip."""
    along = unit(end - start)
    canvas.arrow(start, end, "hair")
    canvas.label(label, (end, along), (end, along * 1j), (end, along * -1j))


def coil(canvas: Canvas, start: complex, end: complex, turns: float = 6, radius: float = 10) -> None:
    """Draws a coiled spring between two points."""
    along, length = unit(end - start), abs(end - start)
    lead, loop = min(12.0, length / 6), min(radius * 0.4, length / 12)
    sweep = tau * (max(1, min(30, round(turns))) + 0.5)
    run = length - 2 * lead - 2 * loop
    helix = [
        start + along * complex(lead + run * t / sweep + loop * (1 - cos(t)), radius * sin(t))
        for t in spaced(0, sweep, ceil(sweep / 0.35))
    ]
    canvas.line([start, *helix, end])


def callout(
    canvas: Canvas, centre: complex, radius: float, way: complex, label: str, across: bool = True, clear: float = 0
) -> None:
    """A diameter or a radius, carried on outside its circle and past `clear` to its label."""
    if not label:
        return
    end = centre + way * (max(radius, clear) + 16)
    canvas.line([centre - way * radius * across, end], "hair")
    inward = radius < 10
    canvas.head(centre + way * radius, -way if inward else way, 7.5)
    if across and not inward:
        canvas.head(centre - way * radius, -way, 7.5)
    canvas.label(label, (end, way))


def centre_lines(canvas: Canvas, centre: complex, radius: float) -> None:
    """Draws the chain-dotted cross through the centre of a circle."""
    canvas.guides += (((centre - way * (radius + 7), centre + way * (radius + 7)), "centre") for way in (1, 1j))


def double_arrow(canvas: Canvas, a: complex, b: complex) -> None:
    """A dimension line with no label of its own."""
    canvas.line([a, b], "hair")
    canvas.head(a, a - b, 6.5)
    canvas.head(b, b - a, 6.5)


def moment_vector(
    canvas: Canvas, at: complex, direction: complex, label: str, pushes: bool = False, length: float = ARROW
) -> None:
    """A couple as a double-headed arrow along its axis, placed as `force` places an arrow."""
    force(canvas, at, direction, label, pushes, length)
    tip = at if pushes else at + direction * length
    canvas.head(tip - direction * 9, direction, 11)
