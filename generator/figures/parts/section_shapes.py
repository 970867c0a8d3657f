"""The standard cross-sections and how each is dimensioned."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from generator.figures.geometry import arc, rectangle
from generator.figures.regions import Region
from generator.figures.spec import Shown, Spec
from generator.figures.values import Values

NEEDS = {
    "rectangle": ("width", "depth"),
    "triangle": ("width", "depth"),
    "round": ("diameter",),
    "box": ("width", "depth", "wall inner_width", "wall inner_depth"),
    **dict.fromkeys(("i", "tee", "channel"), ("width", "depth web_depth", "flange", "web")),
    "angle": ("width", "depth", "flange", "web"),
}
_NAMES = {"i": "I-section", "tee": "T-section", "box": "hollow rectangle", "round": "circle"}


class Sizes(Spec):
    shape: Literal["rectangle", "triangle", "round", "box", "i", "tee", "channel", "angle"] | None = None
    width: Shown | None = None
    depth: Shown | None = None
    diameter: Shown | None = None
    bore: Shown | None = None
    wall: Shown | None = None
    inner_width: Shown | None = None
    inner_depth: Shown | None = None
    flange: Shown | None = None
    web: Shown | None = None
    web_depth: Shown | None = None
    bottom_width: Shown | None = None
    bottom_flange: Shown | None = None


@dataclass
class Profile:
    description: str
    regions: list[Region] = field(default_factory=list)
    dimensions: list[tuple[complex, complex, str, str]] = field(default_factory=list)
    """The two ends, the label and the side."""
    diameters: list[tuple[float, str]] = field(default_factory=list)
    """The radius and the label."""


def profile(sizes: Sizes, values: Values, fill: str) -> Profile:
    """Builds a standard section's regions, dimensions and description from the sizes that the author gave."""
    given = {key: getattr(sizes, key) for key in Sizes.model_fields if key != "shape" and getattr(sizes, key)}
    size = {key: values.number(shown) if key == "bore" else values.size(shown) for key, shown in given.items()}
    label = {key: values.label(given[key]) if size.get(key) else "" for key in Sizes.model_fields}
    hollow = sizes.shape == "round" and (size.get("bore") or size.get("wall"))
    name = "ring" if hollow else _NAMES.get(sizes.shape or "", sizes.shape or "")
    made = Profile(", ".join([name, *(f"{key.replace('_', ' ')} {text}" for key, text in label.items() if text)]))

    def block(a: complex, b: complex, cut: bool = False) -> None:
        made.regions.append(Region(rectangle(a, b), None if cut else fill))

    def measure(key: str, a: complex, b: complex, side: str) -> None:
        made.dimensions.append((complex(a), complex(b), label[key], side))

    if sizes.shape == "round":
        outer = size["diameter"] / 2
        inner = outer - size["wall"] if "wall" in size else size.get("bore", 0) / 2
        made.regions += [Region(arc(0, outer)[:-1], fill), *[Region(arc(0, inner)[:-1], None)] * (inner > 0)]
        made.diameters += [
            (outer, values.diameter(sizes.diameter)),
            (inner, label["bore"] and values.diameter(sizes.bore)),
        ]
        measure("wall", inner, outer, "on")
        return made
    b, top_flange, web = size["width"], size.get("flange", 0), size.get("web", 0)
    low_flange = 0 if sizes.shape == "tee" else size.get("bottom_flange", top_flange)
    d = size.get("depth") or size["web_depth"] + top_flange + low_flange
    up = 1j * d
    if sizes.shape in ("rectangle", "triangle", "box", "angle"):
        measure("width", 0, b, "below")
        measure("depth", 0, up + (b / 2 if sizes.shape == "triangle" else 0), "left")
    if sizes.shape == "triangle":
        made.regions.append(Region([0, b, b / 2 + up], fill))
    elif sizes.shape == "rectangle":
        block(0, b + up)
    elif sizes.shape == "box":
        wall = size.get("wall", 0)
        hole = complex(size.get("inner_width", b - 2 * wall), size.get("inner_depth", d - 2 * wall))
        corner = (b + up - hole) / 2
        block(0, b + up)
        block(corner, corner + hole, cut=True)
        measure("inner_width", corner + hole.imag * 1j, corner + hole, "above")
        measure("inner_depth", corner + hole.real, corner + hole, "right")
        measure("wall", b - wall + up * 0.7, b + up * 0.7, "on")
    elif sizes.shape == "angle":
        block(0, web + up)
        block(web, b + top_flange * 1j)
        measure("web", up * 0.93, web + up * 0.93, "on")
        measure("flange", b, b + top_flange * 1j, "right")
    else:
        low = 0 if sizes.shape == "tee" else size.get("bottom_width", b)
        top_left, low_left, web_left = (0 if sizes.shape == "channel" else (max(b, low) - w) / 2 for w in (b, low, web))
        under, over = up - top_flange * 1j, low_flange * 1j
        block(top_left + under, top_left + b + up)
        block(web_left + over, web_left + web + under)
        if low:
            block(low_left, low_left + low + over)
            measure("bottom_width", low_left, low_left + low, "below")
            measure("bottom_flange", low_left + low, low_left + low + over, "right")
        foot = low_left if low else web_left
        measure("width", top_left + up, top_left + b + up, "above")
        measure("depth", foot, top_left + up, "left")
        measure("web_depth", foot + over, top_left + under, "left")
        measure("flange", top_left + b + under, top_left + b + up, "right")
        # The centroid lies towards the larger flange, so the web is measured near the other.
        level = over + (under - over) * (0.75 if low * low_flange > b * top_flange else 0.25)
        measure("web", web_left + level, web_left + web + level, "on")
    return made
