"""Cross-sections: the usual shapes with their dimensions, or any shape built from pieces."""

from __future__ import annotations

from cmath import rect
from math import pi, tau
from typing import Literal, Self

from pydantic import Field, model_validator

from generator.figures import symbols
from generator.figures.canvas import Canvas
from generator.figures.geometry import DIRECTIONS, Box, arc, dot, rectangle
from generator.figures.part import Part, Steps
from generator.figures.parts.distribution import Distribution
from generator.figures.parts.section_shapes import NEEDS, Profile, Sizes, profile
from generator.figures.regions import Region, centroid, draw_regions
from generator.figures.spec import Conditional, Expr, Few, Fill, OneOrFew, Point, Spec, Wording
from generator.figures.values import Values


class Area(Conditional):
    rect: tuple[Point, Point] | None = None
    polygon: Few[Point] | None = Field(None, min_length=3)
    circle: Point | None = None
    radius: Expr | None = None
    start: Expr | None = Field(None, alias="from")
    end: Expr | None = Field(None, alias="to")
    cut: bool = False
    fill: Fill | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(map(bool, (self.rect, self.polygon, self.circle))) != 1 or bool(self.circle) != bool(self.radius):
            raise ValueError("give one of `rect`, `polygon`, and `circle` with its `radius`")
        return self

    def region(self, values: Values, fill: str) -> Region:
        points = [values.spot(point).model for point in self.rect or self.polygon or (self.circle,)]
        if self.rect:
            points = rectangle(*points)
        elif self.circle:
            rim = arc(points[0], values.number(self.radius), values.number(self.start), values.number(self.end, tau))
            points = rim + points if self.start or self.end else rim[:-1]
        return Region(points, None if self.cut else self.fill or fill)


class Level(Conditional):
    short = "y"
    y: Expr
    label: Wording | None = None


class Offsets(Spec):
    """Labels for the centroid's distances from the edges of the section."""

    left: Wording | None = None
    bottom: Wording | None = None
    top: Wording | None = None

    def draw(self, values: Values, canvas: Canvas, corners: list[complex], middle: complex) -> None:
        for edge, inward, outward in (("left", 1, -1j), ("bottom", 1j, -1), ("top", -1j, -1)):
            if label := values.text(getattr(self, edge)):
                # Of the points on that edge, the nearest to the dimension line.
                start = min(corners, key=lambda point: (round(dot(point, inward), 3), -dot(point, outward)))
                beyond = max(dot(point - middle, outward) for point in corners)
                canvas.dimension([start, middle + outward * beyond], [label], outward)
                canvas.say(f"the centroid is {label} from the {edge}")


class Section(Sizes, Part):
    describes_itself = True
    pieces: Few[Area] = Field((), max_length=24)
    fill: Fill = "light"
    axes: Literal["none", "x", "y", "both", "neutral"] = "none"
    axes_at: Point | None = None
    principal: Expr | None = None
    centroid: Wording | None = None
    offsets: Offsets | None = None
    levels: Few[Level] = ()
    stress: OneOrFew[Distribution] = Field((), max_length=3)

    @model_validator(mode="after")
    def _has_its_sizes(self) -> Self:
        if not self.shape and not self.pieces:
            raise ValueError("give a `shape` or some `pieces`")
        for choices in NEEDS.get(self.shape or "", ()):
            if all(getattr(self, key) is None for key in choices.split()):
                raise ValueError(f"the shape `{self.shape}` needs `{'` or `'.join(choices.split())}`")
        return self

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        shape = profile(self, values, self.fill) if self.shape else Profile("built-up section")
        regions = shape.regions + [piece.region(values, self.fill) for piece in values.present(self.pieces)]
        solid = [point for region in regions if region.fill for point in region.ring]
        plain = self.shape in ("rectangle", "round") and not self.pieces
        side = (90 if plain else 130) if canvas.shared and not self.stress else 130 if plain else 180
        canvas.room = (side * 1.15, side) if self.shape else (240, 170) if canvas.shared else (300, 210)
        yield solid
        draw_regions(canvas, [Region(canvas.all_px(region.ring), region.fill) for region in regions])
        canvas.say(f"cross-section: {shape.description}")
        corners = canvas.all_px(solid)
        outline, middle = (
            Box.around(corners),
            canvas.px(values.spot(self.axes_at) if self.axes_at else centroid(regions)),
        )
        for start, end, label, way in shape.dimensions:
            outward = DIRECTIONS.get(way, 1j if start.imag == end.imag else 1)
            canvas.dimension(canvas.all_px((start, end)), [label], outward, direct=way == "on")
        for (radius, label), angle in zip(shape.diameters, (pi / 4, 3 * pi / 4), strict=False):
            reach = radius * canvas.scales["x"]
            symbols.callout(canvas, canvas.px(0j), reach, rect(1, angle), label, clear=outline.width / 2)
        self._draw_axes(values, canvas, outline, middle)
        if self.offsets:
            self.offsets.draw(values, canvas, corners, middle)
        for level in values.present(self.levels):
            y = canvas.px(1j * values.number(level.y)).imag
            ends = complex(outline.left - 8, y), complex(outline.right + 8, y)
            canvas.line(ends, "dashed")
            canvas.label(values.text(level.label), (ends[0], -1), (ends[1], 1))
        yield []
        model, edge = Box.around(solid), (outline.right + 14, canvas.extent().right)
        axes = [middle.imag] if self.axes == "neutral" else []
        for distribution in values.present(self.stress):
            edge = distribution.draw_beside(values, canvas, (model.bottom, model.top), axes, edge)

    def _draw_axes(self, values: Values, canvas: Canvas, outline: Box, middle: complex) -> None:
        reach = outline.grown(14)
        level = complex(reach.left, middle.imag), complex(reach.right, middle.imag)
        upright = complex(middle.real, reach.bottom), complex(middle.real, reach.top)
        lines = {"x": [level], "neutral": [level], "y": [upright], "both": [level, upright]}.get(self.axes, [])
        for start, end in lines:
            way, name = (1, "$x$") if (start, end) == level else (1j, "$y$")
            first, last = ("N", "A") if self.axes == "neutral" else (name, name)
            canvas.guides.append(((start, end), "centre"))
            if self.principal is None:
                canvas.label(first, (start, -way))
            else:
                # The signs of a product of inertia and of its angle rest on which way the axes point.
                canvas.head(end, way, 7.5)
            canvas.label(last, (end, way))
        if self.axes != "none":
            canvas.say("the neutral axis is drawn" if self.axes == "neutral" else "centroidal axes are drawn")
        if self.principal is not None:
            angle = values.number(self.principal)
            for name, way in (("$u$", rect(1, angle)), ("$v$", rect(1, angle + pi / 2))):
                ends = middle - way * 2000, middle + way * 2000
                enter, leave = reach.clip(*ends) or (0.49, 0.51)
                start, end = (ends[0] + (ends[1] - ends[0]) * share for share in (enter, leave))
                canvas.line([start, middle], "hair")
                symbols.axis(canvas, middle, end, name)
            # A narrow angle is marked further out, where its label fits between the axes.
            radius = max(36, min(16 / max(abs(angle), 0.1), reach.right - middle.real - 22))
            symbols.angle_mark(canvas, middle, 0, angle, r"$\theta_p$", radius)
            canvas.say(r"principal axes $u$ and $v$ are drawn, with $\theta_p$ from $x$ to $u$")
        if self.centroid is not None:
            symbols.disc(canvas, middle)
            # The further places clear a web that the centroid lies in.
            beside = [(middle + shift, DIRECTIONS["above-right"]) for shift in (0, 2 + 2j, 10 + 2j, 16 + 2j)]
            canvas.label(values.text(self.centroid), *beside, (middle + 12 - 2j, DIRECTIONS["below-right"]))
