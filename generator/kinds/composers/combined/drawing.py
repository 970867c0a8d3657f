"""The figures of a bracket: the question's, and the free body of its root."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from generator.kinds.composers.combined.bracket import POINTS, Bracket, Way
from generator.kinds.composers.combined.clearance import GAP, SIZE, dimension_sides
from generator.kinds.composers.draft import Givens, insist

_SECTION_ANGLES = {"x": {"y": 90, "z": 180}, "y": {"z": -90, "x": 0}}
"""For each axis of the first leg, where the other two point when its section is seen from the free side."""


class Resultant(NamedTuple):
    name: str
    way: Way
    couple: bool


def question_figure(bracket: Bracket, givens: Givens, marks: Mapping[str, Way]) -> dict[str, Any]:
    """The bracket in three dimensions, beside its section at A with the points in `marks`."""
    points = {POINTS[n]: [_coordinate(bracket, n, axis) for axis in "xyz"] for n in range(len(bracket.legs) + 1)}
    space: dict[str, Any] = {"points": points, "walls": "A", "names": list(points), "forces": [], "moments": []}
    space["rods"] = {"through": list(points), **_sizes(bracket)}
    arrows: list[tuple[int, Way]] = []
    for load in bracket.loads:
        # An arrow that would lie along the bar, or along another arrow, pushes from the other side instead.
        taken = _along_bar(bracket, load.point) | {side for point, side in arrows if point == load.point}
        pushes = load.way in taken
        side = load.way.times(-1 if pushes else 1)
        insist(side not in taken)
        arrows.append((load.point, side))
        arrow = {"at": POINTS[load.point], "value": load.name, "along": load.way.key, "push": pushes}
        space["moments" if load.couple else "forces"].append(arrow)
    space["dimensions"] = [
        {"from": POINTS[n], "to": POINTS[n + 1], "label": f"{{{leg.length}}}", "side": side.key, "gap": GAP}
        for n, (leg, side) in enumerate(zip(bracket.legs, dimension_sides(bracket, givens, arrows), strict=True))
    ]
    return {"panels": [{"size": list(SIZE), "space": space}, _section(bracket, marks)]}


def root_figure(bracket: Bracket, resultants: Sequence[Resultant], marks: Mapping[str, Way]) -> dict[str, Any]:
    """A stub of the bar at A with the resultants on its cut face: the forces in one panel, the couples in another."""
    face = [int(axis == bracket.axis.axis) for axis in "xyz"]
    panels: list[dict[str, Any]] = []
    for key, couple in (("forces", False), ("moments", True)):
        arrows = [
            {"at": face, "value": [1, f"${each.name}$"], "along": each.way.key, "length": 62}
            | {"push": each.way == bracket.axis.times(-1)}
            for each in resultants
            if each.couple == couple
        ]
        rod = {"through": [[0, 0, 0], face], **_sizes(bracket)}
        stub = {"rods": rod, "thickness": 40, "axes": not panels, key: arrows}
        stub["marks"] = [{"at": face, "side": side.key, "label": name} for name, side in marks.items()]
        if arrows:
            panels.append({"size": [56, 56], "caption": "Couples" if couple else "Forces", "space": stub})
    return {"panels": panels}


def _coordinate(bracket: Bracket, point: int, axis: str) -> str:
    legs = (leg for leg in bracket.legs[:point] if leg.way.axis == axis)
    return " + ".join("-" * (leg.way.sign < 0) + leg.length for leg in legs) or "0"


def _along_bar(bracket: Bracket, point: int) -> set[Way]:
    """The directions in which the bar leaves a point."""
    behind = {bracket.legs[point - 1].way.times(-1)} if point else set()
    return behind | {leg.way for leg in bracket.legs[point : point + 1]}


def _sizes(bracket: Bracket) -> dict[str, Any]:
    return {"diameter": ["D", None]} | ({"bore": ["d", None]} if bracket.hollow else {})


def _section(bracket: Bracket, marks: Mapping[str, Way]) -> dict[str, Any]:
    angles = _SECTION_ANGLES[bracket.axis.axis]
    axes = {"angle": f"{min(angles.values())} deg", "labels": [f"${name}$" for name in angles], "length": 62}
    draw: list[dict[str, Any]] = [{"section": {"shape": "round", **_sizes(bracket)}}, {"axes": axes}]
    for name, side in marks.items():
        angle = (angles[side.axis] + 180 * (side.sign < 0)) % 360
        beside = {0: "above-right", 90: "above-right", 180: "above-left", 270: "below-right"}[angle]
        at = {"from": [0, 0], "length": "D / 2", "angle": f"{angle} deg"}
        draw.append({"point": {"at": at, "label": name, "side": beside}})
    return {"size": [66, 66], "caption": "Section at A, seen from B", "draw": draw}
