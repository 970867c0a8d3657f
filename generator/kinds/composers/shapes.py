"""Built-up cross-sections: how one is picked, described, drawn and handed to the solver."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import pi
from typing import Any, Literal

from generator.expressions.evaluate import compile_node
from generator.expressions.parse import parse
from generator.expressions.wording import join_words
from generator.kinds.composers.draft import Draft, Givens, insist
from generator.kinds.composers.slips import slip, taken
from generator.mechanics.outlines import Outline, polygon, rectangle, sector
from generator.mechanics.sections import Section


@dataclass(frozen=True)
class SimpleShape:
    """Its sizes and its place are formulas. A triangle is isosceles; it and a semicircle stand on their flat side."""

    label: str
    shape: Literal["rectangle", "triangle", "circle", "semicircle"]
    width: str
    height: str
    middle: str
    bottom: str
    cut: bool = False

    @property
    def area(self) -> str:
        b, h = self.width, self.height
        disc = f"pi * {b}**2"
        areas = {"rectangle": f"{b} * {h}", "triangle": f"{b} * {h} / 2", "circle": f"{disc} / 4"}
        return self._sign + areas.get(self.shape, f"{disc} / 8")

    @property
    def level(self) -> str:
        """Of its centroid."""
        if self.shape == "circle":
            return self.bottom.removesuffix(f" - {self.height} / 2")
        rises = {"triangle": f"{slip('', 'apex-centroid', '2 * ')}{self.height} / 3"}
        rise = (rises | {"semicircle": f"2 * {self.width} / (3 * pi)"}).get(self.shape, f"{self.height} / 2")
        return rise if self.bottom == "0" else f"{self.bottom} + {rise}"

    def second_moment(self, axis: str) -> str:
        """About its own centroid."""
        b, h, twelve = self.width, self.height, slip("12", "third-for-twelfth", "3")
        about_x, about_y = {
            "rectangle": (f"{b} * {h}**3 / {twelve}", f"{h} * {b}**3 / {twelve}"),
            "triangle": (f"{b} * {h}**3 / 36", f"{h} * {b}**3 / 48"),
            "circle": (f"pi * {b}**4 / 64",) * 2,
            "semicircle": (f"(pi / 128 - 1 / (18 * pi)) * {b}**4", f"pi * {b}**4 / 128"),
        }[self.shape]
        return self._sign + (about_x if axis == "x" else about_y)

    @property
    def _sign(self) -> str:
        return slip("-", "hole-added", "") if self.cut else ""

    def outline(self, givens: Givens) -> Outline:
        b, h, x, y = (compile_node(parse(f))(givens) for f in (self.width, self.height, self.middle, self.bottom))
        if self.shape == "rectangle":
            return rectangle(x - b / 2, y, b, h)
        if self.shape == "triangle":
            return polygon([(x - b / 2, y), (x + b / 2, y), (x, y + h)])
        return sector((x, y + b / 2), b / 2) if self.shape == "circle" else sector((x, y), b / 2, 0, pi)

    def corner(self, side: str, top: bool = False) -> list[str]:
        return [f"{self.middle} {side} {self.width} / 2", f"{self.bottom} + {self.height}" if top else self.bottom]

    def figure(self) -> dict[str, Any]:
        radius, apex = f"{self.width} / 2", [self.middle, f"{self.bottom} + {self.height}"]
        drawn: dict[str, dict[str, Any]] = {
            "rectangle": {"rect": [self.corner("-"), self.corner("+", top=True)]},
            "triangle": {"polygon": [self.corner("-"), self.corner("+"), apex]},
            "circle": {"circle": [self.middle, taken(self.level)], "radius": radius},
            "semicircle": {"circle": [self.middle, self.bottom], "radius": radius, "from": 0, "to": "180 deg"},
        }
        return drawn[self.shape] | {"cut": self.cut} | ({"fill": "mid"} if self.label == "cover plate" else {})


@dataclass
class Shape:
    """y is measured from the bottom; x from the axis of symmetry, or from the left edge where there is none."""

    pieces: list[SimpleShape]
    words: str
    """They complete a sentence that opens "A section is"."""
    depth: str
    dimensions: list[dict[str, Any]] = field(default_factory=list)
    stock: dict[str, str] = field(default_factory=dict)
    """The keys of a standard shape, `b` by `h`, that the figures can dimension by themselves."""

    def solve(self, givens: Givens) -> Section:
        """The section's exact properties for these givens, apart from the written steps."""
        solids, holes = ([p.outline(givens) for p in self.pieces if p.cut == cut] for cut in (False, True))
        return Section(solids, holes)

    def figure(self, dimensioned: bool = True, **keys: Any) -> dict[str, Any]:
        if self.stock:
            return {"section": {"width": "b", "depth": "h", **self.stock, **keys}}
        section = {"section": {"pieces": [piece.figure() for piece in self.pieces], **keys}}
        return {"draw": [section, *(self.dimensions if dimensioned else ())]}

    def centroid_dimensions(self, across: bool) -> list[dict[str, Any]]:
        """The dimensions that locate the centroid in a figure: its height and, with `across`, its x too."""
        if not across:
            return [_dimension(self.pieces[0].corner("+"), ["0", "y_bar"], "y_bar=", "right")]
        centroid, leftmost = (
            ["x_bar", "y_bar"],
            min(self.pieces, key=lambda piece: piece.middle != f"{piece.width} / 2"),
        )
        return [
            _dimension(self.pieces[0].corner("+"), centroid, "y_bar=", "right"),
            _dimension(leftmost.corner("-"), centroid, "x_bar=", "below"),
        ]


def _dimension(start: list[str], end: list[str], size: str, side: str) -> dict[str, Any]:
    return {"dimension": {"from": start, "to": end, "label": f"{{{size}}}", "side": side}}


def _width(piece: SimpleShape, side: str) -> dict[str, Any]:
    ends = [piece.corner(end, top=side == "above") for end in "-+"]
    if side == "on":
        ends = [[x, f"{piece.bottom} + 0.6 * {piece.height}"] for x, _ in ends]
    return _dimension(ends[0], ends[1], piece.width, side)


Plating = Literal["tee", "inverted tee", "unequal I", "plated I", "angle", "inverted angle", "channel", "zed"]
_LAYERS: dict[Plating, tuple[str, ...]] = {
    "tee": ("web", "flange"),
    "inverted tee": ("flange", "web"),
    "plated I": ("bottom flange", "web", "top flange", "cover plate"),
    "angle": ("horizontal leg", "vertical leg"),
    "inverted angle": ("vertical leg", "horizontal leg"),
}


def pick_plates(draft: Draft, plating: Plating) -> Shape:
    """Rectangles set one on another."""
    stream, labels = draft.stream, _LAYERS.get(plating, ("bottom flange", "web", "top flange"))
    sizes = [
        (stream.choice((10, 12, 15, 16, 20)), 10 * stream.between(10, 30))
        if label in ("web", "vertical leg")
        else (10 * stream.between(8, 24), stream.choice((12, 15, 16, 20, 25, 30)))
        for label in labels
    ]
    if plating == "plated I":
        sizes[2] = sizes[0]
    elif len(sizes) == 3:
        insist(abs(sizes[0][0] - sizes[2][0]) >= 40)
    insist(plating != "plated I" or 30 <= sizes[3][0] - sizes[2][0] <= 80)
    insist(0.7 < sum(h for _, h in sizes) / max(b for b, _ in sizes) < 2.2)
    middles, joined = _alignment(plating, draft.plan.chance(0.5))
    pieces: list[SimpleShape] = []
    for n, (label, (b, h)) in enumerate(zip(labels, sizes, strict=True), 1):
        bottom = " + ".join(piece.height for piece in pieces) or "0"
        width, height = draft.given(f"b_{n}", b, "mm"), draft.given(f"h_{n}", h, "mm")
        draft.valid.append(f"{width} > 0 and {height} > 0")
        pieces.append(SimpleShape(label, "rectangle", width, height, middles[n - 1], bottom))
    listed = join_words([f"a {piece.label} {_size_words(piece)}" for piece in pieces])
    levels = [pieces[0].corner("+"), *(piece.corner("+", top=True) for piece in pieces)]
    chain = {"through": levels, "labels": [f"{{{piece.height}}}" for piece in pieces], "side": "right"}
    dimensions = [{"dimension": chain}, _width(pieces[0], "below"), _width(pieces[-1], "above")]
    dimensions += [_width(piece, "on") for piece in pieces[1:2] if len(pieces) > 2]
    if plating == "plated I":
        joined += " The two flanges are alike."
    words = f"built up from plates. From the bottom up, it has {listed}. {joined}"
    return Shape(pieces, words, " + ".join(piece.height for piece in pieces), dimensions)


def _size_words(piece: SimpleShape) -> str:
    return f"{{{piece.width}=}} wide by {{{piece.height}=}} deep"


def _alignment(plating: Plating, mirrored: bool) -> tuple[list[str], str]:
    """Where each plate's middle lies, and the same in words."""
    if plating == "zed":
        low, high = ("right", "left") if mirrored else ("left", "right")
        first, last = ("b_3", "b_1") if mirrored else ("b_1", "b_3")
        middles = [f"{first} / 2", f"{first} - b_2 / 2", f"{first} - b_2 + {last} / 2"]
        words = f"Each flange is flush with a face of the web; the bottom one runs {low} and the top one {high}."
        return middles[::-1] if mirrored else middles, words
    if plating in ("angle", "inverted angle", "channel"):
        return [f"b_{n} / 2" for n in (1, 2, 3)], "Their left edges are in line."
    return ["0"] * 4, "The section is symmetrical about a vertical axis."


def pick_block(draft: Draft) -> Shape:
    """A rectangle, perhaps with a pointed or round top, with a piece cut out of it on its axis."""
    stream, top, cut = draft.stream, draft.plan.choice(("", "triangle", "semicircle")), draft.plan.below(4)
    b, h = 20 * stream.between(5, 12), 20 * stream.between(5, 15)
    insist(0.6 < h / b < (1.4 if top else 2))
    body = SimpleShape("rectangle", "rectangle", draft.given("b", b, "mm"), draft.given("h", h, "mm"), "0", "0")
    shape = Shape([body], f"a rectangle {_size_words(body)}", "h", [_width(body, "below")])
    levels, labels = [body.corner("+"), body.corner("+", top=True)], ["{h}"]
    if top == "triangle":
        shape.pieces.append(
            SimpleShape(top, "triangle", "b", draft.given("t", 30 * stream.between(2, 4), "mm"), "0", "h")
        )
        shape.words += ", topped by an isosceles triangle of the same width and of height {t=}"
        levels, labels = [*levels, ["0", "h + t"]], [*labels, "{t}"]
    elif top:
        shape.pieces.append(SimpleShape(top, "semicircle", "b", "b / 2", "0", "h"))
        shape.words += ", topped by a semicircle of the same width"
    shape.dimensions.append({"dimension": {"through": levels, "labels": labels, "side": "right"}})
    width = 10 * stream.between(b // 25, b // 14)
    if cut == 0:
        _cut_round_hole(draft, shape, width, h)
    elif cut == 1:
        insist(width / 2 < 0.6 * h)
        shape.pieces.append(
            SimpleShape("groove", "semicircle", draft.given("d", width, "mm"), "d / 2", "0", "0", cut=True)
        )
        shape.words += ". A semicircular groove of diameter {d=} is cut from the middle of its base"
        shape.dimensions.insert(0, _width(shape.pieces[-1], "below"))
        draft.valid.append("0 < d < b and d < 2 * h")
    else:
        _cut_rectangle(draft, shape, width, h, closed=cut == 3)
    shape.words += ". The section is symmetrical about a vertical axis."
    return shape


def _cut_round_hole(draft: Draft, shape: Shape, diameter: int, depth: int) -> None:
    level = 10 * draft.stream.between(3, depth // 10)
    insist(diameter / 2 + 15 <= level <= depth - diameter / 2 - 15 and abs(level - depth / 2) >= 10)
    size, centre = draft.given("d", diameter, "mm"), draft.given("e", level, "mm")
    shape.pieces.append(SimpleShape("hole", "circle", size, size, "0", f"{centre} - {size} / 2", cut=True))
    shape.words += ". It has a round hole of diameter {d=}, whose centre is {e=} above the base"
    shape.dimensions += [
        _dimension(["-b / 2", "0"], ["0", "e"], "e", "left"),
        {"diameter": {"at": ["0", "e"], "value": "d"}},
    ]
    draft.valid.append("0 < d < b and d / 2 < e < h - d / 2")


def _cut_rectangle(draft: Draft, shape: Shape, width: int, depth: int, closed: bool) -> None:
    height, floor = 10 * draft.stream.between(depth // 25, depth // 13), 10 * draft.stream.between(2, 6) * closed
    insist(floor + height <= depth - 20 and depth - height != 2 * floor)
    sizes = draft.given("c", width, "mm"), draft.given("d", height, "mm")
    bottom = draft.given("e", floor, "mm") if closed else "0"
    piece = SimpleShape("opening" if closed else "slot", "rectangle", *sizes, "0", bottom, cut=True)
    levels, labels = [piece.corner("-"), piece.corner("-", top=True)], ["{d}"]
    if closed:
        shape.words += f". It has a rectangular opening {_size_words(piece)}, whose lower edge is {{e=}} above the base"
        levels, labels = [["-b / 2", "0"], *levels], ["{e}", *labels]
    else:
        shape.words += f". A slot {_size_words(piece)} is cut from the middle of its base"
    shape.pieces.append(piece)
    shape.dimensions += [_width(piece, "on"), {"dimension": {"through": levels, "labels": labels, "side": "left"}}]
    draft.valid.append(f"0 < c < b and 0 < d < h - {bottom}")
